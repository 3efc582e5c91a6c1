package dev.jpalint.verification.provider.column;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.verification.provider.Release;
import dev.jpalint.verification.provider.Server;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The processor's tables of column types say what Hibernate does on the real databases. */
@Tag("full")
@Execution(ExecutionMode.CONCURRENT)
class ColumnTypesTest {
  @ParameterizedTest
  @EnumSource
  void theTableShowsWhatHibernateDoes(Server server) throws Exception {
    boolean records = Boolean.getBoolean("record");
    ColumnTable table = new ColumnTable(server);
    // All releases take minutes, so a comparison measures only the two most used.
    List<Release> releases =
        records ? Release.chosen(Release.tested()) : List.of(Release.named("h6"), Release.DEFAULT);
    for (Release release : releases) {
      if (release.isHibernate() && Release.tested().contains(release)) {
        table.replace(release, Measurement.of(release, server));
      }
    }
    if (records) {
      table.write();
    }
    assertThat(table.text()).isEqualTo(table.recorded());
  }
}
