package org.talegraph.folktale.people;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.dates.DateReader;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.names.PeopleTable;
import org.talegraph.folktale.names.PersonCell;
import org.talegraph.folktale.names.Relator;
import org.talegraph.folktale.places.Places;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.folktale.privacy.Participant;
import org.talegraph.folktale.privacy.Participant.Exposure;
import org.talegraph.language.Meaning;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Foaf;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Schema;
import org.talegraph.vocabulary.Skos;

/** Maps people and their attributions. Labels wait for {@link #finish}, when all are known. */
public final class People {
  private static final Comparator<String> FULLEST_FIRST =
      Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder());

  private static final int LONGEST_NAME = 500;
  private static final String FULL_NAME = "\\p{Lu}[^ ,:/]*+(?: \\p{Lu}[^ ,:/]*+){1,3}";

  /** A person's names as written, each with its Latin form where the index gives one. */
  private record Person(String id, Node node, Row firstRow, TreeMap<String, String> names) {}

  private final Corpus corpus;
  private final Places places;
  private final PeopleTable table;
  private final Lexicon lexicon;
  private final DateReader dates;
  private final Pattern severalNames;
  private final Map<String, Person> byId = new HashMap<>();

  public People(
      Corpus corpus, Places places, PeopleTable table, Lexicon lexicon, DateReader dates) {
    this.lexicon = lexicon;
    this.dates = dates;
    this.severalNames =
        Pattern.compile(
            "\\p{Lu}.*(?: "
                + corpus.languages().anyOf(Meaning.AND)
                + " | ?[&+] ?)\\p{Lu}.*|"
                + FULL_NAME
                + "(?:[,:/] ?"
                + FULL_NAME
                + ")+.*");
    this.corpus = corpus;
    this.places = places;
    this.table = table;
  }

  public Node person(String id, String name, String latinName, Row row) {
    Person person =
        byId.computeIfAbsent(
            id,
            key ->
                new Person(id, corpus.resource("person", id), row, new TreeMap<>(FULLEST_FIRST)));
    if (!name.isEmpty()) {
      person.names().merge(name, latinName, (one, other) -> one.compareTo(other) > 0 ? one : other);
    }
    return person.node();
  }

  /** Links the recording to the participant in their role, and returns the person. */
  public Node attribute(Node recording, Participant participant, Entry entry) {
    PersonCell cell = participant.cell();
    Node person = person(participant.id(), cell.name(), participant.latinName(), entry.row());
    String folder =
        "attribution/taleRecording/" + Corpus.segment(entry.id()) + "/" + participant.role().code();
    Node attribution = corpus.resource(folder, participant.id());
    corpus.add(recording, Prov.WAS_ATTRIBUTED_TO, person);
    corpus.add(recording, Prov.QUALIFIED_ATTRIBUTION, attribution);
    corpus.addTypes(attribution, Prov.ATTRIBUTION);
    corpus.add(attribution, Prov.AGENT, person);
    corpus.add(attribution, Prov.HAD_ROLE, participant.role().node());

    addAge(person, attribution, participant, entry);
    corpus.addTerm(person, Rdfs.COMMENT, cell.note());
    if (participant.role() == Relator.NARRATOR) {
      addBackground(person, participant.exposure(), entry);
    }
    return person;
  }

  public void finish() {
    SimilarNames similar = new SimilarNames(table, lexicon, corpus.findings());
    for (Person person : new TreeMap<>(byId).values()) {
      corpus.origins().put(person.node(), person.firstRow());
      corpus.addTypes(person.node(), Prov.AGENT_CLASS, Foaf.PERSON);
      corpus.addText(person.node(), Dcterms.IDENTIFIER, person.id());
      addLabels(person);
      similar.add(person.id(), person.names().keySet(), person.firstRow());
    }
    similar.report();
    if (!byId.isEmpty()) {
      for (Relator role : Relator.values()) {
        corpus.addTypes(role.node(), Prov.ROLE);
      }
    }
  }

  private void addLabels(Person person) {
    Map.Entry<String, String> fullest = person.names().firstEntry();
    if (fullest == null) {
      corpus.addText(person.node(), Rdfs.LABEL, person.id());
      return;
    }
    String name = fullest.getKey();
    corpus.addName(person.node(), Rdfs.LABEL, name);
    if (corpus.tagging().goesByScript() || !fullest.getValue().isEmpty()) {
      corpus.addEnglish(
          person.node(), Rdfs.LABEL, Cells.first(fullest.getValue(), Romanisation.latin(name)));
    } else if (Romanisation.isCyrillic(name)) {
      // It is never shown, but lets the name be found from a Latin keyboard.
      corpus.addText(person.node(), Skos.ALT_LABEL, Romanisation.latin(name), "und-Latn");
    }
    if (name.length() <= LONGEST_NAME && severalNames.matcher(name).matches()) {
      String message =
          "\"%s\" counts as one person. If it names several, part them with a semicolon."
              .formatted(name);
      corpus.report(
          person.firstRow().at(Finding.warning("several-people", message)).withValue(name));
    }
    for (String other : person.names().tailMap(name, false).keySet()) {
      corpus.addName(person.node(), Skos.ALT_LABEL, other);
    }
  }

  private void addAge(Node person, Node attribution, Participant participant, Entry entry) {
    boolean concealed = participant.exposure() == Exposure.CONCEALED;
    String wording = participant.cell().ageOrBirth();
    Optional<Age> parsed = Age.parse(wording, dates, lexicon);
    if (parsed.isEmpty()) {
      String shown = concealed ? "" : wording;
      corpus.addTerm(person, Rdfs.COMMENT, shown);
      String message =
          "The age is not one number of years or one year of birth. Write it like 75 or 1887.";
      Finding finding = Finding.warning("unreadable-age", message);
      corpus.report(entry.row().at("narrator", concealed ? finding : finding.withValue(shown)));
    }
    Age age = parsed.orElse(Age.UNKNOWN);
    if (age.years() != null) {
      corpus.addTyped(attribution, Rft.AGE_AT_RECORDING, age.years(), XSDDatatype.XSDinteger);
      corpus.addTyped(person, Rft.AGE_AT_RECORDING, age.years(), XSDDatatype.XSDinteger);
    }
    if (age.birthYear() != null && !concealed) {
      corpus.addTyped(person, Schema.BIRTH_DATE, age.birthYear(), XSDDatatype.XSDgYear);
    }
  }

  private void addBackground(Node person, Exposure exposure, Entry entry) {
    // The columns do not say which of several narrators they describe.
    boolean alone =
        entry.participants().stream().filter(any -> any.role() == Relator.NARRATOR).count() == 1;
    if (!alone || exposure == Exposure.CONCEALED) {
      return;
    }
    String school = entry.text("narrator_school");
    if (exposure == Exposure.OPEN && lexicon.isName(school)) {
      corpus.addText(person, Rft.AFFILIATION_LITERAL, school);
    }
    corpus.addText(person, Foaf.GENDER, gender(entry.text("narrator_gender")));
    places.addOrigin(person, entry);
  }

  private String gender(String written) {
    if (!lexicon.isName(written)) {
      return "";
    }
    boolean male = corpus.languages().means(Meaning.MALE, written);
    return male == corpus.languages().means(Meaning.FEMALE, written)
        ? written
        : male ? "male" : "female";
  }
}
