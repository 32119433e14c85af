package org.talegraph.suggestion;

import java.nio.file.Path;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Progress;
import org.talegraph.mapping.ReleaseMapper;
import org.talegraph.profile.Profile;
import org.talegraph.rdf.RdfReader;
import org.talegraph.source.ReleaseSource;
import org.talegraph.vocabulary.Dcterms;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rdf;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Builds a corpus of invented recordings, or reads that of a release. */
final class Corpora {
  private final Graph graph = RdfReader.emptyGraph();

  static TaleCorpus of(Path release) {
    Findings findings = new Findings();
    Configuration configuration = Configuration.packed();
    try (ReleaseSource source = ReleaseSource.open(release, configuration, findings)) {
      Graph graph =
          ReleaseMapper.map(source, configuration, new byte[32], findings, Progress.NONE).graph();
      return new TaleCorpus(
          DatasetGraphFactory.wrap(graph), Profile.load(Configuration.packed(), "folktales"));
    }
  }

  /** Six made-up words that no other seed gives. */
  static String words(int seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int word = 0; word < 6; word++) {
      random.ints(7, 'a', 'z' + 1).forEach(text::appendCodePoint);
      text.append(' ');
    }
    return text.toString();
  }

  Corpora define(int type, String definition) {
    graph.add(type(type), Skos.DEFINITION, NodeFactory.createLiteralString(definition));
    return this;
  }

  Corpora add(String id, int type, String transcript, String description) {
    Node recording = NodeFactory.createURI("urn:example:recording:" + id);
    Node content = NodeFactory.createURI("urn:example:content:" + id);
    graph.add(recording, Rdf.TYPE, Rft.TALE_RECORDING);
    graph.add(recording, Dcterms.IDENTIFIER, NodeFactory.createLiteralString(id));
    graph.add(recording, Rft.TRANSCRIPT, NodeFactory.createLiteralString(transcript));
    graph.add(recording, Dcterms.DESCRIPTION, NodeFactory.createLiteralString(description));
    graph.add(recording, Prov.WAS_DERIVED_FROM, content);
    graph.add(content, Dcterms.SUBJECT, type(type));
    return this;
  }

  private Node type(int number) {
    Node type = NodeFactory.createURI("urn:example:type:" + number);
    graph.add(type, Rdf.TYPE, Rft.TALE_TYPE);
    graph.add(type, Skos.IN_SCHEME, Rft.ATU_SCHEME);
    graph.add(type, Skos.NOTATION, NodeFactory.createLiteralString(String.valueOf(number)));
    return type;
  }

  TaleCorpus build() {
    return new TaleCorpus(
        DatasetGraphFactory.wrap(graph), Profile.load(Configuration.packed(), "folktales"));
  }
}
