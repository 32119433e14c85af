package org.talegraph.query;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.vocabulary.XSD;

/** The kind of term that a parameter's suffix asks for. */
sealed interface ValueType {
  ValueType TEXT = new Text("");

  /** The type that a suffix such as {@code iri}, {@code en} or {@code xsd_date} names. */
  static Optional<ValueType> of(String suffix, PrefixMapping prefixes) {
    return switch (suffix) {
      case "", "literal", "string" -> Optional.of(TEXT);
      case "iri" -> Optional.of(new Iri());
      case "number" -> Optional.of(new Numeric());
      default -> datatypeOrLanguage(suffix, prefixes);
    };
  }

  private static Optional<ValueType> datatypeOrLanguage(String suffix, PrefixMapping prefixes) {
    String[] parts = suffix.split("_", 2);
    String namespace = parts.length == 1 ? XSD.NS : prefixes.getNsPrefixURI(parts[0]);
    if (namespace == null && parts[0].equals("xsd")) {
      namespace = XSD.NS;
    }
    if (namespace != null) {
      String iri = namespace + parts[parts.length - 1];
      RDFDatatype known = TypeMapper.getInstance().getTypeByName(iri);
      if (known != null || !namespace.equals(XSD.NS)) {
        return Optional.of(new Typed(known == null ? new BaseDatatype(iri) : known));
      }
    }
    return suffix.matches("[a-z]{2}(_[A-Z]{2})?")
        ? Optional.of(new Text(suffix.replace('_', '-')))
        : Optional.empty();
  }

  /** The term for what was typed; empty if that is not of this type. */
  Optional<Node> parse(String typed);

  /** The name in listings. */
  String name();

  /** Finishes the sentence "It must be …". */
  String expectation();

  /** A valid value, for an example where the data has none. */
  String placeholder();

  /** A string, in a language or in none. Tables are loaded in composed form, so it is composed. */
  record Text(String language) implements ValueType {
    @Override
    public Optional<Node> parse(String typed) {
      String composed = Normalizer.normalize(typed, Normalizer.Form.NFC);
      return Optional.of(NodeFactory.createLiteralLang(composed, language));
    }

    @Override
    public String name() {
      return "string";
    }

    @Override
    public String expectation() {
      return "text";
    }

    @Override
    public String placeholder() {
      return "example";
    }
  }

  record Iri() implements ValueType {
    private static final Pattern ABSOLUTE =
        Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\x00-\\x20<>\"{}|^`\\\\]*");

    @Override
    public Optional<Node> parse(String typed) {
      return Optional.of(typed.strip())
          .filter(ABSOLUTE.asMatchPredicate())
          .map(NodeFactory::createURI);
    }

    @Override
    public String name() {
      return "iri";
    }

    @Override
    public String expectation() {
      return "a full IRI, with no brackets or spaces";
    }

    @Override
    public String placeholder() {
      return "https://example.org/";
    }
  }

  /** An integer, a decimal or a double, as SPARQL itself would read it. */
  record Numeric() implements ValueType {
    private static final Pattern NUMBER =
        Pattern.compile("[+-]?(\\d{1,99}(\\.\\d{0,99})?|\\.\\d{1,99})([eE][+-]?\\d{1,3})?");

    @Override
    public Optional<Node> parse(String typed) {
      String text = typed.strip();
      XSDDatatype exact = text.contains(".") ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger;
      boolean hasExponent = text.contains("e") || text.contains("E");
      return NUMBER.matcher(text).matches()
          ? new Typed(hasExponent ? XSDDatatype.XSDdouble : exact).parse(text)
          : Optional.empty();
    }

    @Override
    public String name() {
      return "number";
    }

    @Override
    public String expectation() {
      return "a number such as 3 or 0.5";
    }

    @Override
    public String placeholder() {
      return "0";
    }
  }

  record Typed(RDFDatatype datatype) implements ValueType {
    @Override
    public Optional<Node> parse(String typed) {
      return Optional.of(typed.strip())
          .filter(datatype::isValid)
          .map(text -> NodeFactory.createLiteralDT(text, datatype));
    }

    @Override
    public String name() {
      return datatype.getURI().replace(XSD.NS, "");
    }

    @Override
    public String expectation() {
      return "a valid %s, such as %s".formatted(name(), placeholder());
    }

    @Override
    public String placeholder() {
      return switch (name()) {
        case "boolean" -> "true";
        case "date" -> "1930-01-31";
        case "dateTime" -> "1930-01-31T12:00:00";
        case "gYearMonth" -> "1930-01";
        case "gYear" -> "1930";
        default -> "1";
      };
    }
  }
}
