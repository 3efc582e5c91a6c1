package dev.jpalint.benchmark;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes a class of private fields and their accessors. */
final class Bean {
  private final ClassName name;
  private final TypeSpec.Builder type;

  Bean(ClassName name, AnnotationSpec... annotations) {
    this.name = name;
    this.type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addAnnotations(List.of(annotations));
  }

  /** A JPA annotation, with its members given as pairs of a name and the code of a value. */
  static AnnotationSpec jpa(String name, Object... members) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(jpaType(name));
    for (int i = 0; i < members.length; i += 2) {
      annotation.addMember(
          (String) members[i], members[i + 1] instanceof String ? "$S" : "$L", members[i + 1]);
    }
    return annotation.build();
  }

  static ClassName jpaType(String name) {
    return ClassName.get("jakarta.persistence", name);
  }

  TypeSpec.Builder type() {
    return type;
  }

  Bean readOnly(TypeName fieldType, String field, AnnotationSpec... annotations) {
    return readOnly(FieldSpec.builder(fieldType, field).addAnnotations(List.of(annotations)));
  }

  Bean readOnly(FieldSpec.Builder builder) {
    FieldSpec field = builder.addModifiers(Modifier.PRIVATE).build();
    type.addField(field)
        .addMethod(
            method(accessor("get", field.name()), field.type())
                .addStatement("return $N", field)
                .build());
    return this;
  }

  Bean writable(TypeName fieldType, String field, AnnotationSpec... annotations) {
    readOnly(fieldType, field, annotations);
    type.addMethod(
        method(accessor("set", field), TypeName.VOID)
            .addParameter(fieldType, field)
            .addStatement("this.$1L = $1L", field)
            .build());
    return this;
  }

  /** Adds equals, hashCode and toString over one field. */
  Bean identifiedBy(String field) {
    String getter = accessor("get", field);
    type.addMethod(
            method("equals", TypeName.BOOLEAN)
                .addAnnotation(Override.class)
                .addParameter(Object.class, "other")
                .addStatement(
                    "return other instanceof $1T that && $2T.equals($3L(), that.$3L())",
                    name,
                    Objects.class,
                    getter)
                .build())
        .addMethod(
            method("hashCode", TypeName.INT)
                .addAnnotation(Override.class)
                .addStatement("return $T.hashCode($L())", Objects.class, getter)
                .build())
        .addMethod(
            method("toString", ClassName.get(String.class))
                .addAnnotation(Override.class)
                .addStatement("return $S + $L", name.simpleName() + " ", field)
                .build());
    return this;
  }

  static MethodSpec.Builder method(String name, TypeName result) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(result);
  }

  private static String accessor(String prefix, String field) {
    return prefix + Character.toUpperCase(field.charAt(0)) + field.substring(1);
  }
}
