package dev.jpalint.internal.model.association;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.text.Names;
import java.util.List;

/**
 * Tells from their names whether two associations that point at each other mean one relationship.
 * {@code team} and {@code players} do; {@code favouriteTeam} has a role of its own.
 */
public final class AssociationNames {
  private AssociationNames() {}

  /** Whether each end is named after nothing but its target. */
  public static boolean suggestOneRelationship(Attribute one, Attribute other) {
    return one.owner() != other.owner() && isPlain(one) && isPlain(other);
  }

  /** The same for a many-to-one and a one-to-many, of which one may have a name such as author. */
  public static boolean suggestParentAndChildren(Attribute toOne, Attribute toMany) {
    if (toOne.name().equals("parent")) {
      return isPlain(toMany)
          || toMany.name().startsWith("child")
          || toMany.name().startsWith("sub");
    } else if (toOne.owner() == toMany.owner()) {
      return toOne.name().startsWith("parent") && toMany.name().startsWith("child");
    }
    return isPlain(toMany) && (isPlain(toOne) || isOwnRole(toOne, toMany));
  }

  /** What an embeddable or a superclass brings, such as a creator, is not about this one entity. */
  private static boolean isOwnRole(Attribute toOne, Attribute toMany) {
    return toOne.member().owner().equals(toMany.value().type().declaration())
        && Names.words(toOne.name()).size() == 1;
  }

  private static boolean isPlain(Attribute attribute) {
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
