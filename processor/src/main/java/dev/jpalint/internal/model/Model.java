package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.settings.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The managed types under check, and all those that they extend, embed or refer to. */
public final class Model {
  /** How deep embeddables are followed into each other. */
  public static final int MAX_EMBEDDING_DEPTH = 16;

  /** How many embedded attributes one type may unfold into. */
  public static final int MAX_EMBEDDED_ATTRIBUTES = 5_000;

  private final Project project;
  final Map<JavaClass, ManagedType> byClass = new HashMap<>();
  final List<ManagedType> types = new ArrayList<>();
  final List<Entity> entities = new ArrayList<>();
  final List<Attribute> attributes = new ArrayList<>();
  final List<Attribute> associations = new ArrayList<>();
  final List<JavaClass> unmanaged = new ArrayList<>();
  final Map<JavaClass, RuntimeException> faults = new LinkedHashMap<>();
  final Map<Member, Attribute> byMember = new HashMap<>();
  private final Map<Class<?>, Object> views = new HashMap<>();

  Model(Project project) {
    this.project = project;
  }

  /** Resolves the mapping of the given classes, which are those that carry mapping annotations. */
  public static Model resolve(List<JavaClass> classes, Project project, Converters converters) {
    return new ModelBuilder(new Model(project), converters).build(classes);
  }

  public Project project() {
    return project;
  }

  public Platform platform() {
    return project.platform();
  }

  public Settings settings() {
    return project.settings();
  }

  public List<ManagedType> types() {
    return Collections.unmodifiableList(types);
  }

  public List<Entity> entities() {
    return Collections.unmodifiableList(entities);
  }

  /**
   * Every use of every attribute. A member of a mapped superclass or an embeddable appears once for
   * each place that uses it, or once on its own if no such place is in view.
   */
  public List<Attribute> attributes() {
    return Collections.unmodifiableList(attributes);
  }

  /** Those of {@link #attributes()} that are associations. */
  public List<Attribute> associations() {
    return Collections.unmodifiableList(associations);
  }

  /** The classes under check that carry mapping annotations but are no managed type. */
  public List<JavaClass> unmanagedClasses() {
    return Collections.unmodifiableList(unmanaged);
  }

  /** The classes that could not be resolved through a fault of jpalint's own. */
  public Map<JavaClass, RuntimeException> faults() {
    return Collections.unmodifiableMap(faults);
  }

  public @Nullable ManagedType type(@Nullable JavaClass javaClass) {
    return byClass.get(javaClass);
  }

  public @Nullable Entity entity(@Nullable JavaClass javaClass) {
    return type(javaClass) instanceof Entity entity ? entity : null;
  }

  /** The first use of a field or getter as an attribute; null if it has none. */
  public @Nullable Attribute attributeOf(Member member) {
    return byMember.get(member);
  }

  public boolean isPersistent(Member member) {
    return byMember.containsKey(member);
  }

  /** Facts derived from the whole model, computed once for all the rules that ask. */
  public <T> T view(Class<T> viewClass, Function<Model, T> derive) {
    Object view = views.get(viewClass);
    if (view == null) {
      view = derive.apply(this);
      views.put(viewClass, view);
    }
    return viewClass.cast(view);
  }
}
