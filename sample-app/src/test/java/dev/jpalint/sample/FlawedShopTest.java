package dev.jpalint.sample;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jpalint.sample.flawed.Category;
import dev.jpalint.sample.flawed.Item;
import dev.jpalint.sample.flawed.Member;
import dev.jpalint.sample.flawed.Order;
import jakarta.persistence.PersistenceException;
import java.math.BigDecimal;
import java.util.List;
import org.hibernate.InstantiationException;
import org.hibernate.PropertyAccessException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The harm behind each warning. {@link RepairedShopTest} takes the same steps without it. */
class FlawedShopTest {
  @AutoClose private final Shop shop = Shop.flawed();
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
  void sentOrderTurnsPackedWhenTheEnumIsReordered() {
    NextRelease.Status status =
        shop.findAs(NextRelease.OrderByPosition.class, order.getId()).status;

    assertThat(status).isEqualTo(NextRelease.Status.PACKED);
  }

  /** FinalEntity. */
  @Test
  void listingOrdersLoadsEveryLazyMember() {
    for (String name : List.of("Ben", "Cleo")) {
      Member member = new Member(name + "@example.com", name);
      shop.save(member, new Order(member));
    }

    long statements =
        shop.statementsFor(
            session -> session.createQuery("from Order", Order.class).getResultList());

    assertThat(statements).isEqualTo(1 + 3);
  }

  /** MissingNoArgConstructor. */
  @Test
  void savedOrderItemsCannotBeLoaded() {
    InstantiationException thrown =
        assertThrows(
            InstantiationException.class,
            () -> shop.call(session -> session.find(Order.class, order.getId()).total()));

    assertThat(thrown).hasMessageThat().contains("OrderItem");
  }

  /** NullablePrimitiveColumn. */
  @Test
  void nullStockIsAcceptedAndMakesTheItemUnloadable() {
    shop.execute("update items set in_stock = null");

    PropertyAccessException thrown =
        assertThrows(
            PropertyAccessException.class,
            () -> shop.call(session -> session.find(Item.class, atlas.getId())));

    assertThat(thrown).hasMessageThat().contains("stock");
  }

  /** NaturalKeyId. */
  @Test
  void changingTheEmailThrows() {
    PersistenceException thrown =
        assertThrows(
            PersistenceException.class,
            () ->
                shop.run(
                    session ->
                        session.find(Member.class, ada.getEmail()).changeEmail("ada@example.org")));

    assertThat(thrown).hasMessageThat().contains("altered");
  }

  /** NaturalKeyId. */
  @Test
  void mergingAChangedEmailAddsASecondMember() {
    ada.changeEmail("ada@example.org");
    shop.run(session -> session.merge(ada));

    assertThat(emails()).containsExactly("ada@example.com", "ada@example.org");
  }

  private List<String> emails() {
    return shop.call(
        session -> session.createQuery("select email from Member", String.class).getResultList());
  }
}
