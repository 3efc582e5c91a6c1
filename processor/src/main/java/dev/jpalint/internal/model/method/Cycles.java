package dev.jpalint.internal.model.method;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cycles of {@link EntityLink}s that real data can form. The two ends of a bidirectional
 * relationship always form a cycle. A one-way reference within a hierarchy, such as {@code parent},
 * does not count, because following it ends at the root of a tree.
 */
public final class Cycles {
  private static final int SHOWN_LINKS = 6;

  /**
   * One cycle.
   *
   * @param link the link at which to break the cycle
   * @param path the cycle as messages write it
   * @param isCertain whether any two related objects form the cycle, and not only particular data
   */
  public record Cycle(EntityLink link, String path, boolean isCertain) {
    /**
     * The words that end a message about a cycle that only particular data forms; otherwise empty.
     */
    public String condition() {
      return isCertain ? "" : " once the data closes that ring";
    }
  }

  /** The state of one entity in the depth-first search. */
  private static final class Node {
    final List<EntityLink> links = new ArrayList<>();
    int next;
    int depth = -1;
    boolean isDone;
    boolean isReported;
  }

  private final List<Cycle> found = new ArrayList<>();
  private final Set<Attribute> involved = new HashSet<>();

  public Cycles(List<EntityLink> links) {
    findPairs(links);
    findRings(links);
  }

  public List<Cycle> all() {
    return found;
  }

  /** Whether the attribute is already covered by one of the cycles found. */
  public boolean covers(Attribute attribute) {
    return involved.contains(attribute);
  }

  /** Finds the cycles that run over the two ends of one bidirectional relationship. */
  private void findPairs(List<EntityLink> links) {
    Map<Attribute, EntityLink> direct = new HashMap<>();
    for (EntityLink link : links) {
      if (link.ends().size() == 1) {
        direct.putIfAbsent(link.ends().get(0), link);
      }
    }
    for (EntityLink link : links) {
      List<Attribute> ends = link.ends();
      Attribute owning = EntityLink.association(ends.get(0)).owningSide();
      EntityLink back = ends.size() == 1 && owning != ends.get(0) ? direct.get(owning) : null;
      if (back != null && back.to() != null && areRelated(link.from(), back.to())) {
        boolean isEditable = link.from().model().moduleLookup().declares(link.site().owner());
        found.add(
            isEditable
                ? new Cycle(link, link + " -> " + back, true)
                : new Cycle(back, back + " -> " + link, true));
        involved.add(ends.get(0));
        involved.addAll(back.ends());
      } else if (ends.size() == 2 && areOpposite(ends.get(0), ends.get(1))) {
        found.add(new Cycle(link, link.toString(), true));
        involved.addAll(ends);
      }
    }
  }

  private static boolean areRelated(Entity one, @Nullable Entity other) {
    return other != null && one.root() == other.root();
  }

  private static boolean areOpposite(Attribute one, Attribute other) {
    return EntityLink.association(one).owningSide() == other
        || EntityLink.association(other).owningSide() == one;
  }

  /** Finds the cycles that run over several relationships, which only particular data forms. */
  private void findRings(List<EntityLink> links) {
    Map<Entity, Node> nodes = new LinkedHashMap<>();
    Entity current = null;
    Set<Entity> ambiguous = Set.of();
    for (EntityLink link : links) {
      if (link.from() != current) {
        current = link.from();
        ambiguous = rootsWithSeveralToOnes(current);
      }
      Node node = nodes.computeIfAbsent(link.from(), entity -> new Node());
      Entity to = link.to();
      Attribute first = link.ends().get(0);
      if (to != null
          && link.followsAllLinks()
          && !areRelated(link.from(), to)
          && !involved.contains(first)
          && !(first.kind().isToOne() && ambiguous.contains(to.root()))) {
        node.links.add(link);
      }
    }
    for (Node start : nodes.values()) {
      if (!start.isDone) {
        search(start, nodes);
      }
    }
  }

  /**
   * The roots of the hierarchies to which an entity has more than one to-one association. One of
   * those associations usually leads to a different object and not back, as an answer's {@code
   * nextQuestion} does beside its {@code question}.
   */
  private static Set<Entity> rootsWithSeveralToOnes(Entity entity) {
    Set<Entity> once = new HashSet<>();
    Set<Entity> twice = new HashSet<>();
    for (Attribute attribute : entity.allAttributes()) {
      Association association = attribute.association();
      Entity target = association == null ? null : association.target();
      if (target != null && attribute.kind().isToOne() && !once.add(target.root())) {
        twice.add(target.root());
      }
    }
    return twice;
  }

  /** Searches depth-first. A link back to a node on the current path closes a ring. */
  private void search(Node start, Map<Entity, Node> nodes) {
    List<Node> path = new ArrayList<>(List.of(start));
    start.depth = 0;
    while (!path.isEmpty()) {
      Node node = path.get(path.size() - 1);
      if (node.next == node.links.size()) {
        path.remove(path.size() - 1).isDone = true;
        continue;
      }
      EntityLink link = node.links.get(node.next++);
      Node target = nodes.get(link.to());
      if (target != null && target.depth < 0) {
        target.depth = path.size();
        path.add(target);
      } else if (target != null && !target.isDone && !node.isReported) {
        node.isReported = true;
        found.add(new Cycle(link, describe(link, path.subList(target.depth, node.depth)), false));
        involved.addAll(link.ends());
      }
    }
  }

  private static String describe(EntityLink first, List<Node> rest) {
    StringJoiner text = new StringJoiner(" -> ").add(first.toString());
    int hidden = rest.size() < SHOWN_LINKS ? 0 : rest.size() + 2 - SHOWN_LINKS;
    for (int i = 0; i < rest.size(); i++) {
      if (hidden > 0 && i == rest.size() - 1 - hidden) {
        text.add("(" + hidden + " more)");
        i += hidden;
      }
      Node node = rest.get(i);
      text.add(node.links.get(node.next - 1).toString());
    }
    return text.toString();
  }
}
