package org.talegraph.suggestion;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.G;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.profile.Profile;
import org.talegraph.suggestion.text.Terms;
import org.talegraph.suggestion.text.Token;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;

/**
 * The recordings and types of one release, as classification sees them. Only the types and the
 * rights are kept in memory, so the release must be open for every call.
 */
public final class TaleCorpus {
  private final DatasetGraph dataset;
  private final TypeCatalogue types;
  private final Set<Node> restricted;

  public TaleCorpus(DatasetGraph dataset, Profile profile) {
    this.restricted = dataset.calculateRead(() -> profile.restrictedIn(dataset.getDefaultGraph()));
    this.dataset = dataset;
    this.types = dataset.calculateRead(() -> new TypeCatalogue(dataset.getDefaultGraph()));
  }

  public TypeCatalogue types() {
    return types;
  }

  public Optional<Recording> recording(String id) {
    return read(
        graph ->
            G.listPO(graph, Dcterms.IDENTIFIER, NodeFactory.createLiteralString(id)).stream()
                .flatMap(node -> recording(graph, node).stream())
                .findFirst());
  }

  public Optional<Recording> recording(Node node) {
    return read(graph -> recording(graph, node));
  }

  /** Every recording, sorted by id as strings. */
  public List<Recording> recordings() {
    return read(
        graph ->
            G.nodesOfTypeAsList(graph, Rft.TALE_RECORDING).stream()
                .flatMap(node -> recording(graph, node).stream())
                .sorted(Comparator.comparing(Recording::id))
                .toList());
  }

  public Optional<String> shelfmark(Recording recording) {
    return read(graph -> text(graph, recording.node(), Dcterms.BIBLIOGRAPHIC_CITATION));
  }

  public Optional<String> title(Recording recording) {
    return read(graph -> text(graph, recording.node(), Dcterms.TITLE));
  }

  public Optional<String> description(Recording recording) {
    return read(graph -> text(graph, recording.node(), Dcterms.DESCRIPTION));
  }

  public Optional<String> transcript(Recording recording) {
    return read(graph -> text(graph, recording.node(), Rft.TRANSCRIPT));
  }

  /** The text by which a recording is classified: its transcript, or else its description. */
  public Optional<String> mainText(Recording recording) {
    return transcript(recording).or(() -> description(recording));
  }

  /** The summary that is read beside a recording's text, if that is its transcript. */
  public String summaryBeside(Recording recording, String text) {
    return transcript(recording)
        .filter(text::equals)
        .flatMap(same -> description(recording))
        .orElse("");
  }

  List<Example> definitions() {
    return types.all().stream()
        .filter(type -> type.title() != null || type.definition() != null)
        .map(type -> new Example(type.node(), Example.Kind.DEFINITION, List.of(type.code())))
        .toList();
  }

  /** Each typed recording's transcript and description, in order of id. */
  List<Example> examples() {
    List<Example> examples = new ArrayList<>();
    for (Recording recording : recordings()) {
      if (!recording.types().isEmpty()) {
        if (has(recording, Rft.TRANSCRIPT)) {
          examples.add(new Example(recording.node(), Example.Kind.TRANSCRIPT, recording.types()));
        }
        if (has(recording, Dcterms.DESCRIPTION)) {
          examples.add(new Example(recording.node(), Example.Kind.DESCRIPTION, recording.types()));
        }
      }
    }
    return examples;
  }

  Terms terms(Example example) {
    return Terms.of(Token.allIn(text(example)));
  }

  String text(Example example) {
    Optional<String> text =
        switch (example.kind()) {
          case TRANSCRIPT -> read(graph -> text(graph, example.subject(), Rft.TRANSCRIPT));
          case DESCRIPTION -> read(graph -> text(graph, example.subject(), Dcterms.DESCRIPTION));
          case DEFINITION -> types.find(example.subject()).map(TaleCorpus::titleAndDefinition);
        };
    return text.orElse("");
  }

  private static String titleAndDefinition(TaleType type) {
    return Stream.of(type.title(), type.definition())
        .filter(Objects::nonNull)
        .collect(joining(" "));
  }

  private boolean has(Recording recording, Node property) {
    return read(graph -> graph.contains(recording.node(), property, Node.ANY));
  }

  private Optional<Recording> recording(Graph graph, Node node) {
    if (!G.hasType(graph, node, Rft.TALE_RECORDING)) {
      return Optional.empty();
    }
    List<TypeCode> codes =
        G.listSP(graph, node, Prov.WAS_DERIVED_FROM).stream()
            .flatMap(content -> G.listSP(graph, content, Dcterms.SUBJECT).stream())
            .flatMap(type -> types.find(type).stream())
            .map(TaleType::code)
            .distinct()
            .sorted()
            .toList();

    return text(graph, node, Dcterms.IDENTIFIER)
        .map(id -> new Recording(node, id, List.copyOf(codes), restricted.contains(node)));
  }

  private <T> T read(Function<Graph, T> reader) {
    return dataset.calculateRead(() -> reader.apply(dataset.getDefaultGraph()));
  }

  /** One text of a property: the same one in every store, and an English one if there is one. */
  static Optional<String> text(Graph graph, Node subject, Node property) {
    return G.listSP(graph, subject, property).stream()
        .filter(Node::isLiteral)
        .min(
            Comparator.comparing((Node text) -> !text.getLiteralLanguage().equals("en"))
                .thenComparing(Node::getLiteralLexicalForm))
        .map(Node::getLiteralLexicalForm);
  }
}
