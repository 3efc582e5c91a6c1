package dev.jpalint.internal.model.migration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that a migration creates: an enum type, a domain or any other. */
public final class UserType extends SchemaObject {
  private final @Nullable List<String> labels;
  private Origin labelsOrigin;

  /** Creates an enum type or, if {@code labels} is null, a type whose definition is not read. */
  public UserType(String schema, String name, @Nullable List<String> labels, Origin origin) {
    super(schema, name, origin);
    this.labels = labels == null ? null : new ArrayList<>(labels);
    this.labelsOrigin = origin;
  }

  public boolean isEnum() {
    return labels != null;
  }

  public List<String> labels() {
    return labels == null ? List.of() : Collections.unmodifiableList(labels);
  }

  public Origin labelsOrigin() {
    return labelsOrigin;
  }

  /** Adds a label, in place of another if {@code replaced} is not null. */
  public void putLabel(String label, @Nullable String replaced, Origin origin) {
    if (labels != null && !labels.contains(label)) {
      labels.remove(replaced);
      labels.add(label);
      labelsOrigin = origin;
    }
  }
}
