package org.talegraph.folktale.places;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Node;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.names.PersonCell;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Crm;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;

/**
 * Maps places to shared resources. A settlement is linked directly to its parish, region and
 * country: borders have moved, and a village of an Estonian parish may now be in Russia.
 */
public final class Places {
  private static final int LONGEST_SLUG = 60;
  private static final int HASH_DIGITS = 6;

  private record Location(PlaceName settlement, PlaceName parish) {}

  private final Memo<Boolean> isName = new Memo<>(PersonCell::isName);
  private final Corpus corpus;
  private final Map<String, PlaceName> gazetteer = new HashMap<>();
  private final Map<Location, Optional<Node>> mapped = new HashMap<>();

  public Places(Corpus corpus, List<Row> rows) {
    this.corpus = corpus;
    for (Row row : rows) {
      PlaceName place = PlaceName.of(row);
      PlaceName known = gazetteer.getOrDefault(key(place.original()), place);
      if (!known.or(place).equals(place.or(known))) {
        String message = "An earlier row translates this place differently, and stands. Keep one.";
        corpus.report(row.at("place_original", Finding.warning("conflicting-place", message)));
      }
      if (!place.original().isEmpty()) {
        gazetteer.put(key(place.original()), known.or(place));
      }
    }
  }

  /** The most exact place that the row gives for the recording. */
  public Optional<Node> ofRecording(Entry entry) {
    PlaceName settlement = name(entry, "recording_place");
    PlaceName parish = name(entry, "recording_parish");
    PlaceName area =
        new PlaceName("", "", written(entry, "region_english"), written(entry, "country_english"));
    return settlement.name().isEmpty()
        ? place(settlement, translated(parish.or(area)))
        : place(translated(settlement.or(area)), translated(parish));
  }

  public void addOrigin(Node person, Entry entry) {
    PlaceName settlement = translated(name(entry, "narrator_origin_place"));
    PlaceName parish = translated(name(entry, "narrator_origin_parish"));
    if (!settlement.name().isEmpty()) {
      place(settlement, parish).ifPresent(place -> corpus.add(person, Rft.ORIGIN_PLACE, place));
    }
    place(PlaceName.untranslated(""), parish)
        .ifPresent(place -> corpus.add(person, Rft.ORIGIN_PARISH, place));
  }

  /** A place of the gazetteer is not redacted: Петровка is a village, whoever Петров is. */
  private PlaceName name(Entry entry, String column) {
    String written = written(entry, column);
    boolean listed = gazetteer.containsKey(key(written));
    String original = listed ? written : entry.text(column);
    String english = listed ? written(entry, column + "_english") : entry.text(column + "_english");
    return new PlaceName(isName.get(original) ? original : "", english, "", "");
  }

  private static String written(Entry entry, String column) {
    return Cells.oneLine(entry.row().get(column));
  }

  private PlaceName translated(PlaceName place) {
    return gazetteer.isEmpty()
        ? place
        : place.or(gazetteer.getOrDefault(key(place.original()), place));
  }

  private Optional<Node> place(PlaceName settlement, PlaceName parish) {
    return mapped.computeIfAbsent(new Location(settlement, parish), this::describe);
  }

  private Optional<Node> describe(Location location) {
    PlaceName parishName = location.parish();
    Optional<Node> parish =
        parishName.name().isEmpty()
            ? Optional.empty()
            : Optional.of(describe(area("parish", parishName.name()), Rft.PARISH, parishName));
    PlaceName name = location.settlement();
    if (name.name().isEmpty()) {
      return parish
          .or(() -> region(parishName))
          .or(() -> countries(parishName).stream().findFirst());
    }
    Node settlement = describe(settlement(location), Rft.SETTLEMENT, name.within(parishName));
    parish.ifPresent(node -> corpus.add(settlement, Crm.FALLS_WITHIN, node));
    return Optional.of(settlement);
  }

  private Node describe(Node place, Node level, PlaceName name) {
    label(place, level, name.english());
    corpus.addText(place, Rdfs.LABEL, name.original());
    region(name).ifPresent(region -> corpus.add(place, Crm.FALLS_WITHIN, region));
    countries(name).forEach(country -> corpus.add(place, Crm.FALLS_WITHIN, country));
    return place;
  }

  private Optional<Node> region(PlaceName name) {
    if (name.region().isEmpty()) {
      return Optional.empty();
    }
    Node region = label(area("region", name.region()), Rft.REGION, name.region());
    countries(name).forEach(country -> corpus.add(region, Crm.FALLS_WITHIN, country));
    return Optional.of(region);
  }

  private List<Node> countries(PlaceName name) {
    return name.countries().stream()
        .map(country -> label(area("country", country), Rft.COUNTRY, country))
        .toList();
  }

  private Node label(Node place, Node level, String english) {
    corpus.addTypes(place, Crm.PLACE);
    corpus.add(place, Dcterms.TYPE, level);
    corpus.addEnglish(place, Rdfs.LABEL, english);
    return place;
  }

  private Node area(String level, String name) {
    return corpus.resource("place/" + level, Cells.first(Romanisation.slug(name), name));
  }

  /** The hash keeps Saare from Sääre, and the Saare of one parish from that of another. */
  private Node settlement(Location location) {
    String name = location.settlement().name();
    String hash = DigestUtils.sha256Hex(key(location.parish().name()) + "\n" + key(name));
    String slug = Romanisation.slug(name);
    int cut = slug.length() <= LONGEST_SLUG ? slug.length() : slug.lastIndexOf('-', LONGEST_SLUG);
    return corpus.resource(
        "place", slug.substring(0, Math.max(cut, 0)) + "-" + hash.substring(0, HASH_DIGITS));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
