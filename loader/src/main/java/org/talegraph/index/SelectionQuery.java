package org.talegraph.index;

import static org.talegraph.profile.GraphPattern.LABEL;
import static org.talegraph.profile.GraphPattern.NODE;
import static org.talegraph.profile.GraphPattern.RECORD;
import static org.talegraph.profile.GraphPattern.VALUE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_IsBlank;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.E_StrSubstring;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggregatorFactory;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementMinus;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.sparql.util.NodeFactoryExtra;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.talegraph.profile.Field;
import org.talegraph.profile.GraphPattern;
import org.talegraph.profile.Profile;
import org.talegraph.vocabulary.JenaText;

/** Writes a selection as SPARQL, from the patterns that the index was built with. */
final class SelectionQuery {

  private static final Pattern OPERATOR = Pattern.compile("\\b(?:AND|NOT)\\b");

  private final Profile profile;

  SelectionQuery(Profile profile) {
    this.profile = profile;
  }

  String write(Selection selection, Collection<Choice> choices) {
    ElementGroup where = new ElementGroup();
    if (!selection.text().isBlank()) {
      // In capitals these would be Lucene's operators, and brackets would group. Here neither does.
      String words =
          OPERATOR
              .matcher(StringUtils.replaceChars(selection.text().strip(), "()", ",,"))
              .replaceAll(word -> word.group().toLowerCase(Locale.ROOT));
      where.addTriplePattern(
          Triple.create(RECORD, JenaText.QUERY, NodeFactory.createLiteralString(words)));
    }
    choices.forEach(choice -> where.addElement(records(chosen(choice))));
    if (selection.limitsYears()) {
      where.addElement(records(withinYears(selection)));
    }
    if (selection.box() != null
        && choices.stream().noneMatch(choice -> choice.column().field().is(Field.Use.POINT))) {
      // No record is located.
      where.addElement(new ElementFilter(NodeValue.FALSE));
    }
    addRecordClass(where);

    Query query = select(RECORD, where);
    profile
        .recordLabel()
        .ifPresent(
            label -> {
              where.addElement(new ElementOptional(group(label.elements())));
              Expr sample =
                  query.allocAggregate(AggregatorFactory.createSample(false, new ExprVar(VALUE)));
              query.addResultVar(LABEL, sample);
              query.addGroupBy(RECORD);
              query.setDistinct(false);
            });
    query.addOrderBy(RECORD, Query.ORDER_DEFAULT);
    String unabridged = query.serialize();
    Map<String, String> prefixes = new HashMap<>(Map.of(JenaText.PREFIX, JenaText.NS));
    prefixes.putAll(profile.prefixes());
    prefixes.forEach(
        (prefix, namespace) -> {
          if (unabridged.contains(namespace)) {
            query.setPrefix(prefix, namespace);
          }
        });
    return query.serialize();
  }

  private ElementGroup chosen(Choice choice) {
    FacetColumn column = choice.column();
    ElementGroup having =
        recordsWhere(column.field(), List.of(new ElementFilter(isChosen(choice))));
    if (!choice.ordinals().get(column.missing())) {
      return having;
    }
    ElementGroup lacking = new ElementGroup();
    addRecordClass(lacking);
    lacking.addElement(new ElementMinus(recordsWhere(column.field(), List.of())));
    return choice.ordinals().cardinality() == 1 ? lacking : union(List.of(having, lacking));
  }

  private static Expr isChosen(Choice choice) {
    Var value = choice.column().field().value();
    ExprList terms = new ExprList();
    List<Expr> tests = new ArrayList<>();
    int missing = choice.column().missing();
    for (int ordinal : choice.ordinals().get(0, missing).stream().toArray()) {
      Dictionary.Entry entry = choice.column().dictionary().get(ordinal);
      for (String term : entry.terms()) {
        if (term.equals(Dictionary.BLANK_NODE)) {
          tests.add(isBlankNodeCalled(value, entry.value().value()));
        } else {
          terms.add(NodeValue.makeNode(NodeFactoryExtra.parseNode(term)));
        }
      }
    }
    if (!terms.isEmpty() || tests.isEmpty()) {
      tests.addFirst(new E_OneOf(new ExprVar(value), terms));
    }
    return tests.stream().reduce(E_LogicalOr::new).orElseThrow();
  }

  /** A query cannot name a blank node, so it is found by the text that the facet knows it by. */
  private static Expr isBlankNodeCalled(Var value, String name) {
    Var text = Var.alloc("calledText");
    ElementGroup called = new ElementGroup();
    called.addTriplePattern(Triple.create(value, Var.alloc("calledBy"), text));
    called.addElement(
        new ElementFilter(new E_Equals(new E_Str(new ExprVar(text)), NodeValue.makeString(name))));
    return new E_LogicalAnd(new E_IsBlank(new ExprVar(value)), new E_Exists(called));
  }

  private ElementGroup withinYears(Selection selection) {
    Field field = profile.fields(Field.Use.YEAR_RANGE).getFirst();
    Expr text = new E_Str(new ExprVar(field.value()));
    Expr year = year(text);
    Expr last =
        year(
            new E_StrReplace(
                text,
                NodeValue.makeString("^[0-9]{4}/([0-9]{4})"),
                NodeValue.makeString("$1"),
                null));
    List<Element> limits = new ArrayList<>();
    if (selection.from() != null) {
      limits.add(
          new ElementFilter(
              new E_GreaterThanOrEqual(last, NodeValue.makeInteger(selection.from()))));
    }
    if (selection.to() != null) {
      limits.add(
          new ElementFilter(new E_LessThanOrEqual(year, NodeValue.makeInteger(selection.to()))));
    }
    return recordsWhere(field, limits);
  }

  private static Expr year(Expr text) {
    Expr digits = new E_StrSubstring(text, NodeValue.makeInteger(1), NodeValue.makeInteger(4));
    return new E_Function(XSD.integer.getURI(), new ExprList(digits));
  }

  private void addRecordClass(ElementGroup group) {
    List<ElementGroup> members = new ArrayList<>();
    for (Node type : profile.recordClasses()) {
      ElementGroup member = new ElementGroup();
      member.addTriplePattern(Triple.create(RECORD, RDF.Nodes.type, type));
      members.add(member);
    }
    ElementGroup any = members.size() == 1 ? members.getFirst() : union(members);
    any.getElements().forEach(group::addElement);
  }

  /** The records with a value that passes the filters. */
  private static ElementGroup recordsWhere(Field field, List<Element> filters) {
    List<Element> via = field.via().map(GraphPattern::elements).orElse(List.of());
    List<Element> values = new ArrayList<>(field.pattern().elements());
    values.addAll(filters);
    if (!via.isEmpty() && field.pattern().findsNodeItself()) {
      // There are far fewer nodes than records, so a query that starts with them is much quicker.
      return group(List.of(new ElementSubQuery(select(NODE, group(values)))), via);
    }
    return group(via, values);
  }

  /** A subquery keeps each facet's variables to itself. */
  private static Element records(ElementGroup where) {
    return new ElementSubQuery(select(RECORD, where));
  }

  private static Query select(Var variable, ElementGroup where) {
    Query query = new Query();
    query.setQuerySelectType();
    query.setDistinct(true);
    query.addResultVar(variable);
    query.setQueryPattern(where);
    return query;
  }

  private static ElementGroup union(List<ElementGroup> alternatives) {
    ElementUnion union = new ElementUnion();
    alternatives.forEach(union::addElement);
    return group(List.of(union));
  }

  private static ElementGroup group(List<Element> first, List<Element> second) {
    return group(Stream.concat(first.stream(), second.stream()).toList());
  }

  private static ElementGroup group(List<Element> elements) {
    ElementGroup group = new ElementGroup();
    elements.forEach(group::addElement);
    return group;
  }
}
