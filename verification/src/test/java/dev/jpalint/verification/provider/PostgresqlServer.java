package dev.jpalint.verification.provider;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** PostgreSQL, from binaries that Maven resolves. The library stops it and deletes its data. */
final class PostgresqlServer extends LocalServer {
  static final PostgresqlServer INSTANCE = new PostgresqlServer();

  private PostgresqlServer() {
    super(Server.POSTGRESQL);
  }

  @Override
  void start(int port) throws IOException {
    EmbeddedPostgres.builder()
        .setPgBinaryResolver(PostgresqlServer::binaries)
        .setPort(port)
        .setServerConfig("listen_addresses", HOST)
        .setServerConfig("unix_socket_directories", "")
        .setServerConfig("fsync", "off")
        .setServerConfig("full_page_writes", "off")
        .setServerConfig("autovacuum", "off")
        // Whether a number survives a money column depends on how the locale writes it.
        .setServerConfig("lc_monetary", "C")
        // Many tests make statements fail on purpose.
        .setServerConfig("log_min_messages", "fatal")
        .start();
  }

  private static InputStream binaries(String system, String machine) throws IOException {
    String platform =
        system.toLowerCase(Locale.ROOT)
            + (machine.matches("aarch64|arm_?64") ? "-arm64v8" : "-amd64")
            + (Files.exists(Path.of("/etc/alpine-release")) ? "-alpine" : "");
    Path jar =
        MavenJars.of("postgresql", "postgresql-pom.xml", Map.of("${platform}", platform)).get(0);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry archive =
          zip.stream().filter(entry -> entry.getName().endsWith(".txz")).findFirst().orElseThrow();
      return new ByteArrayInputStream(zip.getInputStream(archive).readAllBytes());
    }
  }

  @Override
  String url(int port, String database) {
    return "jdbc:postgresql://%s:%s/%s?user=postgres&sslmode=disable"
        .formatted(HOST, port, database);
  }

  @Override
  String systemDatabase() {
    return "postgres";
  }

  @Override
  String dropStatement(String database) {
    return "drop database " + database + " with (force)";
  }
}
