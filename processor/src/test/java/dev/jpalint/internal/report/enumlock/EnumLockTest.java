package dev.jpalint.internal.report.enumlock;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.report.Shop;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Toolchain;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The enum lock is safe to update from any compile, and refuses what it cannot trust. */
class EnumLockTest {
  private static final String FILE = "jpalint-enums.lock";
  private static final String STATUS = "src/main/java/shop/Status.java";
  private static final String BASE = "src/main/java/shop/Base.java";

  /** Every later release must read this text. */
  private static final String VERSION_1 =
      """
      # What the database holds for each enum constant. Rewrite this file with the option update=enumLock.
      jpalint-enums 1
      shop.Item.Size STRING use shop.Item size table=items column=size nullable=false file=src/main/java/shop/Item.java
      shop.Item.Size STRING value 'S' SMALL
      shop.Item.Size STRING value "'X L'" LARGE
      shop.Status ORDINAL use shop.Order lastStatus table=orders column=lastStatus guess=true declaredIn=shop.Base file=src/main/java/shop/Order.java
      shop.Status ORDINAL value 0 NEW
      shop.Status ORDINAL value 1 SENT
      """;

  @TempDir Path folder;

  private Workspace locked() {
    Workspace module = Shop.empty(folder);
    module.write("jpalint.properties", "warn=EnumDrift\noff=OrdinalEnum");
    module.write(STATUS, Shop.source("enum Status { NEW, SENT }"));
    module.write(
        BASE, Shop.source("@MappedSuperclass class Base { @Id Long id; Status lastStatus; }"));
    module.write(
        Shop.ORDER, Shop.source("@Entity @Table(name = \"orders\") class Order extends Base {}"));
    module.write(
        Shop.ITEM,
        Shop.source(
            """
        @Entity @Table(name = "items") class Item {
          @Id Long id;
          @Enumerated(EnumType.STRING) @Column(nullable = false) Size size;
          interface Codes { String S = "S"; }
          enum Size {
            SMALL(Codes.S), LARGE(2L, "X L");
            @EnumeratedValue final String code;
            Size(String code) { this(1L, code); }
            Size(long rank, String text) { code = text; }
          }
        }"""));
    module.compile("update=enumLock").assertCompiled();
    return module;
  }

  @Test
  void updateWritesVersionOneWhicheverPartIsCompiled() {
    Workspace module = locked();
    assertThat(module.read(FILE)).isEqualTo(VERSION_1);
    for (String part : List.of("Status", "Base", "Order")) {
      module.compileOnly("shop/" + part + ".java", "update=enumLock").assertCompiled();
    }
    module.write(
        "src/test/java/shop/OrderTest.java", Shop.source("class OrderTest { Order order; }"));
    module.compileTests("update=enumLock").assertCompiled();
    module.using(Toolchain.ECJ).compile("update=enumLock").assertCompiled();
    assertThat(module.read(FILE)).isEqualTo(VERSION_1);
  }

  @Test
  void guessedNameDoesNotReplaceAKnownOne() {
    Workspace module = locked();
    Shop.edit(module, FILE, "column=lastStatus guess=true", "column=last_status");
    module.compile("update=enumLock");
    assertThat(module.read(FILE)).contains("column=last_status declaredIn");
  }

  @Test
  void classFilesGiveTheSameLock() {
    Workspace module = locked();
    module.write(FILE, "jpalint-enums 1");
    module.write("jpalint.properties", "update=enumLock");
    module.checkClasses("shop.Item", "shop.Order").assertCompiled();
    assertThat(module.read(FILE)).isEqualTo(VERSION_1.replaceAll(" file=.*", ""));
  }

  @Test
  void updateAcceptsDriftButABaselineDoesNot() {
    Workspace module = locked();
    Shop.edit(module, STATUS, "NEW, SENT", "SENT, NEW");
    assertThat(module.compile("update=baseline").rules()).containsExactly("EnumDrift");
    module.compileOnly("shop/Status.java", "update=enumLock", "error=EnumDrift").assertCompiled();
    assertThat(module.read(FILE))
        .isEqualTo(VERSION_1.replace("0 NEW", "0 SENT").replace("1 SENT", "1 NEW"));
    assertThat(module.compile().rules()).isEmpty();
  }

  @Test
  void switchInASuperclassShowsWithoutItsEntity() throws IOException {
    Workspace module = locked();
    Files.delete(module.classes().resolve("shop/Order.class"));
    Shop.edit(module, BASE, "Status lastStatus", "@Enumerated(EnumType.STRING) Status lastStatus");
    assertThat(module.compileOnly("shop/Base.java").text("EnumDrift"))
        .contains("Order.lastStatus (once ORDINAL, now STRING)");
    module.compileOnly("shop/Base.java", "update=enumLock");
    assertThat(module.read(FILE)).contains("shop.Status STRING value 'NEW' NEW");
    assertThat(module.read(FILE)).doesNotContain("ORDINAL");
  }

  @Test
  void updateDropsWhatIsGoneAndKeepsWhatDoesNotResolve() throws IOException {
    Workspace module = locked();
    Shop.delete(module, "Status");
    module.compile("update=enumLock");
    assertThat(module.read(FILE)).isEqualTo(VERSION_1);
    Shop.delete(module, "Order");
    module.compileOnly("shop/Item.java", "update=enumLock");
    assertThat(Shop.rows(module.read(FILE))).hasSize(3);
    Shop.edit(module, Shop.ITEM, "Size size", "transient Size size");
    module.compileOnly("shop/Item.java", "update=enumLock");
    assertThat(Shop.rows(module.read(FILE))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "JAVAC_LOMBOK_LAST"})
  void codesPassThroughLomboksConstructor(Toolchain toolchain) {
    Workspace module =
        new Workspace(
            folder,
            Example.parse(
                """
        needs: lombok
        -- shop/Model.java --
        @lombok.RequiredArgsConstructor enum Size { SMALL("s", 7); final String label; @EnumeratedValue final int code; }
        @Entity class Item { @Id Long id; Size size; }
        """));
    module.using(toolchain).compile("update=enumLock");
    assertThat(module.read(FILE)).contains("shop.Size ORDINAL value 7 SMALL");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      shop.Status ORDINAL value 1 PACKED | 1 stands for both SENT and PACKED
      shop.Status ORDINAL value 2 SENT | SENT has two values
      shop.Status ORDINAL value two DONE | neither a number nor an SQL string
      shop.Status ORDINAL value 2 | must hold an enum
      shop.Status CODE value 2 DONE | neither ORDINAL nor STRING
      shop.Status ORDINAL use shop.Order status table=orders | both the table and the column
      shop.Status ORDINAL use shop.Order status tab | no detail
      """)
  void damagedLineIsNamedAndKept(String line, String reason) {
    Workspace module = Shop.empty(folder);
    module.write(STATUS, Shop.source("enum Status {}"));
    module.write(FILE, VERSION_1 + line);
    String error = module.compile("update=enumLock").text("DamagedFile");
    assertThat(error).contains(FILE + ":9: ");
    assertThat(error).contains(reason);
    assertThat(module.read(FILE)).isEqualTo(VERSION_1 + line);
  }
}
