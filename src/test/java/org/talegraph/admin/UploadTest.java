package org.talegraph.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.talegraph.admin.Curator.recordings;
import static org.talegraph.admin.Curator.upload;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Client;
import org.talegraph.Client.Reply;
import org.talegraph.Releases;
import org.talegraph.TestServer;

@Timeout(180)
class UploadTest {
  @TempDir Path temp;
  private Path startedWith;
  private TestServer server;

  @BeforeEach
  void start() {
    startedWith = Releases.folder(temp, "one", Releases.index(3));
    server = TestServer.serving(startedWith);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void anUploadAnswersWithAJobThatEndsInTheReport() throws InterruptedException {
    Reply queued = upload(server, "", Releases.zip("two", 5));
    assertThat(queued.status()).isEqualTo(202);
    JsonNode job = queued.json();
    while (!job.get("stage").asText().equals("done")) {
      Thread.sleep(20);
      job = server.asCurator("GET", queued.header("Location")).json();
    }
    assertThat(job.get("status").asText()).isEqualTo("succeeded");
    assertThat(job.at("/report/release").asText()).isEqualTo("two");
    assertThat(recordings(server)).isEqualTo(5);
  }

  @Test
  void waitingGivesCreatedThenUnchangedThenConflict() {
    Reply created = upload(server, "?wait=true", Releases.zip("two", 5));
    assertThat(created.status()).isEqualTo(201);
    assertThat(created.header("Location")).isEqualTo("/releases/two");
    assertThat(created.header("Talegraph-Release")).isEqualTo("two");
    assertThat(upload(server, "?wait=true", Releases.zip("two", 5)).status()).isEqualTo(200);
    assertThat(upload(server, "?wait=true", Releases.zip("two", 6)).status()).isEqualTo(409);
  }

  @Test
  void aFormTakesAZipOrLooseFiles() {
    assertThat(form(Map.of("два.zip", Releases.zip("two", 5))).status()).isEqualTo(201);
    Reply loose =
        form(
            Map.of(
                "индекс.csv", Releases.index(2).getBytes(UTF_8),
                "tale_1.txt", "Жил-был выдуманный кот.".getBytes(UTF_8)));
    assertThat(loose.status()).as(loose.text()).isEqualTo(201);
    assertThat(server.get("/releases/" + loose.json().get("release").asText() + "/dump.nt").text())
        .contains("выдуманный кот");
  }

  @Test
  void aRefusedUploadGivesItsFindingsAndLeavesTheDiskAsItWas() throws IOException {
    Map<String, String> before = Releases.state(server.store().folder());
    Reply refused =
        upload(
            server,
            "?wait=true",
            Releases.zip(Releases.files("two", Releases.index(2) + Releases.row(3, "maybe"))));

    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.header("Content-Type")).startsWith("application/problem+json");
    assertThat(refused.json().get("accepted").asBoolean(true)).isFalse();
    assertThat(refused.json().at("/findings/0/row").asInt()).isEqualTo(4);
    assertThat(upload(server, "?wait=true", "no zip".getBytes(UTF_8)).status()).isEqualTo(422);
    assertThat(upload(server, "?wait=true", new byte[0]).status()).isEqualTo(400);
    assertThat(Releases.state(server.store().folder())).isEqualTo(before);
    assertThat(recordings(server)).isEqualTo(3);
  }

  @Test
  void aBrokenOffUploadLeavesTheDiskAsItWas() throws IOException {
    Map<String, String> before = Releases.state(server.store().folder());
    byte[] zip = Releases.zip("two", 5);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.url().getPort())) {
      String head =
          "POST /admin/releases HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Length: %s\r\n\r\n"
              .formatted(Client.CURATOR, zip.length + 1000);
      socket.getOutputStream().write(head.getBytes(UTF_8));
      socket.getOutputStream().write(zip);
      socket.shutdownOutput();
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8)).contains(" 400 ");
    }
    assertThat(Releases.state(server.store().folder())).isEqualTo(before);
    assertThat(recordings(server)).isEqualTo(3);
  }

  @Test
  void aStagedReleaseIsForCuratorsUntilItIsActivated() {
    assertThat(upload(server, "?wait=true&activate=false", Releases.zip("two", 5)).status())
        .isEqualTo(201);
    assertThat(server.get("/releases").text()).doesNotContain("two");
    assertThat(server.get("/releases/two/dump.ttl").status()).isEqualTo(404);
    assertThat(server.asCurator("GET", "/releases/two").json().get("status").asText())
        .isEqualTo("staged");
    assertThat(recordings(server)).isEqualTo(3);

    assertThat(server.asCurator("POST", "/admin/releases/two/activate").status()).isEqualTo(200);
    assertThat(recordings(server)).isEqualTo(5);
  }

  @Test
  void aDryRunShowsTheDiffAndKeepsNothing() throws IOException {
    Map<String, String> before = Releases.state(server.store().folder());
    Reply dry = upload(server, "?wait=true&dryRun=true", Releases.zip("two", 2));
    assertThat(dry.status()).isEqualTo(200);
    assertThat(dry.json().at("/diff/removed").toString()).contains("tale_3");
    assertThat(Releases.state(server.store().folder())).isEqualTo(before);
  }

  @Test
  void aMisspeltOptionIsRefusedRatherThanPublishing() {
    Reply reply = upload(server, "?wait=true&dryrun=true", Releases.zip("two", 2));
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.text()).contains("dryrun", "dryRun");
    assertThat(recordings(server)).isEqualTo(3);
  }

  @Test
  void reloadReadsTheFolderAgain() throws IOException {
    assertThat(server.asCurator("POST", "/admin/reload?wait=true").status()).isEqualTo(200);
    Files.writeString(startedWith.resolve("release.yaml"), "id: two");
    Files.writeString(startedWith.resolve("index.csv"), Releases.index(7));
    assertThat(server.asCurator("POST", "/admin/reload?wait=true").status()).isEqualTo(201);
    assertThat(recordings(server)).isEqualTo(7);
  }

  @Test
  void noNameInAnUploadWritesOutsideStaging() {
    Path outside = server.store().folder().resolve("outside.csv");
    byte[] index = Releases.index(2).getBytes(UTF_8);
    assertThat(form(Map.of("../../outside.csv", index)).status()).isEqualTo(400);
    assertThat(upload(server, "?name=../../outside.csv", index).status()).isEqualTo(400);
    upload(server, "?wait=true", Releases.zip(Map.of("../../outside.csv", Releases.index(2))));
    assertThat(outside).doesNotExist();
  }

  @Test
  void anUploadBringsNoShapesQueriesOrRulesToRun() {
    Map<String, String> files = new HashMap<>(Releases.files("two", Releases.index(2)));
    files.put("queries/folktales/mine.rq", "SELECT * { ?s ?p ?o }");
    files.put("queries/folktales/rules/wipe.ru", "DELETE WHERE { ?s ?p ?o }");
    files.put(
        "shapes/folktales/refuse.ttl",
        """
        @prefix sh: <http://www.w3.org/ns/shacl#> .
        [] sh:targetSubjectsOf <http://purl.org/dc/terms/identifier> ; sh:in () .
        """);
    assertThat(upload(server, "?wait=true", Releases.zip(files)).status()).isEqualTo(201);
    assertThat(recordings(server)).isEqualTo(2);
    assertThat(server.get("/queries/mine").status()).isEqualTo(404);
  }

  private Reply form(Map<String, byte[]> files) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    files.forEach(
        (name, content) -> {
          body.writeBytes(
              "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                  .formatted(name)
                  .getBytes(UTF_8));
          body.writeBytes(content);
          body.writeBytes("\r\n".getBytes(UTF_8));
        });
    body.writeBytes("--edge--\r\n".getBytes(UTF_8));
    return upload(server, "?wait=true", "multipart/form-data; boundary=edge", body.toByteArray());
  }

  @Test
  void aNameTooLongForAFileIsRefusedWithoutThePathOfTheStore() {
    try (TestServer empty = TestServer.serving()) {
      Client.Reply reply =
          Curator.upload(
              empty,
              "?wait=true&name=" + "x".repeat(300) + ".csv",
              "text/csv",
              Releases.index(1).getBytes(UTF_8));
      assertThat(reply.toString())
          .startsWith("400")
          .contains("name")
          .doesNotContain(empty.store().folder().toString());
    }
  }
}
