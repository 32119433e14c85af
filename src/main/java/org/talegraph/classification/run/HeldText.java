package org.talegraph.classification.run;

import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.talegraph.suggestion.TaleCorpus;

/**
 * The text to read beside a run.
 *
 * @param isInput whether it is exactly what the model was given, so that its evidence fits
 */
public record HeldText(String text, boolean isInput) {

  /**
   * The text stored with the run, or the recording's text that has the run's hash, or else the
   * recording's transcript. There is none for a restricted recording.
   */
  public static Optional<HeldText> of(Run run, Release release) {
    if (release.restricts(run.taleId())) {
      return Optional.empty();
    }
    Optional<String> submitted = run.snapshot().flatMap(it -> it.text(Classifier.SUBMITTED_TEXT));
    if (submitted.isPresent()) {
      return Optional.of(new HeldText(submitted.get(), true));
    }
    String hash = run.snapshot().flatMap(it -> it.text(Classifier.SHA_256)).orElse("");
    TaleCorpus corpus = release.corpus();
    return corpus
        .recording(run.taleId())
        .flatMap(
            recording ->
                corpus
                    .mainText(recording)
                    .filter(text -> DigestUtils.sha256Hex(text).equals(hash))
                    .map(text -> new HeldText(text, true))
                    .or(() -> corpus.transcript(recording).map(text -> new HeldText(text, false))));
  }
}
