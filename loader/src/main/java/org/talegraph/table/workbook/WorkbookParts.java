package org.talegraph.table.workbook;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.talegraph.table.CellText;
import org.talegraph.table.TableLimits;
import org.talegraph.table.UnreadableTableException;

/** The parts of a workbook that its sheets share, found by their relationships (ECMA-376). */
final class WorkbookParts {
  record Sheet(String name, boolean hidden, String part) {}

  /** A built-in format has only an id. */
  record NumberFormat(String id, String pattern) {}

  private record Link(String type, String part) {}

  final List<Sheet> sheets = new ArrayList<>();
  final List<String> strings = new ArrayList<>();
  final List<NumberFormat> styles = new ArrayList<>();
  boolean countsFrom1904;

  private final ZipFile zip;

  WorkbookParts(ZipFile zip, TableLimits limits) throws IOException {
    this.zip = zip;
    double size =
        Collections.list(zip.getEntries()).stream().mapToDouble(ZipArchiveEntry::getSize).sum();
    if (size > limits.unzippedSize()) {
      throw UnreadableTableException.pastLimit(
          "The workbook unpacks to more than %d bytes.".formatted(limits.unzippedSize()),
          "unzipped-size",
          null);
    }
    String main =
        links("").values().stream()
            .filter(link -> link.type().endsWith("/officeDocument"))
            .findFirst()
            .orElseThrow(UnreadableTableException::damagedWorkbook)
            .part();
    Map<String, Link> links = links(main);
    readSheets(main, links);
    for (Link link : links.values()) {
      if (link.type().endsWith("/sharedStrings")) {
        readStrings(link.part(), limits);
      } else if (link.type().endsWith("/styles")) {
        readStyles(link.part());
      }
    }
  }

  /** Reads no further than the part's stated size, which was held against the limit. */
  Xml open(String part) throws IOException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw UnreadableTableException.damagedWorkbook();
    }
    return new Xml(
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(Math.max(0, entry.getSize()))
            .get());
  }

  private Map<String, Link> links(String part) throws IOException {
    int name = part.lastIndexOf('/') + 1;
    Map<String, Link> links = new HashMap<>();
    try (Xml xml = open(part.substring(0, name) + "_rels/" + part.substring(name) + ".rels")) {
      while (xml.find("Relationship")) {
        if (!xml.attribute("TargetMode").equals("External")) {
          String target = xml.attribute("Target").replace(" ", "%20");
          String path = URI.create("/" + part).resolve(target).getPath().substring(1);
          links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), path));
        }
      }
    }
    return links;
  }

  private void readSheets(String part, Map<String, Link> links) throws IOException {
    try (Xml xml = open(part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("workbookPr")) {
          countsFrom1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
        } else if (xml.is("sheet")) {
          Link link = links.get(xml.attribute("id"));
          if (link != null && link.type().endsWith("/worksheet")) {
            boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
            sheets.add(new Sheet(xml.attribute("name"), hidden, link.part()));
          }
        }
      }
    }
  }

  private void readStrings(String part, TableLimits limits) throws IOException {
    try (Xml xml = open(part)) {
      while (xml.find("si")) {
        strings.add(CellText.clean(xml.readRuns(limits.rawCellLength())));
      }
    }
  }

  private void readStyles(String part) throws IOException {
    Map<String, String> patterns = new HashMap<>();
    try (Xml xml = open(part)) {
      while (xml.nextWithin(0) && !xml.is("cellXfs")) {
        if (xml.is("numFmt")) {
          patterns.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
        }
      }
      for (int list = xml.depth(); list > 0 && xml.nextWithin(list); ) {
        if (xml.is("xf")) {
          String id = xml.attribute("numFmtId");
          styles.add(new NumberFormat(id, patterns.getOrDefault(id, "")));
        }
      }
    }
  }
}
