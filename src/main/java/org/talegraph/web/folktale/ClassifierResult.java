package org.talegraph.web.folktale;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.syntax.syntaxtransform.QueryTransformOps;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.sparql.SideGraph;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.web.page.Link;
import org.talegraph.web.page.PackedText;
import org.talegraph.web.page.Section;
import org.talegraph.web.resource.Archive;

/**
 * What one run of a classifier said of a recording, and what an expert made of it.
 *
 * @param source the model and the day
 * @param address of the run on the Review page
 */
public record ClassifierResult(
    boolean high,
    String source,
    String address,
    List<Candidate> candidates,
    @Nullable Link decision,
    String note) {

  private static final Query QUERY =
      QueryFactory.create(PackedText.read("queries/classifier-results.rq"));

  record Candidate(Link link, String score) {}

  /** The latest runs on a recording, the newest first. */
  public static List<ClassifierResult> of(Archive archive, SideGraph results, Node recording) {
    return archive.texts(recording, Dcterms.IDENTIFIER).stream()
        .flatMap(id -> results.read(graph -> runs(archive, graph, id)).stream())
        .toList();
  }

  private static List<ClassifierResult> runs(Archive archive, Graph results, String taleId) {
    Query query =
        QueryTransformOps.replaceVars(
            QUERY, Map.of(Var.alloc("tale"), NodeFactory.createLiteralString(taleId)));
    try (QueryExec execution = QueryExec.graph(results).query(query).build()) {
      Map<String, List<Binding>> rowsByRun =
          execution.select().stream()
              .collect(
                  Collectors.groupingBy(
                      row -> text(row, "id"), LinkedHashMap::new, Collectors.toList()));
      return rowsByRun.values().stream().map(rows -> run(archive, rows)).toList();
    }
  }

  private static ClassifierResult run(Archive archive, List<Binding> rows) {
    Binding run = rows.getFirst();
    return new ClassifierResult(
        text(run, "band").equals("high"),
        Stream.of(text(run, "model"), StringUtils.substringBefore(text(run, "time"), 'T'))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", ")),
        Link.with(archive.exchange().link(Section.REVIEW.path()), "run", text(run, "id")),
        rows.stream().map(row -> candidate(archive, row)).distinct().toList(),
        run.contains("decision") ? type(archive, text(run, "decision")) : null,
        text(run, "note"));
  }

  private static Candidate candidate(Archive archive, Binding row) {
    double score = Double.parseDouble(text(row, "score"));
    return new Candidate(
        type(archive, text(row, "code")), String.format(Locale.ROOT, "%.2f", score));
  }

  /** Leads to the type's page if this release has it. */
  private static Link type(Archive archive, String code) {
    return TypeCode.parse(code)
        .map(type -> NodeFactory.createURI(type.iri(archive.release().info().base())))
        .filter(archive::mentions)
        .map(archive::link)
        .orElse(new Link("ATU " + code, null));
  }

  private static String text(Binding row, String name) {
    return Optional.ofNullable(row.get(name))
        .filter(Node::isLiteral)
        .map(Node::getLiteralLexicalForm)
        .orElse("");
  }
}
