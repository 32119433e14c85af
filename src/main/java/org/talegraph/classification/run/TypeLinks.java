package org.talegraph.classification.run;

import static org.talegraph.classification.run.Classifier.FINAL_ATU;
import static org.talegraph.classification.run.Classifier.MODEL_PRIMARY_ATU;
import static org.talegraph.classification.run.Classifier.PREDICTED_TALE_TYPE;
import static org.talegraph.classification.run.Classifier.PRIMARY_ATU;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.TaleType;
import org.talegraph.suggestion.TypeCatalogue;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/**
 * Points each type that a run names, by code or by any publisher's IRI, at the release's concept.
 */
public final class TypeLinks {
  private static final List<Node> PROPERTIES =
      List.of(PREDICTED_TALE_TYPE, PRIMARY_ATU, MODEL_PRIMARY_ATU, FINAL_ATU, Rft.ASSIGNED_TYPE);

  private final Release release;
  private final Findings findings;
  private final Map<Node, Optional<TypeCode>> read = new HashMap<>();

  private TypeLinks(Release release, Findings findings) {
    this.release = release;
    this.findings = findings;
  }

  public static void apply(Run run, Release release, Findings findings) {
    TypeLinks links = new TypeLinks(release, findings);
    for (Node property : PROPERTIES) {
      for (Triple triple : run.graph().find(Node.ANY, property, Node.ANY).toList()) {
        links.link(run.result().at(triple.getSubject()), property, triple.getObject());
      }
    }
  }

  public static Optional<TypeCode> atuCode(String written) {
    return TypeCode.parse(written).filter(TypeCode::isAtu);
  }

  public static Finding notACode(String written) {
    String message = "\"%s\" is not an ATU code, such as 707, 510A or 703*.".formatted(written);
    return Finding.error("bad-type", message).withValue(written);
  }

  public static Finding starRestored(TypeCode sent, TypeCode starred) {
    String message = "%s was read as %s, the only form of it in the current release.";
    return Finding.info("star-restored", message.formatted(sent.notation(), starred.notation()))
        .withValue(sent.notation());
  }

  public static Finding unknownType(TypeCode code) {
    return Finding.warning("unknown-type", "The current release has no type " + code + ".")
        .withValue(code.notation());
  }

  private void link(Entity user, Node property, Node sent) {
    Optional<TypeCode> code = read.computeIfAbsent(sent, unused -> code(user, sent));
    if (code.isPresent()) {
      user.graph().delete(user.node(), property, sent);
      user.add(property, release.type(code.get(), user));
      if (property.equals(PREDICTED_TALE_TYPE)) {
        user.remove(Skos.NOTATION).addText(Skos.NOTATION, code.get().notation());
      }
    }
  }

  private Optional<TypeCode> code(Entity user, Node sent) {
    String written = written(user.at(sent));
    Optional<TypeCode> code = atuCode(written);
    if (code.isEmpty()) {
      findings.add(notACode(written));
      return code;
    }
    // A candidate's notation may have kept a star that its IRI lost.
    TypeCode fuller = user.text(Skos.NOTATION).flatMap(TypeLinks::atuCode).orElse(code.get());
    if (fuller.number() != code.get().number() || !fuller.letters().equals(code.get().letters())) {
      String message = "A candidate has the notation %s, but points at the type %s.";
      findings.add(Finding.error("bad-type", message.formatted(fuller.notation(), written)));
    }
    return Optional.of(restoreStars(fuller.stars() > code.get().stars() ? fuller : code.get()));
  }

  private String written(Entity sent) {
    if (sent.node().isLiteral()) {
      return sent.node().getLiteralLexicalForm();
    }
    Optional<TaleType> known = release.corpus().types().find(sent.node());
    return known
        .map(type -> type.code().notation())
        .or(() -> sent.text(Skos.NOTATION))
        .orElseGet(() -> Naming.lastSegment(sent.node()).orElse(""));
  }

  private TypeCode restoreStars(TypeCode code) {
    TypeCatalogue types = release.corpus().types();
    boolean exists = types.find(code).isPresent();
    List<TypeCode> starred = code.stars() == 0 ? types.starredFormsOf(code) : List.of();
    if (starred.isEmpty()) {
      if (!exists) {
        findings.add(unknownType(code));
      }
      return code;
    }
    String sent = code.notation();
    String others = String.join(" or ", starred.stream().map(TypeCode::notation).toList());
    if (!exists && starred.size() == 1) {
      findings.add(starRestored(code, starred.getFirst()));
      return starred.getFirst();
    }
    String message = "%s was kept as sent, but may stand for %s: some exports drop the star.";
    findings.add(
        Finding.warning("star-ambiguous", message.formatted(sent, others)).withValue(sent));
    return code;
  }
}
