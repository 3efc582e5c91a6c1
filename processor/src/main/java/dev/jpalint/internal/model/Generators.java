package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The id generators of a model, and the attributes that use them. */
public final class Generators {
  private static final String GLOBAL_SCOPE = "hibernate.jpa.compliance.global_id_generators";

  private final Model model;
  private final List<Generation> generations = new ArrayList<>();
  private @Nullable List<Generator> declared;
  private @Nullable Map<String, List<Generator>> byName;

  private Generators(Model model) {
    this.model = model;
    for (Attribute attribute : model.index.with(Jpa.GENERATED_VALUE)) {
      Annotation generatedValue = attribute.annotations().get(Jpa.GENERATED_VALUE);
      if (generatedValue != null && generatedValue.isResolved()) {
        generations.add(new Generation(this, attribute, generatedValue));
      }
    }
  }

  public static Generators of(Model model) {
    return model.derived(Generators.class, Generators::new);
  }

  /** One entry for each attribute whose {@code @GeneratedValue} resolves. */
  public List<Generation> generations() {
    return Collections.unmodifiableList(generations);
  }

  /**
   * The generators declared on the model's types, their attributes and their packages, and in
   * mapping files.
   */
  public List<Generator> declared() {
    if (declared == null) {
      declared = new ArrayList<>();
      Generator.collect(new Annotations(model.project().globalGenerators()), null, declared);
      Set<String> packages = new HashSet<>();
      for (ManagedType type : model.types) {
        JavaClass javaClass = type.javaClass();
        Generator.collect(javaClass.annotations(), javaClass, declared);
        if (packages.add(javaClass.packageName())) {
          Generator.collect(javaClass.packageAnnotations(), null, declared);
        }
      }
      Set<Member> members = new HashSet<>();
      for (Attribute attribute : model.attributes) {
        if (!attribute.annotations().isEmpty() && members.add(attribute.member())) {
          Generator.collect(attribute.annotations(), attribute.member(), declared);
        }
      }
    }
    return Collections.unmodifiableList(declared);
  }

  /** The {@linkplain #declared() declared} generators that have a name, grouped by that name. */
  public Map<String, List<Generator>> byName() {
    if (byName == null) {
      byName = new LinkedHashMap<>();
      for (Generator generator : declared()) {
        String name = generator.name();
        if (name != null) {
          byName.computeIfAbsent(name, key -> new ArrayList<>()).add(generator);
        }
      }
    }
    return Collections.unmodifiableMap(byName);
  }

  /**
   * The generators with a name. If the model has none, this also searches the entities that a
   * partial compile leaves out.
   */
  public List<Generator> named(String name) {
    List<Generator> found = byName().get(name);
    return found != null ? found : of(model.wholeModule()).byName().getOrDefault(name, List.of());
  }

  /** Whether the settings make generator names global to the persistence unit on Hibernate. */
  public boolean haveGlobalScope() {
    String property =
        model.settings().of(GLOBAL_SCOPE).isEmpty() ? "hibernate.jpa.compliance" : GLOBAL_SCOPE;
    return model.settings().has(property, "true");
  }
}
