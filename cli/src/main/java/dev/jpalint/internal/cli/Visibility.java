package dev.jpalint.internal.cli;

import dev.jpalint.internal.read.BuildFacts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Which source set each class name stands for, as some set sees the project. Sets that see the same
 * can share a compile, in which the classes that they all use are read once.
 */
record Visibility(Modules project, Map<String, SourceSet> homes) {
  /**
   * Gives each name one home: the set itself, the nearest module that it depends on, or the only
   * other module that has such a class.
   */
  static Visibility from(SourceSet own, Modules project) {
    Set<SourceSet> near = new LinkedHashSet<>(List.of(own));
    near.addAll(project.setsSeenBy(own.module()));
    Set<SourceSet> nearestFirst = new LinkedHashSet<>(near);
    nearestFirst.addAll(project.mainSets());
    Map<String, SourceSet> homes = new HashMap<>();
    Set<String> ambiguous = new HashSet<>();
    for (SourceSet set : nearestFirst) {
      for (String name : set.classes().keySet()) {
        SourceSet first = homes.putIfAbsent(name, set);
        if (first != null && !near.contains(first)) {
          ambiguous.add(name);
        }
      }
    }
    homes.keySet().removeAll(ambiguous);
    return new Visibility(project, homes);
  }

  /** The sources by class name, other than some files. */
  Map<String, JavaSource> sourcesWithout(Set<Path> hidden) {
    Map<String, JavaSource> sources = new HashMap<>();
    homes.forEach(
        (name, set) -> {
          Path file = Objects.requireNonNull(set.classes().get(name));
          if (!hidden.contains(file)) {
            sources.put(name, new JavaSource(file, set.charset()));
          }
        });
    return sources;
  }

  /** The survey for some files of a set, whose searches cover all but those files. */
  BuildFacts buildFacts(SourceSet own, Set<Path> checked) {
    Set<SourceSet> all = new LinkedHashSet<>(List.of(own));
    all.addAll(project.mainSets());
    return project
        .dependenciesOf(own.module())
        .buildFacts(text -> search(Set.of(own), text, checked), text -> search(all, text, checked));
  }

  private List<String> search(Set<SourceSet> sets, String text, Set<Path> checked) {
    List<String> found = new ArrayList<>();
    for (SourceSet set : sets) {
      for (String name : set.classesMentioning(text)) {
        if (set.equals(homes.get(name)) && !checked.contains(set.classes().get(name))) {
          found.add(name);
        }
      }
    }
    return found;
  }
}
