package org.talegraph.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.apache.jena.query.Query;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.Guard;
import org.talegraph.guard.QueryText;
import org.talegraph.guard.limit.QueryLimits;
import org.talegraph.result.EdgeList;
import org.talegraph.result.ResultFormat;

/** One {@code .rq} file, read and checked. */
public final class SavedQuery {
  private static final List<String> DECORATORS =
      List.of(
          "summary",
          "description",
          "tags",
          "defaults",
          "enumerate",
          "pagination",
          "parameters",
          "precompute",
          "graphml");
  private static final List<String> GRAPHML =
      List.of("source", "target", "sourceLabel", "targetLabel", "directed");
  private static final Pattern LINE = Pattern.compile("(?i)\\bline (\\d+)");

  /** Relative IRIs do not matter until the query meets a release, which has a base. */
  private static final String ANY_BASE = "https://example.org/";

  private final String name;
  private final QueryText text;
  private final String form;
  private final String summary;
  private final String description;
  private final List<String> tags;
  private final List<Parameter> parameters;
  private final Optional<Integer> pageSize;
  private final Optional<EdgeList> edges;
  private final List<ResultFormat> formats;
  private final boolean precomputed;

  /** Reads a file. A mistake in it is an error that names its line. */
  static SavedQuery read(
      String file, String content, QueryLimits limits, Consumer<Finding> warnings) {
    Decorator decorators = Decorator.of(file, content);
    QueryText text;
    Query query;
    try {
      text = QueryText.of(content, limits);
      query = text.parse(ANY_BASE);
      Guard.checkFunctions(limits, query);
    } catch (TalegraphException e) {
      // A fault of scope, such as a column that is not grouped, has no line but the query's first.
      Matcher line = LINE.matcher(e.getMessage());
      long start = 1 + content.lines().takeWhile(SavedQuery::isPreamble).count();
      throw Decorator.broken(
          file, line.find() ? Integer.parseInt(line.group(1)) : (int) start, e.getMessage());
    }
    decorators.unsupported(DECORATORS).forEach(warnings);
    return new SavedQuery(decorators, text, query, warnings);
  }

  private SavedQuery(
      Decorator decorators, QueryText text, Query query, Consumer<Finding> warnings) {
    this.name = FilenameUtils.getBaseName(decorators.file());
    this.text = text;
    this.form = query.queryType().name().toLowerCase(Locale.ROOT);
    this.summary = decorators.get("summary").map(Decorator::text).orElse(name);
    this.description = decorators.get("description").map(Decorator::text).orElse("");
    this.tags = decorators.get("tags").map(Decorator::texts).orElse(List.of());
    this.parameters = new ParameterReader(text, query, decorators, warnings).read();
    this.pageSize = forRows(decorators, "pagination", warnings).map(Decorator::count);
    this.edges =
        forRows(decorators, "graphml", warnings).map(given -> edges(given, query, warnings));
    this.precomputed =
        forRows(decorators, "precompute", warnings).filter(this::isPrecomputable).isPresent();
    List<ResultFormat> offered = new ArrayList<>(ResultFormat.of(text.form()));
    edges.ifPresent(given -> offered.add(ResultFormat.GRAPHML));
    this.formats = List.copyOf(offered);
  }

  public String name() {
    return name;
  }

  /** The formats of its result, the default first. */
  public List<ResultFormat> formats() {
    return formats;
  }

  boolean givesRows() {
    return form.equals("select");
  }

  public boolean takes(String parameter) {
    return parameters.stream().anyMatch(known -> known.name().equals(parameter));
  }

  public Optional<EdgeList> edges() {
    return edges;
  }

  /** A fresh syntax tree. As in grlc, pagination takes the place of the query's own LIMIT. */
  Query parse(String base) {
    Query query = text.parse(base);
    if (pageSize.isPresent()) {
      query.setLimit(Query.NOLIMIT);
      query.setOffset(Query.NOLIMIT);
    }
    return query;
  }

  QueryText text() {
    return text;
  }

  String form() {
    return form;
  }

  String summary() {
    return summary;
  }

  String description() {
    return description;
  }

  List<String> tags() {
    return tags;
  }

  List<Parameter> parameters() {
    return parameters;
  }

  Optional<Integer> pageSize() {
    return pageSize;
  }

  /** Whether its longest answers are worked out when a release is loaded. */
  boolean isPrecomputed() {
    return precomputed;
  }

  private Optional<Decorator> forRows(Decorator all, String key, Consumer<Finding> warnings) {
    Optional<Decorator> decorator = all.get(key);
    if (givesRows()) {
      return decorator;
    }
    decorator.ifPresent(given -> warnings.accept(given.warning("has an effect on SELECT only.")));
    return Optional.empty();
  }

  private boolean isPrecomputable(Decorator precompute) {
    boolean tooOpen =
        parameters.stream().filter(Parameter::required).count() > 1
            || parameters.stream().anyMatch(parameter -> !parameter.defaults().isEmpty());
    if (precompute.flag() && (tooOpen || text.namesGraphs() || !text.isRepeatable())) {
      throw precompute.wrong(
          "needs at most one required parameter, and no default, GRAPH, FROM, NOW or RAND.");
    }
    return precompute.flag();
  }

  private static EdgeList edges(Decorator graphml, Query query, Consumer<Finding> warnings) {
    graphml.unsupported(GRAPHML).forEach(warnings);
    return new EdgeList(
        column(graphml, "source", query).orElseThrow(() -> graphml.wrong("needs a source.")),
        column(graphml, "target", query).orElseThrow(() -> graphml.wrong("needs a target.")),
        column(graphml, "sourceLabel", query),
        column(graphml, "targetLabel", query),
        graphml.get("directed").map(Decorator::flag).orElse(true));
  }

  private static Optional<String> column(Decorator graphml, String role, Query query) {
    Optional<Decorator> column = graphml.get(role);
    if (column.isPresent() && !query.getResultVars().contains(column.get().text())) {
      throw column
          .get()
          .wrong("must be a column: " + String.join(", ", query.getResultVars()) + ".");
    }
    return column.map(Decorator::text);
  }

  private static boolean isPreamble(String line) {
    return line.matches("(?i)\\s*(#.*|PREFIX\\b.*|BASE\\b.*)?");
  }
}
