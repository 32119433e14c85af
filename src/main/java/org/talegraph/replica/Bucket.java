package org.talegraph.replica;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Object;

/**
 * A mirror in an object store: {@code files/SHA256}, and {@code catalogues/NUMBER.json}, of which
 * the highest counts. No object is ever changed.
 */
final class Bucket implements AutoCloseable {
  private static final String FILES = "files/";
  private static final String CATALOGUES = "catalogues/";
  private static final Pattern CATALOGUE_NAME = Pattern.compile("[0-9]{12}\\.json");
  private static final Pattern FILE_NAME = Pattern.compile("[0-9a-f]{64}");

  private static final long SLOWEST_BYTES_A_SECOND = 50_000;

  private final S3Client s3;
  private final BucketAddress address;

  Bucket(BucketAddress address, S3Access access) {
    this.address = address;
    this.s3 = access.client();
  }

  /**
   * The catalogues by number, each with a stamp that differs if a number is used again in an
   * emptied bucket.
   */
  SortedMap<Long, String> catalogues() {
    SortedMap<Long, String> stamps = new TreeMap<>();
    list(CATALOGUES, CATALOGUE_NAME)
        .forEach(
            (name, object) ->
                stamps.put(
                    Long.valueOf(StringUtils.substringBefore(name, '.')),
                    name + object.eTag() + object.lastModified()));
    return stamps;
  }

  byte[] catalogue(long number) {
    return s3.getObjectAsBytes(get -> get.bucket(address.bucket()).key(keyOf(number)))
        .asByteArray();
  }

  /** Fails if there is one of that number already. */
  void createCatalogue(long number, byte[] json) {
    s3.putObject(
        put ->
            put.bucket(address.bucket())
                .key(keyOf(number))
                .contentType("application/json")
                .ifNoneMatch("*"),
        RequestBody.fromBytes(json));
  }

  void deleteCatalogue(long number) {
    delete(keyOf(number));
  }

  /** The size of each file, by its checksum. */
  Map<String, Long> files() {
    return list(FILES, FILE_NAME).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().size()));
  }

  void upload(String sha256, Path content) {
    // A socket's time limit covers only reading, so a stalled upload would never end.
    Duration longest =
        Duration.ofMinutes(1).plusSeconds(content.toFile().length() / SLOWEST_BYTES_A_SECOND);
    s3.putObject(
        put ->
            put.bucket(address.bucket())
                .key(address.prefix() + FILES + sha256)
                .overrideConfiguration(call -> call.apiCallTimeout(longest)),
        RequestBody.fromFile(content));
  }

  InputStream download(String sha256) {
    return s3.getObject(get -> get.bucket(address.bucket()).key(address.prefix() + FILES + sha256));
  }

  void deleteFile(String sha256) {
    delete(address.prefix() + FILES + sha256);
  }

  @Override
  public void close() {
    s3.close();
  }

  @Override
  public String toString() {
    return address.toString();
  }

  /** An object with a name that is not of our making is someone else's, and is left alone. */
  private Map<String, S3Object> list(String folder, Pattern names) {
    String prefix = address.prefix() + folder;
    Map<String, S3Object> objects = new HashMap<>();
    s3.listObjectsV2Paginator(list -> list.bucket(address.bucket()).prefix(prefix))
        .contents()
        .forEach(object -> objects.put(object.key().substring(prefix.length()), object));
    objects.keySet().removeIf(names.asMatchPredicate().negate());
    return objects;
  }

  private void delete(String key) {
    s3.deleteObject(delete -> delete.bucket(address.bucket()).key(key));
  }

  private String keyOf(long number) {
    return address.prefix()
        + CATALOGUES
        + StringUtils.leftPad(Long.toString(number), 12, '0')
        + ".json";
  }
}
