package org.talegraph.harvest;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.talegraph.http.Exchange;
import org.talegraph.index.Hit;
import org.talegraph.linkeddata.IriPath;
import org.talegraph.search.Indexes;
import org.talegraph.site.SiteSettings;
import org.talegraph.store.OpenRelease;
import org.talegraph.web.page.Layout;

/**
 * Answers the verbs of OAI-PMH from one release. Each method checks first, and returns what writes
 * its answer.
 */
final class Repository {
  private static final Pattern EMAIL =
      Pattern.compile("[\\w.+-]{1,64}@(?:[\\w-]{1,63}\\.){1,8}[A-Za-z]{2,24}");

  private final Exchange exchange;
  private final OpenRelease release;
  private final History history;
  private final OaiRoutes.Options options;
  private final XmlOut xml;

  Repository(
      Exchange exchange,
      OpenRelease release,
      History history,
      OaiRoutes.Options options,
      XmlOut xml) {
    this.exchange = exchange;
    this.release = release;
    this.history = history;
    this.options = options;
    this.xml = xml;
  }

  Runnable identify() {
    SiteSettings site = exchange.ownSite().settings();
    return () -> {
      xml.text("repositoryName", site.name().isEmpty() ? Layout.nameOf(release) : site.name());
      xml.text("baseURL", exchange.url(OaiRoutes.PATH));
      xml.text("protocolVersion", "2.0");
      // The protocol demands an address, so a site that gives none gets one that is plainly none.
      xml.text(
          "adminEmail",
          EMAIL
              .matcher(site.contact())
              .results()
              .map(MatchResult::group)
              .findFirst()
              .orElse("not-given@example.invalid"));
      xml.text(
          "earliestDatestamp",
          history.items().stream()
              .map(Item::datestamp)
              .min(Comparator.naturalOrder())
              .orElse(Instant.EPOCH)
              .toString());
      xml.text("deletedRecord", "persistent");
      xml.text("granularity", "YYYY-MM-DDThh:mm:ssZ");
    };
  }

  Runnable formats(Optional<String> identifier) {
    identifier.ifPresent(this::numberOf);
    return () ->
        MetadataFormat.of(release.profile())
            .forEach(
                format ->
                    xml.element(
                        "metadataFormat",
                        () -> {
                          xml.text("metadataPrefix", format.prefix());
                          xml.text("schema", format.schema);
                          xml.text("metadataNamespace", format.namespace);
                        }));
  }

  Runnable sets() {
    requireSets();
    return () ->
        history
            .sets()
            .forEach(
                (spec, name) ->
                    xml.element(
                        "set",
                        () -> {
                          xml.text("setSpec", spec);
                          xml.text("setName", name);
                        }));
  }

  Runnable record(String identifier, String prefix) {
    int number = numberOf(identifier);
    MetadataFormat format = format(prefix);
    return () -> writeRecord(number, format, reader());
  }

  Runnable list(Cursor cursor, boolean withMetadata) {
    MetadataFormat format = format(cursor.prefix());
    int[] selected =
        IntStream.range(0, history.items().size())
            .filter(number -> cursor.selects(history.items().get(number)))
            .toArray();
    if (cursor.position() > 0 && cursor.position() >= selected.length) {
      throw Cursor.unknown();
    }
    if (selected.length == 0) {
      if (!cursor.set().isEmpty()) {
        requireSets();
      }
      throw new OaiError("noRecordsMatch", "No record matches these arguments.");
    }
    int end = Math.min(selected.length, cursor.position() + options.pageSize());
    return () -> {
      IntFunction<Hit> reader = reader();
      for (int number : Arrays.copyOfRange(selected, cursor.position(), end)) {
        if (withMetadata) {
          writeRecord(number, format, reader);
        } else {
          writeHeader(history.items().get(number));
        }
      }
      if (end < selected.length || cursor.position() > 0) {
        xml.text(
            OaiRequest.TOKEN,
            end < selected.length ? cursor.tokenAt(end) : "",
            "completeListSize",
            String.valueOf(selected.length),
            "cursor",
            String.valueOf(cursor.position()));
      }
    };
  }

  private void writeRecord(int number, MetadataFormat format, IntFunction<Hit> reader) {
    Item item = history.items().get(number);
    xml.element(
        "record",
        () -> {
          writeHeader(item);
          if (!item.deleted()) {
            xml.element("metadata", () -> writeMetadata(reader.apply(number), format));
          }
        });
  }

  private void writeHeader(Item item) {
    xml.element(
        "header",
        () -> {
          xml.text("identifier", item.identifier());
          xml.text("datestamp", item.datestamp().toString());
          item.specs().forEach(spec -> xml.text("setSpec", spec));
        },
        "status",
        item.deleted() ? "deleted" : null);
  }

  private void writeMetadata(Hit hit, MetadataFormat format) {
    String iri = hit.iri();
    Harvested record =
        new Harvested(
            release,
            hit,
            exchange.url(
                iri == null ? "/" : IriPath.ascii(IriPath.ofPage(release.info().base(), iri))));
    switch (format) {
      case OAI_DC -> DublinCore.write(record, xml);
      case ISEBEL ->
          release.dataset().executeRead(() -> Story.write(record, isebelRepository(), xml));
    }
  }

  /** Without the setting, the base {@code https://www.folklore.ee/} gives {@code ee.folklore}. */
  private String isebelRepository() {
    return options
        .isebelRepository()
        .orElseGet(
            () ->
                List.of(StringUtils.split(Item.hostOf(release.info()), '.')).reversed().stream()
                    .limit(2)
                    .collect(Collectors.joining(".")));
  }

  private IntFunction<Hit> reader() {
    return Indexes.of(release).byNumber(release.profile().fields());
  }

  private int numberOf(String identifier) {
    return IntStream.range(0, history.items().size())
        .filter(number -> history.items().get(number).identifier().equals(identifier))
        .findFirst()
        .orElseThrow(
            () -> new OaiError("idDoesNotExist", "There is no record %s.".formatted(identifier)));
  }

  private MetadataFormat format(String prefix) {
    return MetadataFormat.of(release.profile()).stream()
        .filter(format -> format.prefix().equals(prefix))
        .findFirst()
        .orElseThrow(
            () ->
                new OaiError(
                    "cannotDisseminateFormat",
                    "There is no format %s here. See ListMetadataFormats.".formatted(prefix)));
  }

  private void requireSets() {
    if (history.sets().isEmpty()) {
      throw new OaiError("noSetHierarchy", "The records of this archive are in no sets.");
    }
  }
}
