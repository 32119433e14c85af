package org.talegraph.benchmark.trial;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.talegraph.benchmark.archive.InventedArchive;
import org.talegraph.benchmark.engine.Server;

/** What visitors and front-ends ask for, varied enough that the result cache cannot hold it all. */
final class MixedReads {
  private final List<String> types;
  private final List<String> narrators;
  private final String repertoire;

  MixedReads(Server server) throws IOException {
    types = values(server, "mixed/types");
    narrators = values(server, "mixed/narrators");
    repertoire = QueryFiles.query("mixed/repertoire");
  }

  String next(SplittableRandom random) {
    String type = Server.encode(pick(types, random));
    String narrator = pick(narrators, random);
    return switch (random.nextInt(10)) {
      case 0 -> "/search?page=" + random.nextInt(1, 20);
      case 1, 2 -> "/search?type=" + type + "&decade=" + 10 * random.nextInt(188, 200);
      case 3, 4 -> "/search?q=" + Server.encode(InventedArchive.word(random.nextInt(5_000)));
      case 5 -> "/queries/tales-by-type?type=" + type;
      case 6 -> "/queries/" + pick(List.of("top-types", "top-narrators", "coverage"), random);
      case 7 -> "/rdf/" + narrator.substring(InventedArchive.BASE.length());
      default -> "/sparql?query=" + Server.encode(repertoire.formatted(narrator));
    };
  }

  private static String pick(List<String> values, SplittableRandom random) {
    return values.get(random.nextInt(values.size()));
  }

  private static List<String> values(Server server, String query) throws IOException {
    List<String> values = new ArrayList<>();
    for (JsonNode row :
        Server.json(server.query(QueryFiles.query(query))).at("/results/bindings")) {
      values.add(row.at("/value/value").asText());
    }
    return values;
  }
}
