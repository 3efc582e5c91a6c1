package dev.jpalint.internal.model.method;

import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The entities that the module's web endpoints return, by themselves or inside other objects. */
public final class JsonResponses {
  private final Map<Entity, Method> endpoints = new HashMap<>();
  private final Model module;

  /**
   * Follows the results of all endpoints.
   *
   * @param links the associations that JSON follows from one entity of the module to the next
   */
  public JsonResponses(Model module, List<EntityLink> links) {
    this.module = module;
    Map<Entity, List<Entity>> targets = new HashMap<>();
    for (EntityLink link : links) {
      Entity target = link.to();
      if (target != null) {
        targets.computeIfAbsent(link.from(), from -> new ArrayList<>()).add(target);
      }
    }
    List<Method> methods = new ArrayList<>(module.moduleLookup().endpoints());
    methods.sort(Member.byQualifiedName());
    Set<JavaClass> seen = new HashSet<>();
    for (Method endpoint : methods) {
      Deque<Entity> pending = entitiesIn(endpoint.type(), seen);
      while (!pending.isEmpty()) {
        for (Entity entity : pending.remove().withDescendants()) {
          if (endpoints.putIfAbsent(entity, endpoint) == null) {
            pending.addAll(targets.getOrDefault(entity, List.of()));
          }
        }
      }
    }
  }

  /** Looks into type arguments, and into the fields of classes such as DTOs. */
  private Deque<Entity> entitiesIn(JavaType result, Set<JavaClass> seen) {
    Deque<Entity> found = new ArrayDeque<>();
    Deque<JavaType> pending = new ArrayDeque<>(List.of(result));
    while (!pending.isEmpty()) {
      JavaType type = pending.remove();
      pending.addAll(type.arguments());
      JavaClass declaration = type.declaration();
      Entity entity = module.entity(declaration);
      if (entity != null) {
        found.add(entity);
      } else if (declaration != null && !type.name().startsWith("java.") && seen.add(declaration)) {
        for (Field field : declaration.fields()) {
          if (!field.is(Modifier.STATIC)) {
            pending.add(field.type());
          }
        }
      }
    }
    return found;
  }

  /** An endpoint whose response may hold the entity; null if there is none. */
  public @Nullable Method endpointFor(JavaClass entityClass) {
    Entity entity = module.entity(entityClass);
    return entity == null ? null : endpoints.get(entity);
  }
}
