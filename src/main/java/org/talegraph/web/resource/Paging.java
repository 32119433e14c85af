package org.talegraph.web.resource;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talegraph.site.Messages;
import org.talegraph.web.page.Link;

/**
 * The page of one list. A resource can have several lists, so {@code ?list=} says which of them
 * {@code ?page=} turns; the others show their first page.
 *
 * @param list names the list in the address, and is the id of its element
 * @param address that of the whole page, without these two parameters
 */
public record Paging(
    String list, String address, int page, int size, long total, Messages messages) {
  public static Paging of(Archive archive, String address, String list, int size, long total) {
    boolean turned = archive.exchange().param("list").orElse(list).equals(list);
    int wanted = turned ? archive.exchange().number("page", 1, 1, Integer.MAX_VALUE) : 1;
    return new Paging(
        list, address, (int) Math.min(wanted, pages(total, size)), size, total, archive.messages());
  }

  long offset() {
    return (page - 1L) * size;
  }

  /** This page of the whole list. */
  public <T> List<T> cut(List<T> all) {
    return all.stream().skip(offset()).limit(size).toList();
  }

  boolean isLong() {
    return total > size;
  }

  String count() {
    return messages.number(total);
  }

  String position() {
    return messages.say(
        "Page {0} of {1}", messages.number(page), messages.number(pages(total, size)));
  }

  @Nullable String previous() {
    return page > 1 ? addressOf(page - 1) : null;
  }

  @Nullable String next() {
    return page < pages(total, size) ? addressOf(page + 1) : null;
  }

  private String addressOf(int other) {
    return Link.with(Link.with(address, "list", list), "page", other) + "#" + list;
  }

  private static long pages(long total, int size) {
    return Math.max(1, Math.ceilDiv(total, size));
  }
}
