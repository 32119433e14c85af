package org.talegraph.source;

import org.talegraph.config.Configuration;
import org.talegraph.config.Settings;
import org.talegraph.finding.Finding;
import org.talegraph.table.TableLimits;

/** The limits of {@code load-limits.properties}. Sizes are in bytes. */
record LoadLimits(
    long fileSize,
    long unzippedSize,
    int files,
    long textSize,
    long jsonLdSize,
    long documentSize,
    TableLimits tables) {

  static LoadLimits of(Configuration configuration) {
    Settings settings = configuration.settings("load-limits");
    long unzippedSize = settings.bytes("unzipped-size");
    return new LoadLimits(
        settings.bytes("file-size"),
        unzippedSize,
        settings.count("files"),
        settings.bytes("text-size"),
        settings.bytes("json-ld-size"),
        settings.bytes("document-size"),
        new TableLimits(settings.count("rows"), settings.count("cell-length"), unzippedSize));
  }

  static Finding passed(String what, String setting) {
    return Finding.error(
        "limit", "%s The limit is %s in load-limits.properties.".formatted(what, setting));
  }

  /** A size as the settings write it. */
  static String size(long bytes) {
    if (bytes == 0 || bytes % (1 << 10) != 0) {
      return bytes + " bytes";
    }
    if (bytes % (1 << 20) != 0) {
      return (bytes >> 10) + " KB";
    }
    return bytes % (1 << 30) != 0 ? (bytes >> 20) + " MB" : (bytes >> 30) + " GB";
  }
}
