package org.talegraph.source;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Pattern;
import org.talegraph.finding.TalegraphException;

/** The name of a release. It is safe as a folder name, a path segment and a header value. */
public record ReleaseId(@JsonValue String value) {
  private static final Pattern FORM =
      Pattern.compile("[A-Za-z0-9]([A-Za-z0-9._-]{0,78}[A-Za-z0-9])?");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public ReleaseId {
    if (!isValid(value)) {
      throw TalegraphException.invalid(
          "\"%s\" cannot be a release id. Use up to 80 Latin letters and digits, with . _ or -"
                  .formatted(value)
              + " between them.");
    }
  }

  public static boolean isValid(String text) {
    return FORM.matcher(text).matches();
  }

  @Override
  public String toString() {
    return value;
  }
}
