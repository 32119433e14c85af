package org.talegraph.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.talegraph.config.Configuration;
import org.talegraph.json.Json;
import org.talegraph.mapping.MappedRelease;
import org.talegraph.validation.Figures.Figure;

/** The figures of a release, as {@code shapes/PROFILE/quality/} declares them. */
public final class QualityReport {
  private record Count(long fitting, long all) {}

  private QualityReport() {}

  public static JsonNode of(MappedRelease release, Configuration configuration) {
    Figures figures =
        Figures.read(configuration, "shapes/" + release.profile().name() + "/quality");
    Map<Figure, Count> counts = new HashMap<>();
    figures.all().stream()
        .collect(Collectors.groupingBy(Figure::among))
        .forEach(
            (among, alike) ->
                counts.putAll(count(among, alike, figures.shapes(), release.graph())));

    ObjectNode report = Json.MAPPER.createObjectNode();
    report.putObject("size").put("triples", release.graph().size());
    for (Figure figure : figures.all()) {
      Count count = Objects.requireNonNull(counts.get(figure));
      ObjectNode section = report.withObjectProperty(figure.section());
      if (figure.share()) {
        section
            .putObject(figure.name())
            .put("count", count.fitting())
            .put("percent", percent(count));
      } else {
        section.put(figure.name(), count.fitting());
      }
    }
    return report;
  }

  /** Visits each resource once for all its figures, while its triples are in the cache. */
  private static Map<Figure, Count> count(
      Node among, List<Figure> figures, ShapeCheck shapes, Graph graph) {
    Predicate<Node> belongs = shapes.conformance(among, graph);
    List<Predicate<Node>> tests =
        figures.stream().map(figure -> shapes.conformance(figure.shape(), graph)).toList();
    long all = 0;
    long[] fitting = new long[tests.size()];
    for (Node node : shapes.targets(among, graph)) {
      if (belongs.test(node)) {
        all++;
        for (int i = 0; i < fitting.length; i++) {
          fitting[i] += tests.get(i).test(node) ? 1 : 0;
        }
      }
    }
    Map<Figure, Count> counts = new HashMap<>();
    for (int i = 0; i < fitting.length; i++) {
      counts.put(figures.get(i), new Count(fitting[i], all));
    }
    return counts;
  }

  private static double percent(Count count) {
    return count.all() == 0
        ? 0
        : BigDecimal.valueOf(100 * count.fitting())
            .divide(BigDecimal.valueOf(count.all()), 2, RoundingMode.HALF_UP)
            .doubleValue();
  }
}
