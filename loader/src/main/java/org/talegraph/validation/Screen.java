package org.talegraph.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.engine.constraint.ClassConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintTerm;
import org.apache.jena.shacl.engine.constraint.DatatypeConstraint;
import org.apache.jena.shacl.engine.constraint.HasValueConstraint;
import org.apache.jena.shacl.engine.constraint.InConstraint;
import org.apache.jena.shacl.engine.constraint.MaxCount;
import org.apache.jena.shacl.engine.constraint.MinCount;
import org.apache.jena.shacl.engine.constraint.NodeKindConstraint;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.ShAnd;
import org.apache.jena.shacl.engine.constraint.ShNode;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShOr;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.system.G;
import org.talegraph.rdf.RdfReader;
import org.talegraph.vocabulary.Rdf;

/**
 * Tells quickly which nodes conform to a shape, so that Jena is asked only about the others. Jena
 * builds a report for every nested shape at every node, even where nothing is wrong. A shape that
 * uses anything beyond the common constraints, or itself, is left to Jena whole.
 */
final class Screen {
  private static final class LeftToJena extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A context copies the prefixes of its graphs, and the test of a term needs neither. */
  private static final Shapes NO_SHAPES = Shapes.parse(RdfReader.emptyGraph());

  private final Graph graph;
  private final Set<Node> enclosing = new HashSet<>();

  private Screen(Graph graph) {
    this.graph = graph;
  }

  /** A test that is true of exactly the nodes that conform, if this class can make one. */
  static Optional<Predicate<Node>> of(Shape shape, Graph graph) {
    try {
      return Optional.of(new Screen(graph).conforms(shape));
    } catch (LeftToJena e) {
      return Optional.empty();
    }
  }

  private Predicate<Node> conforms(Shape shape) {
    if (shape.deactivated()) {
      return node -> true;
    }
    if (!enclosing.add(shape.getShapeNode())) {
      throw new LeftToJena();
    }
    List<Predicate<Collection<Node>>> tests = new ArrayList<>();
    shape.getConstraints().forEach(constraint -> tests.add(ofValues(constraint, shape)));
    shape.getPropertyShapes().forEach(property -> tests.add(each(conforms(property))));
    enclosing.remove(shape.getShapeNode());

    Function<Node, Collection<Node>> values =
        shape instanceof PropertyShape property
            ? Paths.values(property.getPath(), graph)
            : List::of;
    Predicate<Collection<Node>> all = tests.stream().reduce(Predicate::and).orElse(nodes -> true);
    return focus -> all.test(values.apply(focus));
  }

  private Predicate<Collection<Node>> ofValues(Constraint constraint, Shape shape) {
    return switch (constraint) {
      case MinCount least when shape.isPropertyShape() ->
          nodes -> nodes.size() >= least.getMinCount();
      case MaxCount most when shape.isPropertyShape() ->
          nodes -> nodes.size() <= most.getMaxCount();
      case HasValueConstraint has -> nodes -> nodes.contains(has.getValue());
      case QualifiedValueShape some when shape.isPropertyShape() && !some.qDisjoint() -> {
        Predicate<Node> qualifies = conforms(some.getSub());
        yield nodes -> {
          long count = nodes.stream().filter(qualifies).count();
          return count >= some.qMin() && (some.qMax() < 0 || count <= some.qMax());
        };
      }
      default -> each(ofValue(constraint, shape));
    };
  }

  private Predicate<Node> ofValue(Constraint constraint, Shape shape) {
    return switch (constraint) {
      case ShNode other -> conforms(other.getOther());
      case ShNot other -> conforms(other.getOther()).negate();
      case ShAnd all ->
          all.getOthers().stream().map(this::conforms).reduce(Predicate::and).orElse(node -> true);
      case ShOr any ->
          any.getOthers().stream().map(this::conforms).reduce(Predicate::or).orElse(node -> false);
      case ClassConstraint type -> {
        List<Node> classes = List.copyOf(G.subClasses(graph, type.getExpectedClass()));
        yield node -> classes.stream().anyMatch(one -> graph.contains(node, Rdf.TYPE, one));
      }
      case DatatypeConstraint type ->
          node ->
              node.isLiteral()
                  && node.getLiteralDatatypeURI().equals(type.getDatatypeURI())
                  && node.getLiteral().isWellFormed();
      case NodeKindConstraint kind ->
          node ->
              (node.isURI() && kind.isCanBeIRI())
                  || (node.isBlank() && kind.isCanBeBlankNode())
                  || (node.isLiteral() && kind.isCanBeLiteral());
      case InConstraint among -> Set.copyOf(among.getValues())::contains;
      case ConstraintTerm term ->
          node -> {
            ValidationContext context = ValidationContext.create(NO_SHAPES, Graph.emptyGraph);
            term.validateNodeShape(context, graph, shape, node);
            return !context.hasViolation();
          };
      default -> throw new LeftToJena();
    };
  }

  private static Predicate<Collection<Node>> each(Predicate<Node> test) {
    return nodes -> {
      for (Node node : nodes) {
        if (!test.test(node)) {
          return false;
        }
      }
      return true;
    };
  }
}
