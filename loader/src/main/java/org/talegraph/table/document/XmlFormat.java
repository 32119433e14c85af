package org.talegraph.table.document;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.config.Knowledge;
import org.talegraph.table.Mapping;
import org.talegraph.table.Template;

/**
 * A format that is recognised by itself: a file of {@code knowledge/formats}.
 *
 * @param roots the names of root elements that mark it in a file without its namespace
 * @param rights those of its records if the release states none, which is reported
 * @param advice what {@code talegraph init} tells the curator of it
 */
public record XmlFormat(
    @Nullable String name,
    @Nullable String namespace,
    List<String> roots,
    List<String> records,
    @Nullable String rights,
    @Nullable String advice,
    Map<String, List<String>> columns) {
  public static Collection<XmlFormat> all(Configuration configuration) {
    return Knowledge.read(configuration, "formats", XmlFormat.class).values();
  }

  /** With {@code withRights}, every record gets this format's rights. */
  public Mapping mapping(boolean withRights) {
    Map<String, List<Template>> sources = new LinkedHashMap<>();
    columns.forEach(
        (column, paths) -> sources.put(column, paths.stream().map(Template::parse).toList()));
    if (withRights && rights != null) {
      sources.put(Mapping.RIGHTS, List.of(Template.parse("'" + rights + "'")));
    }
    return new Mapping(sources, Map.of(), records, Map.of());
  }
}
