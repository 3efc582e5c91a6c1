package dev.jpalint.verification.provider;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;

/** A server process on a free loopback port, which starts when the first database is created. */
abstract class LocalServer {
  static final String HOST = "127.0.0.1";

  private final Server server;
  private final AtomicInteger databases = new AtomicInteger();
  private int port;
  private Exception failure;

  LocalServer(Server server) {
    this.server = server;
  }

  /** Starts the process, has it stopped at exit, and returns once it takes connections. */
  abstract void start(int port) throws IOException, InterruptedException;

  abstract String url(int port, String database);

  /** A database that exists from the start. */
  abstract String systemDatabase();

  abstract String dropStatement(String database);

  final Database newDatabase() throws SQLException {
    String name = "test_" + databases.incrementAndGet();
    administer("create database " + name);
    return new Database(server, url(port(), name), () -> administer(dropStatement(name)));
  }

  private void administer(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url(port(), systemDatabase()));
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Starts the server if need be. A failed start is not tried again for each test. */
  private synchronized int port() {
    if (port == 0 && failure == null) {
      try {
        int free = freePort();
        start(free);
        port = free;
      } catch (IOException | InterruptedException | RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw new IllegalStateException(
          "Cannot start " + server.optionValue() + ": " + failure.getMessage(), failure);
    }
    return port;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
