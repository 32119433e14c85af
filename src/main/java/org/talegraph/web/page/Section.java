package org.talegraph.web.page;

import java.util.List;
import org.talegraph.profile.Field;
import org.talegraph.profile.Profile;

/** The parts of the site, in the order of its menu. */
public enum Section {
  EXPLORE("Explore", "/", "css/explore.css", "css/figures.css"),
  TYPES("Tale types", "/app/types", "css/resource.css"),
  PEOPLE("People", "/app/people", "css/resource.css"),
  PLACES("Places", "/app/places", "css/resource.css", "css/figures.css"),
  QUERIES("Queries", "/app/queries", "css/queries.css", "css/figures.css"),
  CLASSIFY("Classify", "/app/classify", "css/classification.css"),
  REVIEW("Review", "/app/review", "css/classification.css"),
  ONTOLOGY("Ontology", "/rdf/ontology", "css/resource.css"),
  SPARQL("SPARQL", "/app/sparql", "vendor/yasgui.min.css", "css/sparql.css"),
  API("API", "/app/api", "vendor/swagger-ui.css", "css/api.css"),
  RELEASES(
      "Releases",
      "/app/releases",
      "css/releases.css",
      "css/resource.css",
      "css/reading.css",
      "css/questions.css"),
  ABOUT("About", "/app/about"),

  /** The menu shows it to curators only, by a script. */
  SETTINGS("Site settings", "/app/site", "css/questions.css");

  private final String label;
  private final String path;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> styles;

  Section(String label, String path, String... styles) {
    this.label = label;
    this.path = path;
    this.styles = List.of(styles);
  }

  public String label() {
    return label;
  }

  public String path() {
    return path;
  }

  List<String> styles() {
    return styles;
  }

  public boolean isOfferedBy(Profile profile) {
    return switch (this) {
      case TYPES, CLASSIFY, REVIEW -> profile.hasFeature(Profile.CLASSIFICATION);
      case PEOPLE -> !profile.fields(Field.Use.PERSON).isEmpty();
      case PLACES -> !profile.fields(Field.Use.PLACE).isEmpty();
      default -> true;
    };
  }

  /** Whether {@code ?release=} makes this page show that release. */
  public boolean showsAnyRelease() {
    return List.of(EXPLORE, TYPES, PEOPLE, PLACES, QUERIES, ONTOLOGY, SPARQL).contains(this);
  }

  public boolean needsRelease() {
    return !List.of(API, RELEASES, ABOUT, SETTINGS).contains(this);
  }
}
