package org.talegraph.suggestion;

import static java.util.stream.Collectors.toSet;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.talegraph.folktale.types.TypeCode;
import org.talegraph.suggestion.text.Terms;

/** The examples of a corpus, or of a part of it, for the length of one training. */
final class Lessons {
  static final int FOLDS = 5;

  /** Cross-validation reads each text many times. This many terms take 16 MB. */
  private static final long CACHED_TERMS = 2_000_000;

  private final List<Example> examples;
  private final LoadingCache<Example, Terms> terms;

  private final DefinitionModel definitions;

  private Lessons(
      List<Example> examples, LoadingCache<Example, Terms> terms, DefinitionModel definitions) {
    this.definitions = definitions;
    this.examples = examples;
    this.terms = terms;
  }

  static Lessons of(TaleCorpus corpus) {
    return new Lessons(
        corpus.examples(),
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(CACHED_TERMS)
            .weigher((Example example, Terms terms) -> terms.counts().size())
            .build(corpus::terms),
        new DefinitionModel(corpus.definitions(), corpus::terms));
  }

  /** Deals out texts that are sorted by id: the fold is the position modulo five. */
  static <T> List<List<T>> folds(List<T> texts) {
    List<List<T>> folds = new ArrayList<>();
    IntStream.range(0, FOLDS).forEach(fold -> folds.add(new ArrayList<>()));
    for (int i = 0; i < texts.size(); i++) {
      folds.get(i % FOLDS).add(texts.get(i));
    }
    return folds;
  }

  List<Example> transcripts() {
    return examples.stream().filter(example -> example.kind() == Example.Kind.TRANSCRIPT).toList();
  }

  /** One text for each recording: its transcript, or else its description. */
  List<Example> mainTexts() {
    Set<Node> seen = new HashSet<>();
    return examples.stream().filter(example -> seen.add(example.subject())).toList();
  }

  /** These lessons with nothing left of the recordings that the texts belong to. */
  Lessons without(List<Example> texts) {
    Set<Node> recordings = texts.stream().map(Example::subject).collect(toSet());
    return new Lessons(
        examples.stream().filter(example -> !recordings.contains(example.subject())).toList(),
        terms,
        definitions);
  }

  /** These lessons with no recording of those types. Their definitions stay. */
  Lessons withoutTypes(Set<TypeCode> types) {
    return new Lessons(
        examples.stream().filter(example -> Collections.disjoint(example.types(), types)).toList(),
        terms,
        definitions);
  }

  /** Deals out the texts' first types, in order of their codes. */
  static List<Set<TypeCode>> typeFolds(List<Example> texts) {
    return folds(texts.stream().map(text -> text.types().getFirst()).distinct().sorted().toList())
        .stream()
        .map(Set::copyOf)
        .toList();
  }

  Terms terms(Example example) {
    return terms.get(example);
  }

  TypeModel train() {
    return new TypeModel(
        new RidgeModel(examples, this::terms),
        definitions,
        definitions.usual(mainTexts(), this::terms));
  }
}
