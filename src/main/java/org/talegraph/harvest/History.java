package org.talegraph.harvest;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.commons.io.function.Uncheck;
import org.talegraph.index.Hit;
import org.talegraph.index.RecordIndex;
import org.talegraph.json.Json;
import org.talegraph.profile.Field;
import org.talegraph.profile.Profile;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.search.Indexes;
import org.talegraph.store.OpenRelease;

/**
 * Every record that was ever published, as things stood when one release became current.
 *
 * @param turn counts the times that a release became current, from 1
 * @param items the release's records in the order of its index, and then those that are gone
 * @param sets the name of each spec that one of its records has
 */
record History(int turn, List<Item> items, SortedMap<String, String> sets) {
  static final History NONE = new History(0, List.of(), new TreeMap<>());

  /** The history once {@code release} has become current at that time. */
  History then(int nextTurn, OpenRelease release, Instant time) {
    Map<String, Item> before = new LinkedHashMap<>();
    items.forEach(item -> before.put(item.identifier(), item));
    ReleaseInfo info = release.info();
    RecordIndex index = Indexes.of(release);
    IntFunction<Hit> records = index.byNumber(release.profile().fields());
    List<Item> after = new ArrayList<>();
    SortedMap<String, String> names = new TreeMap<>();
    for (int number = 0; number < index.size(); number++) {
      Hit record = records.apply(number);
      SortedMap<String, String> own = setsOf(record, release.profile());
      names.putAll(own);
      String identifier = Item.identifierOf(info, record);
      long fingerprint = fingerprintOf(record, info);
      Item old = before.remove(identifier);
      after.add(
          old != null && !old.deleted() && old.fingerprint() == fingerprint
              ? old
              : new Item(
                  identifier,
                  fingerprint,
                  time.getEpochSecond(),
                  String.join(" ", own.keySet()),
                  false));
    }
    before
        .values()
        .forEach(gone -> after.add(gone.removedAt(time.getEpochSecond(), names.keySet())));
    return new History(nextTurn, after, names);
  }

  private static SortedMap<String, String> setsOf(Hit record, Profile profile) {
    SortedMap<String, String> sets = new TreeMap<>();
    for (Field field : profile.fields(Field.Use.HARVEST_SET)) {
      record.values(field.name()).forEach(set -> sets.put(Item.specOf(set.value()), set.label()));
    }
    return sets;
  }

  /** The release's licence and publisher count, since each harvested record repeats them. */
  private static long fingerprintOf(Hit record, ReleaseInfo release) {
    byte[] stated =
        Uncheck.get(
            () ->
                Json.MAPPER.writeValueAsBytes(
                    Arrays.asList(record, release.license(), release.publisher())));
    return MurmurHash3.hash128x64(stated)[0];
  }
}
