package org.talegraph.release;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/**
 * Writes an ordinary TDB2 database in one pass for each file. As in Jena's {@code xloader}, the
 * B+trees are packed from sorted records, which is far quicker than inserting; unlike it, the
 * sorting happens in memory, where the graph already is.
 */
final class TdbWriter {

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
    List<Record> byHash = new ArrayList<>();
    BinaryDataFile data = table.getData();
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    try {
      TProtocol thrift = new TCompactProtocol(new TIOStreamTransport(encoded));
      for (int i = 0; i < ids.length; i++) {
        Node term = terms.get(i);
        byte[] id = new byte[NodeId.SIZE];
        NodeId inline = NodeId.inline(term);
        if (inline != null) {
          NodeIdFactory.set(inline, id);
        } else {
          encoded.reset();
          ThriftConvert.convert(term, false).write(thrift);
          NodeIdFactory.set(NodeIdFactory.createPtr(data.write(encoded.toByteArray())), id);
          byHash.add(new Record(NodeLib.hash(term).getBytes(), id));
        }
        ids[i] = ByteBuffer.wrap(id).getLong();
      }
    } catch (TException e) {
      throw new IllegalStateException("A term cannot be encoded", e);
    }
    data.sync();
    byHash.sort(Comparator.comparing(Record::getKey, Arrays::compareUnsigned));
    pack(byHash.iterator(), (BPlusTree) table.getIndex());
    return ids;
  }

  private static void writeIndexes(TripleTable triples, long[] ids, TupleIndex[] indexes) {
    // Flipping the top bit makes the signed order of longs the order of their bytes.
    long[] flipped = Arrays.stream(ids).map(id -> id ^ Long.MIN_VALUE).sorted().toArray();
    int[] ranks =
        Arrays.stream(ids)
            .mapToInt(id -> Arrays.binarySearch(flipped, id ^ Long.MIN_VALUE))
            .toArray();
    TripleTable ranked = triples.renumbered(ranks);
    for (TupleIndex index : indexes) {
      int[] columns = index.getName().chars().map("SPO"::indexOf).toArray();
      TripleTable rows = ranked.sorted(columns[0], columns[1], columns[2]);
      Iterator<Record> records =
          IntStream.range(0, rows.rows())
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
      pack(records, (BPlusTree) ((TupleIndexRecord) index.baseTupleIndex()).getRangeIndex());
    }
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
