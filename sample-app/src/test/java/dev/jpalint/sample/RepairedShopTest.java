package dev.jpalint.sample;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jpalint.sample.repaired.Category;
import dev.jpalint.sample.repaired.Item;
import dev.jpalint.sample.repaired.Member;
import dev.jpalint.sample.repaired.Order;
import java.math.BigDecimal;
import java.util.List;
import org.hibernate.exception.ConstraintViolationException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The steps of {@link FlawedShopTest}, on the repaired mapping. */
class RepairedShopTest {
  @AutoClose private final Shop shop = Shop.repaired();
  private final Member ada = new Member("ada@example.com", "Ada");
  private final Item atlas = new Item("Atlas", Category.BOOK, new BigDecimal("12.50"), 10);
  private final Order order = new Order(ada);

  @BeforeEach
  void sendAnOrder() {
    order.add(atlas, 2);
    order.send();
    shop.save(ada, atlas, order);
  }

  /** OrdinalEnum. */
  @Test
  void sentOrderStaysSentWhenTheEnumIsReordered() {
    NextRelease.Status status = shop.findAs(NextRelease.OrderByName.class, order.getId()).status;

    assertThat(status).isEqualTo(NextRelease.Status.SENT);
  }

  /** FinalEntity. */
  @Test
  void listingOrdersLoadsNoMember() {
    for (String name : List.of("Ben", "Cleo")) {
      Member member = new Member(name + "@example.com", name);
      shop.save(member, new Order(member));
    }

    long statements =
        shop.statementsFor(
            session -> session.createQuery("from Order", Order.class).getResultList());

    assertThat(statements).isEqualTo(1);
  }

  /** MissingNoArgConstructor. */
  @Test
  void savedOrderItemsAreLoaded() {
    BigDecimal total = shop.call(session -> session.find(Order.class, order.getId()).total());

    assertThat(total).isEqualToIgnoringScale(25);
  }

  /** NullablePrimitiveColumn. */
  @Test
  void nullStockIsRefusedAndTheItemStillLoads() {
    assertThrows(
        ConstraintViolationException.class, () -> shop.execute("update items set in_stock = null"));

    assertThat(shop.call(session -> session.find(Item.class, atlas.getId())).getStock())
        .isEqualTo(8);
  }

  /** NaturalKeyId. */
  @Test
  void changingTheEmailUpdatesTheMember() {
    shop.run(session -> session.find(Member.class, ada.getId()).changeEmail("ada@example.org"));

    assertThat(emails()).containsExactly("ada@example.org");
  }

  /** NaturalKeyId. */
  @Test
  void mergingAChangedEmailUpdatesTheMember() {
    ada.changeEmail("ada@example.org");
    shop.run(session -> session.merge(ada));

    assertThat(emails()).containsExactly("ada@example.org");
  }

  private List<String> emails() {
    return shop.call(
        session -> session.createQuery("select email from Member", String.class).getResultList());
  }
}
