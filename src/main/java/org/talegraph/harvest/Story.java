package org.talegraph.harvest;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.index.FieldValue;
import org.talegraph.index.Hit;
import org.talegraph.record.Labels;
import org.talegraph.table.document.XmlParser;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Foaf;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Writes a recording in the format of ISEBEL. */
final class Story {
  private static final String UNKNOWN_LANGUAGE = "und";
  private static final Pattern NOT_IN_AN_ID = Pattern.compile("[^A-Za-z0-9_-]+");
  private static final Pattern IMAGE = Pattern.compile("(?i).*\\.(jpe?g|png|gif|tiff?|webp|jp2)");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}(-[0-9]{2}){0,2}");

  private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-z]{2,3}(-[A-Za-z0-9]{1,8})*");

  private record Named(FieldValue value, String role) {}

  private final Harvested record;
  private final Hit hit;
  private final XmlOut xml;
  private final Labels labels;

  private Story(Harvested record, XmlOut xml) {
    this.record = record;
    this.hit = record.hit();
    this.xml = xml;
    this.labels = new Labels(record.graph(), record.release().profile().language());
  }

  /** {@code repository} is the archive's country and name, parted by a dot. */
  static void write(Harvested record, String repository, XmlOut xml) {
    Story story = new Story(record, xml);
    xml.element(
        "story",
        () -> story.writeParts(repository),
        "xmlns",
        MetadataFormat.ISEBEL.namespace,
        "xmlns:dc",
        XmlOut.DC,
        "xmlns:datacite",
        "http://datacite.org/schema/kernel-4",
        "xmlns:xsi",
        XmlOut.XSI,
        "xsi:schemaLocation",
        MetadataFormat.ISEBEL.schemaLocation(),
        "xml:id",
        "story." + Item.escaped(story.hit.id(), NOT_IN_AN_ID, "."),
        "xml:lang",
        story.language());
  }

  private void writeParts(String repository) {
    xml.text("dc:identifier", repository + "." + hit.id());
    xml.text("purl", record.page());
    for (Node title : titles()) {
      xml.text(
          "dc:title",
          title.getLiteralLexicalForm(),
          "xml:lang",
          orUnknown(title.getLiteralLanguage()));
    }
    record.labels("genre").forEach(genre -> xml.text("dc:type", genre));
    xml.list(
        "taleTypes",
        named("type", TypeCode.ATU + " ", "localType", ""),
        type -> writeCode("taleType", type.role + type.value.value(), type.value));
    xml.list("motifs", hit.values("ownMotif"), this::writeMotif);
    xml.element("contents", this::writeContents);
    xml.list("places", places(), this::writePlace);
    xml.list("persons", named("narrator", "narrator", "collector", "collector"), this::writePerson);
    writeEvents();
    xml.list("keywords", record.labels("keyword"), keyword -> xml.text("keyword", keyword));
    xml.list(
        "references", record.labels("shelfmark"), reference -> xml.text("reference", reference));
    xml.list(
        "imageResources",
        record.keys("mediaUrl").stream().filter(IMAGE.asMatchPredicate()).toList(),
        image -> xml.element("imageResource", () -> xml.text("purl", image)));
  }

  private String language() {
    return orUnknown(
        Stream.of(
                hit.languageOf("transcript"),
                record.keys("language").stream()
                    .filter(LANGUAGE_TAG.asMatchPredicate())
                    .findFirst()
                    .orElse(""),
                hit.languageOf("description"),
                hit.languageOf("title"))
            .filter(StringUtils::isNotEmpty)
            .findFirst()
            .orElse(""));
  }

  /** The main one first. */
  private List<Node> titles() {
    return Stream.of(Dcterms.TITLE, Dcterms.ALTERNATIVE)
        .flatMap(property -> literals(hit.iri(), property))
        .toList();
  }

  private void writeMotif(FieldValue motif) {
    boolean hasCode = literals(motif.iri(), Skos.NOTATION).findAny().isPresent();
    writeCode("motif", hasCode ? motif.value() : motif.label(), motif);
  }

  private void writeCode(String element, String number, FieldValue concept) {
    // A reader would take these marks to part two codes.
    String title = Strings.CS.removeStart(concept.label(), number).strip().replaceAll("[;|]", ",");
    xml.text(element, "", "number", number, "title", title);
  }

  /**
   * The format demands a text, so a summary stands in for a transcript that is missing or withheld.
   */
  private void writeContents() {
    List<String> transcripts = record.labels("transcript");
    List<String> summaries = record.labels("description");
    if (!transcripts.isEmpty() || summaries.isEmpty()) {
      writeContent("transcript", String.join("\n\n", transcripts), language());
    } else {
      writeContent("summary", String.join(" ", summaries), hit.languageOf("description"));
    }
    literals(hit.iri(), Rft.TRANSLATION)
        .forEach(
            text ->
                writeContent(
                    "translation", text.getLiteralLexicalForm(), text.getLiteralLanguage()));
  }

  /** The mark comes last, where it least disturbs a reader that does not expect one. */
  private void writeContent(String kind, String text, String language) {
    xml.element(
        "content",
        () -> {
          xml.characters(text);
          xml.instruction(XmlParser.OWN_MARK, kind);
        },
        "xml:lang",
        orUnknown(language));
  }

  private List<Named> places() {
    return named("place", "recording", "placeMentioned", "action");
  }

  private void writePlace(Named place) {
    // The recording's own point may lie beside the middle of its place.
    boolean here =
        place.value.equals(hit.values("place").stream().findFirst().orElse(null))
            && place.role.equals("recording");
    List<String> latitude = here ? record.keys("latitude") : List.of();
    List<String> longitude = here ? record.keys("longitude") : List.of();
    xml.element(
        "place",
        () -> {
          xml.text("dc:title", plainName(place.value));
          if (latitude.size() == 1 && longitude.size() == 1) {
            xml.element(
                "point",
                () -> {
                  xml.text("datacite:pointLatitude", latitude.getFirst());
                  xml.text("datacite:pointLongitude", longitude.getFirst());
                });
          }
          xml.text("role", place.role);
        });
  }

  /** Without the mark by which a facet tells namesakes apart. */
  private String plainName(FieldValue place) {
    return Optional.ofNullable(place.iri())
        .map(NodeFactory::createURI)
        .flatMap(labels::best)
        .orElse(place.label());
  }

  private void writePerson(Named person) {
    xml.element(
        "person",
        () -> {
          xml.text("name", person.value.label());
          literals(person.value.iri(), Foaf.GENDER)
              .map(Node::getLiteralLexicalForm)
              .filter(List.of("male", "female")::contains)
              .findFirst()
              .ifPresent(gender -> xml.text("gender", gender));
          xml.text("role", person.role);
        });
  }

  /**
   * The format has whole days only, so a month, a year or a span runs from its first day to its
   * last. It cannot say "before" or "after".
   */
  private void writeEvents() {
    Optional<String> date = dateIn("date");
    Optional<LocalDate> first =
        date.or(() -> dateIn("earliestYear"))
            .map(text -> LocalDate.parse((text + "-01-01").substring(0, 10)));
    Optional<LocalDate> last = date.or(() -> dateIn("latestYear")).map(Story::lastDay);
    if (first.isPresent() && last.isPresent()) {
      xml.element(
          "events",
          () ->
              xml.element(
                  "event",
                  () -> {
                    xml.text("date", first.get().toString());
                    if (!first.equals(last)) {
                      xml.text("thru", last.get().toString());
                    }
                    xml.text("role", "recording");
                  }));
    }
  }

  private Optional<String> dateIn(String field) {
    return record.keys(field).stream()
        .map(DATE::matcher)
        .filter(Matcher::lookingAt)
        .map(Matcher::group)
        .findFirst();
  }

  private static LocalDate lastDay(String date) {
    return date.length() == 10
        ? LocalDate.parse(date)
        : YearMonth.parse((date + "-12").substring(0, 7)).atEndOfMonth();
  }

  private List<Named> named(String field, String role, String otherField, String otherRole) {
    return Stream.concat(
            hit.values(field).stream().map(value -> new Named(value, role)),
            hit.values(otherField).stream().map(value -> new Named(value, otherRole)))
        .toList();
  }

  private Stream<Node> literals(@Nullable String iri, Node property) {
    return Stream.ofNullable(iri)
        .flatMap(
            subject -> G.listSP(record.graph(), NodeFactory.createURI(subject), property).stream())
        .filter(Node::isLiteral)
        .sorted(Comparator.comparing(Node::getLiteralLexicalForm));
  }

  private static String orUnknown(String language) {
    return language.isEmpty() ? UNKNOWN_LANGUAGE : language;
  }
}
