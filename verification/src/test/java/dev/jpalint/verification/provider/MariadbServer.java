package dev.jpalint.verification.provider;

import dev.jpalint.builds.FileTrees;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The MariaDB that is installed on the machine, run on a temporary folder with no option file. */
final class MariadbServer extends LocalServer {
  static final MariadbServer INSTANCE = new MariadbServer();

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private volatile Process process;

  private MariadbServer() {
    super(Server.MARIADB);
  }

  @Override
  void start(int port) throws IOException, InterruptedException {
    // The driver would print each statement that a test makes fail.
    System.setProperty("mariadb.logging.disable", "true");
    Path installer = program("mariadb-install-db");
    Path daemon = program("mariadbd");
    Path folder = Files.createTempDirectory("jpalint-mariadb");
    Path log = folder.resolve("log");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(folder)));
    process =
        launch(installer, folder, "--auth-root-authentication-method=normal", "--skip-test-db");
    if (process.waitFor() != 0) {
      throw new IOException(Files.readString(log));
    }
    process =
        launch(
            daemon,
            folder,
            "--bind-address=" + HOST,
            "--port=" + port,
            "--socket=" + folder.resolve("socket"),
            "--character-set-server=utf8mb4");
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!takesConnections(port)) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        throw new IOException(Files.readString(log));
      }
      Thread.sleep(50);
    }
  }

  private static Path program(String name) throws IOException {
    // Debian puts the server into /usr/sbin, which only root has on its path.
    String path = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
    return Stream.of(path.split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    name
                        + " is not on the path. Install MariaDB's server, on Debian or Ubuntu with"
                        + " `apt-get install mariadb-server`."));
  }

  private static Process launch(Path program, Path folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(program.toString());
    command.add("--no-defaults");
    command.add("--datadir=" + folder.resolve("data"));
    // It runs as root only if that user is named.
    command.add("--user=" + System.getProperty("user.name"));
    command.add("--debug-no-sync");
    command.add("--innodb-flush-method=nosync");
    command.add("--innodb-flush-log-at-trx-commit=0");
    command.add("--innodb-doublewrite=0");
    command.add("--innodb-file-per-table=0");
    command.add("--innodb-stats-persistent=0");
    command.add("--innodb-log-file-size=16M");
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private boolean takesConnections(int port) {
    try {
      DriverManager.getConnection(url(port, systemDatabase())).close();
      return true;
    } catch (SQLException e) {
      return false;
    }
  }

  /** The data is thrown away, so the server need not shut down in order. */
  private void stop(Path folder) {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    try {
      FileTrees.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  String url(int port, String database) {
    return "jdbc:mariadb://%s:%s/%s?user=root".formatted(HOST, port, database);
  }

  @Override
  String systemDatabase() {
    return "mysql";
  }

  @Override
  String dropStatement(String database) {
    return "drop database " + database;
  }
}
