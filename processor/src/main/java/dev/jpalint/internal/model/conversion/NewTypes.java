package dev.jpalint.internal.model.conversion;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.enums.StoredEnum;
import dev.jpalint.internal.provider.AttributeType;
import dev.jpalint.internal.provider.ColumnTypes;
import dev.jpalint.internal.provider.Provider;
import java.util.Objects;

/** Chooses a column type for the new values which Hibernate's {@code validate} accepts. */
final class NewTypes {
  private NewTypes() {}

  static String of(Model model, Value value, ValueMap values) {
    JavaClass enumClass = Objects.requireNonNull(value.type().declaration());
    Field code = value.storage() == Storage.ENUM_CODE ? StoredEnum.codeField(enumClass) : null;
    String codeType = code == null ? "" : code.type().boxedName();
    if (values.isText()) {
      return codeType.equals("java.lang.Character")
          ? "CHAR(1)"
          : "VARCHAR(" + Math.max(value.column().length(), values.longest()) + ")";
    } else if (code != null) {
      return codeType.equals("java.lang.Long") ? "BIGINT" : "INTEGER";
    }
    Database database = model.platform().database();
    ColumnTypes measured =
        new ColumnTypes(
            switch (database) {
              case POSTGRESQL -> "postgresql";
              case H2 -> "h2";
              default -> "mariadb";
            });
    for (Provider provider : model.platform().providers()) {
      if (measured.isRefusedByValidate(provider, AttributeType.ORDINAL_ENUM, "integer")) {
        boolean isTiny =
            database != Database.POSTGRESQL && values.newValues().size() <= Byte.MAX_VALUE + 1;
        return isTiny ? "TINYINT" : "SMALLINT";
      }
    }
    return "INTEGER";
  }
}
