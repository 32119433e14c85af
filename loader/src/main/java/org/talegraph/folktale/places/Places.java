package org.talegraph.folktale.places;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Node;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Crm;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Schema;

/**
 * Maps places to shared resources. A settlement is linked directly to its parish, region and
 * country: borders have moved, and a village of an Estonian parish may now be in Russia.
 */
public final class Places {
  private static final int LONGEST_SLUG = 60;
  private static final int HASH_DIGITS = 6;
  private static final int NAMESAKES_LISTED = 6;

  /** The {@code region} keeps namesakes apart, and is empty where it is not to. */
  private record Location(PlaceName settlement, PlaceName parish, String region) {}

  private final Corpus corpus;
  private final Lexicon lexicon;
  private final Gazetteer gazetteer;
  private final Points points;
  private final Map<Location, Optional<Node>> mapped = new HashMap<>();

  /** The settlements, by the name that the pages show. */
  private final Map<String, Map<Node, Location>> namesakes = new TreeMap<>();

  public Places(Corpus corpus, Lexicon lexicon, List<Row> rows) {
    this.corpus = corpus;
    this.lexicon = lexicon;
    this.gazetteer = new Gazetteer(rows, lexicon, corpus.findings());
    this.points = new Points(corpus);
  }

  /**
   * Links the recording to the most exact place that its row names.
   *
   * @return whether the row gives a place or coordinates
   */
  public boolean map(Entry entry, Node recording, Node event) {
    PlaceName settlement = name(entry, "recording_place");
    PlaceName parish = name(entry, "recording_parish");
    UnaryOperator<String> text =
        column -> lexicon.isName(entry.text(column)) ? entry.text(column) : "";
    PlaceName area =
        new PlaceName(
            "",
            "",
            "",
            PlaceName.Area.of(entry.row(), "region", text, entry::placeName),
            PlaceName.Area.of(entry.row(), "country", text, entry::placeName));
    String region = regionOf(entry);
    Optional<Node> place =
        settlement.name().isEmpty()
            ? place(PlaceName.NONE, translated(parish.or(area).or(settlement)), region)
            : place(translated(settlement.or(area)), translated(parish), region);
    place.ifPresent(
        node -> {
          corpus.add(recording, Dcterms.SPATIAL, node);
          corpus.add(event, Crm.TOOK_PLACE_AT, node);
        });
    Optional<Coordinates> point =
        Coordinates.of(entry.row(), corpus.findings())
            .or(() -> pointOfNameless(settlement))
            .or(() -> pointOfNameless(parish));
    boolean local = !settlement.name().isEmpty() || !parish.name().isEmpty();
    point.ifPresent(given -> points.add(new Points.Visit(recording, event), place, local, given));
    Cells.items(entry.text("places_mentioned")).forEach(name -> addMentioned(recording, name));
    return place.isPresent() || point.isPresent();
  }

  public void addOrigin(Node person, Entry entry) {
    PlaceName settlement = translated(name(entry, "narrator_origin_place"));
    PlaceName parish = translated(name(entry, "narrator_origin_parish"));
    // The row's region is known to be the narrator's only if the recording was made at home.
    boolean atHome =
        parish.name().isEmpty()
            ? settlement.name().equals(entry.text("recording_place"))
            : parish.name().equals(entry.text("recording_parish"));
    String region = atHome ? regionOf(entry) : "";
    if (!settlement.name().isEmpty()) {
      place(settlement, parish, region)
          .ifPresent(place -> corpus.add(person, Rft.ORIGIN_PLACE, place));
    }
    place(PlaceName.NONE, parish, region)
        .ifPresent(place -> corpus.add(person, Rft.ORIGIN_PARISH, place));
  }

  public void finish() {
    points.finish();
    namesakes.forEach(this::reportNamesakes);
  }

  private void reportNamesakes(String name, Map<Node, Location> places) {
    if (places.size() > 1) {
      String forms =
          places.values().stream()
              .map(
                  place ->
                      Stream.of(
                              place.settlement().original(), place.parish().name(), place.region())
                          .filter(part -> !part.isEmpty())
                          .collect(Collectors.joining(", ", "\"", "\"")))
              .sorted()
              .limit(NAMESAKES_LISTED)
              .collect(Collectors.joining("; "));
      corpus.report(
          Finding.info(
                  "namesake-places",
                  "%d places share this name, such as %s. If they are one, write its name and parish alike in every row."
                      .formatted(places.size(), forms))
              .withValue(name));
    }
  }

  /** Under our own headers the region is no part of a place's IRI, since those are published. */
  private String regionOf(Entry entry) {
    boolean mapped =
        Stream.of("region", "recording_place", "recording_parish").anyMatch(entry.row()::isMapped);
    return mapped && lexicon.isName(entry.text("region")) ? entry.text("region") : "";
  }

  /** A place in a story may be a country or a stone, so it is given no level. */
  private void addMentioned(Node recording, String written) {
    Optional<Gazetteer.Listed> listed =
        gazetteer.withId(written).or(() -> gazetteer.named(written));
    PlaceName name =
        listed
            .map(Gazetteer.Listed::name)
            .orElse(new PlaceName("", written, "", PlaceName.Area.NONE, PlaceName.Area.NONE));
    if (lexicon.isName(name.name())) {
      Node place = corpus.resource("place/mentioned", hashed(name, ""));
      corpus.add(recording, Schema.CONTENT_LOCATION, describe(place, name));
    }
  }

  /** A place of the gazetteer is not redacted: Петровка is a village, whoever Петров is. */
  private PlaceName name(Entry entry, String column) {
    String written = Cells.oneLine(entry.row().get(column));
    Optional<Gazetteer.Listed> cited = gazetteer.withId(written);
    if (cited.isPresent()) {
      return cited.get().name();
    }
    if (gazetteer.lacksId(written)) {
      String message =
          "The places table has no such id, so it is taken for the place's name. Add it to the"
              + " table.";
      corpus.report(entry.at(column, Finding.warning("unknown-place-id", message)));
    }
    Optional<Gazetteer.Listed> listed = gazetteer.named(written);
    String original = listed.isPresent() ? written : entry.text(column);
    String english =
        listed.isPresent() ? entry.placeName(column + "_english") : entry.text(column + "_english");
    return new PlaceName(
        listed.map(place -> place.name().id()).orElse(""),
        lexicon.isName(original) ? original : "",
        english,
        PlaceName.Area.NONE,
        PlaceName.Area.NONE);
  }

  private PlaceName translated(PlaceName place) {
    return gazetteer.find(place).map(listed -> place.or(listed.name())).orElse(place);
  }

  private Optional<Coordinates> pointOfNameless(PlaceName place) {
    return place.name().isEmpty()
        ? gazetteer.withId(place.id()).flatMap(Gazetteer.Listed::point)
        : Optional.empty();
  }

  private Optional<Node> place(PlaceName settlement, PlaceName parish, String region) {
    String listed =
        parish.name().isEmpty()
            ? gazetteer.find(settlement).map(Gazetteer.Listed::parish).orElse("")
            : "";
    PlaceName around =
        listed.isEmpty()
            ? parish
            : translated(new PlaceName("", listed, "", parish.region(), parish.country()));
    return mapped.computeIfAbsent(new Location(settlement, around, region), this::describe);
  }

  private Optional<Node> describe(Location location) {
    PlaceName parishName = location.parish();
    Optional<Node> parish =
        parishName.name().isEmpty()
            ? Optional.empty()
            : Optional.of(
                level(describe(parish(parishName, location.region()), parishName), Rft.PARISH));
    PlaceName name = location.settlement();
    if (name.name().isEmpty()) {
      return parish
          .or(() -> region(parishName))
          .or(() -> countries(parishName).stream().findFirst());
    }
    Node settlement =
        level(
            describe(
                corpus.resource(
                    "place", hashed(name, (parishName.name() + " " + location.region()).strip())),
                name.within(parishName)),
            Rft.SETTLEMENT);
    parish.ifPresent(node -> corpus.add(settlement, Crm.FALLS_WITHIN, node));
    namesakes
        .computeIfAbsent(Cells.first(name.english(), name.original()), absent -> new HashMap<>())
        .putIfAbsent(settlement, location);
    return Optional.of(settlement);
  }

  private Node describe(Node place, PlaceName name) {
    corpus.addTypes(place, Crm.PLACE);
    corpus.addEnglish(place, Rdfs.LABEL, name.english());
    corpus.addText(place, Rdfs.LABEL, name.original());
    region(name).ifPresent(region -> corpus.add(place, Crm.FALLS_WITHIN, region));
    countries(name).forEach(country -> corpus.add(place, Crm.FALLS_WITHIN, country));
    gazetteer
        .find(name)
        .flatMap(Gazetteer.Listed::point)
        .ifPresent(point -> points.list(place, point));
    return place;
  }

  private Optional<Node> region(PlaceName name) {
    if (name.region().name().isEmpty()) {
      return Optional.empty();
    }
    Node region = area("region", Rft.REGION, name.region());
    countries(name).forEach(country -> corpus.add(region, Crm.FALLS_WITHIN, country));
    return Optional.of(region);
  }

  private List<Node> countries(PlaceName name) {
    return name.countries().stream().map(country -> area("country", Rft.COUNTRY, country)).toList();
  }

  private Node area(String folder, Node level, PlaceName.Area area) {
    Node place = corpus.resource("place/" + folder, slug(area.name()));
    corpus.addTypes(place, Crm.PLACE);
    corpus.addText(place, Rdfs.LABEL, area.name(), area.language());
    return level(place, level);
  }

  private Node level(Node place, Node level) {
    corpus.add(place, Dcterms.TYPE, level);
    return place;
  }

  private Node parish(PlaceName name, String region) {
    return corpus.resource(
        "place/parish",
        name.id().isEmpty() ? slug((name.name() + " " + region).strip()) : hashed(name, ""));
  }

  private static String slug(String name) {
    return Cells.first(Romanisation.slug(name), name);
  }

  /** The hash keeps Saare from Sääre, and the Saare of one parish, or of one id, from another. */
  private static String hashed(PlaceName place, String parish) {
    String hash =
        DigestUtils.sha256Hex(
            place.id().isEmpty()
                ? Gazetteer.key(parish) + "\n" + Gazetteer.key(place.name())
                : place.id());
    String slug = Romanisation.slug(place.name());
    int cut = slug.length() <= LONGEST_SLUG ? slug.length() : slug.lastIndexOf('-', LONGEST_SLUG);
    return slug.substring(0, Math.max(cut, 0)) + "-" + hash.substring(0, HASH_DIGITS);
  }
}
