package dev.jpalint.internal.read;

import dev.jpalint.internal.model.code.JavaClass.Form;
import dev.jpalint.internal.model.code.JavaType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The header of a class declaration: its kind, type parameters and direct supertypes. */
record ClassHeader(
    Form form,
    List<String> typeParameters,
    @Nullable JavaType superclass,
    List<JavaType> interfaces) {
  static ClassHeader read(TypeElement element, Classes classes) {
    List<String> typeParameters = new ArrayList<>();
    for (TypeParameterElement parameter : element.getTypeParameters()) {
      typeParameters.add(parameter.getSimpleName().toString());
    }
    TypeMirror superclassMirror = element.getSuperclass();
    JavaType superclass =
        superclassMirror.getKind() == TypeKind.NONE ? null : classes.type(superclassMirror);
    return new ClassHeader(
        formOf(element.getKind()),
        typeParameters,
        superclass == null || superclass.is("java.lang.Object") ? null : superclass,
        classes.types(element.getInterfaces()));
  }

  private static Form formOf(ElementKind kind) {
    if (kind == ElementKind.ENUM) {
      return Form.ENUM;
    } else if (kind == ElementKind.RECORD) {
      return Form.RECORD;
    }
    return kind.isInterface() ? Form.INTERFACE : Form.CLASS;
  }
}
