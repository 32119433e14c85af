package org.talegraph.harvest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A verb with arguments that it takes, each given once. */
record OaiRequest(Verb verb, Map<String, String> arguments) {
  static final String IDENTIFIER = "identifier";
  static final String PREFIX = "metadataPrefix";
  static final String TOKEN = "resumptionToken";

  /** What the protocol's schema allows, since the answer repeats the arguments. */
  private static final Map<String, String> FORMS =
      Map.of(
          PREFIX,
          "[\\w.!~*'()-]+",
          "set",
          "(?!:|.*::|.*:$)[\\w.!~*'():-]+",
          IDENTIFIER,
          "[^\\s\"<>\\\\^`{|}]+");

  enum Verb {
    IDENTIFY("Identify", "", ""),
    LIST_METADATA_FORMATS("ListMetadataFormats", "", IDENTIFIER),
    LIST_SETS("ListSets", "", TOKEN),
    GET_RECORD("GetRecord", IDENTIFIER + " " + PREFIX, ""),
    LIST_IDENTIFIERS("ListIdentifiers", PREFIX, "from until set " + TOKEN),
    LIST_RECORDS("ListRecords", PREFIX, "from until set " + TOKEN);

    final String word;
    private final String required;
    private final String optional;

    Verb(String word, String required, String optional) {
      this.word = word;
      this.required = required;
      this.optional = optional;
    }
  }

  static OaiRequest parse(Map<String, List<String>> parameters) {
    Verb verb =
        Stream.of(Verb.values())
            .filter(known -> List.of(known.word).equals(parameters.get("verb")))
            .findFirst()
            .orElseThrow(
                () ->
                    new OaiError(
                        "badVerb",
                        Stream.of(Verb.values())
                            .map(known -> known.word)
                            .collect(
                                Collectors.joining(
                                    ", ", "Give the argument verb once, as one of ", "."))));
    List<String> required = List.of(StringUtils.split(verb.required));
    List<String> optional = List.of(StringUtils.split(verb.optional));
    Map<String, String> arguments = new LinkedHashMap<>();
    parameters.forEach(
        (name, values) -> {
          if (!name.equals("verb") && !required.contains(name) && !optional.contains(name)) {
            throw OaiError.badArgument("%s takes no argument %s.".formatted(verb.word, name));
          }
          if (values.size() > 1 || !values.getFirst().matches(FORMS.getOrDefault(name, "(?s).+"))) {
            throw OaiError.badArgument(
                "The argument %s is repeated, empty or not well formed.".formatted(name));
          }
          arguments.put(name, values.getFirst());
        });
    if (arguments.containsKey(TOKEN) && arguments.size() > 2) {
      throw OaiError.badArgument("A resumptionToken comes with no argument but the verb.");
    }
    if (!arguments.containsKey(TOKEN) && !arguments.keySet().containsAll(required)) {
      throw OaiError.badArgument(
          "%s needs %s.".formatted(verb.word, String.join(" and ", required)));
    }
    return new OaiRequest(verb, arguments);
  }

  Optional<String> argument(String name) {
    return Optional.ofNullable(arguments.get(name));
  }
}
