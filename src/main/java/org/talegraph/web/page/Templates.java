package org.talegraph.web.page;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.site.Messages;

/**
 * The Mustache templates. Every value is escaped as HTML, and a misspelt name is an error.
 *
 * <p>Words to be translated stand in double square brackets. Markup for their placeholders follows
 * after bars: <code>[[Page {0}|{{number}}]]</code>.
 */
final class Templates {
  /** Enough for text and for quoted attributes. The default would also obscure each = in a link. */
  private static final Mustache.Escaper ESCAPER =
      Escapers.simple(
          new String[][] {
            {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}
          });

  private static final Mustache.Compiler COMPILER =
      Mustache.compiler().withEscaper(ESCAPER).nullValue("").emptyStringIsFalse(true);
  private static final Pattern MESSAGE = Pattern.compile("\\[\\[(.+?)]]", Pattern.DOTALL);

  /** By the identity of the messages, which live as long as their server. */
  private static final Cache<Messages, Map<String, Template>> COMPILED =
      Caffeine.newBuilder().weakKeys().build();

  private Templates() {}

  /** A name that {@code model} lacks is looked up in {@code shared}. */
  static String render(String name, Messages messages, Object model, Object shared) {
    StringWriter html = new StringWriter();
    COMPILED
        .get(messages, absent -> new ConcurrentHashMap<>())
        .computeIfAbsent(name, absent -> compile(name, messages.texts()))
        .execute(model, shared, html);
    return html.toString();
  }

  private static Template compile(String name, Map<String, String> texts) {
    return COMPILER
        // A partial's closing line break would show as a space before a comma.
        .withLoader(partial -> new StringReader(source(partial, texts).stripTrailing()))
        .compile(source(name, texts));
  }

  private static String source(String name, Map<String, String> texts) {
    return MESSAGE
        .matcher(PackedText.read("templates/" + name + ".html"))
        .replaceAll(message -> Matcher.quoteReplacement(translated(message.group(1), texts)));
  }

  /** A translation stays text: it can hold neither a tag of HTML nor one of Mustache. */
  private static String translated(String message, Map<String, String> texts) {
    List<String> parts = List.of(StringUtils.normalizeSpace(message).split("\\|", -1));
    String text = ESCAPER.escape(texts.getOrDefault(parts.getFirst(), parts.getFirst()));
    return Messages.fill(
        text.replaceAll("\\{(?![0-9]})", "&#123;"), parts.subList(1, parts.size()));
  }
}
