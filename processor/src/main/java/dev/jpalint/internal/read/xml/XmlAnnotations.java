package dev.jpalint.internal.read.xml;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationType;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Translates the elements of one mapping file into the annotations that they stand for. */
final class XmlAnnotations {
  private static final Set<String> FLAGS =
      Set.of(
          "autoApply",
          "disableConversion",
          "insertable",
          "metadataComplete",
          "nullable",
          "optional",
          "orphanRemoval",
          "unique",
          "updatable");
  private static final Set<String> NUMBERS =
      Set.of("allocationSize", "initialValue", "length", "precision", "scale");
  private static final Set<String> CLASSES =
      Set.of("class", "converter", "targetClass", "targetEntity");

  /** Maps a repeatable XML element to the array-valued annotation element that it fills. */
  private static final Map<String, String> ARRAYS =
      Map.of(
          "column-name", "columnNames",
          "entity-listener", "value",
          "index", "indexes",
          "inverse-join-column", "inverseJoinColumns",
          "join-column", "joinColumns",
          "named-attribute-node", "attributeNodes",
          "primary-key-join-column", "pkJoinColumns",
          "subgraph", "subgraphs",
          "unique-constraint", "uniqueConstraints");

  /** Elements of Hibernate's and EclipseLink's own schemas that give an attribute a custom type. */
  private static final Set<String> CUSTOM_TYPES =
      Set.of("type", "java-type", "jdbc-type", "jdbc-type-code", "formula");

  private static final Set<String> STANDARD_ATTRIBUTES =
      Set.of(
          "id",
          "embedded-id",
          "basic",
          "version",
          "many-to-one",
          "one-to-many",
          "one-to-one",
          "many-to-many",
          "element-collection",
          "embedded",
          "transient");

  private final Function<String, @Nullable JavaClass> classes;
  private final @Nullable String defaultPackage;
  private final @Nullable String defaultAccess;

  XmlAnnotations(XmlNode mappings, Function<String, @Nullable JavaClass> classes) {
    this.classes = classes;
    this.defaultPackage = mappings.textAt("package");
    String access = mappings.textAt("access");
    this.defaultAccess =
        access == null
            ? mappings.textAt("persistence-unit-metadata", "persistence-unit-defaults", "access")
            : access;
  }

  JavaType type(String name) {
    JavaClass javaClass =
        classes.apply(
            defaultPackage == null || name.contains(".") ? name : defaultPackage + "." + name);
    return javaClass == null ? JavaType.unresolved(name) : JavaType.of(javaClass);
  }

  List<Annotation> ofClass(XmlNode node) {
    List<Annotation> annotations = ownAndChildren(node);
    addAccess(annotations, node.attributes().getOrDefault("access", defaultAccess));
    return annotations;
  }

  List<Annotation> ofAttribute(XmlNode node) {
    List<Annotation> annotations = ownAndChildren(node);
    addAccess(annotations, node.attribute("access"));
    if ("true".equals(node.attribute("id"))) {
      annotations.add(jpa("Id", Map.of()));
    }
    String mapsId = node.attribute("maps-id");
    if (mapsId != null) {
      annotations.add(jpa("MapsId", Map.of("value", mapsId)));
    }
    if (!STANDARD_ATTRIBUTES.contains(node.name())) {
      annotations.add(hibernate(Hibernate.ANY));
    }
    for (XmlNode child : node.children()) {
      if (CUSTOM_TYPES.contains(child.name())
          || (child.name().equals("convert") && !child.text().isEmpty())) {
        annotations.add(hibernate(Hibernate.TYPE));
      }
    }
    return annotations;
  }

  private List<Annotation> ownAndChildren(XmlNode node) {
    List<Annotation> annotations = new ArrayList<>();
    Map<String, Object> values = attributeValues(node);
    List<String> cascades = new ArrayList<>();
    for (XmlNode child : node.children()) {
      if (child.name().equals("cascade")) {
        for (XmlNode cascade : child.children()) {
          cascades.add(cascade.name().replace("cascade-", "").toUpperCase(Locale.ROOT));
        }
        values.put("cascade", cascades);
      } else if (!child.name().equals("attributes") && !child.name().equals("description")) {
        annotations.add(annotation(child));
      }
    }
    annotations.add(0, jpa(Names.upperCamel(node.name()), values));
    return annotations;
  }

  Annotation annotation(XmlNode node) {
    Map<String, Object> values = attributeValues(node);
    if (!node.text().isEmpty()) {
      values.put("value", node.text());
    }
    Map<String, List<Object>> children = new HashMap<>();
    for (XmlNode child : node.children()) {
      String listener = child.name().equals("entity-listener") ? child.attribute("class") : null;
      children
          .computeIfAbsent(
              ARRAYS.getOrDefault(child.name(), lowerCamel(child.name())),
              name -> new ArrayList<>())
          .add(
              listener != null
                  ? type(listener)
                  : child.text().isEmpty() ? annotation(child) : child.text());
    }
    values.putAll(children);
    return jpa(Names.upperCamel(node.name().replace("inverse-", "")), values);
  }

  private Map<String, Object> attributeValues(XmlNode node) {
    Map<String, Object> values = new HashMap<>();
    for (Map.Entry<String, String> attribute : node.attributes().entrySet()) {
      String name = lowerCamel(attribute.getKey());
      boolean isValue =
          name.equals("class")
              || (name.equals("name") && node.name().equals("named-attribute-node"));
      values.put(isValue ? "value" : name, value(name, attribute.getValue()));
    }
    return values;
  }

  private Object value(String element, String text) {
    if (FLAGS.contains(element)) {
      return text.equals("true") || text.equals("1");
    } else if (NUMBERS.contains(element)) {
      return text.matches("-?\\d{1,9}") ? Integer.valueOf(text) : Annotation.UNRESOLVED;
    }
    return CLASSES.contains(element) ? type(text) : text;
  }

  private static void addAccess(List<Annotation> annotations, @Nullable String access) {
    if (access != null) {
      annotations.add(jpa("Access", Map.of("value", access)));
    }
  }

  private static String lowerCamel(String kebab) {
    return Names.decapitalize(Names.upperCamel(kebab));
  }

  private static Annotation jpa(String simpleName, Map<String, Object> values) {
    return new Annotation(
        new AnnotationType(Library.JPA, "jakarta.persistence", simpleName, null), values, true);
  }

  private static Annotation hibernate(Hibernate annotationName) {
    return new Annotation(
        new AnnotationType(
            Library.HIBERNATE, "org.hibernate.annotations", annotationName.simpleName(), null),
        Map.of(),
        true);
  }
}
