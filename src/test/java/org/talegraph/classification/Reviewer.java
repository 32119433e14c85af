package org.talegraph.classification;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.talegraph.Client;
import org.talegraph.Client.Reply;
import org.talegraph.json.Json;

/** Sends invented runs and reviews with one token. */
public record Reviewer(Client client, String token) {

  public static String prediction(
      String tale, String first, String score, String second, String next) {
    return """
    {"id": "%s", "candidates": [{"atu": "%s", "score": %s}, {"atu": "%s", "score": %s}]}\
    """
        .formatted(tale, first, score, second, next);
  }

  public static String prediction(String tale) {
    return prediction(tale, "707", "0.3", "480", "0.25");
  }

  public static List<String> codes(JsonNode answer) {
    return answer.path("findings").findValuesAsText("code");
  }

  public Reply send(String contentType, String body) {
    return client.post("/classifications", contentType, body, "Authorization", "Bearer " + token);
  }

  public Reply send(String json) {
    return send("application/json", json);
  }

  /** Stores a prediction for the tale, and returns the run's id. */
  public String run(String tale) {
    return send(prediction(tale)).json().required("id").asText();
  }

  public Reply review(String run, Object body) {
    return post("/classifications/" + run + "/reviews", body);
  }

  public Reply post(String path, Object body) {
    String json = Json.MAPPER.valueToTree(body).toString();
    return client.post(path, "application/json", json, "Authorization", "Bearer " + token);
  }

  /** The first column of a query over the classification graph. */
  public List<String> select(String pattern) {
    Reply reply =
        client.sparql(
            """
            PREFIX rft: <https://eugeniavd.github.io/magic_tagger/rdf/ontology#>
            PREFIX dcterms: <http://purl.org/dc/terms/>
            PREFIX prov: <http://www.w3.org/ns/prov#>
            SELECT ?x { GRAPH <urn:talegraph:classifications> { %s } }\
            """
                .formatted(pattern));
    return reply.json().required("results").findValuesAsText("value");
  }

  int triples() {
    return select("?x ?p ?o").size();
  }
}
