package org.talegraph.web.folktale;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.talegraph.index.Hit;
import org.talegraph.language.LanguageCodes;
import org.talegraph.profile.Field;
import org.talegraph.record.Labels;
import org.talegraph.record.NaturalOrder;
import org.talegraph.site.Translations;
import org.talegraph.vocabulary.Crm;
import org.talegraph.vocabulary.Dcmitype;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Foaf;
import org.talegraph.vocabulary.Geo;
import org.talegraph.vocabulary.Locrel;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Schema;
import org.talegraph.vocabulary.Skos;
import org.talegraph.web.page.Link;
import org.talegraph.web.resource.Archive;

/** What the catalogue says of one recording: who, where, when, and where it is kept. */
final class CatalogueEntry {
  record Line(String name, List<Value> values) {}

  /** A value with a remark in smaller type, such as a narrator's age. */
  record Value(Link link, String remark) {
    static Value of(String text) {
      return new Value(new Link(text, null), "");
    }
  }

  private final Archive archive;
  private final Node recording;

  CatalogueEntry(Archive archive, Node recording) {
    this.archive = archive;
    this.recording = recording;
  }

  /** Who, where and when. */
  List<Line> leading() {
    return origin().filter(line -> !line.values.isEmpty()).toList();
  }

  /** What variants are told apart by, under the same names for every recording. */
  Map<String, List<Link>> compared() {
    Map<String, List<Link>> lines = new LinkedHashMap<>();
    Stream<Line> content =
        Stream.of(
            line("Tale type", types().stream().map(this::linked)),
            line("Genre", genres()),
            line("Motif", motifs()),
            line("Language", follow(Dcterms.LANGUAGE).map(this::language)));
    Stream.concat(origin(), content)
        .forEach(line -> lines.put(line.name, line.values.stream().map(Value::link).toList()));
    return lines;
  }

  private Stream<Line> origin() {
    return Stream.of(
        line("Narrator", people(Locrel.NARRATOR)),
        line("Collector", people(Locrel.COLLECTOR)),
        line(
            "Place",
            follow(Dcterms.SPATIAL)
                .filter(place -> !has(place, Dcterms.TYPE, Rft.POINT))
                .map(this::place)),
        line("Date", dates()));
  }

  private Stream<Value> motifs() {
    return NaturalOrder.sort(
        follow(Prov.WAS_DERIVED_FROM, Rft.HAS_MOTIF).map(this::linked).toList(),
        motif -> motif.link.label())
        .stream();
  }

  /** The rest. */
  List<Line> lines() {
    Stream<Line> known =
        Stream.of(
            line("Other title", follow(Dcterms.ALTERNATIVE).map(this::linked)),
            line(
                "Within",
                follow(Dcterms.SPATIAL, Crm.FALLS_WITHIN)
                    .filter(area -> !has(recording, Dcterms.SPATIAL, area))
                    .sorted(bySize())
                    .map(this::linked)),
            line("Coordinates", coordinates()),
            line("Volume", containers(Dcterms.BIBLIOGRAPHIC_RESOURCE, Dcterms.IS_PART_OF)),
            line("Collection", collections()),
            line(
                "Original",
                Stream.concat(
                    follow(Foaf.PAGE)
                        .map(
                            page ->
                                outward(archive.say("The recording on the archive's site"), page)),
                    follow(Dcterms.IS_PART_OF, Foaf.PAGE)
                        .map(
                            page ->
                                outward(archive.say("The volume on the archive's site"), page)))),
            line(
                "Media",
                follow(Schema.ASSOCIATED_MEDIA)
                    .map(file -> outward(Labels.localName(file.toString()), file))),
            line("Language", follow(Dcterms.LANGUAGE).map(this::language)),
            line("Genre", genres()),
            line("Motif", motifs()),
            line("Keyword", follow(Schema.KEYWORDS).map(this::linked)),
            line("Place mentioned", follow(Schema.CONTENT_LOCATION).map(this::linked)),
            line(
                "Type as written",
                follow(Prov.WAS_DERIVED_FROM, Rft.TYPE_AS_WRITTEN).map(this::linked)),
            line(
                "Compare with", follow(Prov.WAS_DERIVED_FROM, Rft.COMPARED_WITH).map(this::linked)),
            line("Rights", follow(Dcterms.ACCESS_RIGHTS).map(this::linked)),
            line("Identifier", follow(Dcterms.IDENTIFIER).map(this::linked)));
    return Stream.concat(known, addedBySite()).filter(line -> !line.values.isEmpty()).toList();
  }

  /** The archive's types, those of ATU first. */
  List<Node> types() {
    return follow(Prov.WAS_DERIVED_FROM, Dcterms.SUBJECT)
        .sorted(
            Comparator.<Node, Boolean>comparing(type -> !has(type, Skos.IN_SCHEME, Rft.ATU_SCHEME))
                .thenComparing(archive::label))
        .toList();
  }

  boolean isRestricted() {
    return archive.profile().restricts(archive.graph(), recording);
  }

  private Stream<Value> people(Node role) {
    return follow(Prov.QUALIFIED_ATTRIBUTION)
        .filter(attribution -> has(attribution, Prov.HAD_ROLE, role))
        .flatMap(
            attribution ->
                archive.objects(attribution, Prov.AGENT).stream()
                    .map(person -> person(person, attribution)))
        .sorted(Comparator.comparing(value -> value.link.label()));
  }

  private Value person(Node person, Node attribution) {
    List<String> remarks = new ArrayList<>(otherName(person));
    remarks.addAll(archive.texts(person, Foaf.GENDER));
    archive
        .texts(attribution, Rft.AGE_AT_RECORDING)
        .forEach(age -> remarks.add(archive.say("aged {0}", age)));
    return new Value(archive.link(person), String.join(", ", remarks));
  }

  private Value place(Node place) {
    return new Value(archive.link(place), String.join("", otherName(place)));
  }

  /** The name in another script or language. */
  private List<String> otherName(Node named) {
    return archive.names(named).stream().skip(1).limit(1).toList();
  }

  private Comparator<Node> bySize() {
    List<Node> kinds = List.of(Rft.PARISH, Rft.REGION, Rft.COUNTRY);
    return Comparator.comparingInt(
        place ->
            archive.objects(place, Dcterms.TYPE).stream().mapToInt(kinds::indexOf).max().orElse(0));
  }

  private Stream<Value> dates() {
    List<String> span =
        Stream.concat(follow(Dcterms.CREATED), follow(Prov.WAS_GENERATED_BY, Prov.ENDED_AT_TIME))
            .map(date -> readable(archive.label(date)))
            .distinct()
            .toList();
    Stream<Value> asWritten =
        follow(Rft.DATE_AS_WRITTEN)
            .map(text -> new Value(archive.link(text), archive.say("as written")));
    return span.isEmpty() ? asWritten : Stream.of(Value.of(String.join(" – ", span)));
  }

  private Stream<Value> collections() {
    return Stream.concat(
        containers(Dcmitype.COLLECTION, Dcterms.IS_PART_OF),
        containers(Dcmitype.COLLECTION, Dcterms.IS_PART_OF, Dcterms.IS_PART_OF));
  }

  private Stream<Value> containers(Node type, Node... path) {
    return follow(path).filter(whole -> has(whole, Rdf.TYPE, type)).map(this::linked);
  }

  private Value outward(String label, Node page) {
    String address = page.isURI() ? page.getURI() : archive.label(page);
    Link link = Link.outward(label, address);
    return link.href() == null ? Value.of(address) : new Value(link, "");
  }

  private Value language(Node language) {
    return language.isLiteral()
        ? Value.of(
            LanguageCodes.parse(language.getLiteralLexicalForm())
                .map(
                    tag ->
                        archive.messages().tag().equals(Translations.ENGLISH)
                            ? LanguageCodes.name(tag)
                            : Locale.forLanguageTag(tag)
                                .getDisplayName(archive.messages().locale()))
                .orElse(language.getLiteralLexicalForm()))
        : linked(language);
  }

  private Stream<Value> coordinates() {
    return follow(Dcterms.SPATIAL)
        .sorted(Comparator.comparing(place -> !has(place, Dcterms.TYPE, Rft.POINT)))
        .flatMap(
            place ->
                archive.texts(place, Geo.LAT).stream()
                    .flatMap(
                        north ->
                            archive.texts(place, Geo.LONG).stream()
                                .map(east -> Value.of(north + ", " + east))))
        .limit(1);
  }

  /** The fields that a site has added to the profile. */
  private Stream<Line> addedBySite() {
    List<Field> added = archive.profile().addedFields();
    Optional<Hit> hit =
        added.isEmpty() || !recording.isURI()
            ? Optional.empty()
            : archive.index().record(recording.getURI());
    return hit.stream()
        .flatMap(
            record ->
                added.stream()
                    .map(
                        field ->
                            line(
                                field.label(),
                                record.fields().getOrDefault(field.name(), List.of()).stream()
                                    .map(value -> new Value(archive.link(value), "")))));
  }

  private Stream<Value> genres() {
    return Stream.of(Rft.HAS_GENRE, Rft.HAS_SUBGENRE, Rft.HAS_FOLKLORE_CATEGORY)
        .flatMap(this::follow)
        .map(this::linked);
  }

  private Value linked(Node node) {
    return new Value(archive.link(node), "");
  }

  /** What a chain of properties leads to from the recording. */
  private Stream<Node> follow(Node... path) {
    Stream<Node> reached = Stream.of(recording);
    for (Node property : path) {
      reached = reached.flatMap(node -> archive.objects(node, property).stream());
    }
    return reached.distinct();
  }

  private boolean has(Node subject, Node property, Node object) {
    return archive.graph().contains(subject, property, object);
  }

  private Line line(String name, Stream<Value> values) {
    return new Line(archive.say(name), values.distinct().toList());
  }

  /** A day or a month in words. A year, or anything ill-formed, stays as it is. */
  private String readable(String date) {
    Locale locale = archive.messages().locale();
    try {
      return StringUtils.countMatches(date, '-') == 1
          ? YearMonth.parse(date).format(DateTimeFormatter.ofPattern("LLLL uuuu", locale))
          : LocalDate.parse(date)
              .format(
                  DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                      .withLocale(locale.equals(Locale.ENGLISH) ? Locale.UK : locale));
    } catch (DateTimeParseException yearOrIllFormed) {
      return date;
    }
  }
}
