package org.talegraph.release;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.riot.thrift.ThriftRDF;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.NoLockFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Versions;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Seal;
import org.talegraph.dump.DumpFormat;
import org.talegraph.finding.TalegraphException;

/**
 * Seals a release of format 1, which recorded no checksums but those of its dumps. Each part is
 * first read through, so that damage which is already there is not sealed as sound.
 */
public final class FormatOne {
  /** Only one program ever wrote this format. */
  private static final Map<String, String> VERSIONS =
      Map.of("jena", "6.2.0", "lucene", "10.3.1", "index", "1", "records", "1");

  private static final Logger LOG = LoggerFactory.getLogger(FormatOne.class);
  private static final int TDB_FILES = 40;
  private static final long LEAST_FREE = 2L << 20;

  private final Path folder;
  private final Set<String> damaged = new TreeSet<>();

  private FormatOne(Path folder) {
    this.folder = folder;
  }

  /** It adds a file and changes none, but for the padding that TDB2 itself would add. */
  public static void seal(Path folder, String hash) throws IOException {
    FormatOne release = new FormatOne(Files.createDirectories(folder));
    release.proveAll(hash);
    SortedMap<String, Seal.Sum> sums = Seal.sumsOf(folder, name -> true);
    release.damaged.forEach(part -> sums.put(part, Seal.Sum.NEVER_SOUND));
    new Seal(new TreeMap<>(VERSIONS), ReleaseFiles.prefixesInTurtle(folder), sums).write(folder);
  }

  private void proveAll(String hash) {
    Optional<ReleaseInfo> info = ReleaseInfo.find(folder);
    prove(
        ReleaseInfo.FILE,
        file ->
            require(
                ReleaseWriter.hash(
                        info.orElseThrow().dump(DumpFormat.NT).sha256(),
                        info.get().manifest(),
                        info.get().base())
                    .equals(hash)));
    for (DumpFormat format : DumpFormat.values()) {
      prove(
          String.valueOf(format.file(folder).getFileName()),
          file ->
              require(StoredRelease.sha256(file).equals(info.orElseThrow().dump(format).sha256())));
    }
    for (String json :
        List.of(
            ReleaseWriter.QUALITY,
            ReleaseWriter.REPORT,
            "fragments.json",
            "records/fields.json",
            "records/open.json",
            "records/restricted.json")) {
      prove(json, file -> require(ReleaseFiles.isJson(file)));
    }
    List.of("records/records.jsonl.gz", "records/related.jsonl.gz")
        .forEach(lines -> prove(lines, StoredRelease::sha256));
    prove("answers", FormatOne::proveAnswers);
    if (Versions.LUCENE.equals(VERSIONS.get("lucene"))) {
      prove("index", FormatOne::proveIndex);
    }
    if (Versions.JENA.equals(VERSIONS.get("jena"))) {
      prove(Tdb.FOLDER, this::proveTdb);
    }
  }

  private void prove(String name, IOConsumer<Path> proof) {
    if (isFull()) {
      throw TalegraphException.diskFull(null);
    }
    try {
      proof.accept(folder.resolve(name));
    } catch (IOException | RuntimeException | InternalError e) {
      if (isFull() || TalegraphException.failed(name, e).kind() == TalegraphException.Kind.FULL) {
        throw TalegraphException.diskFull(e);
      }
      LOG.warn("{} is damaged: {}", folder.resolve(name), e.toString());
      damaged.add(name);
    }
  }

  /**
   * TDB2 writes even to open a database, and on a full disk fails in ways that look like damage.
   */
  private boolean isFull() {
    return folder.toFile().getUsableSpace() < LEAST_FREE;
  }

  private static void proveAnswers(Path answers) throws IOException {
    for (Path file :
        Disk.list(answers).stream().filter(path -> path.toString().endsWith(".srt")).toList()) {
      try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
        require(
            ThriftRDF.readRowSet(in).stream().count()
                == Long.parseLong(Files.readString(Path.of(file + ".total"))));
      }
    }
  }

  private static void proveIndex(Path index) throws IOException {
    require(Files.isRegularFile(index.resolve("label.order")));
    try (Directory directory = FSDirectory.open(index, NoLockFactory.INSTANCE)) {
      for (String name : directory.listAll()) {
        try (IndexInput in = directory.openInput(name, IOContext.DEFAULT)) {
          CodecUtil.checksumEntireFile(in);
        }
      }
      DirectoryReader.open(directory).close();
    }
  }

  /**
   * The three indexes must hold the same triples, and every term must be found under its own id.
   */
  private void proveTdb(Path tdb) throws IOException {
    Path data = tdb.resolve("Data-0001");
    require(
        Disk.list(data).stream().filter(file -> !file.toString().endsWith(".lock")).count()
            >= TDB_FILES);
    require(
        Files.size(data.resolve("nodes-data.obj"))
            == ByteBuffer.wrap(Files.readAllBytes(data.resolve("nodes-data.bdf"))).getLong());
    Tdb.padToSegments(folder);
    try (Tdb database = Tdb.open(folder)) {
      NodeTupleTable table =
          TDBInternal.getDatasetGraphTDB(database.dataset()).getTripleTable().getNodeTupleTable();
      database
          .dataset()
          .executeRead(
              () -> {
                Set<Long> sums =
                    Stream.of(table.getTupleTable().getIndexes())
                        .map(FormatOne::sumOf)
                        .collect(Collectors.toSet());
                require(sums.size() == 1 && !sums.contains(0L));
                table
                    .getNodeTable()
                    .baseNodeTable()
                    .all()
                    .forEachRemaining(
                        term ->
                            require(
                                table
                                    .getNodeTable()
                                    .baseNodeTable()
                                    .getNodeIdForNode(term.getRight())
                                    .equals(term.getLeft())));
              });
    }
  }

  private static long sumOf(TupleIndex index) {
    long sum = 0;
    for (Iterator<Tuple<NodeId>> triples = index.all(); triples.hasNext(); ) {
      Tuple<NodeId> triple = triples.next();
      sum += 1 + Objects.hash(triple.get(0), triple.get(1), triple.get(2));
    }
    return sum;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalStateException("The file is not as it was written");
    }
  }
}
