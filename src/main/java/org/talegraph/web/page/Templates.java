package org.talegraph.web.page;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Mustache templates. Every value is escaped as HTML, and a misspelt name is an error. */
final class Templates {
  /** Enough for text and for quoted attributes. The default would also obscure each = in a link. */
  private static final Mustache.Escaper ESCAPER =
      Escapers.simple(
          new String[][] {
            {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}
          });

  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .withEscaper(ESCAPER)
          .nullValue("")
          .emptyStringIsFalse(true)
          // A partial's closing line break would show as a space before a comma.
          .withLoader(name -> new StringReader(source(name).stripTrailing()));
  private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

  private Templates() {}

  /** A name that {@code model} lacks is looked up in {@code shared}. */
  static String render(String name, Object model, Object shared) {
    StringWriter html = new StringWriter();
    COMPILED
        .computeIfAbsent(name, absent -> COMPILER.compile(source(absent)))
        .execute(model, shared, html);
    return html.toString();
  }

  private static String source(String name) {
    return PackedText.read("templates/" + name + ".html");
  }
}
