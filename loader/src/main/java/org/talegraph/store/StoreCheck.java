package org.talegraph.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;
import org.talegraph.journal.JournalFolder;
import org.talegraph.release.ReleaseFiles;

/**
 * Holds every file of a store against what was recorded of it. It only reads, and works beside a
 * running server.
 */
public final class StoreCheck {
  private StoreCheck() {}

  /** The faults, by their paths from the store's folder. */
  public static List<Fault> of(StoreFolder store) {
    List<Fault> faults = new ArrayList<>();
    if (store.soundSecret().isEmpty()) {
      faults.add(new Fault(StoreFolder.SECRET, "is missing or damaged"));
    }
    if (Files.exists(store.tokens()) && !ReleaseFiles.isJson(store.tokens())) {
      faults.add(new Fault(StoreFolder.TOKENS, "cannot be read"));
    }
    for (Path file : List.of(store.site(), store.answers())) {
      if (Files.exists(file) && CheckedJson.sound(file).isEmpty()) {
        faults.add(new Fault(String.valueOf(file.getFileName()), "is damaged"));
      }
    }
    for (Listing listing : store.catalog().held()) {
      List<Fault> own = ReleaseFiles.check(store.release(listing), Seal.Depth.CHECKSUMS);
      if (store.catalog().held().stream()
          .anyMatch(held -> held.folder().equals(listing.folder()))) {
        own.forEach(
            fault -> faults.add(fault.under(StoreFolder.RELEASES + "/" + listing.folder())));
      }
    }
    new JournalFolder(store.classifications())
        .check()
        .forEach(fault -> faults.add(fault.under(StoreFolder.CLASSIFICATIONS)));
    return faults;
  }

  /** An error that has a finding for each fault. */
  public static TalegraphException refusal(String message, List<Fault> faults) {
    return TalegraphException.damaged(
        message,
        faults.stream()
            .map(
                fault ->
                    Finding.error("damaged-file", "The file " + fault.cause() + ".")
                        .inFile(fault.file()))
            .toList());
  }
}
