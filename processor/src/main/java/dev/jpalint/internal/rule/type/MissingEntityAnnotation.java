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

/**
 * Reports a class that is mapped like an entity but has no {@code @Entity}, so that the provider
 * ignores it.
 */
@AutoService(Rule.class)
public final class MissingEntityAnnotation extends ModelRule {
  /**
   * The annotations that mark a class as mapped by another framework. Some of those frameworks also
   * read JPA annotations.
   */
  private static final Set<String> OTHER_MAPPERS =
      Set.of("Document", "MappedEntity", "Node", "Table", "TableName");

  public MissingEntityAnnotation() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Model model, Findings findings) {
    List<JavaClass> candidates = new ArrayList<>();
    for (JavaClass javaClass : model.unmanagedClasses()) {
      if (javaClass.form() == JavaClass.Form.CLASS
          && !javaClass.is(Modifier.ABSTRACT)
          && looksLikeEntity(javaClass)
          && !belongsElsewhere(javaClass)) {
        candidates.add(javaClass);
      }
    }
    Set<JavaClass> superclassesAndIdClasses =
        candidates.isEmpty() ? Set.of() : superclassesAndIdClasses(model);
    for (JavaClass javaClass : candidates) {
      if (!superclassesAndIdClasses.contains(javaClass)
          && !model.moduleLookup().mapsInXml(javaClass)) {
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

  /** Returns the superclasses and id classes of all classes in the model. */
  private static Set<JavaClass> superclassesAndIdClasses(Model model) {
    List<JavaClass> classes = new ArrayList<>(model.unmanagedClasses());
    for (ManagedType type : model.types()) {
      classes.add(type.javaClass());
    }
    Set<JavaClass> used = new HashSet<>();
    for (JavaClass javaClass : classes) {
      JavaClass superclass = javaClass.parent();
      while (superclass != null && used.add(superclass)) {
        superclass = superclass.parent();
      }
      JavaType idClass = javaClass.annotations().classValue(Jpa.ID_CLASS, "value");
      if (idClass != null) {
        used.add(idClass.declaration());
      }
    }
    return used;
  }

  /**
   * Whether another framework maps the class, or its name suggests that it is the id class of an
   * entity outside the model.
   */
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

  /**
   * {@code @Column} alone does not suggest an entity, because SQL mappers read it on plain result
   * classes.
   */
  private static boolean looksLikeEntity(JavaClass javaClass) {
    boolean hasMappings = javaClass.has(Jpa.DISCRIMINATOR_VALUE);
    for (Member member : javaClass.annotatedMembers()) {
      // In a nested class, a bare @Id is more often a marker for some other tool.
      int ignoredMappings = javaClass.enclosing() != null && member.has(Jpa.ID) ? 1 : 0;
      hasMappings |= MappingAnnotations.on(member).size() > ignoredMappings;
    }
    return (hasMappings && javaClass.hasIdMember()) || javaClass.has(Jpa.TABLE);
  }
}
