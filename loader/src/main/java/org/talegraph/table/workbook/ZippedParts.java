package org.talegraph.table.workbook;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.talegraph.table.TableLimits;
import org.talegraph.table.UnreadableTableException;

/** The XML parts of a zipped workbook. Their names ignore case, as ECMA-376 prescribes. */
final class ZippedParts implements AutoCloseable {
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ZippedParts(byte[] bytes, TableLimits limits) throws IOException {
    zip = ZipFile.builder().setByteArray(bytes).get();
    Collections.list(zip.getEntries())
        .forEach(entry -> entries.putIfAbsent(entry.getName().replace('\\', '/'), entry));
    if (entries.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum()
        > limits.unzippedSize()) {
      throw UnreadableTableException.pastLimit(
          "The workbook unpacks to more than %d bytes.".formatted(limits.unzippedSize()),
          "unzipped-size",
          null);
    }
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Reads no further than the part's stated size, which was held against the limit. */
  Xml open(String part) throws IOException {
    ZipArchiveEntry entry = entries.get(part);
    if (entry == null) {
      throw UnreadableTableException.damagedWorkbook();
    }
    return new Xml(
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(Math.max(0, entry.getSize()))
            .get());
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
