package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.Trait;
import org.jspecify.annotations.Nullable;

/**
 * Handles a {@code @Column} in an id class. On Hibernate it overrules the entity's own
 * {@code @Column}, whereas EclipseLink ignores it.
 */
final class IdClassColumns {
  private IdClassColumns() {}

  /** The column of an attribute. For an id, the {@code @Column} may come from the id class. */
  static ColumnSpec specOf(Attribute attribute) {
    JavaType idClass = idClassReadByProvider(attribute);
    Member member = idClass == null ? null : memberWithColumn(idClass, attribute);
    return idClass != null && member != null && overrules(member, idClass, attribute)
        ? new ColumnSpec(member.annotations().get(Jpa.COLUMN), member)
        : attribute.value().column();
  }

  /** Whether it is uncertain if the entity or its id class names the column. */
  static boolean isInDoubt(Attribute attribute) {
    JavaType idClass = idClassReadByProvider(attribute);
    if (idClass == null) {
      return false;
    } else if (idClass.declaration() == null) {
      return attribute.value().column().name() == null;
    }
    Member member = memberWithColumn(idClass, attribute);
    return member != null && !overrules(member, idClass, attribute);
  }

  private static @Nullable JavaType idClassReadByProvider(Attribute attribute) {
    Entity entity = attribute.isId() ? attribute.entity() : null;
    return entity != null && entity.model().platform().anyHas(Trait.READS_COLUMN_IN_ID_CLASS)
        ? entity.id().idClass()
        : null;
  }

  private static @Nullable Member memberWithColumn(JavaType idClass, Attribute attribute) {
    for (JavaClass declaring = idClass.declaration();
        declaring != null;
        declaring = declaring.parent()) {
      for (Member member : declaring.annotatedMembers()) {
        if (member.has(Jpa.COLUMN) && member.propertyName().equals(attribute.name())) {
          return member;
        }
      }
    }
    return null;
  }

  /**
   * Whether every provider in use is certain to read the {@code @Column} on the id class's member,
   * and no {@code @AttributeOverride} replaces it.
   */
  private static boolean overrules(Member member, JavaType idClass, Attribute attribute) {
    return attribute.model().platform().allHave(Trait.READS_COLUMN_IN_ID_CLASS)
        && member.owner().equals(idClass.declaration())
        && (member instanceof Field) == (attribute.access() == Access.FIELD)
        && attribute.value().column().site().equals(attribute.member());
  }
}
