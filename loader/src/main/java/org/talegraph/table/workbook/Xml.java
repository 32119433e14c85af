package org.talegraph.table.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.talegraph.table.UnreadableTableException;

/** A cursor over one part of a workbook. It ignores namespaces, which differ in Strict files. */
final class Xml implements AutoCloseable {
  private final InputStream in;
  private final XMLStreamReader reader;
  private int depth;

  Xml(InputStream in) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD nothing expands, but the JDK would count each "&amp;" towards these limits.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    this.in = in;
    try {
      this.reader = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw UnreadableTableException.damagedWorkbook();
    }
  }

  /** Moves to the next element of that name, anywhere ahead. */
  boolean find(String name) {
    while (nextWithin(0)) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element inside the one that was met at {@code outer} {@link #depth()}. */
  boolean nextWithin(int outer) {
    while (depth >= outer) {
      int event = step();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        depth = -1;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** The value, or the empty string. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  boolean isTrue(String attribute) {
    return List.of("1", "true").contains(attribute(attribute));
  }

  /** A whole number that the element may leave out. */
  int count(String attribute, int absent) {
    return attribute(attribute).isEmpty() ? absent : Integer.parseInt(attribute(attribute));
  }

  /**
   * Passes over the current paragraph of an OpenDocument file, adding its text as {@link #readText}
   * does.
   */
  void readParagraph(StringBuilder text, int allowed) {
    for (int own = depth; depth >= own; ) {
      step();
      if (text.length() > allowed) {
        continue;
      }
      if (reader.isCharacters()) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      } else if (reader.isStartElement()) {
        switch (reader.getLocalName()) {
          case "s" -> text.repeat(' ', Math.clamp(count("c", 1), 0, allowed));
          case "tab" -> text.append('\t');
          case "line-break" -> text.append('\n');
          case "annotation" -> skip();
          default -> {}
        }
      }
    }
  }

  void skip() {
    readText(new StringBuilder(), -1);
  }

  /** Passes over the current element, adding its text until {@code text} is longer than allowed. */
  void readText(StringBuilder text, int allowed) {
    for (int own = depth; depth >= own; ) {
      step();
      if (reader.isCharacters() && text.length() <= allowed) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
  }

  /** The runs of the current string element, without the phonetic guides among them. */
  String readRuns(int allowed) {
    StringBuilder text = new StringBuilder();
    for (int own = depth; nextWithin(own); ) {
      if (is("t") || is("rPh")) {
        readText(text, is("t") ? allowed : -1);
      }
    }
    return text.toString();
  }

  private int step() {
    try {
      int event = reader.next();
      depth += reader.isStartElement() ? 1 : reader.isEndElement() ? -1 : 0;
      return event;
    } catch (XMLStreamException e) {
      throw UnreadableTableException.damagedWorkbook();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
