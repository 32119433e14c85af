package org.talegraph.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.talegraph.http.Exchange;
import org.talegraph.result.EdgeList;
import org.talegraph.result.ResultFormat;

/**
 * A saved query as {@code /queries} lists it.
 *
 * @param example a call that works on the current release
 * @param exampleQuery the same call as SPARQL that runs as it stands
 * @param query the text of its file
 */
public record QueryEntry(
    String name,
    String summary,
    String description,
    List<String> tags,
    String form,
    String url,
    String example,
    String exampleQuery,
    @Nullable Integer pageSize,
    @JsonIgnore List<ResultFormat> offered,
    List<ParameterEntry> parameters,
    @Nullable Network graphml,
    String query) {

  /** One parameter; its {@code type} is string, iri, number or a datatype. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record ParameterEntry(
      String name,
      boolean required,
      String type,
      String description,
      @JsonProperty("default") List<String> defaults,
      @JsonProperty("enum") List<String> enumeration,
      @Nullable String example,
      @Nullable String like) {}

  /** The columns of an edge list. */
  public record Network(
      String source,
      String target,
      @Nullable String sourceLabel,
      @Nullable String targetLabel,
      boolean directed) {
    static Network of(EdgeList edges) {
      return new Network(
          edges.source(),
          edges.target(),
          edges.sourceLabel().orElse(null),
          edges.targetLabel().orElse(null),
          edges.directed());
    }
  }

  static QueryEntry of(SavedQuery query, DataValues data, Exchange exchange) {
    Map<String, String> examples = data.examples(query);
    Map<String, List<String>> arguments = new LinkedHashMap<>();
    query.parameters().stream()
        .map(Parameter::name)
        .filter(examples::containsKey)
        .forEach(name -> arguments.put(name, List.of(examples.getOrDefault(name, ""))));
    String url = exchange.url(path(query.name()));
    return new QueryEntry(
        query.name(),
        query.summary(),
        query.description(),
        query.tags(),
        query.form(),
        url,
        url + queryString(arguments),
        ExampleText.of(query, examples, exchange.release().info().base()),
        query.pageSize().orElse(null),
        query.formats(),
        query.parameters().stream()
            .map(
                parameter ->
                    new ParameterEntry(
                        parameter.name(),
                        parameter.required(),
                        parameter.type().name(),
                        parameter.description(),
                        parameter.defaults(),
                        data.enumeration(query, parameter),
                        examples.get(parameter.name()),
                        parameter.like().orElse(null)))
            .toList(),
        query.edges().map(Network::of).orElse(null),
        query.text().text());
  }

  /** The values of {@code format}, the default first. */
  @JsonProperty
  public List<String> formats() {
    return offered.stream().map(ResultFormat::shortName).toList();
  }

  public static String path(String name) {
    return "/queries/" + encode(name);
  }

  /** The part of a URL from its question mark on; empty if there are no arguments. */
  static String queryString(Map<String, List<String>> arguments) {
    StringJoiner pairs = new StringJoiner("&", "?", "").setEmptyValue("");
    arguments.forEach(
        (name, values) -> values.forEach(value -> pairs.add(encode(name) + "=" + encode(value))));
    return pairs.toString();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
