package org.talegraph.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.Client.encode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.talegraph.Client.Reply;
import org.talegraph.TestServer;

/** Calls the running server as its own document says, and holds the answers to that document. */
class OpenApiTest {
  private static final JsonSchemaFactory SCHEMAS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  private static final String OF_THE_WEB_APP =
      "/|/app/.*|/admin/(drafts.*|answers|welcome|pass|releases/.*/(keep|impact))";

  private record Operation(String method, String path, JsonNode node) {}

  private static TestServer server;
  private static JsonNode document;

  @BeforeAll
  static void start() {
    server = TestServer.serving(TestServer.SAMPLE);
    server.server().fillReviewQueue();
    document = server.get("/openapi.json").json();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void documentIsConsistent() {
    assertThat(document.findValuesAsText("$ref"))
        .allMatch(ref -> !document.at(ref.substring(1)).isMissingNode());
    assertThat(document.get("paths").findValuesAsText("operationId")).doesNotHaveDuplicates();
    assertThat(document.at("/servers/0/url").asText() + "/").isEqualTo(server.url().toString());
  }

  @Test
  void everyRouteButThoseOfTheWebAppIsDescribed() {
    assertThat(
            server.server().routes().stream()
                .filter(route -> !route.path().matches(OF_THE_WEB_APP))
                .filter(
                    route ->
                        operations()
                            .noneMatch(
                                operation ->
                                    operation.method.equals(route.method())
                                        && ActiveRoutes.covers(route, operation.path)))
                .map(route -> route.method() + " " + route.path()))
        .isEmpty();
  }

  @Test
  void everySavedQueryIsDescribed() {
    List<String> expected = new ArrayList<>();
    server
        .get("/queries")
        .json()
        .get("queries")
        .forEach(query -> expected.add("/queries/" + query.get("name").asText()));
    assertThat(document.get("paths").properties())
        .extracting(Map.Entry::getKey)
        .containsAll(expected);
  }

  @Test
  void documentFollowsTheProfileAndExistsBeforeAnyRelease() {
    try (TestServer other = TestServer.serving()) {
      assertThat(other.get("/openapi.json").json().get("paths").has("/admin/releases")).isTrue();
      other.load(Path.of("examples/varela"));
      assertThat(other.get("/openapi.json").json().get("paths").properties())
          .extracting(Map.Entry::getKey)
          .contains("/queries/letters")
          .doesNotContain("/classifications", "/suggest", "/queries/top-types");
    }
  }

  @TestFactory
  Stream<DynamicTest> eachGetAnswersAsDescribed() {
    return operations()
        .filter(operation -> operation.method.equals("GET"))
        .map(operation -> DynamicTest.dynamicTest(operation.path, () -> check(operation)));
  }

  @TestFactory
  Stream<DynamicTest> tokenIsNeededExactlyWhereTheDocumentSaysSo() {
    return operations()
        .map(
            operation ->
                DynamicTest.dynamicTest(
                    operation.method + " " + operation.path,
                    () -> {
                      Reply reply = server.send(operation.method, url(operation), new byte[0]);
                      assertThat(reply.status() == 401).isEqualTo(operation.node.has("security"));
                      assertThat(reply.status()).as(reply.text()).isNotIn(404, 405, 500);
                    }));
  }

  private static void check(Operation operation) {
    Reply reply = server.asCurator("GET", url(operation));
    // A job exists only after an upload.
    String status = operation.path.startsWith("/admin/jobs/") ? "default" : "200";
    assertThat(reply.status()).as(reply::text).isEqualTo(status.equals("200") ? 200 : 404);

    JsonNode content = resolved(operation.node.get("responses").get(status)).path("content");
    String type = reply.header("Content-Type").split(";", 2)[0];
    assertThat(content.properties()).extracting(Map.Entry::getKey).contains(type);
    if (type.endsWith("json") && content.get(type).has("schema")) {
      ObjectNode schema = content.get(type).get("schema").deepCopy();
      schema.set("components", document.get("components"));
      assertThat(SCHEMAS.getSchema(schema).validate(reply.json())).isEmpty();
    }
  }

  /** The call with the document's own examples; the ids in the path come from the server. */
  private static String url(Operation operation) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    String release = server.store().current().orElseThrow().value();
    String id =
        operation.path.startsWith("/classifications")
            ? server.get("/classifications").json().at("/items/0/id").asText()
            : release;
    String path = operation.path.replace("{path}", "TaleRecording/lake_1_3_1");
    for (JsonNode reference : operation.node.path("parameters")) {
      JsonNode parameter = resolved(reference);
      String name = parameter.get("name").asText();
      JsonNode example = parameter.path("example");
      if (example.isObject()) {
        example
            .properties()
            .forEach(pair -> query.add(pair.getKey() + "=" + first(pair.getValue())));
      } else if (parameter.get("in").asText().equals("query") && !example.isMissingNode()) {
        query.add(name + "=" + first(example));
      } else if (!example.isMissingNode()) {
        path = path.replace("{" + name + "}", example.asText());
      } else if (parameter.get("schema").has("enum")) {
        path = path.replace("{" + name + "}", parameter.at("/schema/enum/0").asText());
      }
    }
    return path.replaceAll("\\{\\w+}", id) + query;
  }

  private static String first(JsonNode example) {
    return encode((example.isArray() ? example.get(0) : example).asText());
  }

  private static Stream<Operation> operations() {
    return document
        .get("paths")
        .propertyStream()
        .flatMap(
            path ->
                path.getValue()
                    .propertyStream()
                    .filter(entry -> entry.getValue().has("responses"))
                    .map(
                        entry ->
                            new Operation(
                                entry.getKey().toUpperCase(Locale.ROOT),
                                path.getKey(),
                                entry.getValue())));
  }

  private static JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
  }
}
