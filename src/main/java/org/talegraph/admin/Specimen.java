package org.talegraph.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talegraph.index.Hit;
import org.talegraph.index.Matches;
import org.talegraph.index.RecordIndex;
import org.talegraph.index.Selection;
import org.talegraph.record.NaturalOrder;
import org.talegraph.record.RecordFile;
import org.talegraph.search.Indexes;
import org.talegraph.store.OpenRelease;

/** A record whose page shows a curator what a release will look like. */
record Specimen(String iri, String label, boolean restricted) {
  private static final int OF_EACH_KIND = 2;
  private static final int PAGE = 100;

  /** The first few that are open, and the first few that are restricted. */
  static List<Specimen> of(OpenRelease release) {
    Matches all = Indexes.of(release).select(Selection.of(Map.of()));
    List<Specimen> examples = new ArrayList<>();

    Set<String> wanted =
        Stream.of(RecordFile.open(release.records()), RecordFile.restricted(release.records()))
            .flatMap(ids -> NaturalOrder.sort(ids, id -> id).stream().limit(OF_EACH_KIND))
            .collect(Collectors.toSet());
    for (int offset = 0; offset < all.total() && !wanted.isEmpty(); offset += PAGE) {
      for (Hit hit : all.hits(RecordIndex.RELEVANCE, offset, PAGE)) {
        if (wanted.remove(hit.id()) && hit.iri() != null) {
          examples.add(new Specimen(hit.iri(), hit.label(), release.restricts(hit.id())));
        }
      }
    }
    return examples;
  }
}
