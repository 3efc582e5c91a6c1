package dev.jpalint.internal.report.baseline;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.report.Shop;
import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The baseline hides old findings, shows new ones, and is safe to update from any compile. */
class BaselineTest {
  private static final String FILE = "jpalint-baseline.txt";
  private static final String ITEM_ROW = "FinalEntity shop.Item - " + Shop.ITEM;
  private static final String ORDER_ROW = "NullablePrimitiveColumn shop.Order total " + Shop.ORDER;

  /** Every later release must read this text. */
  private static final String VERSION_1 =
      """
      # Findings that are accepted for now. Rewrite this file with the option update=baseline.
      jpalint-baseline 1
      FinalEntity shop.Item - src/main/java/shop/Item.java
      NullablePrimitiveColumn shop.Order total src/main/java/shop/Order.java
      """;

  @TempDir Path folder;

  private Workspace withBaseline() {
    Workspace module = Shop.withTwoFindings(folder);
    module.write(FILE, VERSION_1);
    return module;
  }

  @Test
  void updateAcceptsEvenErrors() {
    Workspace module = Shop.withTwoFindings(folder);
    assertThat(module.compile("update=baseline", "error=all").assertCompiled().rules()).isEmpty();
    assertThat(module.read(FILE)).isEqualTo(VERSION_1);
  }

  @Test
  void onlyNewFindingsShowWhereverTheOldOnesMove() {
    Workspace module = withBaseline();
    Shop.edit(module, Shop.ORDER, "@Id Long id;", "@Id Long id;\n\n  @Column int tax;");
    CompileResult result = module.compile("report.github=r.txt");
    assertThat(result.rules()).hasSize(1);
    assertThat(result.text("NullablePrimitiveColumn")).contains("Order.tax");
    assertThat(module.read("r.txt").lines().toList()).hasSize(1);
    assertThat(module.read(FILE)).isEqualTo(VERSION_1);
  }

  @Test
  void partialUpdateKeepsTheUnseenAndDropsTheRepairedAndTheDeleted() throws IOException {
    Workspace module = withBaseline();
    Shop.edit(module, Shop.ITEM, "final ", "");
    module.compileOnly("shop/Item.java", "update=baseline");
    assertThat(Shop.rows(module.read(FILE))).containsExactly(ORDER_ROW);
    Shop.delete(module, "Order");
    module.compileOnly("shop/Item.java", "update=baseline");
    assertThat(Shop.rows(module.read(FILE))).isEmpty();
  }

  @Test
  void updateKeepsWhatItCannotJudge() {
    Workspace module = withBaseline();
    module.compile("update=baseline", "off=FinalEntity");
    module.checkClasses("shop.Item");
    module.write("src/test/java/shop/OrderTest.java", Shop.source("class OrderTest {}"));
    module.compileTests("update=baseline");
    Shop.edit(module, Shop.ORDER, "class Order {", "class Order extends Missing {");
    Shop.edit(module, Shop.ORDER, "@Column int", "@Column(nullable = Missing.NULLABLE) int");
    module.compile("update=baseline");
    assertThat(module.read(FILE)).isEqualTo(VERSION_1);
  }

  @Test
  void modulesShareOneFile() throws IOException {
    Files.writeString(
        folder.resolve("jpalint.properties"), "baseline=accepted.txt\nupdate=baseline");
    Stream.of("a", "b")
        .parallel()
        .forEach(name -> Shop.withTwoFindings(folder.resolve(name)).compile().assertCompiled());
    List<String> rows = Shop.rows(Files.readString(folder.resolve("accepted.txt")));
    assertThat(rows).hasSize(4);
    assertThat(rows).contains(ITEM_ROW.replace("src/", "b/src/"));
  }

  @Test
  void damagedFileIsNeverOverwritten() {
    Workspace module = withBaseline();
    module.write(FILE, VERSION_1 + "FinalEntity shop.Cut\n");
    CompileResult result = module.compile("update=baseline");
    assertThat(result.succeeded()).isFalse();
    assertThat(result.text("DamagedFile")).contains(FILE + ":5: ");
    assertThat(module.read(FILE)).endsWith("shop.Cut\n");
  }

  @Test
  void namedFileMustExist() {
    assertThat(withBaseline().compile("baseline=basline.txt").text("InvalidOption"))
        .contains("update=baseline");
  }
}
