package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Identifier;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An id is a value that fits into a primary key, or a foreign key that the entity owns. */
@AutoService(Rule.class)
public final class InvalidIdType extends EntityRule {
  private static final Fix SURROGATE =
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

  private static void check(Attribute id, Identifier identifier, Findings findings) {
    Association association = id.association();
    Storage storage = id.value().storage();
    if (id.nature().isPlural()) {
      Harm harm =
          id.nature().isToMany() ? Harm.onHibernate(Harm.NO_START) : Harm.onAll(Harm.NO_START);
      findings.add(
          id,
          "is a collection under @Id",
          identifier.single() == null ? Harm.always("no key can hold it") : harm,
          SURROGATE);
    } else if (association != null) {
      if (association.mappedBy() != null) {
        findings.add(
            id,
            "is the id, but mappedBy leaves it with no column",
            Harm.onAll(Harm.NO_START),
            SURROGATE);
      }
    } else if (id.has(Jpa.EMBEDDED_ID) && (storage == Storage.BASIC || storage.isEnum())) {
      findings.add(
          id,
          "is an @EmbeddedId of the basic type " + id.type(),
          Harm.onAll(Harm.NO_START),
          Fix.safe(
              "write @Id in place of @EmbeddedId",
              new Change.RemoveAnnotation(id.member(), Jpa.EMBEDDED_ID),
              new Change.AddAnnotation(id.member(), Jpa.ID)));
    } else if (storage == Storage.EMBEDDED || isLarge(id)) {
      checkLarge(id, findings);
    } else if (storage != Storage.BASIC && !isMappedByIdClass(id, identifier.idClass())) {
      checkStorage(id, findings);
    }
  }

  /** Hibernate also reads the association of an id from the id class. */
  private static boolean isMappedByIdClass(Attribute id, @Nullable JavaType idClass) {
    if (idClass == null || id.value().storage() != Storage.ENTITY) {
      return false;
    }
    JavaClass keyClass = idClass.declaration();
    Field twin = keyClass == null ? null : keyClass.field(id.name());
    return twin == null || !BasicTypes.areUnrelated(twin.type(), id.type());
  }

  private static void checkLarge(Attribute id, Findings findings) {
    if (isLarge(id)) {
      findings.add(
          id,
          id.isId() ? "is a large object under @Id" : "is a large object inside an id",
          Harm.onHibernate("cannot create the primary key"),
          Fix.unsafe("remove @Lob", new Change.RemoveAnnotation(id.member(), Jpa.LOB)));
    }
    for (Attribute part : id.value().parts()) {
      checkLarge(part, findings);
    }
  }

  private static boolean isLarge(Attribute id) {
    if (!id.has(Jpa.LOB) || id.value().column().definition() != null) {
      return false;
    }
    BasicTypes.Family family = BasicTypes.familyOf(id.type());
    return family == BasicTypes.Family.TEXT || family == BasicTypes.Family.BINARY;
  }

  private static void checkStorage(Attribute id, Findings findings) {
    Harm refusal = Harm.on(Harm.NO_START, id.value().refusedBy(id));
    if (id.value().storage() == Storage.ENTITY) {
      Harm harm =
          id.value().refusedBy(id).length == 0 && id.type().hasKnownSupertypes()
              ? Harm.onHibernate("keys the row by the serialized bytes of the whole " + id.type())
              : refusal;
      findings.add(
          id,
          "is an id of the entity type " + id.type() + " with no association annotation",
          harm,
          Fix.advice("add @OneToOne or @ManyToOne"));
    } else {
      findings.add(
          id,
          "is an id of type " + id.type() + ", which fits no key column",
          refusal,
          Fix.advice(
              "use a number, a String or a UUID, or an @Embeddable class under @EmbeddedId"));
    }
  }
}
