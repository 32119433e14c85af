package org.talegraph.triples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;

/**
 * The text of each term, in Latin-1 or UTF-16 as Java keeps it, so that reading one is a plain
 * copy.
 */
final class TermTexts {
  private static final int SECTION_BITS = 30;

  /** For each term: its section, its offset there, and in the lowest bit whether it is UTF-16. */
  private final LongBuffer places;

  private final IntBuffer lengths;
  private final ByteBuffer[] narrow;
  private final CharBuffer[] wide;

  /** Takes all the remaining sections. */
  TermTexts(Iterator<ByteBuffer> sections) {
    List<ByteBuffer> rest = Iter.toList(sections);
    lengths = rest.removeLast().asIntBuffer();
    places = rest.removeLast().asLongBuffer();
    narrow = rest.toArray(ByteBuffer[]::new);
    wide = rest.stream().map(ByteBuffer::asCharBuffer).toArray(CharBuffer[]::new);
  }

  static void write(List<Node> terms, Sections file) throws IOException {
    long[] places = new long[terms.size() + 1];
    int[] lengths = new int[places.length];
    long section = 0;
    long offset = 0;
    for (int id = 1; id < places.length; id++) {
      if (offset >> SECTION_BITS > 0) {
        file.end();
        section++;
        offset = 0;
      }
      String text = TermKind.textOf(terms.get(id - 1));
      boolean isWide = isWide(text);
      places[id] = section << Integer.SIZE | offset | (isWide ? 1 : 0);
      lengths[id] = text.length();
      offset += isWide ? writeWide(text, file) : writeNarrow(text, file);
    }
    file.end();
    for (long place : places) {
      file.putLong(place);
    }
    file.end();
    file.write(lengths);
  }

  String text(int id) {
    long place = places.get(id);
    int section = (int) (place >>> Integer.SIZE);
    if ((place & 1) == 0) {
      byte[] bytes = new byte[lengths.get(id)];
      narrow[section].get((int) place, bytes);
      return new String(bytes, ISO_8859_1);
    }
    char[] characters = new char[lengths.get(id)];
    wide[section].get((int) place / Character.BYTES, characters);
    return new String(characters);
  }

  private static boolean isWide(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xff) {
        return true;
      }
    }
    return false;
  }

  private static long writeWide(String text, Sections file) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      file.putChar(text.charAt(i));
    }
    return (long) Character.BYTES * text.length();
  }

  /** Padded, so that every text begins at an even offset. */
  private static long writeNarrow(String text, Sections file) throws IOException {
    int length = text.length() + text.length() % 2;
    for (int i = 0; i < length; i++) {
      file.putByte(i < text.length() ? text.charAt(i) : 0);
    }
    return length;
  }
}
