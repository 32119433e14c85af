package org.talegraph.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.json.Json;
import org.talegraph.store.StoreFolder;

/**
 * The tokens of one store. The file is read for each check and replaced atomically, so another
 * process can add or revoke a token while a server runs.
 *
 * <p>A token is 256 random bits, which is why a plain SHA-256 is enough to store it.
 */
public final class Tokens {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._@'-]{0,63}");
  private static final Caller ADMIN = new Caller("admin", Role.CURATOR);
  private static final String FIRST_NAME = "curator";

  /** A stored token; the token itself is never kept. */
  public record Entry(String name, Role role, String created, String sha256) {}

  private final StoreFolder store;
  private final Optional<String> adminHash;

  /** The tokens in {@code store}, and a curator's token from the environment if there is one. */
  public Tokens(StoreFolder store, @Nullable String adminToken) {
    this.store = store;
    this.adminHash =
        Optional.ofNullable(adminToken)
            .map(String::strip)
            .filter(token -> !token.isEmpty())
            .map(DigestUtils::sha256Hex);
  }

  /** Who holds this token. Every stored hash is compared, each in constant time. */
  public Optional<Caller> identify(String token) {
    byte[] hash = DigestUtils.sha256Hex(token).getBytes(UTF_8);
    Caller found = null;
    for (Entry entry : list()) {
      if (MessageDigest.isEqual(hash, entry.sha256().getBytes(UTF_8))) {
        found = new Caller(entry.name(), entry.role());
      }
    }
    if (adminHash.isPresent() && MessageDigest.isEqual(hash, adminHash.get().getBytes(UTF_8))) {
      found = ADMIN;
    }
    return Optional.ofNullable(found);
  }

  public List<Entry> list() {
    try {
      return Files.exists(file())
          ? List.of(Json.MAPPER.readValue(Files.readAllBytes(file()), Entry[].class))
          : List.of();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + file(), e);
    }
  }

  /** Makes a token. This is the only time that it can be seen. */
  public String add(String name, Role role) {
    String token = randomToken();
    register(name, role, token);
    return token;
  }

  public void revoke(String name) {
    change(entries -> remove(name, entries));
  }

  /** The same, but someone must be left who can make tokens without a terminal. */
  public void revokeUnlessLast(String name) {
    change(
        entries -> {
          if (adminHash.isPresent()
              && name.equals(ADMIN.name())
              && entries.stream().noneMatch(entry -> entry.name().equals(name))) {
            throw new TalegraphException(
                Kind.CONFLICT,
                "The token admin is set by TALEGRAPH_ADMIN_TOKEN. Whoever runs the server can remove it there.");
          }
          remove(name, entries);
          if (adminHash.isEmpty()
              && entries.stream().noneMatch(entry -> entry.role() == Role.CURATOR)) {
            throw new TalegraphException(
                Kind.CONFLICT, "%s is the last curator. Add another first.".formatted(name));
          }
        });
  }

  List<String> hashesOfCurators() {
    return Stream.concat(
            list().stream().filter(entry -> entry.role() == Role.CURATOR).map(Entry::sha256),
            adminHash.stream())
        .toList();
  }

  /** The token that {@link #createFirst} made, while its file is there and it is a curator's. */
  Optional<String> first() {
    try {
      return Optional.of(Files.readString(firstFile()).strip())
          .filter(token -> identify(token).filter(Caller::isCurator).isPresent());
    } catch (IOException deleted) {
      return Optional.empty();
    }
  }

  private static void remove(String name, List<Entry> entries) {
    if (!entries.removeIf(entry -> entry.name().equals(name))) {
      throw TalegraphException.notFound(
          "There is no token named \"%s\". See talegraph token list.".formatted(name));
    }
  }

  /** Where no token was ever configured, makes a curator's and returns the file that holds it. */
  public Optional<Path> createFirst() {
    if (adminHash.isPresent() || Files.exists(file())) {
      return Optional.empty();
    }
    Path note = firstFile();
    String token = randomToken();
    // The readable copy comes first: a crash in between must not leave a token that nobody knows.
    Disk.replacePrivately(note, (token + "\n").getBytes(UTF_8));
    register(FIRST_NAME, Role.CURATOR, token);
    return Optional.of(note);
  }

  private void register(String name, Role role, String token) {
    if (!NAME.matcher(name).matches()) {
      throw TalegraphException.invalid(
          "\"%s\" cannot name a token. Use up to 64 letters, digits, spaces and . _ @ ' -"
              .formatted(name));
    }
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    change(
        entries -> {
          if (entries.stream().anyMatch(entry -> entry.name().equals(name))) {
            throw new TalegraphException(
                Kind.CONFLICT,
                "A token named \"%s\" exists. Revoke it first, or choose another name."
                    .formatted(name));
          }
          entries.add(new Entry(name, role, now, DigestUtils.sha256Hex(token)));
        });
  }

  private void change(Consumer<List<Entry>> edit) {
    // A file lock keeps other processes out, but not other threads of this one.
    synchronized (Tokens.class) {
      try (FileChannel lock =
          FileChannel.open(store.root().resolve("tokens.lock"), CREATE, WRITE)) {
        lock.lock();
        List<Entry> entries = new ArrayList<>(list());
        edit.accept(entries);
        Disk.replacePrivately(file(), Json.MAPPER.writeValueAsBytes(entries));
      } catch (IOException e) {
        throw TalegraphException.failed("Cannot change " + file(), e);
      }
    }
  }

  private static String randomToken() {
    return "tg_" + random();
  }

  static String random() {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(StoreFolder.randomSecret());
  }

  private Path firstFile() {
    return store.root().resolve("curator-token");
  }

  private Path file() {
    return store.tokens();
  }
}
