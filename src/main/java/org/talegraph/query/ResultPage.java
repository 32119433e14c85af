package org.talegraph.query;

import java.util.Iterator;
import java.util.OptionalLong;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;

/** The rows of one page. All others are passed over and counted, so the total is true. */
public final class ResultPage {
  private final int number;
  private final long size;
  private long seen;
  private OptionalLong known = OptionalLong.empty();

  ResultPage(int number, long size) {
    this.number = number;
    this.size = size;
  }

  static ResultPage whole() {
    return new ResultPage(1, Long.MAX_VALUE);
  }

  public int number() {
    return number;
  }

  /** The rows on all pages. It is known once this page has been read to its end. */
  public long total() {
    return known.orElse(seen);
  }

  public long lastNumber() {
    return Math.max(1, Math.ceilDiv(total(), size));
  }

  /** With the total known beforehand, the rows after this page are not read. */
  void expect(long total) {
    known = OptionalLong.of(total);
  }

  boolean isWhole() {
    return size == Long.MAX_VALUE;
  }

  RowSet cut(RowSet rows) {
    Iterator<Binding> page =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            if (known.isPresent() && seen / size >= number) {
              return false;
            }
            while (seen / size + 1 != number && rows.hasNext()) {
              next();
            }
            return rows.hasNext();
          }

          @Override
          public Binding next() {
            seen++;
            return rows.next();
          }
        };
    return RowSetStream.create(rows.getResultVars(), page);
  }
}
