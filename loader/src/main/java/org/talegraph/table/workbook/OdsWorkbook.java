package org.talegraph.table.workbook;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/**
 * An .ods file. It is read here because the libraries for it hold all repeated rows in memory,
 * where no limit applies, and do not tell what a date cell shows.
 */
final class OdsWorkbook {
  static final String CONTENT = "content.xml";

  private OdsWorkbook() {}

  static void read(ZippedParts zip, Workbook book) throws IOException {
    Set<String> hiddenStyles = new HashSet<>();
    int sheets = 0;
    try (Xml xml = zip.open(CONTENT)) {
      String style = "";
      while (xml.nextWithin(0)) {
        if (xml.is("style")) {
          style = xml.attribute("name");
        } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
          hiddenStyles.add(style);
        } else if (xml.is("table")) {
          sheets++;
          xml.skip();
        }
      }
    }
    try (Xml xml = zip.open(CONTENT)) {
      while (xml.find("table")) {
        String file = book.fileOf(xml.attribute("name"), sheets);
        if (hiddenStyles.contains(xml.attribute("style-name"))) {
          book.skipHidden(file);
          xml.skip();
        } else {
          OdsLines lines = new OdsLines(xml, book);
          book.add(file, lines, lines.hiddenColumns);
        }
      }
    }
  }
}
