package dev.jpalint.precision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * An application that precision is measured on.
 *
 * @param repository its owner and name on GitHub
 * @param commit the start of the hash of the commit that its labels are for
 * @param isTuned whether the rules were tuned on it
 */
record Application(String repository, String commit, boolean isTuned) {
  static List<Application> read(Path file) throws IOException {
    return Tsv.read(file, 3, row -> new Application(row.get(0), row.get(1), isYes(row.get(2))));
  }

  /** The applications with these names or repositories, or all if none is named. */
  static List<Application> select(List<Application> all, List<String> names) {
    for (String name : names) {
      if (all.stream().noneMatch(application -> application.isCalled(name))) {
        throw new IllegalArgumentException(
            name + " is none of " + all.stream().map(Application::name).toList());
      }
    }
    return all.stream()
        .filter(application -> names.isEmpty() || names.stream().anyMatch(application::isCalled))
        .toList();
  }

  /** The name without the owner, which is also the name of the checkout's folder. */
  String name() {
    return repository.substring(repository.indexOf('/') + 1);
  }

  private boolean isCalled(String name) {
    return name.equalsIgnoreCase(name()) || name.equalsIgnoreCase(repository);
  }

  private static boolean isYes(String answer) {
    if (!answer.equals("yes") && !answer.equals("no")) {
      throw new IllegalArgumentException("tuned is yes or no, not '" + answer + "'");
    }
    return answer.equals("yes");
  }
}
