package org.talegraph.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.talegraph.finding.Finding;
import org.talegraph.finding.TalegraphException;

/**
 * Lists a zipped release. Entries are read where they lie and never unpacked to disk, so none can
 * be written anywhere, and private tables leave no copy.
 */
final class ZipListing {
  private static final Pattern ESCAPING = Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.(/|$)");

  private ZipListing() {}

  static FileListing of(Path path, String name, LoadLimits limits) throws IOException {
    ZipFile zip = open(path, name);
    try {
      checkSize(zip, name, limits);
      SortedMap<String, ZipEntry> entries = entries(zip, name);
      String top = topFolder(entries);
      Map<String, SourceFile> files = new HashMap<>();
      entries.forEach(
          (entryName, entry) -> {
            SourceFile file = file(zip, entry, entryName.substring(top.length()));
            files.put(file.name(), file);
          });
      return new FileListing(FileListing.stem(name), List.copyOf(files.values()), zip);
    } catch (RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** Names that are not marked as UTF-8 are UTF-8 on macOS and in a DOS code page on Windows. */
  private static ZipFile open(Path path, String name) throws IOException {
    for (Charset names : List.of(UTF_8, Charset.forName("IBM437"))) {
      try {
        return new ZipFile(path.toFile(), names);
      } catch (ZipException e) {
        if (!names.equals(UTF_8)) {
          break;
        }
      }
    }
    String message = "This is not a readable zip: it is damaged, cut short or has a password.";
    throw ReleaseSource.refusal(Finding.error("unreadable-file", message).inFile(name));
  }

  private static void checkSize(ZipFile zip, String name, LoadLimits limits) {
    if (zip.size() > limits.files()) {
      String what = "The zip has more than %d entries.".formatted(limits.files());
      throw ReleaseSource.refusal(LoadLimits.passed(what, "files").inFile(name));
    }
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > limits.unzippedSize()) {
      String what = "The zip unpacks to more than " + LoadLimits.size(limits.unzippedSize()) + ".";
      throw ReleaseSource.refusal(LoadLimits.passed(what, "unzipped-size").inFile(name));
    }
  }

  private static SortedMap<String, ZipEntry> entries(ZipFile zip, String zipName) {
    SortedMap<String, ZipEntry> entries = new TreeMap<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String written = entry.getName().replace('\\', '/');
      if (ESCAPING.matcher(written).find()) {
        throw badEntry(zipName, written, "points outside the zip");
      }
      String name = written.startsWith("./") ? written.substring(2) : written;
      boolean wanted =
          !written.endsWith("/")
              && Arrays.stream(name.split("/")).noneMatch(FileListing::isPassedOver);
      if (wanted && entries.put(name, entry) != null) {
        throw badEntry(zipName, name, "occurs twice");
      }
    }
    return entries;
  }

  private static TalegraphException badEntry(String zipName, String entry, String fault) {
    String message = "The entry \"%s\" %s. Zip the release folder again.".formatted(entry, fault);
    return ReleaseSource.refusal(Finding.error("bad-zip-entry", message).inFile(zipName));
  }

  /** The folders that hold everything, as when a folder is zipped rather than its files. */
  private static String topFolder(SortedMap<String, ZipEntry> entries) {
    if (entries.isEmpty()) {
      return "";
    }
    String first = entries.firstKey();
    int shared = Arrays.mismatch(first.toCharArray(), entries.lastKey().toCharArray());
    return first.substring(0, first.lastIndexOf('/', shared < 0 ? first.length() : shared - 1) + 1);
  }

  private static SourceFile file(ZipFile zip, ZipEntry entry, String name) {
    int slash = name.indexOf('/', FileListing.isText(name) ? FileListing.TEXTS.length() : 0);
    return slash >= 0
        ? FileListing.unopened(name.substring(0, slash + 1))
        : new SourceFile(
            name, entry.getSize(), () -> new Verified(zip.getInputStream(entry), entry));
  }

  /** The JDK checks neither the stated size nor the checksum of an entry. */
  private static final class Verified extends ProxyInputStream {
    private final ZipEntry entry;
    private final CRC32 checksum;
    private long total;

    Verified(InputStream in, ZipEntry entry) {
      this(in, entry, new CRC32());
    }

    private Verified(InputStream in, ZipEntry entry, CRC32 checksum) {
      super(new CheckedInputStream(in, checksum));
      this.entry = entry;
      this.checksum = checksum;
    }

    @Override
    protected void afterRead(int count) throws ZipException {
      total += Math.max(count, 0);
      if (total > entry.getSize() || (count < 0 && checksum.getValue() != entry.getCrc())) {
        throw new ZipException("The entry does not match its stated size and checksum");
      }
    }
  }
}
