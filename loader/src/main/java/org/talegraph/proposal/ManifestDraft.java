package org.talegraph.proposal;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.table.CellText;
import org.talegraph.table.document.XmlFormat;

/** Writes a proposal as a {@code release.yaml} that explains itself. */
public final class ManifestDraft {
  private static final int WIDTH = 96;
  private static final int MOST_NAMED = 3;
  private static final int LONGEST_EXAMPLE = 44;
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null|true|false)$)\\p{L}(?:[\\p{L}0-9_./ -]*[\\p{L}0-9])?");

  private final Proposal proposal;
  private final StringBuilder yaml = new StringBuilder();
  private final List<String> decisions = new ArrayList<>();

  /** The {@code rights} and the {@code encoding} are those that the curator has stated. */
  public ManifestDraft(Proposal proposal, Optional<String> rights, Optional<String> encoding) {
    this.proposal = proposal;
    comment(
        "Proposed by talegraph init. Read it through: only what is mapped here, or has our name for"
            + " a header, is published. To use a line that begins with #, take the # away.");
    writeDecisions(rights);
    encoding.ifPresent(name -> line("\nencoding: " + quoted(name)));
    List<String> records =
        proposal.parts().stream().flatMap(part -> part.records().stream()).distinct().toList();
    if (!records.isEmpty()) {
      line(
          "\n# Where the records are. The columns below are paths from a record.\nrecords: "
              + list(records));
    }
    if (proposal.parts().getFirst().format().isPresent()) {
      proposal.parts().forEach(this::writeFormat);
    } else {
      writeColumns();
      writeLookups();
    }
    writeValues();
    writeLeftOut();
  }

  public String text() {
    return yaml.toString();
  }

  /** What the curator must still decide, a sentence or two for each. */
  public List<String> decisions() {
    return List.copyOf(decisions);
  }

  private void writeDecisions(Optional<String> rights) {
    if (rights.isPresent()) {
      line("\n# The rights of the rows that state none.\nrights: " + rights.get());
    } else if (proposal.rights().silentRows() > 0) {
      decide(
          "rights: what may be shown. Nothing loads until you say so. With open, everything is"
              + " public; with restricted_anon, names become pseudonyms and texts are withheld.",
          "# rights: open");
    }
    decide(
        "base: the start of every recording's address. Give one that your archive controls, and"
            + " keep it.",
        "# base: https://example.org/tales/");
    decide(
        "language: that of the catalogue. Search then finds the inflected forms of its words.",
        "# language: " + proposal.language().orElse("en"));
    decide(
        "title and license: how the release is cited, and how it may be used.",
        "# title: Our archive\n# license: https://creativecommons.org/licenses/by/4.0/");
    proposal.questions().forEach(question -> decide(oneLine(question.text()), question.lines()));
    proposal.parts().getFirst().columns().stream()
        .filter(Guess::isOpen)
        .forEach(guess -> decide(oneLine(guess.header() + ": " + guess.remark()), ""));
  }

  private void decide(String question, String lines) {
    decisions.add(question);
    line("");
    comment("Decide " + question);
    yaml.append(lines.isEmpty() ? "" : lines + "\n");
  }

  private void writeColumns() {
    Proposal.Part index = proposal.parts().getFirst();
    Map<String, List<Guess>> columns = index.byOurName();
    boolean needed = index.needsMapping();
    line("\n# " + describe(index) + ".");
    line(
        needed
            ? "# Our name, your header, and an example.\ncolumns:"
            : "# These have our names already.");
    columns.forEach((ours, guesses) -> column(needed ? "  " : "#   ", ours, guesses));
  }

  private void writeLookups() {
    List<Proposal.Part> lookups = proposal.parts().subList(1, proposal.parts().size());
    yaml.append(lookups.isEmpty() ? "" : "\n# The tables whose ids the index cites.\ntables:\n");
    for (Proposal.Part lookup : lookups) {
      line("  " + quoted(lookup.files().getFirst()) + ":");
      lookup.columns().stream()
          .filter(Guess::isMapped)
          .forEach(guess -> column("    ", guess.ours(), List.of(guess)));
    }
  }

  private void writeFormat(Proposal.Part part) {
    line("");
    comment(
        describe(part)
            + " in %s, which has a mapping of its own. It finds these; under columns you can add others, or replace them:"
                .formatted(part.format().orElseThrow().name()));
    part.columns().forEach(guess -> line("#   " + guess.ours() + ": " + example(guess)));
    part.format().map(XmlFormat::advice).ifPresent(this::comment);
  }

  private void column(String indent, String ours, List<Guess> guesses) {
    String mapping =
        indent + ours + ": " + list(guesses.stream().map(Guess::source).distinct().toList());
    line(
        "%-40s # %s"
            .formatted(
                mapping, guesses.isEmpty() ? "left out; see below" : remarked(guesses.getFirst())));
  }

  private void writeValues() {
    Proposal.StatedRights rights = proposal.rights();
    boolean undecided = !rights.words().isEmpty();
    if (undecided) {
      decide(
          "values: what each word of the rights means. Nothing loads until each has open or"
              + " restricted_anon after it. A restricted row still shows its title and summary, so"
              + " delete any row of which nothing may be seen.",
          "values:\n  rights_status:");
      rights
          .words()
          .forEach(
              (word, rows) ->
                  line("    # %-28s # in %s".formatted(quoted(word) + ": ", counted(rows, "row"))));
      // These lines are live, since an empty cell that no line names has the release's rights.
      rights
          .blanks()
          .forEach(
              (label, rows) ->
                  line(
                      "    %-30s # empty in %s"
                          .formatted(quoted(label) + ": undecided", counted(rows, "row"))));
    }
    if (!proposal.placeholders().isEmpty()) {
      line((undecided ? "" : "\nvalues:\n") + "  # These stand for no value.");
      proposal
          .placeholders()
          .forEach(
              (ours, cells) ->
                  line(
                      cells.stream()
                          .map(cell -> quoted(cell) + ": \"\"")
                          .collect(Collectors.joining(", ", "  " + ours + ": {", "}"))));
    }
  }

  private void writeLeftOut() {
    if (leftOut().findAny().isPresent()) {
      line("");
      comment(
          "Left out, and so not published. To publish one, add it under columns, as in"
              + " \"public_note: Remarks\". docs/preparing-a-release.md lists our names.");
      leftOut()
          .forEach(guess -> line("#   %s: %s".formatted(oneLine(guess.header()), remarked(guess))));
    }
    if (!proposal.skipped().isEmpty()) {
      line(
          "\n# These tables are not read: they were not understood, or may be private.\nskip: "
              + list(proposal.skipped()));
    }
  }

  private Stream<Guess> leftOut() {
    return proposal.parts().stream()
        .flatMap(part -> part.columns().stream())
        .filter(guess -> !guess.isMapped());
  }

  /** As in {@code songs.csv: 6,043 rows}. */
  public static String describe(Proposal.Part part) {
    int more = part.files().size() - MOST_NAMED;
    String named = part.files().stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
    String others = more > 0 ? " and " + counted(more, "more file") : "";
    boolean rows = part.records().isEmpty() && part.format().isEmpty();
    return oneLine(named) + others + ": " + counted(part.rows(), rows ? "row" : "record");
  }

  private static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  private static String remarked(Guess guess) {
    return Stream.of(example(guess), guess.isOpen() ? "see Decide, above" : oneLine(guess.remark()))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static String example(Guess guess) {
    String text = oneLine(guess.example());
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_EXAMPLE;
    return text.isEmpty()
        ? ""
        : "\""
            + (cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_EXAMPLE)) + "…" : text)
            + "\"";
  }

  /** A cell's text must not end its comment. */
  private static String oneLine(String text) {
    return Cells.oneLine(CellText.tidy(text));
  }

  private static String list(List<String> texts) {
    return texts.size() == 1
        ? quoted(texts.getFirst())
        : texts.stream().map(ManifestDraft::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quoted(String text) {
    return PLAIN.matcher(text).matches() ? text : new TextNode(text).toString();
  }

  private void comment(String text) {
    int start = 0;
    while (start < text.length()) {
      int gap = text.lastIndexOf(' ', start + WIDTH);
      int end = text.length() - start <= WIDTH || gap <= start ? text.length() : gap;
      line("# " + text.substring(start, end));
      start = end + 1;
    }
  }

  private void line(String text) {
    yaml.append(text).append('\n');
  }
}
