-- The columns to convert. Each of old_values becomes the same element of new_values. The steps are
-- the same moves, in an order that violates no unique key.
CREATE TEMPORARY TABLE jpalint_column (
  table_name text, column_name name, presence text, and_rows text,
  new_type text, changes_type boolean, longest integer,
  old_values text[], new_values text[], steps_from text[], steps_to text[], all_values text[]
) ON COMMIT DROP;

-- Checks all columns, and only then converts each of them once.
CREATE FUNCTION pg_temp.jpalint_convert() RETURNS void LANGUAGE plpgsql AS $jpalint$
DECLARE
  pass text;
  seen text[];
  c record;
  a record;
  k record;
  rel regclass;
  problem text;
  mention text;
  old_default text;
  new_default text;
  is_true boolean;
  allowed text[];
  checks text[];
  statement text;
  cases text;
  label text;
BEGIN
  FOREACH pass IN ARRAY ARRAY['check', 'convert'] LOOP
    seen := ARRAY[]::text[];
    FOR c IN SELECT * FROM jpalint_column LOOP
      rel := to_regclass(c.table_name);
      SELECT att.attnum, att.attinhcount, att.atttypmod, att.attcollation, att.atttypid,
          att.attgenerated, format_type(att.atttypid, att.atttypmod) AS type_name,
          typ.typtype, typ.typcategory, cls.relkind, pg_get_expr(def.adbin, def.adrelid) AS default_sql
        INTO a
        FROM pg_attribute att
        JOIN pg_type typ ON typ.oid = att.atttypid
        JOIN pg_class cls ON cls.oid = att.attrelid
        LEFT JOIN pg_attrdef def ON def.adrelid = att.attrelid AND def.adnum = att.attnum
        WHERE att.attrelid = rel AND att.attname = c.column_name AND NOT att.attisdropped;
      CONTINUE WHEN (a.attnum IS NULL AND c.presence = 'OPTIONAL')
        OR (a.relkind IN ('v', 'm') AND c.presence = 'IN_TABLE_OR_VIEW')
        OR concat(rel::oid, ' ', a.attnum, c.and_rows) = ANY (seen);
      seen := seen || concat(rel::oid, ' ', a.attnum, c.and_rows);

      old_default := NULL;
      IF a.default_sql IS NOT NULL AND a.attgenerated = '' AND c.and_rows = '' THEN
        EXECUTE format('SELECT (%s)::text', a.default_sql) INTO old_default;
      END IF;
      new_default := c.new_values[array_position(c.old_values, old_default)];

      IF pass = 'check' THEN
        mention := ':varattno ' || a.attnum || ' ';
        problem := CASE
          WHEN a.attnum IS NULL THEN 'does not exist'
          WHEN a.relkind IN ('v', 'm') THEN 'is in a view'
          WHEN a.relkind NOT IN ('r', 'p') THEN 'cannot roll back'
          WHEN a.attinhcount > 0 THEN 'is inherited from another table'
          WHEN a.attgenerated <> '' THEN 'is computed'
          WHEN a.typtype = 'd' OR a.typcategory NOT IN ('N', 'S', 'E') THEN 'has the type ' || a.type_name
          WHEN a.typtype = 'e' AND NOT c.changes_type AND c.steps_from && c.steps_to
            THEN 'has an enum type whose labels would have to change places'
          WHEN old_default IS NOT NULL AND (new_default IS NULL OR a.default_sql !~ '^\(*(''|-?[0-9])')
            THEN 'has a default that stands for no constant'
          WHEN EXISTS (SELECT FROM pg_constraint WHERE contype = 'f'
              AND ((conrelid = rel AND a.attnum = ANY (conkey)) OR (confrelid = rel AND a.attnum = ANY (confkey))))
            THEN 'is part of a foreign key'
          WHEN EXISTS (SELECT FROM pg_constraint WHERE contype = 'c'
              AND conrelid = rel AND a.attnum = ANY (conkey) AND cardinality(conkey) > 1)
            THEN 'is part of a check over several columns'
          WHEN EXISTS (SELECT FROM pg_index WHERE indrelid = rel AND strpos(concat(indpred, indexprs), mention) > 0)
            THEN 'is used by a partial or computed index'
          WHEN EXISTS (SELECT FROM pg_attrdef WHERE adrelid = rel AND strpos(adbin::text, mention) > 0)
            THEN 'is used by a computed column'
          WHEN EXISTS (SELECT FROM pg_partitioned_table WHERE partrelid = rel
              AND (a.attnum = ANY (partattrs) OR strpos(partexprs::text, mention) > 0))
            THEN 'is part of a partition key'
        END;
        IF problem IS NULL THEN
          EXECUTE format('LOCK TABLE %s', rel);
          EXECUTE format('SELECT ''holds '' || %1$I || '', which stands for no constant'' FROM %2$s'
              ' WHERE %1$I::text <> ALL ($1)%3$s LIMIT 1', c.column_name, rel, c.and_rows)
            INTO problem USING c.old_values;
        END IF;
        IF problem IS NOT NULL THEN
          RAISE EXCEPTION 'Stopped: %.% %', c.table_name, c.column_name, problem;
        END IF;
        CONTINUE;
      END IF;

      SELECT format('CASE %I::text %s END', c.column_name, string_agg(format('WHEN %L THEN %L', o, n), ' '))
        INTO cases FROM unnest(c.old_values, c.new_values) AS moves (o, n);

      -- Other subclasses use the column too, so nothing but the rows may change.
      IF c.and_rows <> '' THEN
        EXECUTE format('UPDATE %s SET %I = (%s)::%s WHERE %2$I::text = ANY ($1)%5$s',
            rel, c.column_name, cases, format_type(a.atttypid, -1), c.and_rows)
          USING ARRAY(SELECT o FROM unnest(c.old_values, c.new_values) AS moves (o, n) WHERE o <> n);
        CONTINUE;
      END IF;

      -- The new check keeps out whichever constants the old one kept out, and NULL if that did.
      checks := ARRAY[]::text[];
      FOR k IN SELECT conname, pg_get_expr(conbin, conrelid) AS test FROM pg_constraint
          WHERE contype = 'c' AND conrelid = rel AND conkey = ARRAY[a.attnum] LOOP
        allowed := c.all_values;
        FOR i IN 1 .. cardinality(c.old_values) LOOP
          CONTINUE WHEN a.typtype = 'e'
            AND NOT EXISTS (SELECT FROM pg_enum WHERE enumtypid = a.atttypid AND enumlabel = c.old_values[i]);
          EXECUTE format('SELECT %s FROM (SELECT %L::%s AS %I) AS probe', k.test, c.old_values[i], a.type_name, c.column_name)
            INTO is_true;
          IF NOT is_true THEN
            allowed := array_remove(allowed, c.new_values[i]);
          END IF;
        END LOOP;
        EXECUTE format('SELECT %s FROM (SELECT NULL::%s AS %I) AS probe', k.test, a.type_name, c.column_name)
          INTO is_true;
        checks := checks || format('ALTER TABLE %s ADD CONSTRAINT %I CHECK (%I%s IN (%s)%s)', rel, k.conname,
          c.column_name, CASE WHEN a.typtype = 'e' THEN '::text' END,
          (SELECT string_agg(quote_literal(v), ', ') FROM unnest(allowed) AS v),
          CASE WHEN NOT is_true THEN format(' AND %I IS NOT NULL', c.column_name) END);
        EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', rel, k.conname);
      END LOOP;

      IF c.changes_type THEN
        EXECUTE format('ALTER TABLE %s ALTER COLUMN %I DROP DEFAULT, ALTER COLUMN %2$I TYPE %s USING (%s)::%3$s',
          rel, c.column_name, c.new_type, cases);
      ELSE
        IF a.typcategory = 'S' AND a.atttypmod - 4 BETWEEN 1 AND c.longest - 1 THEN
          EXECUTE format('ALTER TABLE %s ALTER COLUMN %I TYPE varchar(%s) COLLATE %s',
            rel, c.column_name, c.longest, a.attcollation::regcollation);
        END IF;
        FOR i IN 1 .. cardinality(c.steps_from) LOOP
          IF a.typtype = 'e'
              AND NOT EXISTS (SELECT FROM pg_enum WHERE enumtypid = a.atttypid AND enumlabel = c.steps_from[i]) THEN
            CONTINUE;
          ELSIF a.typtype = 'e'
              AND NOT EXISTS (SELECT FROM pg_enum WHERE enumtypid = a.atttypid AND enumlabel = c.steps_to[i]) THEN
            EXECUTE format('ALTER TYPE %s RENAME VALUE %L TO %L', a.type_name, c.steps_from[i], c.steps_to[i]);
          ELSE
            EXECUTE format('UPDATE %s SET %I = %L WHERE %2$I::text = %4$L',
              rel, c.column_name, c.steps_to[i], c.steps_from[i]);
          END IF;
        END LOOP;
        IF a.typtype = 'e' THEN
          FOREACH label IN ARRAY c.all_values LOOP
            EXECUTE format('ALTER TYPE %s ADD VALUE IF NOT EXISTS %L', a.type_name, label);
          END LOOP;
        END IF;
      END IF;

      IF new_default IS NOT NULL THEN
        EXECUTE format('ALTER TABLE %s ALTER COLUMN %I SET DEFAULT %L', rel, c.column_name, new_default);
      END IF;
      FOREACH statement IN ARRAY checks LOOP
        EXECUTE statement;
      END LOOP;
    END LOOP;
  END LOOP;
END
$jpalint$;
