package org.talegraph.site;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.TalegraphException;
import org.talegraph.table.CellText;

/**
 * What a curator says of the site. A text that is not set is empty.
 *
 * @param language that of a visitor whose browser asks for none that the site has
 */
public record SiteSettings(
    String name, String about, String contact, String language, @Nullable Logo logo) {
  static final SiteSettings DEFAULT = new SiteSettings("", "", "", Translations.ENGLISH, null);

  private static final int LONGEST_NAME = 120;
  private static final int LONGEST_TEXT = 20_000;

  /**
   * A change of the texts. What it leaves null stays as it is. The site's own description may be
   * sent back as one.
   */
  @JsonIgnoreProperties({"logo", "languages"})
  public record Change(
      @Nullable String name,
      @Nullable String about,
      @Nullable String contact,
      @Nullable String language) {}

  public boolean hasAboutPage() {
    return !about.isEmpty() || !contact.isEmpty();
  }

  public SiteSettings with(Change change, Translations translations) {
    String chosen = Objects.requireNonNullElse(change.language, language);
    if (change.language != null && !translations.has(chosen)) {
      throw TalegraphException.invalid(
          "The site has no language \"%s\". It has: %s."
              .formatted(chosen, String.join(", ", translations.tags())));
    }
    return new SiteSettings(
        text("name", change.name, name, LONGEST_NAME).replaceAll("\\s+", " "),
        text("about", change.about, about, LONGEST_TEXT),
        text("contact", change.contact, contact, LONGEST_TEXT),
        chosen,
        logo);
  }

  public SiteSettings with(@Nullable Logo other) {
    return new SiteSettings(name, about, contact, language, other);
  }

  private static String text(String key, @Nullable String given, String old, int longest) {
    if (given != null && given.length() > longest) {
      throw TalegraphException.invalid(
          "The site's %s is longer than %d characters.".formatted(key, longest));
    }
    return given == null ? old : CellText.tidy(given);
  }
}
