package org.talegraph.release;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.apache.jena.dboe.base.block.FileMode;
import org.apache.jena.dboe.base.file.BinaryDataFile;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.dboe.sys.Names;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.dboe.trans.bplustree.rewriter.BPlusTreeRewriter;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.thrift.ThriftConvert;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.lib.NodeLib;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.params.StoreParamsBuilder;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.sys.DatabaseConnection;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.thrift.TException;
import org.apache.thrift.protocol.TCompactProtocol;
import org.apache.thrift.protocol.TProtocol;
import org.apache.thrift.transport.TIOStreamTransport;
import org.talegraph.dump.SortedGraph;
import org.talegraph.dump.TripleTable;
import org.talegraph.order.IntSort;

/**
 * Writes an ordinary TDB2 database in one pass for each file. As in Jena's {@code xloader}, the
 * B+trees are packed from sorted records, which is far quicker than inserting; unlike it, the
 * sorting happens in memory, where the graph already is.
 */
final class TdbWriter {

  private static final int HASH_BYTES = 2 * Long.BYTES;
  private static final int CHUNK = 1 << 18;

  private TdbWriter() {}

  static void write(SortedGraph graph, Path releaseFolder) throws IOException {
    Path folder = Files.createDirectory(releaseFolder.resolve(Tdb.FOLDER));
    // Through a mapped file, a full disk would be a crash instead of an exception.
    StoreParams params =
        StoreParamsBuilder.create("load")
            .fileMode(FileMode.direct)
            .blockReadCacheSize(16)
            .blockWriteCacheSize(16)
            .node2NodeIdCacheSize(16)
            .nodeId2NodeCacheSize(16)
            .build();
    DatasetGraph dataset =
        DatabaseConnection.connectCreate(Location.create(folder), params).getDatasetGraph();
    try {
      NodeTupleTable table =
          TDBInternal.getDatasetGraphTDB(dataset).getTripleTable().getNodeTupleTable();
      dataset.executeWrite(
          () -> {
            long[] ids =
                writeTerms(graph.terms(), (NodeTableTRDF) table.getNodeTable().baseNodeTable());
            writeIndexes(graph.triples(), ids, table.getTupleTable().getIndexes());
          });
    } finally {
      TDBInternal.expel(dataset, true);
    }
    Tdb.padToSegments(releaseFolder);
    // The parameters above are for writing only, but TDB2 saves them for every later reader.
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path saved : files.filter(file -> file.endsWith(Names.TDB_CONFIG_FILE)).toList()) {
        Files.delete(saved);
      }
    }
  }

  /** Fills the node table, and returns each term's id as the eight bytes that the indexes hold. */
  private static long[] writeTerms(List<Node> terms, NodeTableTRDF table) {
    long[] ids = new long[terms.size()];
    ByteBuffer hashes = ByteBuffer.allocate(ids.length * HASH_BYTES);
    IntStream.Builder written = IntStream.builder();
    BinaryDataFile data = table.getData();
    long offset = data.length();
    UnsynchronizedByteArrayOutputStream encoded =
        UnsynchronizedByteArrayOutputStream.builder().get();
    try {
      TProtocol thrift = new TCompactProtocol(new TIOStreamTransport(encoded));
      for (int i = 0; i < ids.length; i++) {
        Node term = terms.get(i);
        NodeId id = NodeId.inline(term);
        if (id == null) {
          id = NodeIdFactory.createPtr(offset + encoded.size());
          ThriftConvert.convert(term, false).write(thrift);
          hashes.put(i * HASH_BYTES, NodeLib.hash(term).getBytes());
          written.add(i);
        }
        byte[] bytes = new byte[NodeId.SIZE];
        NodeIdFactory.set(id, bytes);
        ids[i] = ByteBuffer.wrap(bytes).getLong();
        // Each write asks the system for the file's length.
        if (encoded.size() > CHUNK || i == ids.length - 1) {
          data.write(encoded.toByteArray());
          offset += encoded.size();
          encoded.reset();
        }
      }
    } catch (TException e) {
      throw new IllegalStateException("A term cannot be encoded", e);
    }
    data.sync();
    pack(byHash(written.build().toArray(), hashes, ids), (BPlusTree) table.getIndex());
    return ids;
  }

  private static Iterator<Record> byHash(int[] terms, ByteBuffer hashes, long[] ids) {
    IntBinaryOperator order =
        (one, other) -> {
          int left = terms[one] * HASH_BYTES;
          int right = terms[other] * HASH_BYTES;
          int byStart = Long.compareUnsigned(hashes.getLong(left), hashes.getLong(right));
          return byStart != 0
              ? byStart
              : Long.compareUnsigned(
                  hashes.getLong(left + Long.BYTES), hashes.getLong(right + Long.BYTES));
        };
    return Arrays.stream(IntSort.positions(terms.length, order))
        .mapToObj(
            position -> {
              byte[] hash = new byte[HASH_BYTES];
              hashes.get(terms[position] * HASH_BYTES, hash);
              return new Record(
                  hash, ByteBuffer.allocate(NodeId.SIZE).putLong(ids[terms[position]]).array());
            })
        .iterator();
  }

  private static void writeIndexes(TripleTable triples, long[] ids, TupleIndex[] indexes) {
    // Flipping the top bit makes the signed order of longs the order of their bytes.
    long[] flipped = Arrays.stream(ids).map(id -> id ^ Long.MIN_VALUE).sorted().toArray();
    int[] ranks =
        Arrays.stream(ids)
            .mapToInt(id -> Arrays.binarySearch(flipped, id ^ Long.MIN_VALUE))
            .toArray();
    TripleTable rows = triples.renumbered(ranks).by(2).by(1);
    // A stable sort by one more column turns each of these orders into the next.
    for (String order : List.of("SPO", "OSP", "POS")) {
      int[] columns = order.chars().map("SPO"::indexOf).toArray();
      rows = rows.by(columns[0]);
      TupleIndex index =
          Stream.of(indexes).filter(one -> one.getName().equals(order)).findFirst().orElseThrow();
      pack(
          records(rows, columns, flipped),
          (BPlusTree) ((TupleIndexRecord) index.baseTupleIndex()).getRangeIndex());
    }
  }

  private static Iterator<Record> records(TripleTable rows, int[] columns, long[] flipped) {
    return IntStream.range(0, rows.rows())
        // Two spellings of one number, such as 1 and 01, share an id.
        .filter(row -> !rows.continues(row, 3))
        .mapToObj(
            row -> {
              ByteBuffer key = ByteBuffer.allocate(3 * NodeId.SIZE);
              for (int column : columns) {
                key.putLong(flipped[rows.get(row, column)] ^ Long.MIN_VALUE);
              }
              return new Record(key.array(), null);
            })
        .iterator();
  }

  private static void pack(Iterator<Record> sorted, BPlusTree empty) {
    BPlusTreeRewriter.packIntoBPlusTree(
            sorted,
            empty.getParams(),
            empty.getRecordFactory(),
            empty.getStateManager().getBufferChannel(),
            empty.getNodeManager().getBlockMgr(),
            empty.getRecordsMgr().getBlockMgr())
        .sync();
  }
}
