package dev.jpalint.internal.model;

import dev.jpalint.internal.model.ManagedType.Role;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds every managed type that is reachable from the given classes. It uses a work list instead of
 * recursion, so a long chain of associations cannot overflow the stack.
 */
final class ModelBuilder {
  private final Model model;
  private final AttributeBuilder attributes;
  private final Map<Entity, Access> hierarchyAccess = new HashMap<>();

  /**
   * The root entities whose id sets no default access type for the hierarchy. The entities of such
   * a hierarchy may get their access type from their own annotations.
   */
  private final Set<Entity> rootsWithoutDefaultAccess = new HashSet<>();

  private int builtEntities;
  private boolean isBuildingEntity;

  /** Whether the access type of the type being built comes from an id, and so is not a guess. */
  private boolean idSetsAccess;

  ModelBuilder(Model model, Converters converters) {
    this.model = model;
    this.attributes = new AttributeBuilder(this, new StorageResolver(model.platform(), converters));
  }

  Model build(List<JavaClass> classes) {
    for (JavaClass javaClass : classes) {
      try {
        addIfManaged(javaClass);
      } catch (RuntimeException fault) {
        model.faults.put(javaClass, fault);
      }
    }
    buildPendingEntities();
    buildUnusedTypes();
    for (ManagedType type : model.types) {
      ManagedType extended =
          type.role() == Role.EMBEDDABLE ? model.type(type.javaClass().parent()) : null;
      if (extended != null) {
        extended.extendedByEmbeddable = true;
      }
    }
    for (JavaClass javaClass : classes) {
      if (model.type(javaClass) == null && !model.faults.containsKey(javaClass)) {
        model.unmanaged.add(javaClass);
      }
    }
    for (Attribute attribute : model.attributes) {
      model.index.add(attribute);
    }
    for (Attribute attribute : model.index.associations()) {
      Objects.requireNonNull(attribute.association).link();
    }
    return model;
  }

  /** Adds a class to the model if its annotations make it a managed type. */
  void addIfManaged(JavaClass javaClass) {
    Role role = model.byClass.containsKey(javaClass) ? null : Role.of(javaClass);
    if (role == Role.ENTITY) {
      addHierarchy(javaClass);
    } else if (role != null) {
      add(new ManagedType(model, javaClass, role));
    }
  }

  /**
   * The managed type of a class that contributes attributes to the type being built. A plain class
   * that is embedded becomes an embeddable.
   */
  ManagedType contributingType(JavaClass javaClass) {
    addIfManaged(javaClass);
    ManagedType known = model.type(javaClass);
    ManagedType type =
        known == null ? add(new ManagedType(model, javaClass, Role.EMBEDDABLE)) : known;
    type.accessIsCertain |= idSetsAccess;
    type.used |= isBuildingEntity;
    return type;
  }

  private ManagedType add(ManagedType type) {
    type.complete = MappedSuperclasses.areVisible(type.javaClass());
    model.byClass.put(type.javaClass(), type);
    model.types.add(type);
    return type;
  }

  private void addHierarchy(JavaClass leaf) {
    Deque<JavaClass> missing = new ArrayDeque<>();
    Entity parent = null;
    for (JavaClass ancestor = leaf;
        ancestor != null && parent == null;
        ancestor = ancestor.parent()) {
      parent = model.entity(ancestor);
      if (parent == null && ancestor.has(Jpa.ENTITY)) {
        missing.push(ancestor);
      }
    }
    for (JavaClass javaClass : missing) {
      Entity entity = new Entity(model, javaClass, parent, mappedClassesOf(javaClass));
      add(entity);
      // Providers disagree on a class that is both an entity and a mapped superclass. Marking it
      // incomplete keeps rules from reporting anything as missing from it.
      entity.complete &= (parent == null || parent.complete) && !entity.has(Jpa.MAPPED_SUPERCLASS);
      model.entities.add(entity);
      if (parent != null && parent.isRoot() && parent.subclasses().size() == 1) {
        model.hierarchies.add(parent);
      }
      parent = entity;
    }
  }

  private static List<JavaClass> mappedClassesOf(JavaClass javaClass) {
    List<JavaClass> classes = new ArrayList<>();
    for (JavaType type : MappedSuperclasses.andSelf(JavaType.of(javaClass))) {
      classes.add(Objects.requireNonNull(type.declaration()));
    }
    return classes;
  }

  private void buildPendingEntities() {
    while (builtEntities < model.entities.size()) {
      buildAttributes(model.entities.get(builtEntities++));
    }
  }

  /**
   * Builds attributes for the mapped superclasses and embeddables that no entity in the model uses.
   */
  private void buildUnusedTypes() {
    Set<JavaClass> extendedOrEmbedded = new HashSet<>();
    for (ManagedType type : List.copyOf(model.types)) {
      if (type.accesses.isEmpty()) {
        extendedOrEmbedded.add(type.javaClass().parent());
        for (Member member : type.javaClass().annotatedMembers()) {
          extendedOrEmbedded.add(member.type().declaration());
        }
      }
    }
    // Start with the types that no other type extends or embeds, so that their overrides apply to
    // the types that they contain.
    buildUnusedTypesExcept(extendedOrEmbedded);
    buildUnusedTypesExcept(Set.of());
  }

  private void buildUnusedTypesExcept(Set<JavaClass> skipped) {
    // Building a type can add more types to the list.
    for (int i = 0; i < model.types.size(); i++) {
      ManagedType type = model.types.get(i);
      boolean unused = type.accesses.isEmpty() && !model.faults.containsKey(type.javaClass());
      if (unused && !skipped.contains(type.javaClass())) {
        buildAttributes(type);
        buildPendingEntities();
      }
    }
  }

  private void buildAttributes(ManagedType type) {
    try {
      Access access =
          type instanceof Entity entity
              ? defaultAccess(entity)
              : guessAccess(mappedClassesOf(type.javaClass()));
      isBuildingEntity = type instanceof Entity;
      idSetsAccess =
          type.complete && type instanceof Entity entity && hierarchyAccess.containsKey(entity);
      attributes.buildAttributes(type, access);
    } catch (RuntimeException fault) {
      type.complete = false;
      model.faults.put(type.javaClass(), fault);
    }
  }

  private Access defaultAccess(Entity entity) {
    Entity parent = entity.parent();
    Access access = parent == null ? null : hierarchyAccess.get(parent);
    if (access == null) {
      access = AccessTypes.accessOfId(entity.mappedClasses(), model.platform());
      if (access == null) {
        return AccessTypes.accessOfAnnotations(entity.mappedClasses(), Access.FIELD);
      }
      if (AccessTypes.idSetsNoDefault(entity.mappedClasses(), model.platform())) {
        rootsWithoutDefaultAccess.add(entity.root());
      }
    }
    // Unless the provider chooses an access type for each entity, subclasses inherit its first
    // choice.
    boolean choosesPerEntity = model.platform().anyHas(Trait.CHOOSES_ACCESS_FOR_EACH_ENTITY);
    Access entityAccess = access;
    if (rootsWithoutDefaultAccess.contains(entity.root())
        && (choosesPerEntity || parent == null || parent.has(Jpa.ACCESS))) {
      entityAccess = AccessTypes.accessOfAnnotations(List.of(entity.javaClass()), access);
    }
    hierarchyAccess.put(entity, choosesPerEntity && parent != null ? access : entityAccess);
    return entityAccess;
  }

  /**
   * The access type that the user appears to intend for a type that no entity in the model uses.
   */
  private Access guessAccess(List<JavaClass> mappedClasses) {
    Access access = AccessTypes.accessOfId(mappedClasses, model.platform());
    return access == null ? AccessTypes.accessOfAnnotations(mappedClasses, Access.FIELD) : access;
  }
}
