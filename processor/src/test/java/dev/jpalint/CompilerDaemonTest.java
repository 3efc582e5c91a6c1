package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;

import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gradle and IDEs keep the processor's classes loaded from one compile to the next. */
class CompilerDaemonTest {
  private static final String PLAIN =
      """
      enum State { OPEN, PAID }
      @Entity class Invoice { @Id String voucher; State state; }
      """;

  private static final String CONVERTED =
      PLAIN
          + """
      @Converter(autoApply = true) class StateConverter implements AttributeConverter<State, String> {
        public String convertToDatabaseColumn(State state) { return state.name(); }
        public State convertToEntityAttribute(String name) { return State.valueOf(name); }
      }
      """;

  @TempDir Path folder;

  private CompileResult compilePlain(String name) {
    return new Workspace(folder.resolve(name), Example.of(PLAIN)).compile("preset=core");
  }

  private CompileResult compileConverted(String name) {
    return new Workspace(folder.resolve(name), Example.of(CONVERTED))
        .compile("preset=core", "naturalKeyWords=voucher");
  }

  @Test
  void classesAndOptionsOfOneCompileDoNotReachTheNext() {
    CompileResult before = compilePlain("before");

    assertThat(before.rules()).containsExactly("OrdinalEnum");
    assertThat(compileConverted("between").rules()).containsExactly("NaturalKeyId");
    assertThat(compilePlain("after")).isEqualTo(before);
  }

  @Test
  void compilesCanRunSideBySide() {
    CompletableFuture<CompileResult> other =
        CompletableFuture.supplyAsync(() -> compileConverted("other"));

    assertThat(compilePlain("plain").rules()).containsExactly("OrdinalEnum");
    assertThat(other.join().rules()).containsExactly("NaturalKeyId");
  }

  @Test
  void changedPropertiesFileIsReadAgain() {
    Workspace workspace = new Workspace(folder, Example.of(PLAIN)).withoutOptions();
    workspace.write("jpalint.properties", "preset=core");
    assertThat(workspace.compile().rules()).containsExactly("OrdinalEnum");

    workspace.write("jpalint.properties", "preset=core\noff=OrdinalEnum");
    assertThat(workspace.compile().rules()).isEmpty();
  }

  @Test
  void noStaticFieldCanBeAssigned() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(
            new ClassFileImporter()
                .importUrl(
                    JpalintProcessor.class.getProtectionDomain().getCodeSource().getLocation()));
  }
}
