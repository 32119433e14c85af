package org.talegraph.replica;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Eventually;
import org.talegraph.Overlay;
import org.talegraph.Releases;
import org.talegraph.TestServer;
import org.talegraph.classification.Reviewer;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.finding.Progress;
import org.talegraph.finding.TalegraphException;
import org.talegraph.store.Restore;
import org.talegraph.store.Store;
import org.talegraph.store.StoreCheck;
import org.talegraph.store.Submission;

/** A primary and a replica in this process, with a real S3 server between them. */
class MirrorTest {
  private static final String HEADER =
      "tale_id,rights_status,narrator,content_description,type_code_1\n";
  private static final String OPEN =
      HEADER + "t1,open,Zenobia Quillfeather,A tale,707\nt2,open,Ada Open,Another,480\n";
  private static final String RESTRICTED = OPEN.replace("t1,open", "t1,restricted_anon");

  @TempDir static Path shared;
  private static S3Proxy s3;
  private static Configuration quick;
  private static int prefixes;

  @TempDir Path folder;
  private final String prefix = "archive" + prefixes++;

  @BeforeAll
  static void start() throws IOException {
    s3 = new S3Proxy(shared);
    quick =
        Overlay.of(
            shared.resolve("config"),
            Map.of(
                "fuseki-config/server.properties", "follow.interval = 100 ms\nfollow.bound = 4 s"));
  }

  @AfterAll
  static void stop() {
    s3.close();
  }

  @Test
  void replicaServesWhatIsPublicAndNothingElseEntersTheBucket() throws IOException {
    try (TestServer primary = primary(release("one", OPEN));
        TestServer replica = replica()) {
      primary
          .server()
          .publisher()
          .load(
              Submission.of(
                  release("unseen", HEADER + "t9,open,Staged Person,A tale,1\n"),
                  Submission.Goal.STAGE,
                  false,
                  "Carla Curator"),
              Progress.NONE);
      primary.asCurator("PUT", "/admin/site", "{\"name\": \"Invented Archive\"}");
      String run = new Reviewer(primary, primary.reviewer()).run("t2");
      primary.load(release("two", HEADER + "t2,open,Ada Open,Another,480\n"));

      Eventually.holds(
          () -> {
            assertThat(replica.get("/health").json().path("release").asText()).isEqualTo("two");
            assertThat(replica.get("/classifications/" + run).status()).isEqualTo(200);
            assertThat(replica.get("/").text()).contains("Invented Archive");
            assertThat(primary.get("/health").json().path("replication").asText())
                .isEqualTo("current");
          });
      for (String path :
          List.of(
              "/releases",
              "/search",
              "/releases/one/dump.nt",
              "/releases/one/diff/two",
              "/releases?format=nt",
              "/queries/top-types",
              "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc")) {
        Eventually.holds(
            () -> assertThat(answer(replica, path)).as(path).isEqualTo(answer(primary, path)));
      }
      assertThat(replica.get("/releases/unseen").status()).isEqualTo(404);
      assertThat(replica.asCurator("POST", "/admin/releases/one/activate").status()).isEqualTo(403);
      assertThat(StoreCheck.of(replica.store().layout())).isEmpty();
      String secret = new String(primary.store().layout().secret(), UTF_8);
      String token = primary.server().tokens().list().getFirst().sha256();
      assertThat(s3.texts(prefix))
          .anyMatch(text -> text.contains("Ada Open"))
          .noneMatch(
              text ->
                  Stream.of(
                          "Staged Person", "unseen", "Carla Curator", "report.json", secret, token)
                      .anyMatch(text::contains));
    }
  }

  @Test
  void whatIsClosedWithdrawnOrErasedLeavesTheBucketAndTheReplica() {
    try (TestServer primary =
            primary(
                release("one", OPEN), release("two", OPEN + "t3,open,Passing Guest,A third,2\n"));
        TestServer replica = replica()) {
      Reviewer rita = new Reviewer(primary, primary.reviewer());
      String run = rita.run("t2");
      rita.review(run, Map.of("finalATU", "480", "note", "An indiscreet remark"));
      Eventually.holds(
          () -> assertThat(replica.get("/classifications/" + run).text()).contains("indiscreet"));

      primary.asCurator("DELETE", "/classifications/" + run);
      primary.asCurator("POST", "/admin/releases/one/activate");
      primary.asCurator("DELETE", "/admin/releases/two");
      Eventually.holds(() -> assertThat(replica.get("/releases/two").status()).isEqualTo(410));
      primary.load(release("three", RESTRICTED));

      Eventually.holds(
          () -> {
            assertThat(replica.get("/search").text()).contains("anon-");
            List<String> texts = s3.texts(prefix);
            Releases.forEachText(replica.store().folder(), (name, text) -> texts.add(text));
            assertThat(texts)
                .noneMatch(
                    text ->
                        Stream.of("Quillfeather", "Passing Guest", "indiscreet")
                            .anyMatch(text::contains));
          });
      assertThat(replica.get("/releases/one/dump.nt").status()).isEqualTo(404);
      assertThat(replica.get("/classifications/" + run).status()).isEqualTo(404);
    }
  }

  @Test
  void restrictionIsAppliedAlthoughTheNewReleaseIsDamagedInTheBucket() throws IOException {
    try (TestServer primary = primary(release("one", OPEN));
        TestServer replica = replica()) {
      Eventually.holds(() -> assertThat(replica.get("/search").text()).contains("Quillfeather"));
      AtomicReference<Path> damaged = new AtomicReference<>();
      replica.restart(
          () -> {
            primary.load(release("two", RESTRICTED));
            Eventually.holds(() -> assertThat(primary.get("/health").text()).contains("current"));
            damaged.set(Uncheck.get(() -> damage("dump.nt.gz")));
          });

      assertThat(replica.store().catalog().held()).isEmpty();
      assertThat(
              Stream.of("/health", "/search", "/releases/one/dump.nt", "/releases")
                  .map(path -> replica.get(path).status()))
          .containsOnly(503);

      Files.delete(damaged.get());
      primary.restart();
      Eventually.holds(() -> assertThat(replica.get("/search").text()).contains("anon-"));
    }
  }

  @Test
  void replicaDownloadsAgainWhatItsOwnDiskHasLost() throws IOException {
    try (TestServer primary = primary(release("one", OPEN));
        TestServer replica = replica()) {
      String dump = primary.get("/releases/one/dump.nt").text();
      Eventually.holds(() -> assertThat(replica.get("/health").text()).contains("one"));
      Files.writeString(
          replica
              .store()
              .layout()
              .release(replica.store().catalog().held().getFirst())
              .resolve("dump.nt.gz"),
          "cut");

      Eventually.holds(
          () -> assertThat(replica.get("/releases/one/dump.nt").text()).isEqualTo(dump));
    }
  }

  @Test
  void anotherStoreAndAnOlderCopyAreRefusedAndOfTwoTwinsOneStops() throws IOException {
    try (TestServer primary = primary(release("one", OPEN))) {
      Eventually.holds(() -> assertThat(primary.get("/health").text()).contains("current"));
      Path backup =
          Files.write(
              folder.resolve("backup.zip"), primary.asCurator("GET", "/admin/backup").bytes());
      Restore.into(folder.resolve("twin"), backup);
      Restore.into(folder.resolve("older"), backup);
      try (TestServer twin = TestServer.over(folder.resolve("twin"), plan(false))) {
        Eventually.holds(() -> assertThat(twin.get("/health").text()).contains("current"));
        primary.load(release("two", RESTRICTED));
        Eventually.holds(() -> assertThat(primary.get("/health").text()).contains("current"));
        twin.asCurator("PUT", "/admin/site", "{\"name\": \"Usurper\"}");
        Eventually.holds(() -> assertThat(twin.get("/health").text()).contains("conflict"));
      }
      try (TestServer older = TestServer.over(folder.resolve("older"), plan(false));
          TestServer stranger = primary(release("other", OPEN))) {
        Eventually.holds(
            () ->
                assertThat(List.of(older, stranger))
                    .allMatch(server -> server.get("/health").text().contains("conflict")));
      }
      assertThat(s3.texts(prefix))
          .anyMatch(text -> text.contains("Ada Open"))
          .noneMatch(text -> text.contains("Quillfeather") || text.contains("Usurper"));
    }
  }

  @Test
  void partThatCannotBeReadHoldsUpNoReleaseAndOneThatChangesDuringAnUploadIsTakenAgain()
      throws IOException {
    AtomicInteger asked = new AtomicInteger();
    List<Integer> filesAtEachSnapshot = new ArrayList<>();
    Snapshotted broken =
        new Snapshotted(
            "broken",
            () -> 1,
            any -> {
              throw TalegraphException.invalid("Damaged.");
            },
            any -> {});
    try (TestServer primary = TestServer.serving(release("one", OPEN));
        Bucket bucket =
            new Bucket(
                BucketAddress.parse(s3.address(prefix)), new S3Access(s3.environment(), false))) {
      Snapshotted busy =
          new Snapshotted(
              "busy",
              () -> Math.min(asked.incrementAndGet(), 5),
              target -> {
                filesAtEachSnapshot.add(bucket.files().size());
                Files.writeString(target.resolve("state"), "state " + asked.get());
              },
              any -> {});
      Mirror mirror = new Mirror(primary.store(), bucket, List.of(broken, busy));

      mirror.catchUp();

      Edition edition = Edition.read(bucket.catalogue(bucket.catalogues().lastKey())).orElseThrow();
      assertThat(edition.current()).hasToString("one");
      assertThat(edition.snapshots()).containsOnlyKeys("busy");
      assertThat(bucket.files().keySet()).isEqualTo(edition.checksums());
      assertThat(filesAtEachSnapshot)
          .hasSizeGreaterThan(2)
          .allMatch(files -> files < edition.checksums().size());
      assertThat(mirror.isCurrent()).isFalse();
    }
  }

  @Test
  void catalogueIsNeverOverwritten() {
    try (Bucket bucket =
        new Bucket(
            BucketAddress.parse(s3.address(prefix)), new S3Access(s3.environment(), false))) {
      bucket.createCatalogue(1, "first".getBytes(UTF_8));

      assertThatThrownBy(() -> bucket.createCatalogue(1, "second".getBytes(UTF_8)))
          .hasMessageContaining("412");
      assertThat(bucket.catalogue(1)).asString(UTF_8).isEqualTo("first");
    }
  }

  @Test
  void credentialsComeFromAFileAndAreNotSoughtElsewhere() throws IOException {
    Map<String, String> environment = new HashMap<>(s3.environment());
    environment.keySet().removeIf(name -> name.contains("KEY"));
    assertThatThrownBy(() -> new S3Access(environment, false).client())
        .hasMessageContaining("AWS_ACCESS_KEY_ID");

    Path file =
        Files.writeString(
            folder.resolve("keys"),
            "[archive]\naws_access_key_id = invented-id\naws_secret_access_key = invented-key\n");
    environment.putAll(
        Map.of("AWS_SHARED_CREDENTIALS_FILE", file.toString(), "AWS_PROFILE", "archive"));
    try (Bucket bucket =
        new Bucket(BucketAddress.parse(s3.address(prefix)), new S3Access(environment, false))) {
      bucket.createCatalogue(7, new byte[1]);
      assertThat(bucket.catalogues()).containsOnlyKeys(7L);
    }
  }

  @Test
  void primaryAndReplicaRefuseEachOthersStore() {
    Store.open(folder.resolve("primary"), quick).close();
    Store.openCopy(folder.resolve("replica"), quick).close();

    assertThatThrownBy(() -> Store.openCopy(folder.resolve("primary"), quick))
        .hasMessageContaining("is not empty");
    assertThatThrownBy(() -> Store.open(folder.resolve("replica"), quick))
        .hasMessageContaining("--follow");
  }

  /** Flips a bit of that file of the only release in the bucket. */
  private Path damage(String name) throws IOException {
    Edition edition =
        Edition.read(
                Files.readAllBytes(Disk.list(s3.objects(prefix).resolve("catalogues")).getLast()))
            .orElseThrow();
    Path object =
        s3.objects(prefix)
            .resolve("files")
            .resolve(
                List.copyOf(edition.contents().values())
                    .getFirst()
                    .parcel()
                    .files()
                    .get(name)
                    .sha256());
    byte[] bytes = Files.readAllBytes(object);
    bytes[bytes.length / 2] ^= 1;
    return Files.write(object, bytes);
  }

  private static String answer(TestServer server, String path) {
    return server
        .get(path, "X-Forwarded-Host", "archive.example")
        .toString()
        .replaceAll("<responseDate>.*", "");
  }

  private Path release(String id, String index) {
    return Releases.folder(folder, id, index);
  }

  private TestServer primary(Path... releases) {
    return TestServer.serving(quick, plan(false), releases);
  }

  private TestServer replica() {
    return TestServer.serving(quick, plan(true));
  }

  private Optional<Replication.Plan> plan(boolean follows) {
    return Optional.of(
        new Replication.Plan(follows, BucketAddress.parse(s3.address(prefix)), s3.environment()));
  }
}
