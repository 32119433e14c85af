package org.talegraph.web.page;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What goes into the layout.
 *
 * @param template the name of the template for the main part, which is filled from {@code model}
 * @param section the entry of the menu that this page is, if any
 * @param summary what a search engine may show
 * @param alternates the same content as RDF
 * @param path where the page is at home; null for where it was asked for
 * @param linkedData what a search engine reads of it, as JSON-LD
 */
public record Page(
    String template,
    String title,
    Object model,
    @Nullable Section section,
    @Nullable String summary,
    List<Download> alternates,
    List<Meta> metadata,
    @Nullable String path,
    @Nullable JsonNode linkedData) {

  private static final int SUMMARY_LENGTH = 200;

  /** Something that a reference manager reads. */
  public record Meta(String name, String content) {}

  /** One RDF form of a page. */
  public record Download(String label, String type, String href) {
    /** The forms of the resource at {@code address}. */
    public static List<Download> allOf(String address) {
      return List.of(
          new Download("Turtle", "text/turtle", Link.with(address, "format", "ttl")),
          new Download("JSON-LD", "application/ld+json", Link.with(address, "format", "jsonld")),
          new Download("N-Triples", "application/n-triples", Link.with(address, "format", "nt")));
    }
  }

  public static Page of(Section section, String template, Object model) {
    return new Page(
        template, section.label(), model, section, null, List.of(), List.of(), null, null);
  }

  /** The page of a resource; its description is cut to the length that search engines show. */
  public static Page about(
      String title,
      @Nullable String description,
      String template,
      Object model,
      List<Download> forms,
      List<Meta> metadata,
      String path) {
    return new Page(
        template, title, model, null, shortened(description), forms, metadata, path, null);
  }

  public static Page of(String title, String template, Object model) {
    return new Page(template, title, model, null, null, List.of(), List.of(), null, null);
  }

  /** The same page where it shows what {@code thing} describes, at a path of its own. */
  public Page describing(JsonNode thing, String ownPath) {
    return new Page(
        template,
        title,
        model,
        section,
        shortened(thing.path("description").textValue()),
        alternates,
        metadata,
        ownPath,
        thing);
  }

  private static @Nullable String shortened(@Nullable String description) {
    return description == null ? null : StringUtils.abbreviate(description, "…", SUMMARY_LENGTH);
  }
}
