package org.talegraph.replica;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talegraph.finding.TalegraphException;

/**
 * Where in an object store a mirror lies.
 *
 * @param prefix empty, or ending in a slash
 */
public record BucketAddress(String bucket, String prefix) {
  private static final Pattern FORM =
      Pattern.compile("s3://([A-Za-z0-9][\\w.-]{1,254})((?:/[^/\\s]+){0,32})/?");

  public static BucketAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw TalegraphException.invalid(
          "\"%s\" is not the address of a bucket. Write s3://BUCKET/PREFIX.".formatted(text));
    }
    return new BucketAddress(parts.group(1), (parts.group(2) + "/").substring(1));
  }

  @Override
  public String toString() {
    return "s3://" + bucket + "/" + prefix;
  }
}
