package org.talegraph.index;

import java.util.List;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.talegraph.record.InventedRelease;

/** A seeded graph in which a record has none, one or several values of each facet. */
final class InventedCorpus {
  private static final int RECORDS = 150;
  private static final List<String> CODES =
      List.of("300", "327", "327A", "327A*", "480A", "707", "1060*");
  private static final List<String> DATES =
      List.of("'19%s'^^xsd:gYear", "'19%s-05'^^xsd:gYearMonth", "'19%s-05-29'^^xsd:date");

  private final Random random = new Random(11);
  private final StringBuilder turtle = new StringBuilder();

  static Graph graph() {
    InventedCorpus corpus = new InventedCorpus();
    corpus.addVocabulary();
    for (int number = 0; number < RECORDS; number++) {
      corpus.addRecord(number);
    }
    return InventedRelease.graph(corpus.turtle.toString());
  }

  private void addVocabulary() {
    for (int i = 0; i < CODES.size(); i++) {
      add("<type/%s> skos:inScheme rft:ATU_Scheme ; skos:notation '%s' .", i, CODES.get(i));
      add("<local/%s> skos:inScheme rft:SUS_Scheme ; skos:notation '%s' .", i, CODES.get(i));
      add("<place/p%s> crm:P89_falls_within <place/r%s> .", i, i % 3);
      add("<place/r%s> dcterms:type rft:Region .", i % 3);
      add("<volume/v%s> a dcterms:BibliographicResource ; dcterms:isPartOf <c%s> .", i, i % 2);
      add("<c%s> a dcmitype:Collection .", i % 2);
    }
  }

  private void addRecord(int n) {
    add("<t%s> a rft:TaleRecording ; prov:wasDerivedFrom <content/%s> .", n, n);
    some(2, "<content/" + n + "> dcterms:subject <type/%s> .", CODES.size());
    some(1, "<content/" + n + "> dcterms:subject <local/%s> .", 3);
    String attribution = "<t" + n + "> prov:qualifiedAttribution [ prov:agent <person/p%s> ; ";
    some(1, attribution + "prov:hadRole locrel:nrt ] .", 30);
    some(3, attribution + "prov:hadRole locrel:col ] .", 5);
    some(1, "<t" + n + "> dcterms:spatial <place/p%s> .", CODES.size());
    some(1, "<t" + n + "> dcterms:isPartOf <volume/v%s> .", CODES.size());
    some(2, "<t" + n + "> rft:hasGenre <genre/g%s> .", 3);
    add("<t%s> dcterms:accessRights rft:rights_%s .", n, n % 9 == 0 ? "partly_anonymised" : "open");
    if (random.nextInt(5) > 0) {
      String date = DATES.get(random.nextInt(DATES.size())).formatted(random.nextInt(20, 60));
      add("<t%s> dcterms:created %s .", n, date);
    }
  }

  /** Up to {@code most} copies of a statement, each with one of {@code choices} numbers. */
  private void some(int most, String statement, int choices) {
    int copies = random.nextInt(6) == 0 ? 0 : random.nextInt(most) + 1;
    for (int i = 0; i < copies; i++) {
      add(statement, random.nextInt(choices));
    }
  }

  private void add(String statement, Object... values) {
    String filled = statement;
    for (Object value : values) {
      filled = filled.replaceFirst("%s", value.toString());
    }
    turtle.append(filled).append('\n');
  }
}
