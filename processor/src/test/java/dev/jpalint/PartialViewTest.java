package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.Example;
import dev.jpalint.testing.Toolchain;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiles that see only a part of the project, or only its class files. */
class PartialViewTest {
  private static final Example PROJECT =
      Example.parse(
          """
          preset: core
          -- shop/State.java --
          public enum State { NEW, DONE }
          -- shop/Base.java --
          @MappedSuperclass public abstract class Base { @Id Long id; @Column private int stock; }
          -- shop/Ticket.java --
          @Entity public class Ticket extends Base { State state; }
          -- far/away/Text.java --
          package far.away;
          import jakarta.persistence.*;
          @Converter(autoApply = true) public class Text implements AttributeConverter<shop.State, String> {
            public String convertToDatabaseColumn(shop.State s) { return s.name(); }
            public shop.State convertToEntityAttribute(String s) { return shop.State.valueOf(s); }
          }
          """);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void incrementalCompileFindsTheConverterAndSparesUnchangedClasses(Toolchain toolchain) {
    Workspace workspace = new Workspace(folder, PROJECT).using(toolchain);
    assertThat(workspace.compile().assertCompiled().rules())
        .containsExactly("NullablePrimitiveColumn");
    assertThat(workspace.compileOnly("shop/Ticket.java").assertCompiled().rules()).isEmpty();
  }

  @Test
  void classFilesGetFindingsOnlyWhenNamed() {
    Workspace workspace = new Workspace(folder, PROJECT);
    workspace.compile().assertCompiled();
    assertThat(workspace.checkClasses("shop.Ticket").assertCompiled().rules()).isEmpty();
    assertThat(workspace.checkClasses("shop.Ticket", "shop.Base").text("NullablePrimitiveColumn"))
        .contains("Base.stock");
  }
}
