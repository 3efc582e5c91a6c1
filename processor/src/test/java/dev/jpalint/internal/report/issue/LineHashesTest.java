package dev.jpalint.internal.report.issue;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Line hashes are the same as those that GitHub computes. */
class LineHashesTest {
  @Test
  void ignoreSpacesAndLineEndsAndCountRepeats() {
    assertThat(LineHashes.of("")).containsExactly("c129715d7a2bc9a3:1");
    assertThat(LineHashes.of(" a\r\nb\r  \t\tc\n d"))
        .containsExactly(
            "271789c17abda88f:1", "54703d4cd895b18:1", "180aee12dab6264:1", "a23a3dc5e078b07b:1")
        .inOrder();
    List<String> repeated = LineHashes.of("int a;\n".repeat(40));
    assertThat(repeated.get(1)).isEqualTo(repeated.get(0).replace(":1", ":2"));
  }
}
