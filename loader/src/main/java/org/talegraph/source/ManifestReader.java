package org.talegraph.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.language.LanguageCodes;
import org.talegraph.source.Manifest.DateOrder;
import org.talegraph.table.CellText;
import org.talegraph.table.Mapping;
import org.talegraph.table.Spelling;
import org.talegraph.table.TableOptions;
import org.talegraph.table.TableOptions.DateCells;

/** Reads {@code release.yaml}. Every value is taken as text, so that {@code id: 1.10} stays so. */
final class ManifestReader {
  private static final List<String> KEYS =
      List.of(
          "id",
          "profile",
          "base",
          "title",
          "description",
          "creator",
          "publisher",
          "license",
          "issued",
          "date_order",
          "date_cells",
          "encoding",
          "language",
          "rights");
  private static final List<String> ALL_KEYS =
      Stream.concat(KEYS.stream(), CatalogueKeysReader.KEYS.stream()).toList();
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}(-\\d\\d){0,2}");

  private static final Pattern ENCODING_KEY = Pattern.compile("(?im)^encoding: +[\"']?([\\w-]+)");

  private static final Finding TWICE =
      Finding.error("bad-manifest", "The key occurs twice. Remove one.");

  private record Value(String text, int line) {}

  private final String file;
  private final Findings findings;
  private final Map<String, Value> values = new HashMap<>();

  ManifestReader(String file, Findings findings) {
    this.file = file;
    this.findings = findings;
  }

  /** A bad value is reported and left out. Broken YAML is thrown: the profile is then unknown. */
  Manifest read(String yaml) throws IOException {
    CatalogueKeysReader catalogue;
    try (JsonParser parser = new YAMLFactory().createParser(yaml.replace('\u00A0', ' '))) {
      catalogue = new CatalogueKeysReader(parser, fault -> findings.add(fault.inFile(file)));
      readValues(parser, catalogue);
    } catch (JsonProcessingException e) {
      throw ReleaseSource.refusal(broken(e.getLocation()));
    }
    return new Manifest(
        parse("id", ManifestReader::id, "up to 80 Latin letters and digits, with . _ or - between"),
        Optional.ofNullable(text("profile")).orElse(Manifest.DEFAULT.profile()),
        parse(
            "base",
            ManifestReader::base,
            "an address that ends in /, like https://example.org/rdf/"),
        text("title"),
        text("description"),
        text("creator"),
        text("publisher"),
        text("license"),
        parse("issued", ManifestReader::date, "a date such as 2026, 2026-03 or 2026-03-09"),
        parse("date_order", text -> choice(DateOrder.values(), text), "mdy or dmy"),
        new TableOptions(
            parse("encoding", ManifestReader::encoding, "an encoding such as windows-1257"),
            parse("date_cells", text -> choice(DateCells.values(), text), "stored or shown")),
        catalogue.finish(
            parse("language", LanguageCodes::parse, "a code such as nb, or a name such as Danish"),
            parse("rights", ManifestReader::rights, "open or restricted_anon")));
  }

  private void readValues(JsonParser parser, CatalogueKeysReader catalogue) throws IOException {
    JsonToken first = parser.nextToken();
    if (first == null || (first.isScalarValue() && parser.getText().isEmpty())) {
      return;
    }
    if (first != JsonToken.START_OBJECT) {
      throw ReleaseSource.refusal(broken(parser.currentTokenLocation()));
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String written = parser.currentName();
      int line = parser.currentTokenLocation().getLineNr();
      JsonToken token = parser.nextToken();
      String key = Spelling.nearest(written, ALL_KEYS).orElse("");
      if (key.isEmpty() || !Spelling.key(key).equals(Spelling.key(written))) {
        report(unknown(written, key), written, line);
      } else if (CatalogueKeysReader.KEYS.contains(key)) {
        if (values.put(key, new Value("", line)) == null) {
          catalogue.read(key);
        } else {
          report(TWICE, key, line);
        }
      } else if (token.isStructStart()) {
        report(
            Finding.error("bad-manifest", "Give one value here, not a list or keys."), key, line);
      } else if (token != JsonToken.VALUE_NULL
          && values.put(key, new Value(CellText.tidy(parser.getText()), line)) != null) {
        report(TWICE, key, line);
      }
      parser.skipChildren();
    }
  }

  /** A lost line of the mapping may be the one that restricts a row, so that is an error. */
  private static Finding unknown(String written, String nearest) {
    String message = "The key \"%s\" is not known and was not read.".formatted(written);
    if (written.equals(Mapping.RIGHTS)
        || List.of("columns", "tables", "values").contains(nearest)) {
      return Finding.error(
          "bad-manifest", message + " A mapping goes in indented lines under columns or values.");
    }
    return Finding.warning(
        "unknown-key",
        nearest.isEmpty() ? message : message + " The nearest is \"%s\".".formatted(nearest));
  }

  private static Optional<String> rights(String text) {
    return Optional.of(text.toLowerCase(Locale.ROOT))
        .filter(List.of("open", "restricted_anon")::contains);
  }

  private Finding broken(@Nullable JsonLocation location) {
    String message =
        "This is not valid YAML. Write one \"key: value\" on each line, with quotation marks around"
            + " a value that holds a colon, or begins with @, * or {.";
    return Finding.error("unreadable-file", message)
        .inFile(file)
        .atRow(location == null || location.getLineNr() < 1 ? null : location.getLineNr());
  }

  private @Nullable String text(String key) {
    Value value = values.get(key);
    return value == null || value.text().isEmpty() ? null : value.text();
  }

  private <T> @Nullable T parse(String key, Function<String, Optional<T>> parser, String expected) {
    Value value = values.get(key);
    if (value == null || value.text().isEmpty()) {
      return null;
    }
    Optional<T> parsed = parser.apply(value.text());
    if (parsed.isEmpty()) {
      String message = "\"%s\" cannot be used. Write %s.".formatted(value.text(), expected);
      report(Finding.error("bad-manifest", message).withValue(value.text()), key, value.line());
    }
    return parsed.orElse(null);
  }

  private void report(Finding finding, String key, int line) {
    findings.add(finding.inFile(file).atRow(line).inColumn(key));
  }

  private static Optional<ReleaseId> id(String text) {
    return Optional.of(text).filter(ReleaseId::isValid).map(ReleaseId::new);
  }

  private static Optional<String> base(String text) {
    try {
      URI uri = new URI(text);
      boolean usable =
          uri.isAbsolute()
              && !uri.isOpaque()
              && uri.getQuery() == null
              && uri.getFragment() == null;
      return usable && text.endsWith("/") ? Optional.of(text) : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> date(String text) {
    if (!ISO_DATE.matcher(text).matches()) {
      return Optional.empty();
    }
    try {
      String day =
          LocalDate.parse((text + "-01-01").substring(0, "yyyy-mm-dd".length())).toString();
      return Optional.of(day.substring(0, text.length()));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static <E extends Enum<E>> Optional<E> choice(E[] choices, String text) {
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(text))
        .findFirst();
  }

  /** The manifest's own encoding key, which is ASCII and so legible before the rest is. */
  static Optional<Charset> declaredEncoding(byte[] yaml) {
    Matcher key = ENCODING_KEY.matcher(new String(yaml, ISO_8859_1));
    return key.find() ? encoding(key.group(1)) : Optional.empty();
  }

  private static Optional<Charset> encoding(String text) {
    return Optional.ofNullable(Charset.forName(text, null));
  }
}
