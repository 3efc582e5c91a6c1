package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The columns that the migrations give to each attribute, in all histories. */
public final class AttributeColumnIndex {
  private final Map<Attribute, List<KnownColumn>> byAttribute = new HashMap<>();
  private final Set<Entity> onViews = new HashSet<>();

  private AttributeColumnIndex(Model model) {
    for (SchemaMatch match : SchemaMatch.allOf(model)) {
      for (TableMatch table : match.tables()) {
        if (table.actual() != null
            && table.actual().isView()
            && table.mapped().attribute() == null) {
          onViews.add(table.mapped().entity());
        }
        for (KnownColumn column : table.columns()) {
          Attribute attribute = column.mapped().attribute();
          if (attribute != null && column.mapped().value() == attribute.value()) {
            byAttribute.computeIfAbsent(attribute, key -> new ArrayList<>()).add(column);
          }
        }
      }
    }
  }

  public static AttributeColumnIndex of(Model model) {
    return model.derived(AttributeColumnIndex.class, AttributeColumnIndex::new);
  }

  /** The columns that hold the attribute's value, including those whose definition is in doubt. */
  public List<KnownColumn> of(Attribute attribute) {
    return byAttribute.getOrDefault(attribute, List.of());
  }

  /** Whether the migrations make the table of the attribute's entity a view. */
  public boolean isInView(Attribute attribute) {
    Entity entity = attribute.entity();
    return entity != null && onViews.contains(entity);
  }
}
