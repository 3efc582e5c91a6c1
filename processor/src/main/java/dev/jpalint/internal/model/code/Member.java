package dev.jpalint.internal.model.code;

import java.util.Comparator;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A field, method or constructor. */
public abstract sealed class Member implements Declaration permits Field, Method {
  /**
   * The parts that fields, methods and constructors have in common.
   *
   * @param handle an opaque reference by which the class reader finds the member again; null if the
   *     compiler does not know the member
   */
  public record Header(
      JavaClass owner,
      String name,
      Set<Modifier> modifiers,
      Annotations annotations,
      JavaType type,
      @Nullable Object handle) {
    public Header withModifiers(Set<Modifier> others) {
      return new Header(owner, name, others, annotations, type, handle);
    }

    public Header withAnnotations(Annotations others) {
      return new Header(owner, name, modifiers, others, type, handle);
    }
  }

  private final Header header;

  Member(Header header) {
    this.header = header;
  }

  public final Header header() {
    return header;
  }

  @Override
  public final JavaClass owner() {
    return header.owner();
  }

  @Override
  public final String name() {
    return header.name();
  }

  @Override
  public final Set<Modifier> modifiers() {
    return header.modifiers();
  }

  @Override
  public final Annotations annotations() {
    return header.annotations();
  }

  /** Whether the member carries {@code @Id} or {@code @EmbeddedId}. */
  public final boolean hasIdAnnotation() {
    Annotations annotations = annotations();
    return annotations.has(Jpa.ID) || annotations.has(Jpa.EMBEDDED_ID);
  }

  /** The type of a field or the return type of a method, as declared. */
  public final JavaType type() {
    return header.type();
  }

  /**
   * The name of the attribute that this field or accessor would map: {@code status} for {@code
   * getStatus()}.
   */
  public abstract String propertyName();

  @Override
  public final String toString() {
    return display();
  }

  /** An order that does not depend on which classes are compiled from source. */
  public static Comparator<Member> byQualifiedName() {
    return Comparator.<Member, String>comparing(member -> member.owner().qualifiedName())
        .thenComparing(Member::name);
  }
}
