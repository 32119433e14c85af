package org.talegraph.folktale;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.talegraph.folktale.corpus.Cells;
import org.talegraph.folktale.corpus.Corpus;
import org.talegraph.folktale.corpus.Memo;
import org.talegraph.folktale.corpus.Tables;
import org.talegraph.folktale.privacy.Entry;
import org.talegraph.language.Romanisation;
import org.talegraph.vocabulary.Rft;
import org.talegraph.vocabulary.Skos;

/** Maps genres, subgenres and folklore categories to one SKOS scheme. */
final class Genres {
  private static final class Genre {
    final Node node;
    final Map<String, Integer> spellings = new TreeMap<>();

    /** For a subgenre or category: how often each main genre stands in the same row. */
    final Map<String, Integer> mainGenres = new TreeMap<>();

    Genre(Node node) {
      this.node = node;
    }
  }

  private final Corpus corpus;
  private final Map<String, Genre> bySlug = new HashMap<>();
  private final Memo<String> slugs = new Memo<>(Romanisation::slug);
  private final Set<String> mainSlugs = new HashSet<>();

  Genres(Corpus corpus) {
    this.corpus = corpus;
  }

  void map(Entry entry, Node recording) {
    List<String> main = new ArrayList<>();
    for (String column : Tables.GENRE_COLUMNS) {
      for (String name : Cells.items(entry.text(column))) {
        link(recording, Rft.HAS_GENRE, name).ifPresent(genre -> main.add(slugs.get(name)));
      }
    }
    mainSlugs.addAll(main);
    for (String name : Cells.items(entry.text("subgenre"))) {
      link(recording, Rft.HAS_SUBGENRE, name).ifPresent(genre -> count(genre, main));
    }
    for (String name : Cells.items(entry.text("folklore_category"))) {
      link(recording, Rft.HAS_FOLKLORE_CATEGORY, name).ifPresent(genre -> count(genre, main));
    }
  }

  /**
   * A row may be a fairy tale by subgenre and "data" by first genre, so no single row says what is
   * broader: the main genre that most often goes with a subgenre does.
   */
  void finish() {
    bySlug.forEach(
        (slug, genre) -> {
          corpus.addTypes(Rft.GENRE_SCHEME, Skos.CONCEPT_SCHEME);
          corpus.addEnglish(Rft.GENRE_SCHEME, Skos.PREF_LABEL, "Genres of the archive");
          corpus.addTypes(genre.node, Rft.GENRE, Skos.CONCEPT);
          corpus.add(genre.node, Skos.IN_SCHEME, Rft.GENRE_SCHEME);
          corpus.addTerm(genre.node, Skos.PREF_LABEL, commonest(genre.spellings));
          if (mainSlugs.contains(slug) || genre.mainGenres.isEmpty()) {
            corpus.add(genre.node, Skos.TOP_CONCEPT_OF, Rft.GENRE_SCHEME);
          } else {
            corpus.add(
                genre.node, Skos.BROADER, corpus.resource("genre", commonest(genre.mainGenres)));
          }
        });
  }

  private Optional<Genre> link(Node recording, Node property, String name) {
    String slug = slugs.get(name);
    if (slug.isEmpty()) {
      return Optional.empty();
    }
    Genre genre = bySlug.computeIfAbsent(slug, key -> new Genre(corpus.resource("genre", key)));
    genre.spellings.merge(name, 1, Integer::sum);
    corpus.add(recording, property, genre.node);
    return Optional.of(genre);
  }

  private static String commonest(Map<String, Integer> counts) {
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static void count(Genre genre, List<String> mainGenres) {
    mainGenres.forEach(slug -> genre.mainGenres.merge(slug, 1, Integer::sum));
  }
}
