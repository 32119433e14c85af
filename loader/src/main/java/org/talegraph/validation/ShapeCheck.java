package org.talegraph.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.VLib;
import org.apache.jena.shared.JenaException;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.finding.Progress.Stage;
import org.talegraph.finding.TalegraphException;
import org.talegraph.rdf.RdfReader;
import org.talegraph.table.Origins;

/** The shapes of one folder of the configuration. One check may be used by several threads. */
public final class ShapeCheck {
  private static final int BATCH = 2000;

  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing(Finding::file, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Finding::row, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Finding::focus, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Finding::message)
          .thenComparing(Finding::value, Comparator.nullsLast(Comparator.naturalOrder()));

  private record Batch(Shape shape, Predicate<Node> conforms, List<Node> focusNodes) {}

  private final Shapes shapes;

  private final Map<Node, Node> wrappers;

  private ShapeCheck(Graph graph) {
    this.wrappers = NestedProperties.wrap(graph);
    this.shapes = Shapes.parse(graph);
  }

  /** Reads every Turtle file of a folder such as {@code shapes/folktales}. */
  public static ShapeCheck of(Configuration configuration, String folder) {
    return parse(merged(configuration, folder), folder);
  }

  static Graph merged(Configuration configuration, String folder) {
    Graph all = RdfReader.emptyGraph();
    for (String path : configuration.list(folder, ".ttl")) {
      Graph file = RdfReader.configured(configuration, path);
      GraphUtil.addInto(all, file);
      all.getPrefixMapping().withDefaultMappings(file.getPrefixMapping());
    }
    return all;
  }

  static ShapeCheck parse(Graph graph, String folder) {
    try {
      return new ShapeCheck(graph);
    } catch (JenaException | IllegalArgumentException | ClassCastException e) {
      throw TalegraphException.invalid(
          "The shapes in %s are not valid SHACL: %s".formatted(folder, e.getMessage()));
    }
  }

  /**
   * Adds one finding for each result. The graph must be in memory, and must not change meanwhile.
   */
  public void check(Graph graph, Findings findings) {
    results(graph, new Origins(), Progress.NONE).forEach(findings::add);
  }

  /** The findings, in the order of their places. */
  List<Finding> results(Graph graph, Origins origins, Progress progress) {
    progress.report(Stage.VALIDATING, 0, 0);
    List<Batch> batches = batches(graph);
    long total = batches.stream().mapToLong(batch -> batch.focusNodes().size()).sum();
    AtomicLong done = new AtomicLong();
    ResultFindings results = new ResultFindings(shapes.getGraph(), graph, origins);
    return batches.parallelStream()
        .flatMap(
            batch -> {
              ValidationContext context = ValidationContext.create(shapes, graph);
              for (Node focus : batch.focusNodes()) {
                if (!batch.conforms().test(focus)) {
                  VLib.validateShape(context, graph, batch.shape(), focus);
                }
              }
              progress.report(Stage.VALIDATING, done.addAndGet(batch.focusNodes().size()), total);
              return context.generateReport().getEntries().stream().map(results::finding);
            })
        .sorted(BY_PLACE)
        .toList();
  }

  Collection<Node> targets(Node shape, Graph graph) {
    return VLib.focusNodes(graph, shapes.getShape(shape));
  }

  /** Whether a node conforms to one of the shapes, be it a target of that shape or not. */
  Predicate<Node> conformance(Node shapeNode, Graph graph) {
    Shape shape = startFor(shapeNode);
    return Screen.of(shape, graph)
        .orElse(
            node -> {
              ValidationContext context = ValidationContext.create(shapes, graph);
              VLib.validateShape(context, graph, shape, node);
              return !context.hasViolation();
            });
  }

  private Shape startFor(Node shape) {
    return shapes.getShape(wrappers.getOrDefault(shape, shape));
  }

  private List<Batch> batches(Graph graph) {
    List<Batch> batches = new ArrayList<>();
    for (Shape shape : shapes.getTargetShapes()) {
      Predicate<Node> conforms = Screen.of(shape, graph).orElse(node -> false);
      List<Node> nodes = List.copyOf(VLib.focusNodes(graph, shape));
      for (int start = 0; start < nodes.size(); start += BATCH) {
        int end = Math.min(start + BATCH, nodes.size());
        batches.add(new Batch(startFor(shape.getShapeNode()), conforms, nodes.subList(start, end)));
      }
    }
    return batches;
  }
}
