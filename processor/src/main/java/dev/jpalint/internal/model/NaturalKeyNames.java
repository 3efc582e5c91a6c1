package dev.jpalint.internal.model;

import dev.jpalint.internal.text.Names;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Guesses from its name whether an id is a natural key: a value, such as an email address, that has
 * a meaning outside the database.
 */
public final class NaturalKeyNames {
  /**
   * Words for values that identify real people and things. They count even as part of a composite
   * key.
   */
  private static final Set<String> STRONG_WORDS =
      Set.of(
          "barcode",
          "cellphone",
          "cnpj",
          "cpf",
          "ean",
          "email",
          "gtin",
          "iban",
          "imei",
          "isbn",
          "isin",
          "issn",
          "jumin",
          "licenceplate",
          "licenseplate",
          "login",
          "loginname",
          "mail",
          "mobile",
          "msisdn",
          "nickname",
          "passport",
          "phone",
          "rrn",
          "sku",
          "socialsecurity",
          "ssn",
          "tel",
          "telephone",
          "upc",
          "username",
          "vin");

  /** Words that mark a natural key when "number", "code" or "id" follows, as in {@code taxId}. */
  private static final Set<String> BEFORE_NUMBER_CODE_OR_ID =
      Set.of(
          "national", "passport", "resident", "socialsecurity", "tax", "taxpayer", "vat", "login");

  /** Words that mark a natural key only when "number" follows, as in {@code accountNumber}. */
  private static final Set<String> BEFORE_NUMBER =
      Set.of(
          "account", "card", "insurance", "licence", "license", "plate", "registration", "serial");

  /** Words that often name a harmless part of a composite key. They count only in a simple id. */
  private static final Set<String> WEAK_WORDS = Set.of("code", "key", "name", "slug", "title");

  /**
   * Things whose codes a standard fixes, as with {@code countryCode}, so the codes do not change.
   */
  private static final Set<String> STANDARDIZED =
      Set.of("country", "currency", "iso", "lang", "language", "locale");

  private static final Set<String> NUMBER = Set.of("no", "nr", "num", "number");
  private static final Set<String> FILLER = Set.of("addr", "address", "identification", "value");
  private static final Set<String> TECHNICAL =
      Set.of("hash", "id", "idempotency", "pk", "primary", "row", "surrogate", "uuid");

  private final Attribute attribute;
  private final boolean strongOnly;

  /** With {@code strongOnly}, weak words such as "code" and "name" do not count on their own. */
  public NaturalKeyNames(Attribute attribute, boolean strongOnly) {
    this.attribute = attribute;
    this.strongOnly = strongOnly;
  }

  /**
   * Whether a member or column name suggests a natural key. Unless the name contains one of the
   * user's own words, its last noun decides.
   */
  public boolean matches(String name) {
    List<String> words = Names.words(name);
    for (String userWord : attribute.model().project().naturalKeyWords()) {
      List<String> phrase = Names.words(userWord);
      if (!phrase.isEmpty()
          && (Collections.indexOfSubList(words, phrase) >= 0
              || String.join("", words).equalsIgnoreCase(userWord))) {
        return true;
      }
    }
    words.removeAll(FILLER);
    if (words.isEmpty()) {
      return false;
    }
    String last = words.get(words.size() - 1);
    List<String> before = words.subList(0, words.size() - 1);
    if (last.equals("id")) {
      return !namesOwner(before)
          && (endsIn(before, BEFORE_NUMBER_CODE_OR_ID)
              || (isText() && endsIn(before, Set.of("email"))));
    } else if (NUMBER.contains(last)) {
      boolean issued = endsIn(before, BEFORE_NUMBER_CODE_OR_ID) || endsIn(before, BEFORE_NUMBER);
      return endsIn(before, STRONG_WORDS) || (issued && (isText() || !namesOwner(before)));
    } else if (endsIn(words, STRONG_WORDS)
        || (last.equals("code") && endsIn(before, BEFORE_NUMBER_CODE_OR_ID))) {
      return true;
    }
    return !strongOnly
        && WEAK_WORDS.contains(last)
        && !endsIn(before, TECHNICAL)
        && !(last.equals("code") && endsIn(before, STANDARDIZED))
        && (isText() || !last.equals("key"));
  }

  /**
   * Whether the words spell the entity's name, as {@code tax} does in the surrogate key {@code
   * Tax.taxId}.
   */
  private boolean namesOwner(List<String> words) {
    List<String> owner = Names.words(attribute.owner().javaClass().name());
    owner.remove("entity");
    return owner.equals(words);
  }

  private boolean isText() {
    return BasicTypes.familyOf(attribute.type()) == BasicTypes.Family.TEXT;
  }

  private static boolean endsIn(List<String> words, Set<String> endings) {
    int size = words.size();
    return (size > 0 && endings.contains(words.get(size - 1)))
        || (size > 1 && endings.contains(words.get(size - 2) + words.get(size - 1)));
  }
}
