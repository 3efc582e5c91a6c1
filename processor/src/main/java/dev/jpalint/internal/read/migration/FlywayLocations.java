package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.Database;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The migrations that Flyway's locations hold for one database. */
final class FlywayLocations {
  private static final String VENDOR = "{vendor}";

  private final Resources resources;
  private final FlywayMigration.Naming naming;
  private final Set<String> titles = new LinkedHashSet<>();
  private final List<String> missing = new ArrayList<>();
  private final Set<Database> vendors = EnumSet.noneOf(Database.class);
  private final Map<String, Resource> configurations = new HashMap<>();
  private final List<FlywayMigration> migrations = new ArrayList<>();
  private boolean lacksVendor;

  FlywayLocations(
      List<String> locations, Database database, ToolSettings settings, Resources resources) {
    this.resources = resources;
    this.naming = FlywayMigration.Naming.of(settings);
    Set<Resource> files = new LinkedHashSet<>();
    for (String location : locations) {
      if (location.contains(VENDOR) && database == Database.UNKNOWN) {
        noteVendors(location);
        continue;
      }
      String resolved = location.replace(VENDOR, Vendors.idOf(database));
      List<Resource> found = filesAt(resolved);
      files.addAll(found);
      if (!found.isEmpty()) {
        titles.add(resources.titleOf(resolved));
      } else if (!location.contains(VENDOR)) {
        missing.add(Resources.pathOf(location));
      }
    }
    for (Resource file : files) {
      FlywayMigration migration = naming.parse(file);
      if (migration != null) {
        migrations.add(migration);
      } else if (file.name().endsWith(".conf")) {
        configurations.put(file.path(), file);
      }
    }
    Collections.sort(migrations);
    if (vendorFoldersClash()) {
      keepVendorFolder(database);
    }
  }

  private void noteVendors(String location) {
    lacksVendor = true;
    for (Database vendor : Vendors.REPLAYED) {
      if (!filesAt(location.replace(VENDOR, Vendors.idOf(vendor))).isEmpty()) {
        vendors.add(vendor);
      }
    }
  }

  private List<Resource> filesAt(String location) {
    if (Resources.hasWildcard(location)) {
      return resources.matching(location, true);
    }
    List<Resource> files = new ArrayList<>(resources.below(location));
    files.addAll(resources.sourcesBelow(location));
    return files;
  }

  private boolean vendorFoldersClash() {
    for (int i = 1; i < migrations.size(); i++) {
      if (migrations.get(i).clashesWith(migrations.get(i - 1))) {
        Database one = Vendors.of(migrations.get(i).script());
        Database other = Vendors.of(migrations.get(i - 1).script());
        if (one != null && other != null && one != other) {
          return true;
        }
      }
    }
    return false;
  }

  /** Flyway would refuse these folders together, so the application must choose one of them. */
  private void keepVendorFolder(Database database) {
    Map<Database, String> folders = new EnumMap<>(Database.class);
    for (FlywayMigration migration : migrations) {
      Resource script = migration.script();
      Database vendor = Vendors.of(script);
      if (script != null && vendor != null) {
        folders.putIfAbsent(vendor, Resources.pathOf(script.folder()));
      }
    }
    Database kept =
        database == Database.MARIADB && !folders.containsKey(database) ? Database.MYSQL : database;
    String folder = folders.get(kept);
    if (folder == null) {
      lacksVendor = true;
      vendors.addAll(folders.keySet());
      vendors.retainAll(Vendors.REPLAYED);
      return;
    }
    titles.removeIf(title -> folder.startsWith(title + "/"));
    titles.add(folder);
    migrations.removeIf(
        migration -> Objects.requireNonNullElse(Vendors.of(migration.script()), kept) != kept);
  }

  String title() {
    return String.join(", ", titles);
  }

  /** The migrations and callbacks, in their natural order. */
  List<FlywayMigration> migrations() {
    return migrations;
  }

  /** The locations at which nothing was found. They may lie in a jar that is not in view. */
  List<String> missing() {
    return missing;
  }

  /** Whether the scripts depend on the database, and none could be chosen for it. */
  boolean lacksVendor() {
    return lacksVendor;
  }

  /** In that case, the databases that have a folder. */
  Set<Database> vendors() {
    return vendors;
  }

  /** The file beside a script that configures it alone. */
  @Nullable Resource configurationOf(Resource script) {
    return configurations.isEmpty() ? null : configurations.get(script.path() + ".conf");
  }
}
