package dev.jpalint.internal.model.method;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Which attributes of an object Jackson writes, under the default settings of its mapper. */
public final class JsonProperties {
  private static final AnnotationName IGNORE_PROPERTIES = jackson("JsonIgnoreProperties");
  private static final AnnotationName INCLUDE_PROPERTIES = jackson("JsonIncludeProperties");
  private static final AnnotationName PROPERTY = jackson("JsonProperty");

  /**
   * An attribute that Jackson writes.
   *
   * @param names the names by which annotations may refer to the property
   * @param annotations the annotations of its field, getter and setter together
   */
  public record Property(
      ValuePath value, Member member, List<String> names, Annotations annotations) {
    /**
     * Whether the property has an annotation that limits which properties of its value are written.
     */
    public boolean filters() {
      return annotations.has(IGNORE_PROPERTIES) || annotations.has(INCLUDE_PROPERTIES);
    }

    /**
     * Whether the given annotations, from a class or an enclosing property, exclude this property.
     */
    public boolean isHiddenBy(Annotations filter) {
      for (Annotation ignored : filter.all(IGNORE_PROPERTIES)) {
        if (!ignored.isResolved() || (!ignored.flag("allowGetters", false) && isNamedIn(ignored))) {
          return true;
        }
      }
      Annotation included = filter.get(INCLUDE_PROPERTIES);
      return included != null && included.has("value") && !isNamedIn(included);
    }

    /** Ignores case and separators, because a naming strategy may change them. */
    private boolean isNamedIn(Annotation annotation) {
      for (String listed : annotation.list("value", String.class)) {
        for (String name : names) {
          if (Names.upperCamel(listed).equalsIgnoreCase(Names.upperCamel(name))) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private final ValuePath holder;
  private final Annotations classAnnotations;
  private final Map<String, List<Member>> membersByProperty = new LinkedHashMap<>();
  private boolean isCustom;

  private JsonProperties(ValuePath holder, JavaClass javaClass) {
    this.holder = holder;
    List<Annotation> inherited = new ArrayList<>();
    for (JavaType supertype : JavaType.of(javaClass).withSupertypes()) {
      JavaClass declaring = supertype.declaration();
      isCustom |=
          declaring == null || !declaring.annotationsResolve() || serializesItself(supertype);
      if (declaring != null) {
        add(declaring, inherited);
      }
    }
    this.classAnnotations = new Annotations(inherited);
  }

  /**
   * The properties that Jackson writes for an object. The list is empty if a custom serializer, an
   * object identity or anything else that jpalint cannot follow decides the output.
   */
  public static List<Property> of(ValuePath holder) {
    JavaClass javaClass = holder.javaClass();
    return javaClass == null ? List.of() : new JsonProperties(holder, javaClass).written();
  }

  private static AnnotationName jackson(String simpleName) {
    return Library.JACKSON.annotation(simpleName);
  }

  private static boolean serializesItself(JavaType type) {
    return type.name().endsWith(".JsonSerializable")
        || type.name().endsWith(".JacksonSerializable");
  }

  private void add(JavaClass declaring, List<Annotation> inherited) {
    for (Annotation annotation : declaring.annotations()) {
      inherited.add(annotation);
      isCustom |= hidesOrCustomizes(annotation);
    }
    for (Member member : declaring.members()) {
      // If some members have a @JsonView, Spring leaves out the members that have none.
      isCustom |= member.has(jackson("JsonValue")) || member.has(jackson("JsonView"));
      if (!member.is(Modifier.STATIC)) {
        // Lombok may copy a capitalized field's annotations to its accessors, so group the field
        // with them.
        String name = Names.decapitalize(member.propertyName());
        membersByProperty.computeIfAbsent(name, key -> new ArrayList<>()).add(member);
      }
    }
  }

  /** Whether an annotation hides the annotated class or member, or changes how it is written. */
  private static boolean hidesOrCustomizes(Annotation annotation) {
    if (annotation.type().library() != Library.JACKSON) {
      return annotation.hasMetaAnnotation(jackson("JacksonAnnotationsInside"))
          || annotation.type().simpleName().equals("XmlTransient");
    }
    return switch (annotation.type().simpleName()) {
      case "JsonIgnore", "JsonIgnoreType" -> annotation.flag("value", true);
      case "JsonProperty" -> "WRITE_ONLY".equals(annotation.text("access"));
      case "JsonInclude" -> annotation.has("valueFilter") || annotation.has("contentFilter");
      case "JsonBackReference", "JsonIdentityInfo", "JsonIdentityReference" -> true;
      case "JsonSerialize", "JsonFilter", "JsonView", "JsonRawValue" -> true;
      default -> false;
    };
  }

  private List<Property> written() {
    if (isCustom) {
      return List.of();
    }
    List<Property> written = new ArrayList<>();
    for (Map.Entry<String, List<Member>> entry : membersByProperty.entrySet()) {
      Property property = property(entry.getKey(), entry.getValue());
      if (property != null && !property.isHiddenBy(classAnnotations)) {
        written.add(property);
      }
    }
    return written;
  }

  private @Nullable Property property(String name, List<Member> members) {
    List<Annotation> all = new ArrayList<>();
    List<String> names = new ArrayList<>(List.of(name));
    for (Member member : members) {
      for (Annotation annotation : member.annotations()) {
        if (hidesOrCustomizes(annotation)) {
          return null;
        } else if (annotation.is(PROPERTY) || annotation.is(jackson("JsonGetter"))) {
          names.add(annotation.text("value", name));
        }
        all.add(annotation);
      }
    }
    Member source = source(members);
    ValuePath value = source == null ? null : valueOf(source);
    Attribute attribute = value == null ? null : value.attribute();
    if (source == null || value == null || attribute == null) {
      return null;
    }
    Member mapped = members.contains(attribute.member()) ? attribute.member() : source;
    return new Property(value, mapped, names, new Annotations(all));
  }

  /**
   * The member from which Jackson reads the value: an annotated getter, else a visible getter, else
   * an annotated or visible field.
   */
  private @Nullable Member source(List<Member> members) {
    Member best = null;
    int bestRank = 0;
    for (Member member : members) {
      boolean isExplicit =
          member.has(PROPERTY)
              || member.has(jackson("JsonGetter"))
              || member.has(jackson("JsonManagedReference"));
      int rank = 0;
      if (member instanceof Method method && method.parameters().isEmpty()) {
        boolean isDetected = method.isGetter() && isVisible(method, "getterVisibility");
        rank = isExplicit ? 4 : isDetected ? 3 : 0;
      } else if (member instanceof Field && !member.is(Modifier.TRANSIENT)) {
        rank = isExplicit || isVisible(member, "fieldVisibility") ? 1 : 0;
      }
      if (rank > bestRank) {
        best = member;
        bestRank = rank;
      }
    }
    return best;
  }

  private boolean isVisible(Member member, String element) {
    String visibility = classAnnotations.text(jackson("JsonAutoDetect"), element);
    return switch (visibility == null ? "DEFAULT" : visibility) {
      case "ANY" -> true;
      case "NONE" -> false;
      case "NON_PRIVATE" -> !member.is(Modifier.PRIVATE);
      case "PROTECTED_AND_PUBLIC" -> member.is(Modifier.PUBLIC) || member.is(Modifier.PROTECTED);
      default -> member.is(Modifier.PUBLIC);
    };
  }

  private @Nullable ValuePath valueOf(Member source) {
    if (source instanceof Method getter) {
      // A subclass may override the annotated getter.
      Method called = Objects.requireNonNull(holder.javaClass()).findMethod(getter.name(), 0);
      return new MethodEffects(holder, called == null ? getter : called).result();
    }
    Attribute attribute = holder.attributeInField(source.name());
    return attribute == null ? null : holder.into(attribute);
  }
}
