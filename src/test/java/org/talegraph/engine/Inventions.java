package org.talegraph.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded graphs and queries, over so few terms that patterns meet. */
final class Inventions {
  static final String PREFIXES =
      "PREFIX : <https://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n";

  private static final List<String> RESOURCES = List.of(":a", ":b", ":c", ":d", ":e", ":p");
  private static final List<String> PROPERTIES = List.of(":p", ":q", ":r");
  private static final List<String> VARIABLES = List.of("?a", "?b", "?c", "?d");
  private static final List<String> LITERALS =
      List.of(
          "0",
          "1",
          "01",
          "2",
          "-3",
          "1.0",
          "0.5",
          "0.50",
          "2e0",
          "'2'^^xsd:int",
          "99999999999999999999",
          "true",
          "'0'^^xsd:boolean",
          "''",
          "'a'",
          "'b'",
          "'B'",
          "'1'",
          "'царь'",
          "'a'@en",
          "'b'@en",
          "'a'@ru",
          "'x'^^xsd:integer",
          "'a'^^:odd",
          "'1930-05-02'^^xsd:date",
          "'1968-01-01'^^xsd:date",
          "'1930-02-30'^^xsd:date");

  /** Values that Talegraph orders otherwise than Jena does, on purpose. */
  private static final List<String> MOMENTS =
      List.of(
          "'1968'^^xsd:gYear",
          "'1930-05'^^xsd:gYearMonth",
          "'0930'^^xsd:gYear",
          "'1930-05-02Z'^^xsd:date",
          "'1930-05-02T10:00:00'^^xsd:dateTime",
          "'1930-05-02T12:00:00+02:00'^^xsd:dateTime");

  private final Random random;
  private final List<String> literals;
  private int names;

  Inventions(long seed, boolean withMoments) {
    random = new Random(seed);
    List<String> all = new ArrayList<>(LITERALS);
    Collections.shuffle(all, random);
    literals = new ArrayList<>(all.subList(0, 3 + random.nextInt(all.size() - 2)));
    if (withMoments) {
      literals.addAll(MOMENTS);
    }
  }

  String turtle() {
    return PREFIXES
        + several(
            random.nextInt(40),
            " ",
            () ->
                "%s %s %s ."
                    .formatted(node(), one(PROPERTIES), chance(60) ? node() : one(literals)));
  }

  /** Every query has one right answer, but for the order of rows that it does not sort. */
  String query() {
    names = 0;
    return select(2, false);
  }

  private String select(int depth, boolean inner) {
    String where = group(depth);
    List<String> shown = new ArrayList<>(VARIABLES);
    Collections.shuffle(shown, random);
    shown = new ArrayList<>(shown.subList(0, 1 + random.nextInt(3)));
    String head = String.join(" ", shown);
    String tail = "";
    String last = "";
    if (chance(30)) {
      shown.removeFirst();
      String keys = String.join(" ", shown);
      String computed = fresh();
      boolean byExpression = chance(20);
      String total = fresh();
      head = "%s %s (%s AS %s)".formatted(keys, byExpression ? computed : "", aggregate(), total);
      keys += byExpression ? " (%s AS %s)".formatted(expression(1), computed) : "";
      tail =
          (keys.isEmpty() ? "" : "GROUP BY " + keys) + (chance(25) ? " HAVING (COUNT(*) > 1)" : "");
      shown.add(total);
      // ARQ breaks ties by what is aggregated too, which may depend on the order of the rows.
      last = " " + String.join(" ", shown) + " " + computed;
    } else if (chance(15)) {
      head += " (%s AS %s)".formatted(expression(2), fresh());
    } else if (!inner && chance(40)) {
      head = "*";
    }
    if (chance(30)) {
      List<String> keys = shown;
      tail +=
          " ORDER BY "
              + several(
                  1 + random.nextInt(2),
                  " ",
                  () -> either("%s", "DESC(%s)", "STR(%s)").formatted(one(keys)))
              + last
              + either("", " LIMIT 1", " LIMIT 3", " LIMIT 4 OFFSET 2", " OFFSET 1", " LIMIT 0");
    }
    return "SELECT %s %s %s %s".formatted(chance(25) ? "DISTINCT" : "", head, where, tail);
  }

  private String aggregate() {
    String distinct = chance(30) ? "DISTINCT " : "";
    String argument = chance(75) ? one(VARIABLES) : expression(1);
    return switch (random.nextInt(8)) {
      case 0, 1 -> "COUNT(%s*)".formatted(distinct);
      case 2, 3 -> "%s(%s%s)".formatted(either("COUNT", "MIN", "MAX"), distinct, argument);
      // A sum's spelling, a sample and a concatenation depend on the order of the rows.
      case 4, 5 -> "xsd:float(%s(%s%s)) + 0".formatted(either("SUM", "AVG"), distinct, argument);
      case 6 -> "STRLEN(GROUP_CONCAT(%sSTR(%s); separator='--'))".formatted(distinct, argument);
      default -> "COALESCE(STRLEN(STR(SAMPLE(STR(%s)))) >= 0, 'none')".formatted(argument);
    };
  }

  private String group(int depth) {
    return "{ " + several(1 + random.nextInt(depth + 2), " ", () -> element(depth)) + " }";
  }

  private String element(int depth) {
    return switch (random.nextInt(depth == 0 ? 13 : 20)) {
      case 7, 8 -> "%s %s %s .".formatted(subject(), path(2), object());
      case 9, 10 -> "FILTER (%s)".formatted(condition(depth));
      case 11 -> bind(depth);
      case 12 -> values();
      case 13, 14 -> "OPTIONAL " + group(depth - 1);
      case 15 -> group(depth - 1) + " UNION " + group(depth - 1);
      case 16 -> "MINUS " + group(depth - 1);
      case 17 -> "FILTER %sEXISTS %s".formatted(either("", "NOT "), group(depth - 1));
      case 18 -> "{ %s }".formatted(select(depth - 1, true));
      case 19 -> group(depth - 1);
      default ->
          "%s %s %s ."
              .formatted(subject(), chance(12) ? one(VARIABLES) : one(PROPERTIES), object());
    };
  }

  /** A BIND may not name a variable that is already in use, so some of these do not parse. */
  private String bind(int depth) {
    return "BIND (%s AS %s)"
        .formatted(
            chance(15) ? condition(depth) : expression(1), chance(40) ? one(VARIABLES) : fresh());
  }

  private String values() {
    int first = random.nextInt(VARIABLES.size() - 1);
    List<String> columns = VARIABLES.subList(first, first + 1 + random.nextInt(2));
    Supplier<String> row =
        () -> "(" + several(columns.size(), " ", () -> chance(15) ? "UNDEF" : constant()) + ")";
    return "VALUES (%s) { %s }"
        .formatted(String.join(" ", columns), several(random.nextInt(4), " ", row));
  }

  /** Only single properties are inverted: ARQ starts an inverted sequence from its wrong end. */
  private String path(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 9)) {
      case 0, 1 -> either("", "", "^") + one(PROPERTIES);
      case 2 -> either("!:p", "!(:q|^:r)", "!^:p", ":none", ":q");
      case 3, 4 -> "(%s%s%s)".formatted(path(depth - 1), either("/", "|"), path(depth - 1));
      default -> "(%s)%s".formatted(path(depth - 1), either("*", "+", "?"));
    };
  }

  private String condition(int depth) {
    return switch (random.nextInt(12)) {
      case 0 -> "(%s %s %s)".formatted(condition(0), either("&&", "||"), condition(depth));
      case 1 -> "!(%s)".formatted(condition(depth));
      case 2 ->
          either("BOUND", "!BOUND", "isIRI", "isLiteral", "isBlank", "isNumeric")
              + "("
              + one(VARIABLES)
              + ")";
      case 3 ->
          "%s %s (%s, %s)"
              .formatted(one(VARIABLES), either("IN", "NOT IN"), constant(), constant());
      case 4 ->
          "%s(%s, %s)"
              .formatted(either("CONTAINS", "STRSTARTS", "sameTerm"), expression(1), expression(0));
      case 5 ->
          either("REGEX(%s, 'b|^1', 'i')", "%s", "LANGMATCHES(LANG(%s), 'en')")
              .formatted(expression(1));
      case 6 -> depth == 0 ? "true" : "EXISTS " + group(depth - 1);
      default ->
          "(%s %s %s)"
              .formatted(
                  expression(1), either("=", "=", "!=", "!=", "<", "<=", ">", ">="), expression(1));
    };
  }

  private String expression(int depth) {
    return switch (depth == 0 ? random.nextInt(7) : random.nextInt(12)) {
      case 5, 6 -> constant();
      case 7, 8 ->
          either("STR", "LANG", "DATATYPE", "YEAR", "STRLEN", "UCASE", "ABS", "xsd:integer")
              + "(%s)".formatted(expression(depth - 1));
      case 9 ->
          "(%s %s %s)".formatted(expression(depth - 1), either("+", "-", "*", "/"), expression(0));
      case 10 ->
          "%s(%s, %s)"
              .formatted(either("COALESCE", "CONCAT"), expression(depth - 1), expression(0));
      case 11 -> "IF(%s, %s, %s)".formatted(condition(0), expression(depth - 1), expression(0));
      default -> one(VARIABLES);
    };
  }

  private String subject() {
    return chance(85) ? one(VARIABLES) : chance(90) ? one(RESOURCES) : either("[]", ":absent", "1");
  }

  private String object() {
    return chance(80) ? one(VARIABLES) : chance(90) ? constant() : "[]";
  }

  private String constant() {
    return chance(45)
        ? one(RESOURCES)
        : chance(85) ? one(literals) : chance(50) ? one(LITERALS) : ":absent";
  }

  private String node() {
    return chance(90) ? one(RESOURCES) : either("_:x", "_:y");
  }

  private String fresh() {
    return "?v" + names++;
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String either(String... choices) {
    return one(List.of(choices));
  }

  private String one(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String several(int count, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(separator));
  }
}
