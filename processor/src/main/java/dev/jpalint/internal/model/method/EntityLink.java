package dev.jpalint.internal.model.method;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A step from one entity to another that {@code toString}, {@code hashCode} or JSON serialization
 * follows.
 */
public final class EntityLink {
  private final Entity from;
  private final List<Attribute> ends = new ArrayList<>();
  private final Declaration site;
  private final boolean followsAllLinks;

  /**
   * Creates a link along an attribute path that ends in an association.
   *
   * @param site the declaration that the user must edit to break the link
   * @param followsAllLinks whether all the target's links are followed in turn, not only the link
   *     back
   */
  public EntityLink(Entity from, List<Attribute> path, Declaration site, boolean followsAllLinks) {
    this.from = from;
    this.site = site;
    this.followsAllLinks = followsAllLinks;
    for (Attribute attribute : path) {
      if (attribute.association() != null) {
        ends.add(attribute);
      }
    }
  }

  public Entity from() {
    return from;
  }

  public @Nullable Entity to() {
    return association(last()).target();
  }

  public Attribute last() {
    return ends.get(ends.size() - 1);
  }

  /** The associations on the path. */
  public List<Attribute> ends() {
    return ends;
  }

  public Declaration site() {
    return site;
  }

  boolean followsAllLinks() {
    return followsAllLinks;
  }

  public static Association association(Attribute end) {
    return Objects.requireNonNull(end.association());
  }

  @Override
  public String toString() {
    StringJoiner path = new StringJoiner(" -> ");
    for (Attribute end : ends) {
      path.add(end.toString());
    }
    return path.toString();
  }
}
