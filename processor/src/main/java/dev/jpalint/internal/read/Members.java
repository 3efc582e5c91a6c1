package dev.jpalint.internal.read;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** The members of one class. */
record Members(
    List<Field> fields, List<Method> methods, List<Method> constructors, List<String> constants) {

  static Members read(ElementClass owner, Classes classes) {
    Members members =
        new Members(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    boolean usesLombok = owner.annotations().hasAny(Library.LOMBOK);
    for (Element element : owner.element().getEnclosedElements()) {
      ElementKind kind = element.getKind();
      if (kind == ElementKind.ENUM_CONSTANT) {
        members.constants.add(element.getSimpleName().toString());
      } else if (kind == ElementKind.FIELD) {
        Field field = field(owner, (VariableElement) element, classes);
        members.fields.add(field);
        usesLombok |= field.annotations().hasAny(Library.LOMBOK);
      } else if (kind == ElementKind.METHOD) {
        members.methods.add(method(owner, (ExecutableElement) element, classes));
      } else if (kind == ElementKind.CONSTRUCTOR) {
        members.constructors.add(method(owner, (ExecutableElement) element, classes));
      }
    }
    if (usesLombok) {
      new Lombok(owner, members, classes).complete();
    }
    return members;
  }

  private static Field field(ElementClass owner, VariableElement element, Classes classes) {
    Member.Header header =
        header(owner, element, element.getSimpleName().toString(), element.asType(), classes);
    boolean isFinal = header.modifiers().contains(Modifier.FINAL);
    Field field = new Field(header, isFinal ? element.getConstantValue() : null);
    Member.Header mapped = classes.mappingFiles().onMember(field);
    return mapped == null ? field : new Field(mapped, field.constant());
  }

  private static Method method(ElementClass owner, ExecutableElement element, Classes classes) {
    boolean isConstructor = element.getKind() == ElementKind.CONSTRUCTOR;
    String name = isConstructor ? Method.CONSTRUCTOR : element.getSimpleName().toString();
    List<JavaType> parameters = new ArrayList<>(element.getParameters().size());
    for (VariableElement parameter : element.getParameters()) {
      parameters.add(classes.type(parameter.asType()));
    }
    boolean isDefault =
        isConstructor
            && classes.compilation().elements().getOrigin(element) == Elements.Origin.MANDATED;
    Method method =
        new Method(
            header(owner, element, name, element.getReturnType(), classes),
            parameters,
            isDefault ? owner : null);
    Member.Header mapped = classes.mappingFiles().onMember(method);
    return mapped == null ? method : new Method(mapped, parameters, null);
  }

  private static Member.Header header(
      ElementClass owner, Element element, String name, TypeMirror type, Classes classes) {
    List<Annotation> written = owner.written(element);
    if (owner.form() == JavaClass.Form.RECORD && EclipseRecords.isDerivedField(element)) {
      EclipseRecords.addLostAnnotations(element, owner, written);
    }
    Annotations annotations = written.isEmpty() ? Annotations.NONE : new Annotations(written);
    return new Member.Header(
        owner, name, element.getModifiers(), annotations, classes.type(type), element);
  }

  boolean areLegible() {
    for (List<? extends Member> members : List.of(fields, methods)) {
      for (Member member : members) {
        if (!ElementClass.areNamed(member.annotations())) {
          return false;
        }
      }
    }
    return true;
  }
}
