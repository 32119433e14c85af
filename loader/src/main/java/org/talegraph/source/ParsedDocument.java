package org.talegraph.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.talegraph.encoding.TextEncoding;
import org.talegraph.finding.Finding;
import org.talegraph.table.document.JsonTree;
import org.talegraph.table.document.RecordTree;
import org.talegraph.table.document.XmlFormat;
import org.talegraph.table.document.XmlParser;

/**
 * An XML or JSON file as far as it could be parsed.
 *
 * @param format the format that it is in, if that is a known one
 * @param findings what to report of it, if it is meant to be read
 */
record ParsedDocument(
    Optional<RecordTree> tree, Optional<XmlFormat> format, List<Finding> findings) {
  private static final int LONGEST_DECLARATION = 200;
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /** {@code codePage} is that of a file which is not Unicode and declares none. */
  static ParsedDocument of(
      SourceFile file,
      IOSupplier<InputStream> bytes,
      Collection<XmlFormat> formats,
      @Nullable Charset codePage)
      throws IOException {
    XmlParser xml = new XmlParser();
    List<Finding> findings = new ArrayList<>();
    Optional<RecordTree> tree =
        TableReader.reporting(
            file.name(),
            findings::add,
            () -> {
              TextEncoding encoding = TextEncoding.of(bytes, declared(bytes).orElse(codePage));
              encoding.note(file.name()).ifPresent(findings::add);
              try (Reader text = encoding.decode(bytes.get())) {
                return file.extension().contains("json") ? JsonTree.parse(text) : xml.parse(text);
              }
            });
    return new ParsedDocument(tree, formats.stream().filter(xml::met).findFirst(), findings);
  }

  /**
   * Unicode shows in the bytes, and an editor that saves in a code page leaves "UTF-8" standing.
   */
  private static Optional<Charset> declared(IOSupplier<InputStream> bytes) throws IOException {
    try (InputStream in = bytes.get()) {
      Matcher name = DECLARED.matcher(new String(in.readNBytes(LONGEST_DECLARATION), ISO_8859_1));
      return Optional.ofNullable(name.find() ? Charset.forName(name.group(1), null) : null)
          .filter(charset -> !charset.name().startsWith("UTF"))
          .map(charset -> charset.equals(ISO_8859_1) ? Charset.forName("windows-1252") : charset);
    }
  }
}
