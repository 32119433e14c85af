package org.talegraph.table.workbook;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talegraph.table.CellText;
import org.talegraph.table.TableLimits;
import org.talegraph.table.UnreadableTableException;

/** The parts of a workbook that its sheets share, found by their relationships (ECMA-376). */
final class WorkbookParts {
  record SheetPart(String name, boolean hidden, String part) {}

  private record Link(String type, String part) {}

  final List<SheetPart> sheets = new ArrayList<>();
  final List<String> strings = new ArrayList<>();
  final List<NumberCells.Shown> styles = new ArrayList<>();
  boolean countsFrom1904;

  private final ZippedParts zip;

  WorkbookParts(ZippedParts zip, TableLimits limits) throws IOException {
    this.zip = zip;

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

  private Map<String, Link> links(String part) throws IOException {
    int name = part.lastIndexOf('/') + 1;
    Map<String, Link> links = new HashMap<>();
    try (Xml xml = zip.open(part.substring(0, name) + "_rels/" + part.substring(name) + ".rels")) {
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
    try (Xml xml = zip.open(part)) {
      while (xml.nextWithin(0)) {
        if (xml.is("workbookPr")) {
          countsFrom1904 |= xml.isTrue("date1904");
        } else if (xml.is("sheet")) {
          Link link = links.get(xml.attribute("id"));
          if (link != null && link.type().endsWith("/worksheet")) {
            boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
            sheets.add(new SheetPart(xml.attribute("name"), hidden, link.part()));
          }
        }
      }
    }
  }

  private void readStrings(String part, TableLimits limits) throws IOException {
    try (Xml xml = zip.open(part)) {
      while (xml.find("si")) {
        strings.add(CellText.clean(xml.readRuns(limits.rawCellLength())));
      }
    }
  }

  private void readStyles(String part) throws IOException {
    Map<String, String> patterns = new HashMap<>();
    try (Xml xml = zip.open(part)) {
      while (xml.nextWithin(0) && !xml.is("cellXfs")) {
        if (xml.is("numFmt")) {
          patterns.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
        }
      }
      for (int list = xml.depth(); list > 0 && xml.nextWithin(list); ) {
        if (xml.is("xf")) {
          String id = xml.attribute("numFmtId");
          styles.add(NumberCells.Shown.of(id, patterns.getOrDefault(id, "")));
        }
      }
    }
  }
}
