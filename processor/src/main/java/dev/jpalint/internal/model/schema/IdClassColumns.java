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

/** A {@code @Column} in an id class overrules the entity's on Hibernate; EclipseLink ignores it. */
final class IdClassColumns {
  private IdClassColumns() {}

  /** The column of an attribute, which for an id the id class may describe. */
  static ColumnSpec specOf(Attribute attribute) {
    JavaType idClass = idClassRead(attribute);
    Member member = idClass == null ? null : withColumn(idClass, attribute);
    return idClass != null && member != null && overrules(member, idClass, attribute)
        ? new ColumnSpec(member.annotations().get(Jpa.COLUMN), member)
        : attribute.value().column();
  }

  /** Whether it cannot be told which of the two classes names the column. */
  static boolean isInDoubt(Attribute attribute) {
    JavaType idClass = idClassRead(attribute);
    if (idClass == null) {
      return false;
    } else if (idClass.declaration() == null) {
      return attribute.value().column().name() == null;
    }
    Member member = withColumn(idClass, attribute);
    return member != null && !overrules(member, idClass, attribute);
  }

  private static @Nullable JavaType idClassRead(Attribute attribute) {
    Entity entity = attribute.isId() ? attribute.entity() : null;
    return entity != null && entity.model().platform().anyHas(Trait.READS_COLUMN_IN_ID_CLASS)
        ? entity.id().idClass()
        : null;
  }

  private static @Nullable Member withColumn(JavaType idClass, Attribute attribute) {
    for (JavaClass layer = idClass.declaration(); layer != null; layer = layer.parent()) {
      for (Member member : layer.annotatedMembers()) {
        if (member.has(Jpa.COLUMN) && member.propertyName().equals(attribute.name())) {
          return member;
        }
      }
    }
    return null;
  }

  /** Whether every provider in use surely reads it, and no override stands in its way. */
  private static boolean overrules(Member member, JavaType idClass, Attribute attribute) {
    return attribute.model().platform().allHave(Trait.READS_COLUMN_IN_ID_CLASS)
        && member.owner().equals(idClass.declaration())
        && (member instanceof Field) == (attribute.access() == Access.FIELD)
        && attribute.value().column().site().equals(attribute.member());
  }
}
