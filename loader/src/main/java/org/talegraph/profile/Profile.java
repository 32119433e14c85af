package org.talegraph.profile;

import static org.talegraph.profile.GraphPattern.RECORD;
import static org.talegraph.profile.GraphPattern.VALUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.talegraph.config.Configuration;
import org.talegraph.finding.TalegraphException;
import org.talegraph.rdf.RdfReader;

/**
 * One model, as {@code fuseki-config/NAME.ttl} declares it.
 *
 * @param base the base IRI of a release whose manifest names none
 * @param prefixes namespaces by prefix: those of the file, but for {@code tg:}
 * @param recordNoun what one record is called, such as "letter"
 * @param recordsNoun the plural of that
 * @param language the language whose labels are preferred
 * @param mapping the name of the Java mapping that reads this model's tables, if it has one
 * @param recordId binds a record's id as {@code ?value}; by default it is the end of its IRI
 * @param recordLabel binds a record's label as {@code ?value}; by default its title or label
 * @param restricted binds each {@code ?record} that is not open to the public
 * @param parts the properties that lead from a record to resources that belong to it alone
 * @param addedFields those of the fields that files in {@code fuseki-config/NAME/} add
 * @param graph the whole file
 */
public record Profile(
    String name,
    String title,
    String base,
    Map<String, String> prefixes,
    List<Node> recordClasses,
    String recordNoun,
    String recordsNoun,
    String language,
    Optional<String> mapping,
    List<String> features,
    Optional<GraphPattern> recordId,
    Optional<GraphPattern> recordLabel,
    Optional<GraphPattern> restricted,
    List<Node> parts,
    List<Field> fields,
    List<Field> addedFields,
    PageKeys pages,
    Graph graph) {

  /** The one Turtle file of that folder which is no profile. */
  public static final String ASSEMBLER = "fuseki-config/talegraph.assembler.ttl";

  private static final String FOLDER = "fuseki-config";
  private static final String ENDING = ".ttl";
  private static final Set<String> KEYS =
      Set.of(
          "title",
          "base",
          "language",
          "mapping",
          "feature",
          "recordClass",
          "recordNoun",
          "recordsNoun",
          "recordId",
          "recordLabel",
          "restricted",
          "part",
          "fields");

  /** The feature of a model whose records have tale types that can be suggested and reviewed. */
  public static final String CLASSIFICATION = "classification";

  /** The names of all profiles, packed or the user's own. */
  public static SortedSet<String> names(Configuration configuration) {
    SortedSet<String> names = new TreeSet<>();
    SortedSet<String> paths = configuration.list(FOLDER, ENDING);
    paths.remove(ASSEMBLER);
    for (String path : paths) {
      names.add(path.substring(FOLDER.length() + 1, path.length() - ENDING.length()));
    }
    return names;
  }

  /** Reads and checks a profile. A mistake in it is an error that names the file and the key. */
  public static Profile load(Configuration configuration, String name) {
    SortedSet<String> names = names(configuration);
    if (!names.contains(name)) {
      throw TalegraphException.invalid(
          "There is no profile \"%s\". The profiles are %s; --config adds your own."
              .formatted(name, String.join(", ", names)));
    }
    Declaration profile = parse(configuration, FOLDER + "/" + name + ENDING);
    profile.allowOnly(
        Stream.concat(KEYS.stream(), PageKeys.KEYS.stream()).collect(Collectors.toSet()));
    List<Node> recordClasses = profile.iris("recordClass");
    if (recordClasses.isEmpty()) {
      throw profile.wrong("recordClass", "is missing. Name the class whose members are searched.");
    }
    String base = profile.requiredText("base");
    if (!base.endsWith("/") && !base.endsWith("#")) {
      throw profile.wrong("base", "must be an IRI that ends with / or #.");
    }
    Map<String, String> prefixes =
        new TreeMap<>(profile.graph().getPrefixMapping().getNsPrefixMap());
    prefixes.values().removeIf(Tg.NAMESPACE::equals);
    String noun = profile.text("recordNoun").orElse("record");
    List<Field> fields = fields(profile, FOLDER + "/" + name);
    return new Profile(
        name,
        profile.text("title").orElse(name),
        base,
        Collections.unmodifiableMap(prefixes),
        recordClasses,
        noun,
        profile.text("recordsNoun").orElse(noun + "s"),
        profile.text("language").orElse("en"),
        profile.text("mapping"),
        profile.texts("feature"),
        GraphPattern.read(profile, "recordId", RECORD, VALUE),
        GraphPattern.read(profile, "recordLabel", RECORD, VALUE),
        GraphPattern.read(profile, "restricted", RECORD),
        profile.iris("part"),
        fields,
        fields.subList(profile.list("fields").size(), fields.size()),
        PageKeys.read(profile),
        profile.graph());
  }

  /** The records of a graph that are not open to the public. Nothing else decides that. */
  public Set<Node> restrictedIn(Graph data) {
    Set<Node> records = new HashSet<>();
    restricted.ifPresent(pattern -> pattern.solve(data, row -> records.add(row.get(RECORD))));
    records.removeIf(
        record ->
            record == null
                || recordClasses.stream().noneMatch(type -> G.hasType(data, record, type)));
    return records;
  }

  /** The same for one record. */
  public boolean restricts(Graph data, Node record) {
    return restricted.filter(pattern -> pattern.holdsOf(record, data)).isPresent();
  }

  public boolean hasFeature(String feature) {
    return features.contains(feature);
  }

  /** The fields that have that use, in the order of the file. */
  public List<Field> fields(Field.Use use) {
    return fields.stream().filter(field -> field.is(use)).toList();
  }

  private static Declaration parse(Configuration configuration, String path) {
    Graph graph = RdfReader.configured(configuration, path);
    List<Node> profiles = G.listPO(graph, RDF.Nodes.type, Tg.term("Profile"));
    if (profiles.size() != 1) {
      throw TalegraphException.invalid(
          "%s must declare exactly one tg:Profile, where tg: is <%s>."
              .formatted(path, Tg.NAMESPACE));
    }
    return new Declaration(configuration, graph, profiles.getFirst(), path);
  }

  /** Those of the profile, and then those that the files of its {@code folder} add. */
  private static List<Field> fields(Declaration profile, String folder) {
    List<Declaration> parts = new ArrayList<>(List.of(profile));
    for (String path : profile.configuration().list(folder, ENDING)) {
      parts.add(parse(profile.configuration(), path));
      parts.getLast().allowOnly(Set.of("fields"));
    }
    List<Field> fields = new ArrayList<>();
    for (Declaration part : parts) {
      for (Node node : part.list("fields")) {
        Field field = Field.read(part, node, fields.size() + 1);
        if (fields.stream().anyMatch(other -> other.name().equals(field.name()))) {
          throw part.wrong("fields", "has two fields named \"" + field.name() + "\". Rename one.");
        }
        fields.add(field);
      }
    }
    for (Field.Use use : List.of(Field.Use.YEAR_RANGE, Field.Use.POINT)) {
      if (fields.stream().filter(field -> field.is(use)).count() > 1) {
        throw profile.wrong(use.key(), "is true of several fields. Keep it on one.");
      }
    }
    return List.copyOf(fields);
  }
}
