package org.talegraph.classification.run;

import java.math.BigDecimal;
import org.talegraph.config.Settings;
import org.talegraph.suggestion.Thresholds;

/** The rule that decides on a prediction which brings no decision of its own. */
public record Policy(String id, Thresholds thresholds) {
  public static Policy of(Settings settings) {
    if (settings.text("policy.id").isEmpty()) {
      throw settings.unreadable("policy.id", "a name such as high_else");
    }
    return new Policy(
        settings.text("policy.id"),
        new Thresholds(share(settings, "policy.min-score"), share(settings, "policy.min-delta")));
  }

  private static BigDecimal share(Settings settings, String key) {
    BigDecimal value = settings.decimal(key);
    if (value.signum() < 0 || value.compareTo(BigDecimal.ONE) > 0) {
      throw settings.unreadable(key, "a number from 0 to 1");
    }
    return value;
  }

  public void writeOn(Entity result) {
    result
        .remove(Classifier.DECISION_POLICY_ID)
        .addText(Classifier.DECISION_POLICY_ID, id)
        .add(Classifier.MIN_SCORE, Literals.decimal(thresholds.minScore()))
        .add(Classifier.MIN_DELTA, Literals.decimal(thresholds.minDelta()));
  }
}
