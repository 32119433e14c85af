package org.talegraph.classification.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.vocabulary.XSD;
import org.talegraph.classification.run.Classifier;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.Run;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.http.JsonBody;
import org.talegraph.rdf.RdfReader;
import org.talegraph.vocabulary.Prov;

/** Finds the runs in the body of a request, whichever form it has. */
public final class RunReader {
  private static final String UNDEFINED_PREFIX = "rft:";
  private static final Set<String> DECIMAL_FIELDS =
      Set.of("confidenceScore", "deltaTop12", "rft:confidenceScore", "rft:deltaTop12");

  /** The runs of one body. A batch is answered with a list, even if it holds one run. */
  public record Sent(List<Draft> drafts, boolean isBatch) {}

  private final Release release;
  private final int mostRuns;
  private final List<Draft> drafts = new ArrayList<>();

  private RunReader(Release release, int mostRuns) {
    this.release = release;
    this.mostRuns = mostRuns;
  }

  public static Sent read(byte[] body, String contentType, Release release, int mostRuns) {
    RunReader reader = new RunReader(release, mostRuns);
    boolean isList = false;
    switch (contentType.replaceFirst("(?s);.*", "").strip().toLowerCase(Locale.ROOT)) {
      case "text/turtle", "application/n-triples" -> reader.readRdf(body, Lang.TURTLE, List.of());
      // curl labels a body as a form unless it is told otherwise.
      case "application/json", "application/ld+json", "application/x-www-form-urlencoded", "" ->
          isList = reader.readJson(JsonBody.tree(body));
      default ->
          throw new TalegraphException(
              Kind.UNSUPPORTED,
              "Send runs with the Content-Type application/json, application/ld+json or"
                  + " text/turtle.");
    }
    if (reader.drafts.isEmpty()) {
      throw TalegraphException.invalid("The batch is empty.");
    }
    return new Sent(reader.drafts, isList || reader.drafts.size() > 1);
  }

  /** Returns whether the JSON is a list of documents. Expanded JSON-LD is a list of nodes. */
  private boolean readJson(JsonNode json) {
    if (!json.isArray() || (json.path(0).has("@id") && !json.path(0).has("@context"))) {
      readDocument(json);
      return false;
    }
    for (int i = 0; i < json.size(); i++) {
      try {
        readDocument(json.get(i));
      } catch (TalegraphException e) {
        throw e.kind() == Kind.INVALID
            ? TalegraphException.invalid("Item %d: %s".formatted(i + 1, e.getMessage()))
            : e;
      }
    }
    return true;
  }

  private void readDocument(JsonNode json) {
    if (json.has("@context") || json.has("@graph") || json.path(0).has("@id")) {
      List<Finding> repairs = new ArrayList<>();
      if (quoteDecimals(json)) {
        repairs.add(
            Finding.info(
                "score-as-number",
                "Scores were JSON numbers, which JSON-LD does not read as decimals. They are stored"
                    + " as xsd:decimal; write them as strings."));
      }
      readRdf(json.toString().getBytes(StandardCharsets.UTF_8), Lang.JSONLD, repairs);
    } else {
      add(new Draft(new PredictionGraph(json, release).run(), new Findings()));
    }
  }

  /** Done before parsing, because a JSON-LD processor would round the number to a double. */
  private static boolean quoteDecimals(JsonNode json) {
    boolean changed = false;
    for (Map.Entry<String, JsonNode> field : List.copyOf(json.properties())) {
      if (DECIMAL_FIELDS.contains(field.getKey()) && field.getValue().isNumber()) {
        String number = field.getValue().decimalValue().toString();
        ((ObjectNode) json)
            .putObject(field.getKey())
            .put("@value", number)
            .put("@type", XSD.xdouble.getURI());
        changed = true;
      }
    }
    for (JsonNode child : json) {
      changed |= quoteDecimals(child);
    }
    return changed;
  }

  private void readRdf(byte[] body, Lang lang, List<Finding> repairs) {
    Graph parsed = RdfReader.emptyGraph();
    Findings said = new Findings();
    RdfReader.parse(new ByteArrayInputStream(body), lang, "body", StreamRDFLib.graph(parsed), said);
    if (said.has(Severity.ERROR)) {
      throw TalegraphException.invalid(said.list().getFirst().describe());
    }
    List<Finding> findings = new ArrayList<>(repairs);
    Graph graph = RdfReader.emptyGraph();
    parsed.find().mapWith(RunReader::expand).forEach(graph::add);
    if (parsed.stream().anyMatch(triple -> !graph.contains(triple))) {
      findings.add(
          Finding.info(
              "undefined-prefix",
              "The prefix rft was not defined, and was read as the folktale vocabulary. Add it to"
                  + " the @context."));
    }
    List<Run> runs = runsIn(graph);
    Set<Triple> used = new HashSet<>();
    runs.forEach(run -> run.graph().find().forEach(used::add));
    if (used.size() < graph.size()) {
      findings.add(
          Finding.info(
              "unrelated-triples",
              "%d triples belong to no run, and were not stored."
                  .formatted(graph.size() - used.size())));
    }
    for (Run run : runs) {
      Draft draft = new Draft(run, new Findings());
      findings.forEach(draft.findings()::add);
      add(draft);
    }
  }

  private List<Run> runsIn(Graph graph) {
    List<Entity> results =
        Stream.concat(
                Entity.allOf(graph, Classifier.RESULT).stream(),
                new Entity(graph, Node.ANY).referrers(Classifier.HAS_CANDIDATE).stream())
            .distinct()
            .toList();
    if (results.isEmpty()) {
      String advice = "Send an rft:ClassificationResult with its candidates and its run.";
      throw TalegraphException.refused(
          "The RDF holds no classifier result.", List.of(Finding.error("no-result", advice)));
    }
    requireRoomFor(results.size());
    return results.stream()
        .map(result -> new Run(activityOf(result), result).standalone())
        .toList();
  }

  private static Entity activityOf(Entity result) {
    return result
        .link(Prov.WAS_GENERATED_BY)
        .or(() -> result.referrers(Prov.GENERATED).stream().findFirst())
        .orElseGet(() -> result.at(NodeFactory.createBlankNode()));
  }

  private static Triple expand(Triple triple) {
    return Triple.create(
        expand(triple.getSubject()), expand(triple.getPredicate()), expand(triple.getObject()));
  }

  private static Node expand(Node node) {
    return node.isURI() && node.getURI().startsWith(UNDEFINED_PREFIX)
        ? Classifier.term(node.getURI().substring(UNDEFINED_PREFIX.length()))
        : node;
  }

  private void add(Draft draft) {
    requireRoomFor(1);
    drafts.add(draft);
  }

  private void requireRoomFor(int more) {
    if (drafts.size() + more > mostRuns) {
      throw new TalegraphException(
          Kind.TOO_LARGE,
          "A batch may hold %d runs (the setting batch.runs). Split this one.".formatted(mostRuns));
    }
  }
}
