package org.talegraph.profile;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.talegraph.Client;
import org.talegraph.finding.Findings;
import org.talegraph.release.Report;

/** What a server says, in the forms that the tests of profiles compare. */
record ServerAnswers(Client server) {

  /** All values of one column of a saved query, with IRIs cut down to their last segment. */
  List<String> column(String query, String column) {
    Client.Reply reply = server.get("/queries/" + query, "Accept", "text/csv");
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    try (CSVParser rows =
        CSVParser.parse(reply.text(), CSVFormat.DEFAULT.builder().setHeader().get())) {
      List<CSVRecord> all = rows.getRecords();
      return all.stream().map(row -> row.get(column).replaceFirst("^http.*/", "")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int total(String search) {
    Client.Reply reply = server.get("/search?" + search);
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.json().path("total").asInt();
  }

  /** The counts of a facet, by label. */
  Map<String, Integer> facet(String name) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (JsonNode value : server.get("/search?facet=" + name).json().path("facets").path(name)) {
      counts.put(value.path("label").asText(), value.path("count").asInt());
    }
    return counts;
  }

  static Map<String, Integer> causes(Report report) {
    Map<String, Integer> causes = new LinkedHashMap<>();
    for (Findings.Group group : report.groups()) {
      causes.put(group.code(), group.count());
    }
    return causes;
  }
}
