package org.talegraph.folktale.dates;

import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;

/** Says when a recording was made: by a date, or else by its earliest and latest year. */
public record RecordingDates(Corpus corpus, DateColumns columns) {
  private static final String START = "recorded_date_start";
  private static final String END = "recorded_date_end";

  public static final List<String> COLUMNS = List.of(START, END);

  public void map(Entry entry, Node recording, Node event) {
    DateColumns.Dating start = read(entry, START, recording);
    DateColumns.Dating end = read(entry, END, event);
    start
        .date()
        .map(RecordingDate::literal)
        .ifPresent(
            date -> {
              corpus.add(recording, Dcterms.CREATED, date);
              corpus.add(event, Prov.STARTED_AT_TIME, date);
            });
    end.date().ifPresent(date -> corpus.add(event, Prov.ENDED_AT_TIME, date.literal()));
    if (start.date().isPresent()
        && end.date().isPresent()
        && end.date().get().isBefore(start.date().get())) {
      String message =
          "The recording ends before its start, " + start.date().get() + ". Correct one date.";
      corpus.report(entry.at(END, Finding.warning("end-before-start", message)));
    }
    start
        .span()
        .ifPresent(
            years -> {
              addYear(recording, Rft.EARLIEST_YEAR, years.earliest());
              addYear(
                  recording,
                  Rft.LATEST_YEAR,
                  later(years, end.years().map(YearSpan::latest).orElse(null)));
            });
  }

  private DateColumns.Dating read(Entry entry, String column, Node holderOfWording) {
    DateColumns.Dating dating = columns.read(entry, column);
    if (dating.date().isEmpty()) {
      corpus.addText(holderOfWording, Rft.DATE_AS_WRITTEN, entry.text(column));
    }
    return dating;
  }

  private static @Nullable Integer later(YearSpan start, @Nullable Integer end) {
    Integer own = start.latest() == null ? start.earliest() : start.latest();
    return end != null && own != null && end >= own ? end : start.latest();
  }

  private void addYear(Node recording, Node property, @Nullable Integer year) {
    if (year != null) {
      corpus.add(recording, property, new RecordingDate(year, null, null).literal());
    }
  }
}
