package org.talegraph.engine;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.sparql.core.Var;
import org.talegraph.engine.row.Slots;

/**
 * Gives each variable a slot. A subquery has a scope of its own, which shares only what it selects.
 */
final class Scope {
  private final Map<Var, Integer> slots = new LinkedHashMap<>();
  private final AtomicInteger taken;

  Scope() {
    this(new AtomicInteger());
  }

  private Scope(AtomicInteger taken) {
    this.taken = taken;
  }

  int slot(Var variable) {
    return slots.computeIfAbsent(variable, fresh -> freshSlot());
  }

  int freshSlot() {
    return taken.getAndIncrement();
  }

  Slots slots(Collection<Var> variables) {
    return Slots.of(variables.stream().mapToInt(this::slot).toArray());
  }

  Scope sharing(Collection<Var> variables) {
    Scope inner = new Scope(taken);
    variables.forEach(variable -> inner.slots.put(variable, slot(variable)));
    return inner;
  }

  /** Those of the slots that have a name here, by that name and in its order. */
  Map<Var, Integer> variablesOf(Slots among) {
    Map<Var, Integer> found = new TreeMap<>(Comparator.comparing(Var::getName));
    slots.forEach(
        (variable, slot) -> {
          if (among.has(slot)) {
            found.put(variable, slot);
          }
        });
    return found;
  }

  Slots visible(Slots among) {
    return slots(variablesOf(among).keySet());
  }
}
