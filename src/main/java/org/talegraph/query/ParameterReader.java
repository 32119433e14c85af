package org.talegraph.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.Element;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.QueryText;

/** Finds a query's parameters by grlc's naming of variables, and gives each its decorators. */
record ParameterReader(
    QueryText text, Query query, Decorator decorators, Consumer<Finding> warnings) {
  private static final Pattern VARIABLE =
      Pattern.compile("(?<marks>__?)(?<name>[^_]+)_?(?<suffix>.*)");
  private static final List<String> SECTIONS = List.of("defaults", "enumerate", "parameters");
  private static final List<String> DETAILS = List.of("description", "example", "sample", "like");

  List<Parameter> read() {
    List<Parameter> parameters = new ArrayList<>();
    for (String variable : text.variables()) {
      Matcher parts = VARIABLE.matcher(variable);
      if (parts.matches()) {
        if (has(parameters, parts.group("name"))) {
          throw Decorator.broken(
              decorators.file(),
              lineOf(variable),
              "?%s is a second variable for the parameter %s. Write it the same way everywhere."
                  .formatted(variable, parts.group("name")));
        }
        parameters.add(parameter(parts));
      }
    }
    for (String section : SECTIONS) {
      decorators.get(section).stream()
          .flatMap(decorator -> decorator.entries().values().stream())
          .filter(entry -> !has(parameters, entry.name()))
          .forEach(
              entry -> warnings.accept(entry.warning("under " + section + " is no parameter.")));
    }
    return List.copyOf(parameters);
  }

  private Parameter parameter(Matcher parts) {
    String name = parts.group("name");
    Optional<Decorator> defaults = about(name, "defaults");
    Optional<Decorator> enumeration = about(name, "enumerate");
    Optional<Decorator> details = about(name, "parameters");
    details.ifPresent(given -> given.unsupported(DETAILS).forEach(warnings));
    Optional<Decorator> example = details.flatMap(given -> given.get("example"));
    Parameter parameter =
        new Parameter(
            name,
            Var.alloc(parts.group()),
            type(parts),
            parts.group("marks").length() == 1 && texts(defaults).isEmpty(),
            texts(defaults),
            texts(enumeration),
            enumeration.isPresent() && texts(enumeration).isEmpty(),
            details.flatMap(given -> given.get("description")).map(Decorator::text).orElse(""),
            example.map(Decorator::text),
            details.flatMap(given -> given.get("sample")).map(this::pattern),
            details.flatMap(given -> given.get("like")).map(Decorator::text));
    List.of(defaults, enumeration, example)
        .forEach(values -> values.ifPresent(given -> check(given, parameter)));
    return parameter;
  }

  /** As in grlc, the name ends at the first underscore, whatever follows. */
  private ValueType type(Matcher parts) {
    Optional<ValueType> type = ValueType.of(parts.group("suffix"), query.getPrefixMapping());
    if (type.isEmpty()) {
      String message =
          "In ?%s, \"%s\" is no type, language or datatype. The parameter is %s, and is text."
              .formatted(parts.group(), parts.group("suffix"), parts.group("name"));
      warnings.accept(
          Finding.warning("saved-query", message)
              .inFile(decorators.file())
              .atRow(lineOf(parts.group())));
    }
    return type.orElse(ValueType.TEXT);
  }

  private Element pattern(Decorator sample) {
    try {
      Query ask = new Query(query.getPrologue());
      QueryFactory.parse(ask, "ASK { %s\n}".formatted(sample.text()), null, Syntax.syntaxSPARQL_11);
      return ask.getQueryPattern();
    } catch (QueryException e) {
      throw sample.wrong("must be a SPARQL pattern that binds ?value.");
    }
  }

  private static void check(Decorator values, Parameter parameter) {
    for (String value : values.texts()) {
      try {
        parameter.term(value);
      } catch (TalegraphException e) {
        throw Decorator.broken(values.file(), values.line(), e.getMessage());
      }
    }
  }

  private Optional<Decorator> about(String name, String section) {
    return decorators.get(section).flatMap(entries -> entries.get(name));
  }

  private int lineOf(String variable) {
    var mentions = Pattern.compile("^[^#]*[?$]" + Pattern.quote(variable) + "\\b").asPredicate();
    return 1 + (int) text.text().lines().takeWhile(mentions.negate()).count();
  }

  private static List<String> texts(Optional<Decorator> decorator) {
    return decorator.map(Decorator::texts).orElse(List.of());
  }

  private static boolean has(List<Parameter> parameters, String name) {
    return parameters.stream().anyMatch(parameter -> parameter.name().equals(name));
  }
}
