package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.config.TextException;
import dev.jpalint.internal.read.migration.Changelog.ChangeSet;
import dev.jpalint.internal.read.migration.Changelog.Gap;
import dev.jpalint.internal.read.migration.Changelog.Step;
import dev.jpalint.internal.read.xml.XmlNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the includes of a changelog, and lists its change sets in order. */
final class ChangelogReader {
  private static final int MAX_INCLUDE_DEPTH = 50;

  /** What a file takes over from those that include it. */
  private record Scope(
      Resource file, Truth applies, String labels, ChangelogProperties properties, int depth) {}

  private final Resources resources;
  private final ScriptFiles scriptFiles;
  private final ToolSettings settings;
  private final Filters filters;
  private final List<Step> steps = new ArrayList<>();
  private final Set<Resource> files = new LinkedHashSet<>();
  private final Set<Resource> open = new HashSet<>();
  private final Set<String> visits = new HashSet<>();

  ChangelogReader(
      Resources resources, ScriptFiles scriptFiles, ToolSettings settings, Filters filters) {
    this.resources = resources;
    this.scriptFiles = scriptFiles;
    this.settings = settings;
    this.filters = filters;
  }

  Changelog read(Resource master) {
    Map<String, String> parameters = settings.map("parameters");
    parameters.putAll(settings.map("change-log-parameters"));
    read(new Scope(master, Truth.TRUE, "", new ChangelogProperties(parameters), 0));
    return new Changelog(master.path(), steps, List.copyOf(files));
  }

  private void read(Scope outer) {
    Resource file = outer.file();
    // A second visit adds nothing, unless other conditions hold for it.
    if (open.contains(file)
        || !visits.add(
            file.location()
                + " "
                + outer.applies()
                + filters.labels(outer.labels())
                + outer.labels().isEmpty())) {
      return;
    }
    files.add(file);
    XmlNode root;
    try {
      root = ChangelogFile.parse(file);
    } catch (IOException e) {
      scriptFiles.report(file, e);
      steps.add(
          new Gap(file, e instanceof TextException fault ? fault.line() : 0, "cannot be read"));
      return;
    }
    Truth applies = outer.applies().and(filters.admitIgnoringLabels(root));
    for (XmlNode preconditions : root.all("preConditions")) {
      if (Preconditions.skipOnFailure(preconditions)) {
        applies = applies.and(Preconditions.beforeAnyChange(preconditions, filters));
      }
    }
    open.add(file);
    readElements(
        root, root, new Scope(file, applies, outer.labels(), outer.properties(), outer.depth()));
    open.remove(file);
  }

  private void readElements(XmlNode parent, XmlNode root, Scope scope) {
    for (XmlNode written : parent.children()) {
      switch (written.name()) {
        case "property" -> define(scope.properties().expand(written), scope);
        case "changeSet" -> addChangeSet(scope.properties().expand(written), root, scope);
        case "include", "includeAll" -> include(scope.properties().expand(written), scope);
        case "modifyChangeSets" -> readElements(written, root, scope);
        case "preConditions" -> {}
        default ->
            addGap(written, scope, "has " + written.name() + ", which jpalint does not know");
      }
    }
  }

  private void addGap(XmlNode node, Scope scope, String reason) {
    if (scope.applies() != Truth.FALSE) {
      steps.add(new Gap(scope.file(), node.line(), reason));
    }
  }

  private void define(XmlNode property, Scope scope) {
    Map<String, String> attributes = property.attributes();
    Map<String, String> values = new LinkedHashMap<>();
    String path = attributes.get("file");
    if (path == null) {
      values.put(attributes.getOrDefault("name", ""), attributes.getOrDefault("value", ""));
    } else {
      Resource file = find(path, property, scope);
      values.putAll(file == null ? Map.of() : scriptFiles.readProperties(file));
    }
    boolean isGlobal = !"false".equalsIgnoreCase(attributes.get("global"));
    for (Map.Entry<String, String> value : values.entrySet()) {
      scope
          .properties()
          .define(value.getKey(), value.getValue(), isGlobal, filters.admit(property));
    }
  }

  private void addChangeSet(XmlNode node, XmlNode root, Scope scope) {
    Truth applies =
        scope
            .applies()
            .and(filters.admitIgnoringLabels(node))
            .and(filters.labels(labelsOf(node, scope)));
    if (applies == Truth.FALSE) {
      return;
    }
    Map<String, Resource> sqlFiles = new HashMap<>();
    for (XmlNode change : node.children()) {
      String path = change.attributes().get("path");
      Resource file =
          path == null || filters.admit(change) == Truth.FALSE ? null : find(path, change, scope);
      if (path != null && file != null) {
        sqlFiles.put(path, file);
        files.add(file);
      }
    }
    String path = inherited("logicalFilePath", node, root, scope.file().path());
    String quoting = inherited("objectQuotingStrategy", node, root, "LEGACY");
    steps.add(
        new ChangeSet(scope.file(), path, node, applies, quoting, sqlFiles, scope.properties()));
  }

  private static String inherited(String attribute, XmlNode node, XmlNode root, String fallback) {
    return node.attributes()
        .getOrDefault(attribute, root.attributes().getOrDefault(attribute, fallback));
  }

  private static String labelsOf(XmlNode node, Scope scope) {
    String own = node.attributes().get("labels");
    return own == null ? scope.labels() : scope.labels() + "," + own;
  }

  /** An included file is read even if it does not apply, because its properties still count. */
  private void include(XmlNode node, Scope scope) {
    if (scope.depth() >= MAX_INCLUDE_DEPTH) {
      scriptFiles.report(
          scope.file(),
          TextException.pastLimit(
              node.line(), "includes nest more than " + MAX_INCLUDE_DEPTH + " deep"));
      addGap(node, scope, "nests includes too deep");
      return;
    }
    Truth applies = scope.applies().and(filters.admitIgnoringLabels(node));
    String labels = labelsOf(node, scope);
    Scope inner = new Scope(scope.file(), applies, labels, scope.properties(), scope.depth());
    boolean isAll = node.name().equals("includeAll");
    String path = node.attributes().getOrDefault(isAll ? "path" : "file", "");
    if (!Collections.disjoint(
        node.attributes().keySet(), List.of("filter", "resourceFilter", "resourceComparator"))) {
      addGap(node, inner, "lets a class choose the files to include");
      return;
    }
    List<Resource> included = new ArrayList<>();
    Resource single = isAll ? null : find(path, node, scope);
    if (single != null) {
      included.add(single);
    } else if (isAll && !path.isEmpty()) {
      included.addAll(findAll(path, node, scope));
    }
    boolean isOptional =
        "false"
            .equalsIgnoreCase(
                node.attributes().get(isAll ? "errorIfMissingOrEmpty" : "errorIfMissing"));
    if (included.isEmpty() && (!isOptional || ToolSettings.isUnresolved(path))) {
      addGap(node, inner, "includes " + path + ", which was not found");
    }
    for (Resource file : included) {
      if (ChangelogFile.EXTENSIONS.contains(file.extension())) {
        read(new Scope(file, applies, labels, scope.properties().nested(), scope.depth() + 1));
      } else if (!isAll || file.extension().equals("groovy") || file.extension().equals("kts")) {
        addGap(node, inner, "includes " + file.name() + ", whose format jpalint does not read");
      }
    }
  }

  private static boolean isRelative(XmlNode node) {
    return "true".equalsIgnoreCase(node.attributes().get("relativeToChangelogFile"));
  }

  private @Nullable Resource find(String path, XmlNode node, Scope scope) {
    if (isRelative(node)) {
      return resources.findBeside(scope.file(), path);
    }
    Resource found = resources.findInSearchPath(path, settings.list("search-path"));
    // A changelog that the user names may lie outside the class path that is in view.
    return found != null
        ? found
        : resources.findBeside(new Resource(scope.file().root(), ""), path);
  }

  private List<Resource> findAll(String path, XmlNode node, Scope scope) {
    String folder = Resources.pathOf(isRelative(node) ? scope.file().folder() + path : path);
    List<Resource> found = resources.below(folder);
    if (found.isEmpty()) {
      found = resources.below(new Resource(scope.file().root(), folder));
    }
    int minDepth = number(node, "minDepth", 0);
    int maxDepth = number(node, "maxDepth", Integer.MAX_VALUE);
    String ending = node.attributes().getOrDefault("endsWithFilter", "").toLowerCase(Locale.ROOT);
    int base = folder.isEmpty() ? 0 : folder.split("/", -1).length;
    List<Resource> wanted = new ArrayList<>();
    for (Resource file : found) {
      int depth = file.path().split("/", -1).length - base;
      if (depth >= minDepth
          && depth <= maxDepth
          && file.path().toLowerCase(Locale.ROOT).endsWith(ending)) {
        wanted.add(file);
      }
    }
    return wanted;
  }

  private static int number(XmlNode node, String attribute, int fallback) {
    try {
      return Integer.parseInt(node.attributes().getOrDefault(attribute, String.valueOf(fallback)));
    } catch (NumberFormatException noNumber) {
      return fallback;
    }
  }
}
