package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.PrimaryKey;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.IdHarms;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reports an id that cannot be a primary key, such as a collection, a large object or the inverse
 * side of an association.
 */
@AutoService(Rule.class)
public final class InvalidIdType extends EntityRule {
  private static final Fix USE_SURROGATE_KEY =
      Fix.advice("remove @Id here, and add @Id @GeneratedValue Long id");

  public InvalidIdType() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("WrongAnnotationImport");
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    if (entity.isRoot()) {
      for (Attribute id : entity.id().attributes()) {
        check(id, entity.id(), findings);
      }
    }
  }

  private static void check(Attribute id, PrimaryKey primaryKey, Findings findings) {
    Association association = id.association();
    Storage storage = id.value().storage();
    if (id.kind().isPlural()) {
      Harm harm = id.kind().isToMany() ? IdHarms.TO_MANY_AS_ID : IdHarms.ELEMENT_COLLECTION_AS_ID;
      findings.add(
          id,
          "is a collection under @Id",
          primaryKey.single() == null ? IdHarms.COLLECTION_AMONG_IDS : harm,
          USE_SURROGATE_KEY);
    } else if (association != null) {
      if (association.mappedBy() != null) {
        findings.add(
            id,
            "is the id, but mappedBy leaves it with no column",
            IdHarms.INVERSE_END_AS_ID,
            USE_SURROGATE_KEY);
      }
    } else if (id.has(Jpa.EMBEDDED_ID) && (storage == Storage.BASIC || storage.isEnum())) {
      findings.add(
          id,
          "is an @EmbeddedId of the basic type " + id.type(),
          id.has(Jpa.ID)
              ? IdHarms.EMBEDDED_ID_BESIDE_ID_OF_BASIC_TYPE
              : IdHarms.EMBEDDED_ID_OF_BASIC_TYPE,
          Fix.safe(
              "write @Id in place of @EmbeddedId",
              new Change.RemoveAnnotation(id.member(), Jpa.EMBEDDED_ID),
              new Change.AddAnnotation(id.member(), Jpa.ID)));
    } else if (storage == Storage.EMBEDDED || isLob(id)) {
      checkLob(id, findings);
    } else if (storage != Storage.BASIC && !isMappedByIdClass(id, primaryKey.idClass())) {
      checkStorage(id, findings);
    }
  }

  /**
   * Whether the id class may map this id as an association. Hibernate looks for the association
   * there too.
   */
  private static boolean isMappedByIdClass(Attribute id, @Nullable JavaType idClass) {
    if (idClass == null || id.value().storage() != Storage.ENTITY) {
      return false;
    }
    JavaClass keyClass = idClass.declaration();
    Field counterpart = keyClass == null ? null : keyClass.field(id.name());
    return counterpart == null || !BasicTypes.areUnrelated(counterpart.type(), id.type());
  }

  private static void checkLob(Attribute id, Findings findings) {
    if (isLob(id)) {
      findings.add(
          id,
          id.isId() ? "is a large object under @Id" : "is a large object inside an id",
          IdHarms.LOB_AS_ID,
          Fix.unsafe("remove @Lob", new Change.RemoveAnnotation(id.member(), Jpa.LOB)));
    }
    for (Attribute part : id.value().parts()) {
      checkLob(part, findings);
    }
  }

  private static boolean isLob(Attribute id) {
    if (!id.has(Jpa.LOB) || id.value().column().definition() != null) {
      return false;
    }
    BasicTypes.Family family = BasicTypes.familyOf(id.type());
    return family == BasicTypes.Family.TEXT || family == BasicTypes.Family.BINARY;
  }

  private static void checkStorage(Attribute id, Findings findings) {
    Harm harmOfType = id.value().harmOfType(id);
    if (id.value().storage() == Storage.ENTITY) {
      Harm harm =
          !findings.platform().isAffectedBy(harmOfType) && id.type().hasKnownSupertypes()
              ? IdHarms.serializedEntityAsId(id.type().toString())
              : harmOfType;
      findings.add(
          id,
          "is an id of the entity type " + id.type() + " with no association annotation",
          harm,
          Fix.advice("add @OneToOne or @ManyToOne"));
    } else {
      findings.add(
          id,
          "is an id of type " + id.type() + ", which fits no key column",
          harmOfType,
          Fix.advice(
              "use a number, a String or a UUID, or an @Embeddable class under @EmbeddedId"));
    }
  }
}
