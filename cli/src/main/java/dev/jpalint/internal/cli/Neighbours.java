package dev.jpalint.internal.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The sources that a compile may look into although it does not check them. */
final class Neighbours {
  private final SourceSet own;
  private final List<SourceSet> all;
  private final Map<String, JavaSource> sources = new HashMap<>();

  /**
   * Gives each class name one file: that of the set itself, of the nearest module that it depends
   * on, or of the only other module that has such a class.
   */
  Neighbours(
      SourceSet own,
      List<SourceSet> dependencies,
      List<SourceSet> project,
      List<Path> checked,
      Set<Path> leftOut) {
    Set<SourceSet> near = new LinkedHashSet<>(List.of(own));
    near.addAll(dependencies);
    Set<SourceSet> nearestFirst = new LinkedHashSet<>(near);
    nearestFirst.addAll(project);
    this.own = own;
    this.all = List.copyOf(nearestFirst);
    Map<String, SourceSet> homes = new HashMap<>();
    Set<String> ambiguous = new HashSet<>();
    for (SourceSet set : all) {
      for (String name : set.classes().keySet()) {
        SourceSet first = homes.putIfAbsent(name, set);
        if (first != null && !near.contains(first)) {
          ambiguous.add(name);
        }
      }
    }
    homes.keySet().removeAll(ambiguous);
    Set<Path> hidden = new HashSet<>(checked);
    hidden.addAll(leftOut);
    homes.forEach(
        (name, set) -> {
          Path file = Objects.requireNonNull(set.classes().get(name));
          if (!hidden.contains(file)) {
            sources.put(name, new JavaSource(file, set.charset()));
          }
        });
  }

  Map<String, JavaSource> sources() {
    return sources;
  }

  List<String> inSet(String text) {
    return own.classesMentioning(text).stream().filter(sources::containsKey).toList();
  }

  List<String> inProject(String text) {
    return all.stream()
        .flatMap(set -> set.classesMentioning(text).stream())
        .filter(sources::containsKey)
        .distinct()
        .toList();
  }
}
