package org.talegraph.classification.run;

import static org.talegraph.classification.run.Classifier.CONFIDENCE_BAND;
import static org.talegraph.classification.run.Classifier.DELTA_TOP_12;
import static org.talegraph.classification.run.Classifier.FINAL_ATU;
import static org.talegraph.classification.run.Classifier.FINAL_DECISION_SOURCE;
import static org.talegraph.classification.run.Classifier.FINAL_EXPERT_NOTE;
import static org.talegraph.classification.run.Classifier.FINAL_SAVED_AT;
import static org.talegraph.classification.run.Classifier.HUMAN_REVIEW;
import static org.talegraph.classification.run.Classifier.MIN_DELTA;
import static org.talegraph.classification.run.Classifier.MIN_SCORE;
import static org.talegraph.classification.run.Classifier.MODEL_PRIMARY_ATU;
import static org.talegraph.classification.run.Classifier.PREDICTED_TALE_TYPE;
import static org.talegraph.classification.run.Classifier.PRIMARY_ATU;
import static org.talegraph.classification.run.Classifier.REVIEW_NUMBER;
import static org.talegraph.classification.run.Classifier.TALE_STATUS;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.talegraph.suggestion.Thresholds;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdfs;
import org.talegraph.vocabulary.Rft;

/** The decision fields of a result, and the reviews behind them. */
public final class Decision {
  public static final String HIGH = "high";
  public static final String LOW = "low";
  public static final String ACCEPT = "accept";
  public static final String REVIEW = "review";
  public static final String BY_EXPERT = "by expert";
  public static final String MODEL = "model";
  public static final String EXPERT = "expert";

  private Decision() {}

  /** Fills in the fields that a run lacks. Those that it has stay, for the shapes to judge. */
  public static void complete(Run run, Policy policy) {
    Entity result = run.result();
    List<Entity> candidates = run.candidates();
    BigDecimal score = Run.score(candidates.getFirst());
    BigDecimal delta = candidates.size() > 1 ? score.subtract(Run.score(candidates.get(1))) : score;
    result.addIfAbsent(DELTA_TOP_12, Literals.decimal(delta));
    if (!result.has(CONFIDENCE_BAND)) {
      if (thresholds(result).isEmpty()) {
        policy.writeOn(result);
      }
      boolean high = thresholds(result).orElseThrow().admit(score, delta);
      result.addText(CONFIDENCE_BAND, high ? HIGH : LOW);
    }
    Node first = candidates.getFirst().value(PREDICTED_TALE_TYPE).orElse(null);
    result
        .addIfAbsent(MODEL_PRIMARY_ATU, first)
        .addIfAbsent(FINAL_ATU, result.value(PRIMARY_ATU).orElse(first))
        .addIfAbsent(PRIMARY_ATU, result.value(FINAL_ATU).orElse(null))
        .addTextIfAbsent(FINAL_DECISION_SOURCE, MODEL);
    if (isExperts(run)) {
      result.addTextIfAbsent(TALE_STATUS, BY_EXPERT);
      completeReviews(run);
    } else {
      boolean high = result.text(CONFIDENCE_BAND).equals(Optional.of(HIGH));
      result.addTextIfAbsent(TALE_STATUS, high ? ACCEPT : REVIEW);
    }
  }

  public static boolean isExperts(Run run) {
    return run.result().text(FINAL_DECISION_SOURCE).equals(Optional.of(EXPERT));
  }

  static Optional<Thresholds> thresholds(Entity result) {
    return result
        .decimal(MIN_SCORE)
        .flatMap(score -> result.decimal(MIN_DELTA).map(delta -> new Thresholds(score, delta)));
  }

  /**
   * An export keeps the expert's answer on the result alone, where the next review would lose it.
   */
  private static void completeReviews(Run run) {
    Entity result = run.result();
    if (run.reviews().isEmpty()) {
      newReview(run).add(Prov.STARTED_AT_TIME, result.value(FINAL_SAVED_AT).orElse(null));
    }
    List<Entity> reviews = run.reviews();
    for (int i = 0; i < reviews.size(); i++) {
      reviews.get(i).remove(REVIEW_NUMBER).add(REVIEW_NUMBER, Literals.integer(i + 1L));
    }
    if (!reviews.getLast().has(Prov.GENERATED)) {
      keepDecision(run, reviews.getLast());
    }
  }

  /**
   * Adds a review, which becomes the final decision.
   *
   * @return the review's {@code rft:TypingDecision}
   */
  public static Entity review(
      Run run, Node type, @Nullable String note, Entity reviewer, Instant time) {
    Entity result = run.result();
    List.of(
            PRIMARY_ATU,
            FINAL_ATU,
            TALE_STATUS,
            FINAL_DECISION_SOURCE,
            FINAL_EXPERT_NOTE,
            FINAL_SAVED_AT)
        .forEach(result::remove);
    result
        .add(PRIMARY_ATU, type)
        .add(FINAL_ATU, type)
        .addText(TALE_STATUS, BY_EXPERT)
        .addText(FINAL_DECISION_SOURCE, EXPERT)
        .addText(FINAL_EXPERT_NOTE, note)
        .add(FINAL_SAVED_AT, Literals.time(time));
    Entity review =
        newReview(run)
            .add(Prov.STARTED_AT_TIME, Literals.time(time))
            .add(Prov.WAS_ATTRIBUTED_TO, reviewer.node());
    return keepDecision(run, review);
  }

  private static Entity newReview(Run run) {
    int number = run.reviews().size() + 1;
    return run.activity()
        .below("review/" + number)
        .a(HUMAN_REVIEW, Prov.ACTIVITY)
        .add(REVIEW_NUMBER, Literals.integer(number))
        .add(Prov.USED, run.result().node());
  }

  private static Entity keepDecision(Run run, Entity review) {
    Entity result = run.result();
    Entity decision =
        review
            .below("decision")
            .a(Rft.TYPING_DECISION, Prov.ENTITY)
            .add(Rft.FOR_TALE, result.value(Rft.FOR_TALE).orElse(null))
            .add(Rft.ASSIGNED_TYPE, result.value(FINAL_ATU).orElse(null))
            .add(Rdfs.COMMENT, result.value(FINAL_EXPERT_NOTE).orElse(null));
    review.add(Prov.GENERATED, decision.node());
    return decision;
  }
}
