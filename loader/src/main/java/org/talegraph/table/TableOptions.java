package org.talegraph.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a curator has said about the things that a file leaves open.
 *
 * @param codePage the encoding of text files that are not Unicode
 */
public record TableOptions(@Nullable Charset codePage, @Nullable DateCells dateCells) {

  /** How to read a workbook's cell that stores a day and shows only its month or year. */
  public enum DateCells {
    STORED,
    SHOWN
  }
}
