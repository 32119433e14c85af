package org.talegraph.draft;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.talegraph.mapping.Slug;
import org.talegraph.proposal.Choices;
import org.talegraph.proposal.Guess;
import org.talegraph.proposal.ManifestDraft;
import org.talegraph.proposal.Proposal;
import org.talegraph.proposal.SettledManifest;
import org.talegraph.table.Mapping;
import org.talegraph.table.Template;
import org.talegraph.table.document.XmlFormat;

/**
 * A proposal beside the answers so far, as the page shows it.
 *
 * @param id the header of the index's id; empty for the number of the row
 * @param gone the columns that were published before, and that these files lack
 * @param fresh the sheets and tables beyond those of last time
 * @param silentRows how many rows say nothing of their rights
 * @param isSettled whether nothing is left to ask
 */
public record Questions(
    List<Table> tables,
    String id,
    List<String> gone,
    List<String> fresh,
    @JsonIgnore List<String> sheets,
    List<String> skipped,
    List<Word> words,
    long silentRows,
    Proposal.@Nullable DateDoubt dateDoubt,
    Map<String, String> details,
    boolean isSettled) {
  private static final List<String> DETAILS =
      List.of(
          Answers.ID,
          "title",
          "description",
          "creator",
          "publisher",
          "license",
          "base",
          "language",
          Answers.RIGHTS,
          Answers.DATE_ORDER);
  private static final int LONGEST_SAMPLE = 90;

  /**
   * A {@code format}, such as TEI, has a mapping of its own, which is shown but not asked about.
   */
  record Table(String name, @Nullable String format, List<Column> columns) {}

  /** It {@code isNew} if it has values and nobody has said what becomes of it, as it is now. */
  record Column(
      String key,
      String header,
      List<String> samples,
      String ours,
      String source,
      String remark,
      boolean isDoubtful,
      boolean isNew) {}

  /**
   * One of the archive's words for rights. If it {@code isBlank}, it stands for an empty cell under
   * a header.
   */
  record Word(String word, long rows, boolean isBlank, @Nullable String meaning) {}

  /** The proposal must have been made with the choices of the answers. */
  public static Questions of(Proposal proposal, Answers answers) {
    List<Table> tables = new ArrayList<>();
    for (Proposal.Part part : proposal.parts()) {
      tables.add(table(part, tables.isEmpty() ? "" : part.files().getFirst(), answers.choices()));
    }
    List<Column> columns = tables.stream().flatMap(table -> table.columns.stream()).toList();
    List<String> gone =
        answers.choices().columns().entrySet().stream()
            .filter(
                use ->
                    !use.getValue().ours().isEmpty()
                        && columns.stream().noneMatch(column -> column.key.equals(use.getKey())))
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    List<Word> words = new ArrayList<>();
    proposal
        .rights()
        .words()
        .forEach(
            (word, rows) ->
                words.add(new Word(word, rows, false, answers.words().get(fold(word)))));
    proposal
        .rights()
        .blanks()
        .forEach(
            (word, rows) -> words.add(new Word(word, rows, true, answers.words().get(fold(word)))));
    String id =
        proposal.parts().getFirst().columns().stream()
            .filter(Guess::isId)
            .map(Guess::header)
            .findFirst()
            .orElse("");
    Map<String, String> details = new HashMap<>(answers.details());
    Set<String> rightsNow =
        columns.stream()
            .filter(column -> column.ours.equals(Mapping.RIGHTS))
            .map(Column::key)
            .collect(Collectors.toSet());
    Set<String> rightsThen =
        answers.choices().columns().entrySet().stream()
            .filter(use -> use.getValue().ours().equals(Mapping.RIGHTS))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    // What silence means depends on what the other rows could have said.
    if (!rightsNow.equals(rightsThen)) {
      details.remove(Answers.RIGHTS);
    }
    List<String> files =
        Stream.concat(
                proposal.parts().stream()
                    .filter(part -> part.records().isEmpty() && part.format().isEmpty())
                    .flatMap(part -> part.files().stream()),
                proposal.skipped().stream())
            .toList();
    List<String> seen = new ArrayList<>(answers.sheets());
    List<String> fresh =
        files.stream()
            .filter(file -> !answers.sheets().isEmpty() && !seen.remove(sheetOf(file)))
            .toList();
    boolean settled =
        id.equals(answers.choices().id())
            && gone.isEmpty()
            && fresh.isEmpty()
            && columns.stream().noneMatch(Column::isNew)
            && words.stream().allMatch(word -> word.meaning != null)
            && (proposal.rights().silentRows() == 0
                || !details.getOrDefault(Answers.RIGHTS, "").isEmpty())
            && (proposal.dateDoubt().isEmpty() || !answers.detail(Answers.DATE_ORDER).isEmpty());
    proposal.language().ifPresent(language -> details.putIfAbsent("language", language));
    return new Questions(
        tables,
        id,
        gone,
        fresh,
        files.stream().map(Questions::sheetOf).toList(),
        proposal.skipped(),
        words,
        proposal.rights().silentRows(),
        proposal.dateDoubt().orElse(null),
        details,
        settled);
  }

  /** The answers after a form that these questions gave. */
  public Answers answeredBy(Form form, Answers before) {
    Map<String, String> all = new HashMap<>(before.details());
    if (!details.containsKey(Answers.RIGHTS)) {
      all.remove(Answers.RIGHTS);
    }
    form.details().forEach((key, value) -> all.put(key, value.strip()));
    all.computeIfPresent(Answers.ID, (key, name) -> Slug.of(name, ""));
    Map<String, String> meanings = new HashMap<>(before.words());
    form.words().forEach((word, meaning) -> meanings.put(fold(word), meaning));
    meanings.values().retainAll(List.of("open", "restricted_anon"));
    return new Answers(
        all,
        new Choices(uses(form, before.choices()), Objects.requireNonNullElse(form.id(), id)),
        meanings,
        sheets,
        "");
  }

  /** Settled answers with their {@code release.yaml}. The name is left out, being new each time. */
  public Answers written(Proposal proposal, Answers answers) {
    Map<String, String> kept = new HashMap<>(answers.details());
    if (silentRows == 0) {
      kept.remove(Answers.RIGHTS);
    }
    return answers.with(kept, manifest(proposal, answers.with(kept, "").named("")));
  }

  /** The {@code release.yaml} of settled questions. */
  public String manifest(Proposal proposal, Answers answers) {
    Map<String, String> keys = new LinkedHashMap<>();
    DETAILS.forEach(key -> keys.put(key, answers.detail(key)));
    Map<String, String> rights = new LinkedHashMap<>();
    words.forEach(word -> rights.put(word.word, Objects.requireNonNull(word.meaning)));
    return SettledManifest.of(proposal, keys, rights);
  }

  private Map<String, Choices.Use> uses(Form form, Choices before) {
    Map<String, Choices.Use> uses = new HashMap<>();
    for (Table table : tables) {
      Function<Column, String> ours =
          column -> form.columns().getOrDefault(column.key, column.ours);
      List<String> changed =
          table.columns.stream()
              .filter(column -> !ours.apply(column).equals(column.ours))
              .map(Column::header)
              .toList();
      for (Column column : table.format == null ? table.columns : List.<Column>of()) {
        // A template must not go on publishing a column that is now left out.
        boolean stands =
            !changed.contains(column.header)
                && Collections.disjoint(Template.parse(column.source).headers(), changed);
        if (!column.samples.isEmpty()
            || !ours.apply(column).isEmpty()
            || before.columns().containsKey(column.key)) {
          uses.put(
              column.key,
              new Choices.Use(
                  ours.apply(column),
                  stands ? column.source : "",
                  column.isDoubtful
                      || column.ours.equals(Mapping.RIGHTS)
                      || Optional.ofNullable(before.columns().get(column.key))
                          .filter(Choices.Use::warned)
                          .isPresent()));
        }
      }
    }
    return uses;
  }

  private static Table table(Proposal.Part part, String prefix, Choices choices) {
    List<Column> columns = new ArrayList<>();
    part.samples()
        .forEach(
            (header, samples) -> {
              String key = Choices.key(prefix, header);
              Optional<Guess> guess =
                  part.columns().stream()
                      .filter(one -> one.header().equals(header) && !one.isId())
                      .findFirst();
              columns.add(
                  new Column(
                      key,
                      header,
                      samples.stream()
                          .map(cell -> StringUtils.abbreviate(cell, "…", LONGEST_SAMPLE))
                          .toList(),
                      guess.map(Guess::ours).orElse(""),
                      guess.map(Guess::source).orElse(""),
                      guess.map(Guess::remark).orElse(""),
                      guess.filter(Guess::isOpen).isPresent(),
                      part.format().isEmpty()
                          && !samples.isEmpty()
                          && Optional.ofNullable(choices.columns().get(key))
                              .filter(use -> use.ours().equals(guess.map(Guess::ours).orElse("")))
                              .isEmpty()));
            });
    return new Table(
        ManifestDraft.describe(part), part.format().map(XmlFormat::name).orElse(null), columns);
  }

  /** Empty for a file that has no sheets, whose name may change each month. */
  private static String sheetOf(String file) {
    return StringUtils.substringAfter(file, " [");
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
