package org.talegraph.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.Table;
import org.apache.jena.sparql.algebra.TableFactory;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpDisjunction;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpExtendAssign;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpPropFunc;
import org.apache.jena.sparql.algebra.op.OpQuadPattern;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.table.TableUnit;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.pfunction.PropFuncArg;
import org.talegraph.engine.expression.Assignment;
import org.talegraph.engine.expression.Evaluators;
import org.talegraph.engine.expression.Filter;
import org.talegraph.engine.join.OptionalJoin;
import org.talegraph.engine.join.PathWalker;
import org.talegraph.engine.join.Place;
import org.talegraph.engine.join.Probe;
import org.talegraph.engine.join.Respelling;
import org.talegraph.engine.join.TableLookup;
import org.talegraph.engine.join.UnionJoin;
import org.talegraph.engine.plan.Pipeline;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.plan.Uncovered;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Collected;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowBinding;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/**
 * Turns optimised algebra into the steps of one pipeline. Like ARQ's executor, it lets the rows so
 * far flow into each operator, and it leaves to ARQ every shape in which the two could differ.
 */
final class Compiler implements Evaluators.Surroundings {
  /**
   * What the compilers of one query share.
   *
   * @param computed the slots that may hold a term which TDB2 would spell otherwise
   */
  record Shared(Execution run, Host host, Fallback fallback, BitSet computed) {}

  private final Shared shared;
  private final Execution run;
  private final Inflow inflow;
  private final Group group;
  private final Scope scope;

  Compiler(Shared shared, Scope scope, Inflow inflow) {
    this.shared = shared;
    this.run = shared.run;
    this.scope = scope;
    this.inflow = inflow;
    this.group = new Group(inflow, run);
  }

  /** The rows of an operator that nothing flows into. */
  Source source(Op op) {
    return Source.of(pipeline(op));
  }

  @Override
  public int slot(Var variable) {
    return scope.slot(variable);
  }

  @Override
  public int freshSlot() {
    return scope.freshSlot();
  }

  @Override
  public Pipeline pattern(Op op, Probe probe) {
    return nested(inflow.passing(group.written(), probe)).pipeline(op);
  }

  private Pipeline pipeline(Op op) {
    add(op);
    return group.pipeline();
  }

  private Compiler nested(Inflow flowing) {
    return new Compiler(shared, scope, flowing);
  }

  private void add(Op op) {
    run.meter().check();
    switch (op) {
      case OpBGP patterns -> addPatterns(patterns.getPattern());
      case OpQuadPattern patterns when patterns.isDefaultGraph() ->
          addPatterns(patterns.getBasicPattern());
      case OpGraph graph when Quad.isDefaultGraph(graph.getNode()) -> add(graph.getSubOp());
      case OpPath path when PathWalker.knows(path.getTriplePath().getPath()) ->
          addPath(path.getTriplePath());
      case OpSequence sequence -> sequence.getElements().forEach(this::add);
      case OpTable table -> addTable(table.getTable());
      case OpFilter filter -> addFiltered(filter);
      case OpExtendAssign bind -> addBinds(bind);
      case OpPropFunc search -> after(search, () -> addSearch(search));
      case OpConditional optional -> after(optional, () -> addOptional(optional.getRight()));
      case OpLeftJoin optional -> after(optional, () -> addLeftJoin(optional));
      case OpJoin join -> after(join, () -> addJoin(apart(join.getRight())));
      case OpMinus minus -> addMinus(minus);
      case OpUnion union -> orLeave(op, () -> addUnion(branches(union)));
      case OpDisjunction union -> orLeave(op, () -> addUnion(union.getElements()));
      case OpProject project -> orLeave(op, () -> addSubquery(project));
      case OpGroup grouping -> addModifier(grouping);
      case OpModifier modifier -> addModifier(modifier);
      default -> leave(op);
    }
  }

  /** Adds the operand, and then what the operator itself does. */
  private void after(Op1 op, Runnable own) {
    add(op.getSubOp());
    orLeave(op.copy(OpTable.unit()), own);
  }

  private void after(Op2 op, Runnable own) {
    add(op.getLeft());
    orLeave(op.copy(OpTable.unit(), op.getRight()), own);
  }

  /** Tells whether the attempt succeeded. If not, ARQ runs the operator. */
  private boolean orLeave(Op op, Runnable attempt) {
    List<Group.Member> before = group.members();
    try {
      attempt.run();
      return true;
    } catch (Uncovered uncovered) {
      group.replace(before);
      leave(op);
      return false;
    }
  }

  private void leave(Op op) {
    if (inflow.perRow()) {
      throw new Uncovered();
    }
    noteComputed(scope.slots(OpVars.visibleVars(op)));
    group.add(
        group.isEmpty()
            ? shared.fallback.source(op, scope)
            : shared.fallback.step(op, group.written(), scope));
  }

  private void addPatterns(BasicPattern triples) {
    Slots computed = computedSoFar();
    if (!computed.isEmpty() && !triples.isEmpty()) {
      group.add(new Respelling(computed, run.terms()));
    }
    for (Triple triple : triples) {
      group.addPattern(
          place(triple.getSubject()), place(triple.getPredicate()), place(triple.getObject()));
    }
  }

  private void addPath(TriplePath path) {
    Place subject = place(path.getSubject());
    Place object = place(path.getObject());
    Slots ends = Slots.of(subject.slot(), object.slot());
    if (computedSoFar().meets(ends)
        || path.getSubject().isLiteral()
        || path.getObject().isLiteral()) {
      noteComputed(ends);
    }
    group.addPath(subject, path.getPath(), object);
  }

  private Slots mayBeBound() {
    return group.written().or(inflow.bound());
  }

  private Slots computedSoFar() {
    return mayBeBound().and(Slots.of(shared.computed.stream().toArray()));
  }

  private void noteComputed(Slots slots) {
    Arrays.stream(slots.toArray()).forEach(shared.computed::set);
  }

  private Place place(Node node) {
    return node.isVariable()
        ? Place.variable(slot(Var.alloc(node)))
        : Place.constant(run.terms().id(node));
  }

  private void addTable(Table table) {
    if (TableUnit.isTableUnit(table)) {
      return;
    }
    Slots all = scope.slots(table.getVars());
    Batch rows =
        Collected.all(
            RowBinding.rows(table.rows(), scope.variablesOf(all), run.terms()), all, run.meter());
    // A pattern finds 1 for 01 and a table does not, so there the order of the two matters.
    Slots misspelt =
        Slots.of(
            Arrays.stream(all.toArray())
                .filter(
                    slot ->
                        Arrays.stream(rows.column(slot), 0, rows.size())
                            .anyMatch(id -> run.terms().respelled(id) != id))
                .toArray());
    noteComputed(misspelt);
    addJoin(new Source(rows.boundThroughout(all).minus(misspelt), all, wanted -> Rows.of(rows)));
  }

  private void addJoin(Source table) {
    group.add(TableLookup.join(table, inflow.probe(), run.meter()));
  }

  private void addFiltered(OpFilter filter) {
    Definitions definitions = new Definitions();
    if (filter.getSubOp() instanceof OpExtendAssign bind) {
      definitions = addBinds(bind);
    } else {
      add(filter.getSubOp());
    }
    List<Expr> conditions = filter.getExprs().getList().stream().map(definitions::in).toList();
    orLeave(filter.copy(OpTable.unit()), () -> conditions.forEach(this::addFilter));
  }

  private Definitions addBinds(OpExtendAssign binds) {
    add(binds.getSubOp());
    Definitions definitions = new Definitions();
    BiConsumer<Var, Expr> assign =
        (variable, expr) -> {
          Expr whole = definitions.in(expr);
          definitions.note(variable, whole, !mayBeBound().has(slot(variable)));
          addAssignment(variable, whole);
        };
    boolean covered =
        orLeave(binds.copy(OpTable.unit()), () -> binds.getVarExprList().forEachVarExpr(assign));
    return covered ? definitions : new Definitions();
  }

  private void addFilter(Expr condition) {
    group.add(new Filter(evaluators().condition(condition), run));
  }

  private void addAssignment(Var variable, Expr expr) {
    if (inflow.substituted().has(slot(variable))) {
      throw new Uncovered();
    }
    if (expr.isConstant() && expr.getConstant().isIRI()) {
      // The optimiser makes this of a filter on an IRI. As a table, it may be joined first.
      addTable(TableFactory.create(variable, expr.getConstant().asNode()));
    } else {
      group.add(new Assignment(slot(variable), evaluators().value(expr), run));
      noteComputed(Slots.of(slot(variable)));
    }
  }

  /** A search for constant words finds the same records for every row, so it is made once. */
  private void addSearch(OpPropFunc search) {
    PropFuncArg words = search.getObjectArgs();
    if (!(words.isList() ? words.getArgList() : List.of(words.getArg()))
        .stream().allMatch(Node::isConcrete)) {
      throw new Uncovered();
    }
    Source hits = shared.fallback.source(search.copy(OpTable.unit()), scope);
    PropFuncArg subject = search.getSubjectArgs();
    Slots record =
        Slots.of(
            (subject.isList() ? subject.getArgList() : List.of(subject.getArg()))
                .stream().limit(1).map(this::place).mapToInt(Place::slot).toArray());
    Source found = new Source(record, hits.uses().writes(), hits.rows());
    if (isFirst()) {
      group.add(found);
    } else {
      addJoin(found);
    }
  }

  private void addOptional(Op right) {
    Pipeline inner = nested(inflow.substituting(group.written(), null)).pipeline(right);
    group.add(new OptionalJoin(inner, freshSlot(), run.meter()));
  }

  private void addLeftJoin(OpLeftJoin optional) {
    Compiler inner = nested(inflow.passing(group.written(), null));
    if (mayFlowInto(optional.getRight())) {
      inner.add(optional.getRight());
    } else {
      inner.addJoin(apart(optional.getRight()));
    }
    if (optional.getExprs() != null) {
      optional.getExprs().forEach(inner::addFilter);
    }
    group.add(new OptionalJoin(inner.group.pipeline(), freshSlot(), run.meter()));
  }

  /**
   * ARQ evaluates a side with a BIND by itself. That is needless if the side only joins what it
   * shares.
   */
  private boolean mayFlowInto(Op side) {
    if (inflow.perRow() || !(side instanceof OpExtend)) {
      return false;
    }
    try {
      Uses left = group.pipeline().uses();
      Uses right = nested(inflow.substituting(left.writes(), null)).pipeline(side).uses();
      return !right.fixed()
          && !right.sensitive().meets(left.writes())
          && !right.all().meets(left.sets());
    } catch (Uncovered uncovered) {
      return false;
    }
  }

  private void addMinus(OpMinus minus) {
    orLeave(
        minus,
        () -> {
          add(minus.getLeft());
          Slots left = scope.slots(OpVars.visibleVars(minus.getLeft()));
          Slots right = scope.slots(OpVars.visibleVars(minus.getRight()));
          group.add(Filter.minus(apart(minus.getRight()), left.and(right), run));
        });
  }

  /** A side that ARQ evaluates by itself, and then joins. */
  private Source apart(Op op) {
    Pipeline side = nested(Inflow.NONE).pipeline(op);
    if (scope.slots(OpVars.mentionedVars(op)).or(side.uses().all()).meets(inflow.substituted())) {
      throw new Uncovered();
    }
    return Source.of(side);
  }

  private static List<Op> branches(Op op) {
    return op instanceof OpUnion union
        ? Stream.concat(branches(union.getLeft()).stream(), branches(union.getRight()).stream())
            .toList()
        : List.of(op);
  }

  private void addUnion(List<Op> branches) {
    Inflow flowing = isFirst() ? Inflow.NONE : inflow.substituting(group.written(), inflow.probe());
    group.add(
        new UnionJoin(
            branches.stream().map(branch -> nested(flowing).pipeline(branch)).toList(),
            run.meter()));
  }

  /** Its patterns join the pipeline, with the variables that it does not select out of sight. */
  private void addSubquery(OpProject project) {
    Inflow flowing = isFirst() ? inflow : inflow.passing(group.written(), inflow.probe());
    Compiler inner = new Compiler(shared, scope.sharing(project.getVars()), flowing);
    inner.add(project.getSubOp());
    group.addAll(inner.group.members());
  }

  /** Whether only the one empty row flows into what comes next. */
  private boolean isFirst() {
    return group.isEmpty() && !inflow.perRow();
  }

  private void addModifier(Op1 modifier) {
    if (modifier instanceof OpGroup grouping) {
      noteComputed(scope.slots(grouping.getGroupVars().getExprs().keySet()));
    }
    orLeave(
        modifier,
        () -> {
          if (!isFirst()) {
            throw new Uncovered();
          }
          add(modifier.getSubOp());
          Modifiers modifiers = new Modifiers(scope, evaluators(), shared.host, run);
          group.replaceBy(modifiers.apply(modifier, Source.of(group.pipeline())));
        });
  }

  private Evaluators evaluators() {
    return new Evaluators(this, run);
  }
}
