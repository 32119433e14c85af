package org.talegraph.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.talegraph.config.Configuration;
import org.talegraph.json.Json;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.rdf.SparqlFile;

/**
 * The figures of a release. Each query in {@code queries/PROFILE/quality/} gives one section, as
 * one row of counts. A count named {@code X_with_…} is also given as a percentage of the count
 * {@code X}, which is then left out.
 */
public final class QualityReport {
  private static final String SHARE = "_with_";

  private QualityReport() {}

  public static JsonNode of(MappedRelease release, Configuration configuration) {
    List<SparqlFile> files =
        configuration.list("queries/" + release.profile().name() + "/quality", ".rq").stream()
            .map(path -> SparqlFile.read(configuration, path))
            .toList();
    ObjectNode report = Json.MAPPER.createObjectNode();
    report.putObject("size").put("triples", release.graph().size());
    files.parallelStream()
        .map(file -> Map.entry(file.name(), section(counts(file, release))))
        .forEachOrdered(section -> report.set(section.getKey(), section.getValue()));
    return report;
  }

  private static Map<String, Long> counts(SparqlFile file, MappedRelease release) {
    Query query = file.query(release.base());
    if (!query.isSelectType()) {
      throw file.wrong("A quality query must be a SELECT.");
    }
    Map<String, Long> counts = new LinkedHashMap<>();
    try (QueryExec execution = QueryExec.graph(release.graph()).query(query).build()) {
      RowSet rows = execution.select();
      Binding row = rows.hasNext() ? rows.next() : Binding.builder().build();
      for (Var column : rows.getResultVars()) {
        counts.put(column.getVarName(), row.contains(column) ? count(row.get(column), file) : 0);
      }
      if (rows.hasNext()) {
        throw file.wrong("A quality query must give one row.");
      }
    }
    return counts;
  }

  private static long count(Node value, SparqlFile file) {
    if (value.isLiteral() && value.getLiteralLexicalForm().matches("\\d{1,18}")) {
      return Long.parseLong(value.getLiteralLexicalForm());
    }
    throw file.wrong("Each column of a quality query must be a count.");
  }

  private static ObjectNode section(Map<String, Long> counts) {
    ObjectNode section = Json.MAPPER.createObjectNode();
    counts.forEach(
        (name, count) -> {
          int split = name.indexOf(SHARE);
          Long whole = split < 0 ? null : counts.get(name.substring(0, split));
          if (whole != null) {
            section.putObject(name).put("count", count).put("percent", percent(count, whole));
          } else if (counts.keySet().stream().noneMatch(other -> other.startsWith(name + SHARE))) {
            section.put(name, count);
          }
        });
    return section;
  }

  private static double percent(long part, long whole) {
    return whole == 0
        ? 0
        : BigDecimal.valueOf(100 * part)
            .divide(BigDecimal.valueOf(whole), 2, RoundingMode.HALF_UP)
            .doubleValue();
  }
}
