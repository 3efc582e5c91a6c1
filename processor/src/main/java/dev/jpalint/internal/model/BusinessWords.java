package dev.jpalint.internal.model;

import dev.jpalint.internal.text.Names;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Tells from its name whether an id is a value that means something outside the database. */
public final class BusinessWords {
  /** Values that identify people and things in the world. They count in any key. */
  private static final Set<String> STRONG =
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

  /** Words that make a business value of the "number", "code" or "id" that follows them. */
  private static final Set<String> ISSUED =
      Set.of(
          "national", "passport", "resident", "socialsecurity", "tax", "taxpayer", "vat", "login");

  /** Words that make a business value of a "number" only. */
  private static final Set<String> NUMBERED =
      Set.of(
          "account", "card", "insurance", "licence", "license", "plate", "registration", "serial");

  /** They often name a plain part of a composite key, so they count only in a single id. */
  private static final Set<String> WEAK = Set.of("code", "key", "name", "slug", "title");

  /** A standard fixes the codes of these, so nobody corrects them. */
  private static final Set<String> STANDARDIZED =
      Set.of("country", "currency", "iso", "lang", "language", "locale");

  private static final Set<String> NUMBER = Set.of("no", "nr", "num", "number");
  private static final Set<String> FILLER = Set.of("addr", "address", "identification", "value");
  private static final Set<String> TECHNICAL =
      Set.of("hash", "id", "idempotency", "pk", "primary", "row", "surrogate", "uuid");

  private final Attribute attribute;
  private final boolean strongOnly;

  public BusinessWords(Attribute attribute, boolean strongOnly) {
    this.attribute = attribute;
    this.strongOnly = strongOnly;
  }

  /** Whether a member or column name is that of a business value. Its last noun decides. */
  public boolean describe(String name) {
    List<String> words = Names.words(name);
    for (String own : attribute.model().project().naturalKeyWords()) {
      List<String> phrase = Names.words(own);
      if (!phrase.isEmpty()
          && (Collections.indexOfSubList(words, phrase) >= 0
              || String.join("", words).equalsIgnoreCase(own))) {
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
          && (endsIn(before, ISSUED) || (isText() && endsIn(before, Set.of("email"))));
    } else if (NUMBER.contains(last)) {
      boolean issued = endsIn(before, ISSUED) || endsIn(before, NUMBERED);
      return endsIn(before, STRONG) || (issued && (isText() || !namesOwner(before)));
    } else if (endsIn(words, STRONG) || (last.equals("code") && endsIn(before, ISSUED))) {
      return true;
    }
    return !strongOnly
        && WEAK.contains(last)
        && !endsIn(before, TECHNICAL)
        && !(last.equals("code") && endsIn(before, STANDARDIZED))
        && (isText() || !last.equals("key"));
  }

  /** Whether the words are those of the entity, as with the surrogate {@code Tax.taxId}. */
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
