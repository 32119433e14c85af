package org.talegraph.folktale.privacy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.names.Lexicon;
import org.talegraph.folktale.names.Mention;
import org.talegraph.folktale.names.Mentions;
import org.talegraph.folktale.names.PeopleTable;
import org.talegraph.folktale.names.PersonCell;
import org.talegraph.folktale.privacy.Participant.Exposure;
import org.talegraph.folktale.redaction.ProtectedNames;
import org.talegraph.folktale.redaction.Redaction;
import org.talegraph.folktale.redaction.Stems;
import org.talegraph.language.Romanisation;
import org.talegraph.table.Row;

/**
 * The one gate between the index and the graph: it gives each person an id, and on a restricted row
 * takes their name away. A row whose rights cannot be read counts as restricted.
 */
public final class Protection {
  private final PeopleTable people;
  private final Memo<String> pseudonyms;
  private final Findings findings;
  private final Lexicon lexicon;
  private final Stems stems;
  private final Set<String> hashes = new TreeSet<>();
  private final Mentions reader;
  private final String unstatedRights;
  private final ProtectedNames nobody;
  private final ProtectedNames everyone;
  private final Map<String, Set<String>> namesInUse = new HashMap<>();
  private boolean reportedSharedId;

  /** A row that states no rights has the {@code unstatedRights}, which may be empty too. */
  public Protection(
      List<Row> index,
      String unstatedRights,
      PeopleTable people,
      Pseudonyms pseudonyms,
      Lexicon lexicon,
      Stems stems,
      Findings findings) {
    this.stems = stems;
    this.lexicon = lexicon;
    this.reader = new Mentions(lexicon, people, Pseudonyms::isPseudonym);
    this.unstatedRights = unstatedRights;
    this.nobody = new ProtectedNames(stems);
    this.everyone = new ProtectedNames(stems);
    this.people = people;
    this.pseudonyms = new Memo<>(pseudonyms::of);
    this.findings = findings;

    for (Row row : index) {
      if (rightsOf(row) == Rights.RESTRICTED) {
        for (Mention mention : reader.allIn(row)) {
          String pseudonym = pseudonymOf(mention);
          Set<String> known = namesInUse.computeIfAbsent(pseudonym, key -> new HashSet<>());
          for (String name : namesOf(mention)) {
            if (known.add(name)) {
              everyone.add(name, pseudonym);
              shortFormsOf(name).forEach(form -> hashes.add(pseudonyms.hashOfName(form)));
            }
          }
        }
      }
    }
  }

  public Entry admit(Row row) {
    if (reader.hasUnpairedIds(row)) {
      String message =
          "The row has more or fewer collector ids than collectors, so the ids are not used. Give"
              + " one for each collector, in order.";
      findings.add(row.at("collector_person_ids", Finding.warning("unpaired-ids", message)));
    }
    List<Mention> mentions = reader.allIn(row);
    if (mentions.stream().anyMatch(mention -> reader.citesNobody(mention, row))) {
      String message =
          "The row cites an id that the people table lacks, so the person has no name. Add it to"
              + " the table.";
      findings.add(row.at(Finding.warning("unknown-person-id", message)));
    }
    if (rightsOf(row) == Rights.OPEN) {
      List<Participant> named = mentions.stream().map(mention -> named(mention, row)).toList();
      return new Entry(row, Rights.OPEN, named, new Redaction(stems, nobody, nobody));
    }
    ProtectedNames own = new ProtectedNames(stems);
    for (Mention mention : mentions) {
      String pseudonym = pseudonymOf(mention);
      namesOf(mention).forEach(name -> own.add(name, pseudonym));
    }
    Redaction redaction = new Redaction(stems, own, everyone);
    List<Participant> unnamed =
        mentions.stream().map(mention -> unnamed(mention, redaction)).toList();
    return new Entry(row, Rights.RESTRICTED, unnamed, redaction);
  }

  /** For text that belongs to no one row, such as the name of a stray transcript. */
  public Redaction general() {
    return new Redaction(stems, nobody, everyone);
  }

  /**
   * Finds the names that the people table or a restricted row gives for these pseudonyms, and whole
   * names of anyone protected.
   */
  public Redaction forPeople(Collection<String> ids) {
    ProtectedNames own = new ProtectedNames(stems);
    ids.forEach(
        id ->
            Stream.concat(
                    people.namesOf(id).stream(), namesInUse.getOrDefault(id, Set.of()).stream())
                .filter(this::isName)
                .forEach(name -> own.add(name, id)));
    return new Redaction(stems, own, everyone);
  }

  /**
   * Keyed hashes of the protected names, by which earlier releases are searched for the same
   * people.
   */
  public Set<String> hashes() {
    return hashes;
  }

  /** The id of someone who is named outside the columns of narrators and collectors. */
  public String publicId(String name, Row row) {
    return publicId(name, "", row);
  }

  private Participant named(Mention mention, Row row) {
    String id = publicId(mention.name(), mention.id(), row);
    String listed = people.idOf(mention.name());
    if (!listed.isEmpty() && !mention.id().isEmpty() && !listed.equals(mention.id())) {
      String message =
          "The people table gives a person of this row another id than the id column, which stands."
              + " Empty the id column to let the people table decide.";
      findings.add(row.at(Finding.warning("overruled-person-id", message)));
    }
    // A pseudonym of restricted rows is the same person here, and keeps the same protection.
    return namesInUse.containsKey(id)
        ? new Participant(mention.role(), id, mention.cell(), "", Exposure.PSEUDONYMOUS)
        : new Participant(mention.role(), id, mention.cell(), mention.latinName(), Exposure.OPEN);
  }

  private String publicId(String name, String givenId, Row row) {
    String id = idOf(name, givenId);
    if (name.isEmpty()
        || Pseudonyms.isPseudonym(name)
        || !namesInUse.containsKey(id.toLowerCase(Locale.ROOT))) {
      return id;
    }
    if (!reportedSharedId) {
      reportedSharedId = true;
      // With a row or a value, this finding would itself make the link that it prevents.
      String message =
          "An open row gives a named person an id that restricted rows use as a pseudonym. The"
              + " open row gets an id made from the name. Keep pseudonyms for restricted rows.";
      findings.add(Finding.warning("pseudonym-as-id", message).inFile(row.file()));
    }
    return Romanisation.slug(name);
  }

  private Participant unnamed(Mention mention, Redaction redaction) {
    String pseudonym = pseudonymOf(mention);
    boolean concealed =
        !pseudonym.equalsIgnoreCase(Cells.first(mention.name(), mention.id()))
            || namesInRow(mention).stream().anyMatch(this::isName);
    PersonCell cell = mention.cell();
    return new Participant(
        mention.role(),
        pseudonym,
        new PersonCell(
            pseudonym,
            redaction.apply(cell.ageOrBirth()),
            concealed ? "" : redaction.apply(cell.note())),
        "",
        concealed ? Exposure.CONCEALED : Exposure.PSEUDONYMOUS);
  }

  private String pseudonymOf(Mention mention) {
    String shown = Cells.first(mention.name(), mention.id());
    return Pseudonyms.isPseudonym(shown)
        ? shown.toLowerCase(Locale.ROOT)
        : pseudonyms.get(idOf(mention.name(), mention.id()));
  }

  private String idOf(String name, String givenId) {
    if (Pseudonyms.isPseudonym(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String id = Cells.first(givenId, people.idOf(name));
    return id.isEmpty() ? Romanisation.slug(name) : id;
  }

  /** With the spellings, maiden names and nicknames that the people table joins to this one. */
  private List<String> namesOf(Mention mention) {
    List<String> names = namesInRow(mention);
    String listedId = people.idOf(mention.name());
    for (String id : List.of(idOf(mention.name(), mention.id()), listedId)) {
      names.addAll(people.namesOf(id));
    }
    return names.stream().filter(this::isName).toList();
  }

  private boolean isName(String text) {
    return lexicon.isName(text) && !Pseudonyms.isPseudonym(text);
  }

  /** An earlier release may have the name with an initial, or without its middle. */
  private List<String> shortFormsOf(String name) {
    List<String> words = lexicon.wordsOf(name).stream().map(word -> word.form().text()).toList();
    if (words.size() < 2) {
      return List.of(name);
    }
    String first = words.getFirst();
    String last = words.getLast();
    return List.of(name, first + " " + last, first.charAt(0) + " " + last);
  }

  private static List<String> namesInRow(Mention mention) {
    List<String> names = new ArrayList<>(mention.otherNames());
    names.add(mention.name());
    names.add(mention.id());
    return names;
  }

  private Rights rightsOf(Row row) {
    return Rights.of(row, unstatedRights).orElse(Rights.RESTRICTED);
  }
}
