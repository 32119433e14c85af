package org.talegraph.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A label that leads to {@code href}, or is plain text if there is none.
 *
 * @param language null for the site's own words; for a text of the data its tag, which is empty if
 *     unknown
 */
public record Link(String label, @Nullable String href, @Nullable String language) {
  private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://\\S+");

  public Link(String label, @Nullable String href) {
    this(label, href, null);
  }

  public Link in(String tag) {
    return new Link(label, href, tag);
  }

  boolean isData() {
    return language != null;
  }

  /** Leads out to {@code iri} only if it is a web address, so {@code javascript:} stays text. */
  public static Link outward(String label, String iri) {
    return new Link(label, WEB_ADDRESS.matcher(iri).matches() ? iri : null);
  }

  /** Whether this is plain text, and one of those. */
  public boolean isAmong(Set<String> texts) {
    return href == null && texts.contains(label);
  }

  /** {@code address} with one more parameter. */
  public static String with(String address, String name, Object value) {
    String separator = address.contains("?") ? "&" : "?";
    return address + separator + name + "=" + URLEncoder.encode(value.toString(), UTF_8);
  }
}
