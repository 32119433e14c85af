package org.talegraph.classification.review;

import static org.talegraph.classification.run.Classifier.FINAL_ATU;
import static org.talegraph.classification.run.Classifier.FINAL_EXPERT_NOTE;
import static org.talegraph.classification.run.Classifier.HUMAN_REVIEW;
import static org.talegraph.classification.run.Classifier.MODEL_PRIMARY_ATU;
import static org.talegraph.classification.run.Classifier.RESULT;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.apache.jena.graph.Graph;
import org.talegraph.classification.run.Entity;
import org.talegraph.classification.run.Literals;
import org.talegraph.classification.run.Release;
import org.talegraph.classification.run.Run;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.TaleType;
import org.talegraph.vocabulary.Prov;

/** The latest expert decision on each tale, under the column names of the archive's index. */
public final class ReviewedTypes {
  public static final List<String> HEADER =
      List.of(
          "tale_id",
          "type_code_1",
          "type_title",
          "archive_types",
          "model_type",
          "reviewed_by",
          "reviewed_at",
          "note",
          "run_id");

  private ReviewedTypes() {}

  /** Sorted by tale. */
  public static List<List<String>> rows(Graph graph, Release release) {
    Map<String, Run> latest = new TreeMap<>();
    BinaryOperator<Run> later = BinaryOperator.maxBy(Comparator.comparingLong(ReviewedTypes::time));
    Entity.allOf(graph, HUMAN_REVIEW).stream()
        .flatMap(review -> review.links(Prov.USED).stream())
        .filter(used -> used.is(RESULT))
        .distinct()
        .map(Run::of)
        .forEach(run -> latest.merge(run.taleId(), run, later));
    return latest.values().stream().map(run -> row(run, release)).toList();
  }

  private static long time(Run run) {
    return run.reviews().getLast().value(Prov.STARTED_AT_TIME).map(Literals::millis).orElse(0L);
  }

  private static List<String> row(Run run, Release release) {
    String code = run.code(FINAL_ATU).orElseThrow();
    Entity review = run.reviews().getLast();
    List<String> archiveTypes =
        release.corpus().recording(run.taleId()).stream()
            .flatMap(recording -> recording.types().stream())
            .map(TypeCode::notation)
            .toList();
    return List.of(
        run.taleId(),
        code,
        release.findType(code).map(TaleType::title).orElse(""),
        String.join(", ", archiveTypes),
        run.code(MODEL_PRIMARY_ATU).orElseThrow(),
        RunViews.reviewer(review).orElse(""),
        review.text(Prov.STARTED_AT_TIME).orElse(""),
        run.result().text(FINAL_EXPERT_NOTE).orElse(""),
        run.id());
  }
}
