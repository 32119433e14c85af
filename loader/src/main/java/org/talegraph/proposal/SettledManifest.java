package org.talegraph.proposal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ObjectUtils;
import org.talegraph.table.Mapping;

/**
 * Writes a {@code release.yaml} that leaves nothing to decide. Unlike a {@link ManifestDraft} it
 * quotes no cell, so it may be kept.
 */
public final class SettledManifest {
  private static final ObjectMapper YAML =
      YAMLMapper.builder()
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
          .disable(YAMLGenerator.Feature.SPLIT_LINES)
          .build();

  private SettledManifest() {}

  /**
   * The text.
   *
   * @param keys those that take one value, such as the title; an empty one is left out
   * @param rights ours for each of the archive's words
   */
  public static String of(Proposal proposal, Map<String, String> keys, Map<String, String> rights) {
    Proposal.Part index = proposal.parts().getFirst();
    Map<String, Object> yaml = new LinkedHashMap<>(keys);
    yaml.put(
        "records",
        proposal.parts().stream().flatMap(part -> part.records().stream()).distinct().toList());
    if (index.format().isEmpty()) {
      yaml.put("columns", index.needsMapping() ? sources(index.byOurName()) : Map.of());
      Map<String, Object> tables = new LinkedHashMap<>();
      for (Proposal.Part lookup : proposal.parts().subList(1, proposal.parts().size())) {
        tables.put(
            lookup.files().getFirst(),
            sources(
                lookup.columns().stream()
                    .filter(Guess::isMapped)
                    .collect(
                        Collectors.groupingBy(
                            Guess::ours, LinkedHashMap::new, Collectors.toList()))));
      }
      yaml.put("tables", tables);
    }
    Map<String, Map<String, String>> values = new LinkedHashMap<>();
    proposal
        .placeholders()
        .forEach(
            (ours, cells) ->
                values.put(
                    ours, cells.stream().collect(Collectors.toMap(cell -> cell, cell -> ""))));
    if (!rights.isEmpty()) {
      values.put(Mapping.RIGHTS, rights);
    }
    yaml.put("values", values);
    yaml.put("skip", proposal.skipped());
    yaml.values().removeIf(ObjectUtils::isEmpty);
    try {
      return YAML.writeValueAsString(yaml);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> sources(Map<String, List<Guess>> columns) {
    Map<String, Object> sources = new LinkedHashMap<>();
    columns.forEach(
        (ours, guesses) -> {
          List<String> all = guesses.stream().map(Guess::source).distinct().toList();
          sources.put(ours, all.size() == 1 ? all.getFirst() : all);
        });
    return sources;
  }
}
