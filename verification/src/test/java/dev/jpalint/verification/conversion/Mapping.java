package dev.jpalint.verification.conversion;

/**
 * One way to store the enum {@code State}. In its classes, {@code TYPE} stands for the {@code
 * EnumType}, and {@code LAST} for the stored value of the last constant.
 */
enum Mapping {
  PLAIN("Plain", "@Entity class Plain { @Id Long id; @Enumerated(TYPE) State state; }"),
  NOT_NULL(
      "Needed",
      "@Entity class Needed { @Id Long id; @Enumerated(TYPE) @Column(nullable = false, length = 4) State state; }"),
  COMMENT(
      "Noted",
      "@Entity class Noted { @Id Long id; @Enumerated(TYPE) @Comment(\"in use\") State state; }"),
  UNIQUE(
      "Single",
      "@Entity class Single { @Id Long id; @Enumerated(TYPE) @Column(unique = true) State state; }"),
  KEYWORD(
      "Worded",
      "@Entity @Table(name = \"`order`\") class Worded { @Id Long id; @Enumerated(TYPE) @Column(name = \"`group`\") State state; }"),
  SCHEMA(
      "Filed",
      "@Entity @Table(schema = \"depot\") class Filed { @Id Long id; @Enumerated(TYPE) @Column(name = \"lastState\") State state; }"),
  NATIVE(
      "Typed",
      "@Entity class Typed { @Id Long id; @Enumerated(TYPE) @JdbcTypeCode(SqlTypes.NAMED_ENUM) State state; }"),
  DEFAULT(
      "@Entity @DynamicInsert class Filled { @Id Long id; @Enumerated(TYPE) @ColumnDefault(\"LAST\") State state; }",
      "Filled x = new Filled(); x.id = id; x.state = s; persist(x);",
      """
      Filled blank = new Filled(); blank.id = 99L; persist(blank);
      for (Filled x : all(Filled.class)) seen.add("Filled " + x.id + " " + x.state);
      run(em -> em.remove(em.find(Filled.class, 99L)));"""),
  SET(
      "@Entity class RuleSet { @Id Long id; @ElementCollection(fetch = FetchType.EAGER) @Enumerated(TYPE) @Column(nullable = false) Set<State> states = new HashSet<>(); }",
      "RuleSet x = new RuleSet(); x.id = id; x.states.addAll(used); persist(x);",
      "for (RuleSet x : all(RuleSet.class)) for (State s : x.states) seen.add(\"RuleSet \" + x.id + \" \" + s);"),
  MAP_KEY(
      "@Entity class Tariff { @Id Long id; @ElementCollection(fetch = FetchType.EAGER) @MapKeyEnumerated(TYPE) Map<State, Integer> fees = new HashMap<>(); }",
      "Tariff x = new Tariff(); x.id = id; used.forEach(key -> x.fees.put(key, x.fees.size())); persist(x);",
      "for (Tariff x : all(Tariff.class)) for (State s : x.fees.keySet()) seen.add(\"Tariff \" + x.id + \" \" + s + \" \" + x.fees.get(s));"),
  EMBEDDED(
      """
      @Embeddable class Leg { @Enumerated(TYPE) State state; }
      @Entity class Trip { @Id Long id; Leg away = new Leg(); @AttributeOverride(name = "state", column = @Column(name = "back_state")) Leg back = new Leg(); }""",
      "Trip x = new Trip(); x.id = id; x.away.state = s; x.back.state = used.get(0); persist(x);",
      "for (Trip x : all(Trip.class)) seen.add(\"Trip \" + x.id + \" \" + x.away.state + \" \" + x.back.state);"),
  TABLE_PER_CLASS(
      """
      @Entity @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS) class Pet { @Id Long id; @Enumerated(TYPE) State state; }
      @Entity class Cat extends Pet {}""",
      "Pet x = id % 2 == 0 ? new Pet() : new Cat(); x.id = id; x.state = s; persist(x);",
      "for (Pet x : all(Pet.class)) seen.add(\"Pet \" + x.id + \" \" + x.state);"),
  JOINED(
      """
      @MappedSuperclass class Stamped { @Id Long id; @Enumerated(TYPE) State state; }
      @Entity @Inheritance(strategy = InheritanceType.JOINED) class Paper extends Stamped {}
      @Entity class Bill extends Paper { @Enumerated(TYPE) State paid; }""",
      "Bill x = new Bill(); x.id = id; x.state = s; x.paid = s; persist(x);",
      "for (Bill x : all(Bill.class)) seen.add(\"Bill \" + x.id + \" \" + x.state + \" \" + x.paid);"),
  SHARED(
      """
      @Entity class Cargo { @Id Long id; }
      @Entity class Bag extends Cargo { @Column(columnDefinition = "integer") @JdbcTypeCode(SqlTypes.INTEGER) Integer state; }
      @Entity class Box extends Cargo { @Column(columnDefinition = "integer") @JdbcTypeCode(SqlTypes.INTEGER) State state; }""",
      "Box x = new Box(); x.id = id; x.state = s; Bag y = new Bag(); y.id = id + 50; y.state = (int) id % 4; persist(x, y);",
      """
      for (Box x : all(Box.class)) seen.add("Box " + x.id + " " + x.state);
      for (Bag x : all(Bag.class)) seen.add("Bag " + x.id + " " + x.state);"""),
  AUDITED(
      """
      @Entity @Audited class Deed {
        @Id Long id;
        @Enumerated(TYPE) State state;
        @Enumerated(TYPE) @NotAudited State draft;
        @ElementCollection @Enumerated(TYPE) Set<State> steps = new HashSet<>();
        @ElementCollection @MapKeyEnumerated(TYPE) Map<State, String> notes = new HashMap<>();
      }""",
      "Deed x = new Deed(); x.id = id; x.state = s; x.draft = s; x.steps.addAll(used); x.notes.put(s, \"n\"); persist(x);",
      """
      run(em -> {
        AuditReader reader = AuditReaderFactory.get(em);
        for (Deed now : all(Deed.class)) {
          Deed x = reader.find(Deed.class, now.id, reader.getRevisions(Deed.class, now.id).get(0));
          seen.add("Deed " + x.id + " " + x.state + " " + now.draft + " " + x.notes);
          for (State s : x.steps) seen.add("Deed " + x.id + " step " + s);
        }
      });"""),
  VIEW(
      """
      @Entity @Table(name = "crate") class Crate { @Id Long id; @Enumerated(TYPE) State state; }
      @Entity @Immutable @View(query = "select id, state from crate") class Crates { @Id Long id; @Enumerated(TYPE) State state; }""",
      "Crate x = new Crate(); x.id = id; x.state = s; persist(x);",
      "for (Crates x : all(Crates.class)) seen.add(\"Crates \" + x.id + \" \" + x.state);"),
  TWO_ENTITIES(
      """
      @Entity @Table(name = "parcel") class Parcel { @Id Long id; @Enumerated(TYPE) State state; }
      @Entity @Table(name = "parcel") @Immutable class Summary { @Id Long id; @Enumerated(TYPE) State state; }""",
      "Parcel x = new Parcel(); x.id = id; x.state = s; persist(x);",
      "for (Summary x : all(Summary.class)) seen.add(\"Summary \" + x.id + \" \" + x.state);");

  final String classes;

  /** Saves the constant {@code s} under {@code id}; {@code used} lists the constants with rows. */
  final String write;

  /** Adds a line for each stored constant to {@code seen}. */
  final String read;

  /** A mapping with one entity, whose attribute is called {@code state}. */
  Mapping(String entity, String classes) {
    this(
        classes,
        "%1$s x = new %1$s(); x.id = id; x.state = s; persist(x);".formatted(entity),
        "for (%1$s x : all(%1$s.class)) seen.add(\"%1$s \" + x.id + \" \" + x.state);"
            .formatted(entity));
  }

  Mapping(String classes, String write, String read) {
    this.classes = classes;
    this.write = write;
    this.read = read;
  }
}
