package dev.jpalint.verification.migration;

import dev.jpalint.testing.Example;
import dev.jpalint.verification.provider.Migrations;
import dev.jpalint.verification.provider.Server;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds statements to a case as its next migration, for the tool that the case uses. */
final class NextMigration {
  private static final String SETTINGS = "res/application.properties";
  private static final String CHANGE_LOG =
      """
      <databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
              http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-latest.xsd">
        <include file="%s"/>
        <changeSet id="next" author="test"><sql><![CDATA[%s]]></sql></changeSet>
      </databaseChangeLog>
      """;

  private NextMigration() {}

  /** The result is meant for the database that the case has migrated, so nothing is given. */
  static Example add(Example example, Server server, String sql) throws IOException {
    Migrations migrations = new Migrations(example);
    Map<String, String> files = new LinkedHashMap<>(example.files());
    Optional<String> folder = migrations.flywayFolder(server);
    if (folder.isPresent()) {
      files.put("res/" + folder.get() + "/V99999999999999__next.sql", sql);
    } else if (migrations.usesLiquibase()) {
      files.put("res/next.xml", CHANGE_LOG.formatted(migrations.changeLog(), sql));
      files.merge(SETTINGS, "spring.liquibase.change-log=classpath:next.xml\n", String::concat);
    } else {
      // This script runs at every start, so a case must write it to bear that.
      files.merge("res/schema.sql", sql, String::concat);
    }
    Map<String, List<String>> header = new LinkedHashMap<>(example.header());
    header.remove("given");
    return new Example(example.name(), header, files);
  }
}
