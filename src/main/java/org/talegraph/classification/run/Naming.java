package org.talegraph.classification.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.lib.IRILib;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.system.G;

/** Ids and IRIs for runs and their parts. */
public final class Naming {
  /** An id must survive as one segment of a URL, through any proxy. */
  public static final Pattern RUN_ID = Pattern.compile("(?!\\.+$)[^/\\\\%;?#\\p{Cc}]{1,200}");

  /** Opens the id of a text that was sent without one. */
  public static final String LOOSE_TEXT = "text_";

  private static final int HASH_LENGTH = 16;

  private Naming() {}

  public static String hash(String text) {
    return DigestUtils.sha256Hex(text).substring(0, HASH_LENGTH);
  }

  /** The text as one segment of a path. Colons stay, as in the publisher's IRIs. */
  public static String segment(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("%3A", ":");
  }

  public static Optional<String> lastSegment(Node node) {
    if (!node.isURI()) {
      return Optional.empty();
    }
    String iri = node.getURI();
    String segment = iri.substring(Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1);
    try {
      return Optional.of(IRILib.decodeHex(segment)).filter(text -> !text.isEmpty());
    } catch (AtlasException e) {
      return Optional.of(segment);
    }
  }

  /** The run with new IRIs for its blank nodes, and for those of its own that are {@code taken}. */
  public static Run name(Run run, Release release, Predicate<Node> taken) {
    String home = release.iri("run", run.id());
    Set<Node> own = run.ownNodes();
    List<Node> unnamed =
        Stream.concat(
                own.stream().filter(node -> node.isBlank() || taken.test(node)),
                run.graph().stream()
                    .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()))
                    .filter(Node::isBlank))
            .distinct()
            .toList();
    Entity result = run.result();
    for (Node node : unnamed) {
      Entity part = result.at(node);
      String wanted = home + path(part);
      Node name = NodeFactory.createURI(wanted);
      for (int n = 2; taken.test(name) || G.containsNode(run.graph(), name); n++) {
        name = NodeFactory.createURI(wanted + "/" + n);
      }
      part.rename(name);
      result = node.equals(result.node()) ? result.at(name) : result;
    }
    return Run.of(result);
  }

  private static String path(Entity part) {
    if (part.is(Classifier.RUN)) {
      return "";
    }
    if (part.is(Classifier.RESULT)) {
      return "/result";
    }
    if (part.is(Classifier.INPUT_TEXT_SNAPSHOT)) {
      return "/snapshot";
    }
    return part.is(Classifier.CANDIDATE)
        ? "/candidate/" + part.integer(Classifier.RANK).orElse(0)
        : "/part/" + hash(part.node().toString());
  }
}
