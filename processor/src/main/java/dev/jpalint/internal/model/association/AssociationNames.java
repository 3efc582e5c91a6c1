package dev.jpalint.internal.model.association;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.text.Names;
import java.util.List;

/**
 * Guesses from their names whether two associations that point at each other are the two ends of
 * one relationship. {@code Player.team} and {@code Team.players} are, whereas {@code
 * Player.favouriteTeam} is a separate relationship.
 */
public final class AssociationNames {
  private AssociationNames() {}

  /** Whether the ends belong to different types, and each is named only after its target. */
  public static boolean suggestOneRelationship(Attribute one, Attribute other) {
    return one.owner() != other.owner() && isNamedAfterTarget(one) && isNamedAfterTarget(other);
  }

  /**
   * Whether a many-to-one and a one-to-many look like one relationship. Unlike in {@link
   * #suggestOneRelationship}, the to-one end may have a role name, such as {@code parent} or {@code
   * author}.
   */
  public static boolean suggestParentAndChildren(Attribute toOne, Attribute toMany) {
    if (toOne.name().equals("parent")) {
      return isNamedAfterTarget(toMany)
          || toMany.name().startsWith("child")
          || toMany.name().startsWith("sub");
    } else if (toOne.owner() == toMany.owner()) {
      return toOne.name().startsWith("parent") && toMany.name().startsWith("child");
    }
    return isNamedAfterTarget(toMany)
        && (isNamedAfterTarget(toOne) || isRoleOfElementClass(toOne, toMany));
  }

  /**
   * Whether the to-one has a one-word name and is declared by the collection's element class
   * itself. An embedded or inherited to-one, such as {@code creator}, is not specific to that
   * entity.
   */
  private static boolean isRoleOfElementClass(Attribute toOne, Attribute toMany) {
    return toOne.member().owner().equals(toMany.value().type().declaration())
        && Names.words(toOne.name()).size() == 1;
  }

  private static boolean isNamedAfterTarget(Attribute attribute) {
    List<String> typeWords = Names.words(Names.simple(attribute.value().type().name()));
    for (String word : Names.words(attribute.name())) {
      if (!word.equals("list") && !word.equals("set") && !isFormOfAny(word, typeWords)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFormOfAny(String word, List<String> nouns) {
    for (String noun : nouns) {
      String stem = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "i" : noun;
      if (word.equals(noun)
          || word.equals(noun + "s")
          || word.equals(stem + "es")
          || word.equals(noun + "ren")
          || (word.equals("people") && noun.equals("person"))) {
        return true;
      }
    }
    return false;
  }
}
