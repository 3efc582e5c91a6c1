package dev.jpalint.internal.fix;

import static com.google.common.truth.Truth.assertThat;
import static dev.jpalint.internal.model.code.Jpa.COLUMN;
import static dev.jpalint.internal.model.code.Jpa.ENUMERATED;
import static dev.jpalint.internal.model.code.Jpa.JOIN_COLUMN;
import static dev.jpalint.internal.model.code.Jpa.MANY_TO_ONE;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Change.AddAnnotation;
import dev.jpalint.internal.finding.Change.AddConstructor;
import dev.jpalint.internal.finding.Change.AddModifier;
import dev.jpalint.internal.finding.Change.Constant;
import dev.jpalint.internal.finding.Change.MoveAnnotation;
import dev.jpalint.internal.finding.Change.RemoveAnnotation;
import dev.jpalint.internal.finding.Change.RemoveElement;
import dev.jpalint.internal.finding.Change.RemoveModifier;
import dev.jpalint.internal.finding.Change.SetElement;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The exact text that changes give. A line marked {@code -} goes, and one marked {@code +} comes.
 */
class PatchTest {
  private static final Constant LAZY = new Constant("FetchType", "LAZY");
  private static final Constant STRING = new Constant("EnumType", "STRING");

  @TempDir Path folder;

  @Test
  void addsAnnotationsInTheLayoutAndNamespaceOfTheFile() throws IOException {
    check(
        """
         package shop;

         import java.time.DayOfWeek;

         import javax.persistence.Entity;
        +import javax.persistence.EnumType;
        +import javax.persistence.Enumerated;
         import javax.persistence.Id; // key
        +import javax.persistence.Lob;

         @Entity class A {
         \t/** Javadoc with a } and a ". */
        +\t@Enumerated(EnumType.STRING)
         \tDayOfWeek day;
        -\t@Id private String text = "};";
        +\t@Id @Lob private String text = "};";
         }
        """,
        a ->
            List.of(
                new SetElement(a.field("day"), ENUMERATED, "value", STRING),
                new AddAnnotation(a.field("text"), Jpa.LOB)));
  }

  @Test
  void mergesChangesToOneAnnotationAndLeavesOutThoseThatConflict() throws IOException {
    check(
        """
         import jakarta.persistence.*;
         @Entity class A {
        +  @Column(nullable = false, length = 9)
           int size;
        -  @Column(name="n") int count;
        +  @Column(name="n", nullable=false) int count;
           @Column(
        -      name = "w" // legacy
        +      name = "w",
        +      nullable = false // legacy
           ) int weight;
        -  @MapsId("a") @Enumerated(value = EnumType.ORDINAL) Thread.State state;
        +  @MapsId("b\\"") @Enumerated(value = EnumType.STRING) Thread.State state;
         }
        """,
        a ->
            List.of(
                new SetElement(a.field("size"), COLUMN, "nullable", false),
                new SetElement(a.field("size"), COLUMN, "nullable", true),
                new RemoveAnnotation(a.field("size"), COLUMN),
                new SetElement(a.field("size"), COLUMN, "length", 9),
                new SetElement(a.field("count"), COLUMN, "nullable", false),
                new SetElement(a.field("weight"), COLUMN, "nullable", false),
                new SetElement(a.field("state"), Jpa.MAPS_ID, "value", "b\""),
                new SetElement(a.field("state"), ENUMERATED, "value", STRING)));
  }

  @Test
  void avoidsNamesThatAreTakenAndUsesStaticImports() throws IOException {
    check(
        """
         import static jakarta.persistence.FetchType.*;
         import jakarta.persistence.*;
        +import jakarta.persistence.Table;
         import org.hibernate.annotations.*;
        -@Entity class A {
        +@Entity @Table(name = "a") class A {
           enum EnumType { ONE }
        -  @Enumerated EnumType type;
        +  @Enumerated(jakarta.persistence.EnumType.STRING) EnumType type;
        -  @ManyToOne() A parent;
        +  @ManyToOne(fetch = LAZY) A parent;
         }
        """,
        a ->
            List.of(
                new SetElement(a, Jpa.TABLE, "name", "a"),
                new SetElement(a.field("type"), ENUMERATED, "value", STRING),
                new SetElement(a.field("parent"), MANY_TO_ONE, "fetch", LAZY)));
  }

  @Test
  void separatesFieldsThatShareADeclaration() throws IOException {
    check(
        """
         import jakarta.persistence.*;
         @Entity class A {
           interface Three<X, Y, Z> {}
        -  @Column final Object a = new Three<A, A, A>() {}, b = 1 < 2, // why
        -      c[] = {1, 2};
        +  @Column final Object a = new Three<A, A, A>() {};
        +  @Column(unique = true) final Object b = 1 < 2; // why
        +  @Column Object c[] = {1, 2};
         }
        """,
        a ->
            List.of(
                new SetElement(a.field("b"), COLUMN, "unique", true),
                new RemoveModifier(a.field("c"), Modifier.FINAL)));
  }

  @Test
  void writesListsInitializersAndNestedAnnotations() throws IOException {
    check(
        """
         import jakarta.persistence.*;
        +import java.util.ArrayList;
         import java.util.List;
         import lombok.Builder;
         @Entity @Builder class A {
        -  @OneToMany(cascade = CascadeType.ALL)
        -  List<A> parts = null;
        +  @OneToMany(cascade = {CascadeType.PERSIST, CascadeType.MERGE})
        +  @Builder.Default
        +  List<A> parts = new ArrayList<>();
         }
        """,
        a ->
            List.of(
                new SetElement(
                    a.field("parts"),
                    Jpa.ONE_TO_MANY,
                    "cascade",
                    List.of(
                        new Constant("CascadeType", "PERSIST"),
                        new Constant("CascadeType", "MERGE"))),
                new Change.AddLibraryAnnotation(
                    a.field("parts"), "lombok.Builder", "Builder.Default"),
                new Change.Initialize(a.field("parts"), "java.util.ArrayList")));
  }

  @Test
  void editsRecordComponents() throws IOException {
    check(
        """
         import jakarta.persistence.*;
        -@Embeddable record A(java.util.Map<String, A> map, @Column(name = "s") int size) {
        +@Embeddable record A(@Transient java.util.Map<String, A> map, @Column int size) {
           A {}
         }
        """,
        a ->
            List.of(
                new AddAnnotation(a.field("map"), Jpa.TRANSIENT),
                new RemoveElement(a.findMethod("size", 0), COLUMN, "name")));
  }

  @Test
  void reachesIntoContainersAndDropsIdleImports() throws IOException {
    check(
        """
        -import jakarta.persistence.CascadeType;
         import jakarta.persistence.Entity;
         import jakarta.persistence.JoinColumn;
         import jakarta.persistence.JoinColumns;
         import jakarta.persistence.ManyToOne;
         @Entity class A {
        -  @JoinColumns({@JoinColumn(name = "a"), @JoinColumn(name = "b")})
        +  @JoinColumns({@JoinColumn(name = "a", updatable = false), @JoinColumn(name = "b", updatable = false)})
           @ManyToOne(
        -      cascade = {CascadeType.REMOVE, CascadeType.MERGE},
               optional = false)
           A parent;
        -  @JoinColumns({
        -    @JoinColumn(name = "c")})
        -  @ManyToOne(optional = false, cascade = CascadeType.ALL) A other;
        +  @ManyToOne(optional = false) A other;
         }
        """,
        a ->
            List.of(
                new SetElement(a.field("parent"), JOIN_COLUMN, "updatable", false),
                new RemoveElement(a.field("parent"), MANY_TO_ONE, "cascade"),
                new RemoveAnnotation(a.field("other"), JOIN_COLUMN),
                new RemoveElement(a.field("other"), MANY_TO_ONE, "cascade")));
  }

  @Test
  void changesModifiersOfTheRightOverload() throws IOException {
    check(
        """
        -/* final */ @jakarta.persistence.Entity public final class A {
        +/* final */ @jakarta.persistence.Entity public class A {
        -  @Deprecated A() {}
        +  @Deprecated protected A() {}
           final void set(int a) {}
        -  private final <T> void set(java.util.Map<T, T> a) {}
        +  public <T> void set(java.util.Map<T, T> a) {}
         }
        """,
        a ->
            List.of(
                new RemoveModifier(a, Modifier.FINAL),
                new AddModifier(a.noArgConstructor(), Modifier.PROTECTED),
                new AddModifier(a.methods().get(1), Modifier.PUBLIC),
                new RemoveModifier(a.methods().get(1), Modifier.FINAL)));
  }

  @Test
  void addsAConstructorAboveTheOthers() throws IOException {
    check(
        """
         class Base { Base() throws java.io.IOException {} }
         @jakarta.persistence.Entity class A extends Base {
             int size; // in bytes
        +
        +    protected A() throws java.io.IOException {
        +    }

             /** Sized. */
             A(int size) throws Exception {}
         }
        """,
        a -> List.of(new AddConstructor(a)));
  }

  @Test
  void keepsTheConstructorThatLombokImplied() throws IOException {
    check(
        """
        +import lombok.AccessLevel;
        +import lombok.AllArgsConstructor;
         import lombok.Builder;
        +import lombok.NoArgsConstructor;
         @jakarta.persistence.Entity
         @Builder
        +@NoArgsConstructor(access = AccessLevel.PROTECTED)
        +@AllArgsConstructor(access = AccessLevel.PACKAGE)
         class A { int size; }
        """,
        a -> List.of(new AddConstructor(a)));
    check(
        """
         import lombok.*;
         @jakarta.persistence.Entity
         @Data(staticConstructor = "of")
        +@NoArgsConstructor(access = AccessLevel.PROTECTED)
        +@RequiredArgsConstructor(staticName = "of")
         class A { @NonNull String name; }
        """,
        a -> List.of(new AddConstructor(a)));
  }

  @Test
  void swapsAnImportUnlessAnotherClassNeedsIt() throws IOException {
    check(
        """
         import jakarta.persistence.Entity;
        +import jakarta.persistence.Id;
        -import org.springframework.data.annotation.Id;
         import org.springframework.data.annotation.Version;
         @Entity class A {
           @Id long id;
        -  @Version long version;
        +  @jakarta.persistence.Version long version;
           static class Document { @Version long version; }
         }
        """,
        a -> List.of(move(a.field("id")), move(a.field("version"))));
  }

  @Test
  void movesANamespaceWithItsEnums() throws IOException {
    check(
        """
         import jakarta.persistence.Entity;
         import jakarta.persistence.FetchType;
        -import javax.persistence.CascadeType;
        -import javax.persistence.ManyToOne;
        +import jakarta.persistence.CascadeType;
        +import jakarta.persistence.ManyToOne;
         @Entity class A {
        -  @ManyToOne(cascade = CascadeType.ALL) A parent;
        +  @ManyToOne(cascade = CascadeType.ALL, fetch = FetchType.LAZY) A parent;
         }
        """,
        a ->
            List.of(
                move(a.field("parent")),
                new SetElement(a.field("parent"), MANY_TO_ONE, "fetch", LAZY)));
  }

  @Test
  void makesAFixWholeOrNotAtAll() throws IOException {
    Subject subject = Subject.of(folder, "@jakarta.persistence.Entity final class A { int size; }");
    List<Rewrite> rewrites =
        subject.inspect(
            (sources, a) -> {
              Patch patch = new Patch(sources);
              assertThat(
                      patch.add(
                          Fix.safe(
                              "",
                              new RemoveModifier(a, Modifier.FINAL),
                              new RemoveAnnotation(a.field("size"), COLUMN))))
                  .isFalse();
              return patch.rewrites();
            });
    assertThat(rewrites).isEmpty();
  }

  private static Change move(Field field) {
    return new MoveAnnotation(
        field, field.annotations().iterator().next().type(), "jakarta.persistence");
  }

  private void check(String marked, Function<JavaClass, List<Change>> changes) throws IOException {
    Rewrite rewrite = Subject.of(folder, without('+', marked)).rewrite(changes);
    assertThat(rewrite.text()).isEqualTo(without('-', marked));
    String edited = rewrite.file().text();
    List<Edit> edits = rewrite.edits();
    for (int i = edits.size() - 1; i >= 0; i--) {
      edited = edits.get(i).applyTo(edited);
    }
    assertThat(edited).isEqualTo(rewrite.text());
  }

  private static String without(char mark, String marked) {
    return marked
        .lines()
        .filter(line -> line.indexOf(mark) != 0)
        .map(line -> line.isEmpty() ? "\n" : line.substring(1) + "\n")
        .collect(Collectors.joining());
  }
}
