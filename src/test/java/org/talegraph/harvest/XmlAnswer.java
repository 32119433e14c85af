package org.talegraph.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.talegraph.Client.Reply;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An answer in XML, asked by paths that ignore namespaces. */
record XmlAnswer(Document document) {
  static XmlAnswer of(Reply reply) {
    assertThat(reply.status()).as(reply::text).isEqualTo(200);
    try {
      // The first reading holds it to the rules of namespaces.
      DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(reply.bytes()));
      return new XmlAnswer(
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(reply.bytes())));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(reply.text(), e);
    }
  }

  List<String> all(String path) {
    try {
      NodeList nodes =
          (NodeList)
              XPathFactory.newDefaultInstance()
                  .newXPath()
                  .evaluate(path, document, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getTextContent())
          .toList();
    } catch (XPathExpressionException e) {
      throw new AssertionError(path, e);
    }
  }

  /** Empty if nothing is there. */
  String one(String path) {
    return String.join("", all(path));
  }
}
