package org.talegraph.benchmark.trial;

import java.io.IOException;
import java.util.Locale;
import org.talegraph.benchmark.engine.Workspace;
import org.talegraph.benchmark.measurement.Scoreboard;

/** The parts, in an order in which each leaves the stores that later ones need. */
public enum Trial {
  LOAD,
  CROWD,
  SEARCH,
  MAP,
  SIMILAR,
  SAVED,
  SPARQL,
  RESEARCH,
  SKVR,
  FIRST,
  RESTART,
  MEMORY,
  GROWTH;

  /** Throws IllegalStateException if answers disagree or a server ends. */
  public void run(Workspace workspace, Scoreboard report) throws IOException, InterruptedException {
    switch (this) {
      case LOAD -> Starts.fromTables(workspace, report);
      case SEARCH -> FacetedPage.compare(workspace, report);
      case MAP -> BesideSearch.map(workspace, report);
      case SIMILAR -> BesideSearch.similar(workspace, report);
      case SAVED -> SavedQueryTrial.compare(workspace, report);
      case SPARQL -> AdHocQueries.compare(workspace, report);
      case RESEARCH -> ResearchQuestions.onInventedArchive(workspace, report);
      case SKVR -> ResearchQuestions.onRealArchive(workspace, report);
      case FIRST -> FirstCalls.measure(workspace, report);
      case RESTART -> Starts.fromStore(workspace, report);
      case MEMORY -> Crowds.inSmallHeap(workspace, report);
      case CROWD -> Crowds.duringReload(workspace, report);
      case GROWTH -> Growth.measure(workspace, report);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
