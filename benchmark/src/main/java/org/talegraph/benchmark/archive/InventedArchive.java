package org.talegraph.benchmark.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.IOUtils;

/**
 * Writes release folders with the columns of a real archive's index and skewed, invented values.
 */
public record InventedArchive(int recordings, long seed) {
  public static final String BASE = "https://example.org/benchmark/";
  public static final String COMMONEST_TYPE = "707";
  private static final int REVISED_ONE_IN = 100;

  /** The two releases: the second drops, corrects and adds one recording in a hundred each. */
  public enum Edition {
    FIRST("first"),
    SECOND("second");

    private final String id;

    Edition(String id) {
      this.id = id;
    }

    public String id() {
      return id;
    }
  }

  /** How many recordings the second edition drops; it corrects and adds as many. */
  public int revised() {
    return recordings / REVISED_ONE_IN;
  }

  /** A word that many summaries have; the higher the rank, the rarer. */
  public static String word(int rank) {
    return InventedWords.name(rank);
  }

  /** A text of the commonest type that is in no release. */
  public String unseenText() {
    return InventedWords.prose(new SplittableRandom(seed), 0, 300);
  }

  public void write(Edition edition, Path folder) throws IOException {
    Files.createDirectories(folder.resolve("texts"));
    Files.writeString(
        folder.resolve("release.yaml"),
        """
        id: %s
        base: %s
        title: Benchmark archive (invented)
        description: Generated nonsense for measuring speed.
        creator: The Talegraph benchmark
        """
            .formatted(edition.id(), BASE));
    Catalogue catalogue = new Catalogue(recordings, seed);
    writeIndex(edition, catalogue, folder);
    writeLookUps(catalogue, folder);
  }

  private void writeIndex(Edition edition, Catalogue catalogue, Path folder) throws IOException {
    int revised = edition == Edition.SECOND ? revised() : 0;
    try (CSVPrinter index = table(folder.resolve("index.csv"), InventedRecording.COLUMNS)) {
      for (int row = 0; row < recordings + revised; row++) {
        boolean inRevision = row / REVISED_ONE_IN < revised;
        if (inRevision && row % REVISED_ONE_IN == 1) {
          continue;
        }
        InventedRecording recording = new InventedRecording(catalogue, seed, row, recordings);
        index.printRecord(recording.cells(inRevision && row % REVISED_ONE_IN == 2));
        Optional<String> transcript = recording.transcript();
        if (transcript.isPresent()) {
          Files.writeString(folder.resolve("texts/" + recording.id() + ".txt"), transcript.get());
        }
      }
    }
  }

  private void writeLookUps(Catalogue catalogue, Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    try (CSVPrinter types =
        table(folder.resolve("types.csv"), List.of("code", "title_en", "desc_en"))) {
      for (int type = 0; type < catalogue.types.size(); type++) {
        types.printRecord(
            catalogue.code(type),
            "Tale of " + InventedWords.name(type),
            InventedWords.prose(random, type, 40));
      }
    }
    try (CSVPrinter places =
        table(
            folder.resolve("places.csv"),
            List.of(
                "place_original",
                "place_english",
                "region_english",
                "country_english",
                "latitude",
                "longitude"))) {
      for (int place = 0; place < catalogue.places.size(); place++) {
        places.printRecords(catalogue.translations(place));
      }
    }
    try (CSVPrinter volumes =
        table(folder.resolve("volumes.csv"), List.of("volume_id", "collection", "kivike_url"))) {
      for (int volume = 0; volume < catalogue.volumes; volume++) {
        String id = catalogue.volumeId(volume);
        volumes.printRecord(id, catalogue.collection(volume), BASE + "scans/" + id);
      }
    }
  }

  private static CSVPrinter table(Path file, List<String> columns) throws IOException {
    CSVPrinter printer = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.DEFAULT);
    printer.printRecord(columns);
    return printer;
  }

  /** Changes with the code that invents the archive. */
  public String generator() throws IOException {
    CRC32 checksum = new CRC32();
    for (Class<?> part :
        List.of(
            InventedArchive.class,
            Catalogue.class,
            InventedRecording.class,
            InventedWords.class,
            Skew.class)) {
      checksum.update(
          IOUtils.resourceToByteArray("/" + part.getName().replace('.', '/') + ".class"));
    }
    return Long.toHexString(checksum.getValue());
  }
}
