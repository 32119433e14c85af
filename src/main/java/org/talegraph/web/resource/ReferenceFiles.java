package org.talegraph.web.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.talegraph.http.Answer;
import org.talegraph.mapping.Slug;
import org.talegraph.profile.Field.Cited;
import org.talegraph.web.page.Page;

/** A citation as reference managers read it: RIS, BibTeX, and the metadata of a page. */
public final class ReferenceFiles {
  static final String RIS = "application/x-research-info-systems";
  static final String BIBTEX = "application/x-bibtex";

  private static final Pattern SPECIAL_IN_TEX = Pattern.compile("[\\\\{}&%$#_~^]");

  /** What a genre is called in RIS, in BibTeX and in Zotero. */
  private record Types(String ris, String bibtex, String zotero) {
    static Types of(Citation citation) {
      return switch (citation.genre()) {
        case DOCUMENT -> new Types("GEN", "misc", "document");
        case MANUSCRIPT -> new Types("MANSCPT", "misc", "manuscript");
        case LETTER -> new Types("PCOMM", "misc", "letter");
        case ARTICLE ->
            citation.all(Cited.JOURNAL).isEmpty()
                ? new Types("GEN", "misc", "document")
                : new Types("JOUR", "article", "journalArticle");
      };
    }
  }

  private final List<Page.Meta> entries = new ArrayList<>();

  private ReferenceFiles() {}

  public static Answer ris(Citation citation) {
    ReferenceFiles ris =
        new ReferenceFiles()
            .add("TY", Types.of(citation).ris)
            .add("TI", citation.label())
            .add("AU", citation.all(Cited.AUTHOR))
            .add("A2", citation.all(Cited.CONTRIBUTOR))
            .add("JO", citation.all(Cited.JOURNAL))
            .add("CY", citation.all(Cited.PLACE))
            .add("PY", citation.year())
            .add("CN", citation.all(Cited.SHELFMARK))
            .add("PB", citation.publisher())
            .add("DB", source(citation))
            .add("N1", String.join(". ", citation.details()))
            .add("UR", citation.url());
    String text =
        ris.entries.stream()
            .map(entry -> entry.name() + "  - " + entry.content() + "\r\n")
            .collect(Collectors.joining("", "", "ER  - \r\n"));
    return file(RIS, key(citation) + ".ris", text);
  }

  public static Answer bibtex(Citation citation) {
    String authors =
        citation.all(Cited.AUTHOR).stream()
            .map(ReferenceFiles::bibtexName)
            .collect(Collectors.joining(" and "));
    ReferenceFiles bibtex =
        new ReferenceFiles()
            .add("title", "{" + tex(citation.label()) + "}")
            .add("author", authors)
            .add("journal", tex(citation.all(Cited.JOURNAL)))
            .add("address", tex(citation.all(Cited.PLACE)))
            .add("year", citation.year())
            .add("publisher", tex(Objects.requireNonNullElse(citation.publisher(), "")))
            .add("howpublished", tex(source(citation)))
            .add("note", tex(String.join(". ", citation.details())))
            .add("url", citation.url().replace("{", "%7B").replace("}", "%7D"));
    String opening = "@" + Types.of(citation).bibtex + "{" + key(citation) + ",\n";
    String text =
        bibtex.entries.stream()
            .map(entry -> "  " + entry.name() + " = {" + entry.content() + "}")
            .collect(Collectors.joining(",\n", opening, "\n}\n"));
    return file(BIBTEX, key(citation) + ".bib", text);
  }

  /** Highwire's tags and Dublin Core's. */
  static List<Page.Meta> metadata(Citation citation) {
    return new ReferenceFiles()
        .add("citation_title", citation.label())
        .add("citation_author", citation.all(Cited.AUTHOR))
        .add("citation_journal_title", citation.all(Cited.JOURNAL))
        .add("citation_publication_date", citation.year())
        .add("citation_publisher", citation.publisher())
        .add("citation_public_url", citation.url())
        .add("DC.type", Types.of(citation).zotero)
        .add("DC.title", citation.label())
        .add("DC.contributor", citation.all(Cited.CONTRIBUTOR))
        .add("DC.coverage", citation.all(Cited.PLACE))
        .add("DC.source", source(citation))
        .add("DC.identifier", citation.iri())
        .entries;
  }

  private ReferenceFiles add(String name, List<String> values) {
    values.forEach(value -> add(name, value));
    return this;
  }

  /** A line break in a value would start an entry of its own. */
  private ReferenceFiles add(String name, @Nullable String value) {
    if (value != null && !value.isBlank()) {
      entries.add(new Page.Meta(name, value.replaceAll("(?U)[\\s\\p{Cc}]+", " ").strip()));
    }
    return this;
  }

  private static String source(Citation citation) {
    return citation.work() + ", release " + citation.releaseId();
  }

  private static String key(Citation citation) {
    return Slug.of(citation.id(), "record");
  }

  /** Braces keep BibTeX from parting a name, unless it is written surname first. */
  private static String bibtexName(String name) {
    return StringUtils.countMatches(name, ',') == 1 && !name.contains(" and ")
        ? tex(name)
        : "{" + tex(name) + "}";
  }

  private static String tex(List<String> texts) {
    return tex(String.join("; ", texts));
  }

  /** BibTeX counts a brace even after a backslash, so braces get their names too. */
  private static String tex(String text) {
    return SPECIAL_IN_TEX
        .matcher(text)
        .replaceAll(
            special ->
                Matcher.quoteReplacement(
                    switch (special.group()) {
                      case "\\" -> "\\textbackslash{}";
                      case "{" -> "\\textbraceleft{}";
                      case "}" -> "\\textbraceright{}";
                      case "~" -> "\\textasciitilde{}";
                      case "^" -> "\\textasciicircum{}";
                      default -> "\\" + special.group();
                    }));
  }

  private static Answer file(String type, String name, String text) {
    return Answer.of(type + "; charset=utf-8", text.getBytes(UTF_8))
        .withHeader("Content-Disposition", "attachment; filename=\"" + name + '"');
  }
}
