package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.MappingAnnotations;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.TypeHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Mappings mean nothing on a class that the provider does not manage. */
@AutoService(Rule.class)
public final class MissingEntityAnnotation extends ModelRule {

  /** Annotations by which other mappers, some of which read JPA's too, claim a class. */
  private static final Set<String> OTHER_MAPPERS =
      Set.of("Document", "MappedEntity", "Node", "Table", "TableName");

  public MissingEntityAnnotation() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Model model, Findings findings) {
    List<JavaClass> suspects = new ArrayList<>();
    for (JavaClass javaClass : model.unmanagedClasses()) {
      if (javaClass.form() == JavaClass.Form.CLASS
          && !javaClass.is(Modifier.ABSTRACT)
          && looksLikeEntity(javaClass)
          && !belongsElsewhere(javaClass)) {
        suspects.add(javaClass);
      }
    }
    Set<JavaClass> otherwiseUsed = suspects.isEmpty() ? Set.of() : otherwiseUsed(model);
    for (JavaClass javaClass : suspects) {
      if (!otherwiseUsed.contains(javaClass) && !model.moduleLookup().mapsInXml(javaClass)) {
        findings.add(
            javaClass,
            "has mappings but no @Entity",
            TypeHarms.NO_ENTITY_ANNOTATION,
            Fix.unsafe(
                "add @Entity, or @MappedSuperclass if it is only a base class",
                new Change.AddAnnotation(javaClass, Jpa.ENTITY)));
      }
    }
  }

  /** The superclasses and id classes of the types in view. */
  private static Set<JavaClass> otherwiseUsed(Model model) {
    List<JavaClass> classes = new ArrayList<>(model.unmanagedClasses());
    for (ManagedType type : model.types()) {
      classes.add(type.javaClass());
    }
    Set<JavaClass> used = new HashSet<>();
    for (JavaClass javaClass : classes) {
      JavaClass above = javaClass.parent();
      while (above != null && used.add(above)) {
        above = above.parent();
      }
      JavaType idClass = javaClass.annotations().classValue(Jpa.ID_CLASS, "value");
      if (idClass != null) {
        used.add(idClass.declaration());
      }
    }
    return used;
  }

  /** Whether it is another mapper's class, or by its name the key of an entity out of view. */
  private static boolean belongsElsewhere(JavaClass javaClass) {
    for (Annotation annotation : javaClass.annotations()) {
      if (annotation.type().library() != Library.JPA
          && OTHER_MAPPERS.contains(annotation.type().simpleName())) {
        return true;
      }
    }
    List<String> words = Names.words(javaClass.name());
    boolean isKey =
        !words.isEmpty() && List.of("id", "key", "pk").contains(words.get(words.size() - 1));
    return isKey && !javaClass.has(Jpa.TABLE) && JavaType.of(javaClass).isSerializable();
  }

  /** {@code @Column} alone is no sign: SQL mappers read it on plain result classes. */
  private static boolean looksLikeEntity(JavaClass javaClass) {
    boolean hasMappings = javaClass.has(Jpa.DISCRIMINATOR_VALUE);
    for (Member member : javaClass.annotatedMembers()) {
      // In a nested class, a bare @Id is more often a marker for some other tool.
      int markers = javaClass.enclosing() != null && member.has(Jpa.ID) ? 1 : 0;
      hasMappings |= MappingAnnotations.on(member).size() > markers;
    }
    return (hasMappings && javaClass.hasIdMember()) || javaClass.has(Jpa.TABLE);
  }
}
