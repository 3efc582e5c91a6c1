package storage;

import jakarta.persistence.*;
import priorities.Priority;

@Converter(autoApply = true)
public class PriorityConverter implements AttributeConverter<Priority, String> {
  @Override
  public String convertToDatabaseColumn(Priority priority) {
    return priority == null ? null : priority.name();
  }

  @Override
  public Priority convertToEntityAttribute(String name) {
    return name == null ? null : Priority.valueOf(name);
  }
}
