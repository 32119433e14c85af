package org.talegraph.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.system.StreamRDFWrapper;
import org.apache.jena.sparql.core.Quad;
import org.talegraph.config.Configuration;
import org.talegraph.encoding.TextEncoding;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.finding.Severity;
import org.talegraph.finding.TalegraphException;

/**
 * Parses RDF without touching the network or the disk. Every statement arrives as a triple,
 * whatever graph it names. Blank nodes depend only on the file's name and text.
 */
public final class RdfReader {
  /** Keeps the working folder out of relative IRIs where no release gives a base. */
  private static final String NO_BASE = "https://talegraph.invalid/";

  private static final int LONGEST_MARK = 4;
  private static final Pattern WITH_EXPONENT = Pattern.compile("-?\\d+(\\.\\d+)?E-?\\d{1,3}");

  private RdfReader() {}

  /** The syntax of files with this ending, given in lower case and without the dot. */
  public static Optional<Lang> language(String extension) {
    RdfSafety.install();
    return Optional.ofNullable(
        switch (extension) {
          case "ttl" -> Lang.TURTLE;
          case "nt" -> Lang.NTRIPLES;
          case "nq" -> Lang.NQUADS;
          case "trig" -> Lang.TRIG;
          case "jsonld" -> Lang.JSONLD;
          case "rdf" -> Lang.RDFXML;
          default -> null;
        });
  }

  /** An empty graph in memory that tells {@code 0.5} from {@code 0.50}. */
  public static Graph emptyGraph() {
    RdfSafety.install();
    return GraphMemFactory.createDefaultGraphSameTerm();
  }

  /** The same, for millions of triples. */
  public static Graph emptyRelease() {
    RdfSafety.install();
    return new CompactGraph();
  }

  /** A Turtle file of the configuration, with its prefixes. A syntax error is thrown. */
  public static Graph configured(Configuration configuration, String path) {
    Graph graph = emptyGraph();
    Findings findings = new Findings();
    InputStream text = new ByteArrayInputStream(configuration.read(path).getBytes(UTF_8));
    parse(text, Lang.TURTLE, path, StreamRDFLib.graph(graph), findings);
    if (findings.has(Severity.ERROR)) {
      throw TalegraphException.invalid(findings.list().getFirst().describe());
    }
    return graph;
  }

  /** Parses a document that belongs to no release. A syntax error ends it and becomes a finding. */
  public static void parse(
      InputStream in, Lang lang, String fileName, StreamRDF sink, Findings findings) {
    try {
      parse(in, lang, fileName, NO_BASE, sink, findings);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + fileName, e);
    }
  }

  /**
   * Parses a document whose relative IRIs lie under {@code base}.
   *
   * @return whether it was read to its end; if not, the findings have the error
   */
  public static boolean parse(
      InputStream in, Lang lang, String fileName, String base, StreamRDF sink, Findings findings)
      throws IOException {
    RdfSafety.install();
    boolean xml = lang.equals(Lang.RDFXML);
    boolean json = lang.equals(Lang.JSONLD) || lang.equals(Lang.JSONLD11);
    SyntaxGuard guard = new SyntaxGuard(xml ? in : asUtf8(in), !xml);
    ParserFindings said = new ParserFindings(fileName, json, findings);
    UUID seed = UUID.nameUUIDFromBytes(fileName.getBytes(UTF_8));
    try {
      RDFParser.source(guard)
          .forceLang(lang)
          .base(base)
          .checking(true)
          .errorHandler(said)
          .labelToNode(LabelToNode.createScopeByDocumentHash(seed))
          .set(LangJSONLD11.JSONLD_OPTIONS, RdfSafety.offlineJsonLd())
          .parse(new AsTriples(sink, json));
    } catch (RuntimeException e) {
      guard.rethrowFailure();
      Finding fault = guard.fault();
      findings.add(fault != null ? fault.inFile(fileName) : said.failure(lang.getLabel(), e));
      return false;
    } catch (StackOverflowError e) {
      // JSON-LD terms can be defined by one another to any depth, with no bracket to count.
      findings.add(Finding.error("limit", "Definitions are nested too deeply.").inFile(fileName));
      return false;
    }
    // Jena takes some failures of the stream for the end of the file.
    guard.rethrowFailure();
    Finding fault = guard.fault();
    if (fault != null) {
      findings.add(fault.inFile(fileName));
    }
    return fault == null;
  }

  /** Drops a byte-order mark, and recodes what it marks as UTF-16 or UTF-32. */
  private static InputStream asUtf8(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(LONGEST_MARK);
    Optional<TextEncoding> marked = TextEncoding.marked(buffered.readNBytes(LONGEST_MARK));
    buffered.reset();
    if (marked.isEmpty() || marked.get().charset().equals(UTF_8)) {
      buffered.skipNBytes(marked.map(TextEncoding::markLength).orElse(0));
      return buffered;
    }
    return ReaderInputStream.builder()
        .setReader(marked.get().decode(buffered))
        .setCharset(UTF_8)
        .get();
  }

  private static final class AsTriples extends StreamRDFWrapper {
    private final boolean repairDecimals;

    AsTriples(StreamRDF sink, boolean repairDecimals) {
      super(sink);
      this.repairDecimals = repairDecimals;
    }

    @Override
    public void quad(Quad quad) {
      triple(quad.asTriple());
    }

    /** JSON-LD turns the number 0.93, typed as a decimal, into the ill-formed "9.3E-1". */
    @Override
    public void triple(Triple triple) {
      Node value = triple.getObject();
      if (repairDecimals
          && value.isLiteral()
          && XSDDatatype.XSDdecimal.equals(value.getLiteralDatatype())
          && WITH_EXPONENT.matcher(value.getLiteralLexicalForm()).matches()) {
        String plain =
            new BigDecimal(value.getLiteralLexicalForm()).stripTrailingZeros().toPlainString();
        Node repaired = NodeFactory.createLiteralDT(plain, XSDDatatype.XSDdecimal);
        super.triple(Triple.create(triple.getSubject(), triple.getPredicate(), repaired));
      } else {
        super.triple(triple);
      }
    }
  }
}
