package org.talegraph.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.talegraph.result.XmlCharacters;

/**
 * Builds an XML document. Attributes are given as names and values in turn; one without a value is
 * left out.
 */
final class XmlOut {
  static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
  static final String DC = "http://purl.org/dc/elements/1.1/";

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;

  @FunctionalInterface
  private interface Step {
    void write() throws XMLStreamException;
  }

  XmlOut() {
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    write(() -> xml.writeStartDocument("UTF-8", "1.0"));
  }

  void element(String name, Runnable content, @Nullable String... attributes) {
    write(
        () -> {
          start(name, attributes);
          content.run();
          xml.writeEndElement();
        });
  }

  void text(String name, String value, @Nullable String... attributes) {
    element(name, () -> characters(value), attributes);
  }

  /** An element around what {@code writer} makes of each item, unless there is none. */
  <T> void list(String name, List<T> items, Consumer<T> writer) {
    if (!items.isEmpty()) {
      element(name, () -> items.forEach(writer));
    }
  }

  void characters(String value) {
    write(() -> xml.writeCharacters(XmlCharacters.legal(value)));
  }

  void instruction(String target, String data) {
    write(() -> xml.writeProcessingInstruction(target, data));
  }

  byte[] finish() {
    write(xml::writeEndDocument);
    write(xml::flush);
    return text.toString().getBytes(UTF_8);
  }

  private void start(String name, @Nullable String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(name);
    for (int i = 0; i < attributes.length; i += 2) {
      String value = attributes[i + 1];
      if (value != null && !value.isEmpty()) {
        xml.writeAttribute(attributes[i], XmlCharacters.legal(value));
      }
    }
  }

  private static void write(Step step) {
    try {
      step.write();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
