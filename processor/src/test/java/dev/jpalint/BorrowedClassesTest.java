package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles with ORMLite on the class path, with and without a provider beside it. */
class BorrowedClassesTest {
  private static final String FILES =
      """
      preset: core
      -- lib/com/j256/ormlite/field/DatabaseField.java --
      package com.j256.ormlite.field;
      public @interface DatabaseField {}
      -- shop/Base.java --
      @MappedSuperclass class Base { @Id @com.j256.ormlite.field.DatabaseField Long id; }
      -- shop/Draft.java --
      @Entity class Draft extends Base { DayOfWeek day; }
      -- shop/Order.java --
      @Entity final class Order { @Id @GeneratedValue Long id; @ManyToOne Draft draft; }
      """;

  @TempDir Path folder;

  @Test
  void saysOnceThatAModuleWithNoProviderIsNotChecked() {
    CompileResult result = module(FILES).compile("-Werror").assertCompiled();
    assertThat(result.findings()).isEmpty();
    assertThat(result.notes())
        .containsExactly(
            "jpalint: Not checked: 3 classes that borrow JPA's annotations for ORMLite. To check such classes all the same, name a provider, as in -Ajpalint.provider=hibernate6.6.");
  }

  @Test
  void theOptionForcesACheck() {
    CompileResult result = module(FILES).compile("provider=hibernate6.6");
    assertThat(result.rules()).containsExactly("OrdinalEnum", "FinalEntity");
    assertThat(result.notes()).isEmpty();
  }

  @Test
  void besideAProviderOnlyTheLibrarysOwnClassesAreLeftOut() {
    Workspace module = module("needs: hibernate\n" + FILES);
    assertThat(module.compile().assertCompiled().rules()).containsExactly("FinalEntity");
    assertThat(module.compileOnly("shop/Draft.java").assertCompiled().rules()).isEmpty();
  }

  @Test
  void settingsShowAProviderThatIsNotOnTheClassPath() {
    Workspace module =
        module(FILES + "-- res/application.properties --\nspring.jpa.hibernate.ddl-auto=none");
    assertThat(module.compile().rules()).containsExactly("FinalEntity");
  }

  @Test
  void aClassThatAUnitListsIsChecked() {
    Workspace module =
        module(
            FILES
                + """
        -- res/META-INF/persistence.xml --
        <persistence><persistence-unit name="shop"><class>shop.Draft</class></persistence-unit></persistence>
        """);
    assertThat(module.compile().rules()).containsExactly("OrdinalEnum", "FinalEntity");
  }

  @Test
  void updatesKeepWhatIsStoredForClassesThatAreNotChecked() {
    Workspace module = module(FILES);
    module.compile("provider=hibernate6.6", "update=baseline,enumLock").assertCompiled();
    String lock = module.read("jpalint-enums.lock");
    String baseline = module.read("jpalint-baseline.txt");
    assertThat(lock).contains("shop.Draft day");
    assertThat(baseline).contains("FinalEntity");

    assertThat(module.compile("warn=EnumDrift").assertCompiled().findings()).isEmpty();
    module.compile("update=baseline,enumLock").assertCompiled();
    assertThat(module.read("jpalint-enums.lock")).isEqualTo(lock);
    assertThat(module.read("jpalint-baseline.txt")).isEqualTo(baseline);
  }

  private Workspace module(String example) {
    return new Workspace(folder, Example.parse(example));
  }
}
