package org.talegraph.index.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.FixedBitSet;
import org.talegraph.finding.TalegraphException;
import org.talegraph.language.Languages;
import org.talegraph.profile.Field;
import org.talegraph.record.Records;
import org.talegraph.record.Value;

/**
 * The Lucene part of the index. Documents are added by one thread and never merged, so a document's
 * number is its record's place in id order, which is also its place in the facets' arrays.
 */
public final class TextIndex implements Closeable {
  static final String TEXT = "text";
  public static final String ID = "id";
  public static final String IRI = "iri";
  public static final String LABEL = "label";

  /** Each value is the name of a field, an at sign and a language tag. */
  public static final String LANGUAGES = "languages";

  private static final String STEMMERS = "stemmers";
  private static final int BUFFER_MEGABYTES = 96;

  /** The records that a text finds, and the score of each by its number. */
  public static final class Found {
    public final FixedBitSet records;
    public final float[] scores;

    Found(int size) {
      records = new FixedBitSet(size);
      scores = new float[size];
    }
  }

  private final DirectoryReader reader;
  private final IndexSearcher searcher;
  private final List<Stemmer> stemmers = new ArrayList<>();

  public TextIndex(Directory directory) throws IOException {
    reader = DirectoryReader.open(directory);
    searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    stemmers.add(Stemmer.byScript());
    for (String name :
        StringUtils.split(reader.getIndexCommit().getUserData().getOrDefault(STEMMERS, ""))) {
      stemmers.add(Stemmer.named(name));
    }
  }

  public static void write(
      Records records,
      List<Field> searched,
      List<Field> stored,
      Languages languages,
      Directory directory)
      throws IOException {
    IndexWriterConfig settings =
        new IndexWriterConfig()
            .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setRAMBufferSizeMB(BUFFER_MEGABYTES)
            .setUseCompoundFile(false)
            .setCommitOnClose(false);
    try (IndexWriter writer = new IndexWriter(directory, settings);
        StemStream stems = new StemStream(languages)) {
      for (int number = 0; number < records.size(); number++) {
        Document document = storedPart(records, number, stored);
        addLanguages(records, number, searched, document);
        stems.setTexts(texts(records, number, searched));
        document.add(new TextField(TEXT, stems));
        writer.addDocument(document);
      }
      writer.setLiveCommitData(Map.of(STEMMERS, String.join(" ", stems.stemmers())).entrySet());
      writer.commit();
    }
  }

  private static Document storedPart(Records records, int number, List<Field> stored) {
    Records.Entry entry = records.entries().get(number);
    Document document = new Document();
    document.add(new StoredField(ID, entry.id()));
    document.add(new StoredField(LABEL, entry.label()));
    if (entry.node().isURI()) {
      document.add(new StoredField(IRI, entry.node().getURI()));
      document.add(new StringField(IRI, iriTerm(entry.node().getURI()), Store.NO));
    }
    for (Field field : stored) {
      for (Value value : records.column(field).of(number)) {
        document.add(new StoredField(storedName(field), value.label()));
      }
    }
    return document;
  }

  private static void addLanguages(
      Records records, int number, List<Field> searched, Document document) {
    for (Field field : searched) {
      for (Value value : records.column(field).of(number)) {
        Node term = value.terms().getFirst();
        if (term.isLiteral() && !term.getLiteralLanguage().isEmpty()) {
          document.add(new StoredField(LANGUAGES, field.name() + "@" + term.getLiteralLanguage()));
          if (value.label().equals(records.entries().get(number).label())) {
            document.add(new StoredField(LANGUAGES, LABEL + "@" + term.getLiteralLanguage()));
          }
        }
      }
    }
  }

  private static List<StemStream.Text> texts(Records records, int number, List<Field> searched) {
    Records.Entry entry = records.entries().get(number);
    List<StemStream.Text> texts = new ArrayList<>();
    texts.add(new StemStream.Text(entry.label(), ""));
    texts.add(new StemStream.Text(entry.id(), ""));
    for (Field field : searched) {
      for (Value value : records.column(field).of(number)) {
        Node term = value.terms().getFirst();
        value
            .names()
            .forEach(
                name ->
                    texts.add(
                        new StemStream.Text(
                            name, term.isLiteral() ? term.getLiteralLanguage() : "")));
      }
    }
    return texts;
  }

  /** The stemmers by which words were indexed, that of the script first. */
  public List<Stemmer> stemmers() {
    return stemmers;
  }

  public static String storedName(Field field) {
    return "field:" + field.name();
  }

  /** Lucene refuses a term of more than 32 KB, and a character takes up to three bytes. */
  private static String iriTerm(String iri) {
    return iri.substring(0, Math.min(iri.length(), IndexWriter.MAX_TERM_LENGTH / 3));
  }

  public int size() {
    return reader.maxDoc();
  }

  public Found find(TextQuery query) {
    Found found = new Found(size());
    try {
      Weight weight =
          searcher.createWeight(searcher.rewrite(query.toLucene()), ScoreMode.COMPLETE, 1);
      for (LeafReaderContext segment : reader.leaves()) {
        Scorer scorer = weight.scorer(segment);
        if (scorer == null) {
          continue;
        }
        DocIdSetIterator documents = scorer.iterator();
        while (documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          int number = segment.docBase + documents.docID();
          found.records.set(number);
          found.scores[number] = scorer.score();
        }
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    return found;
  }

  public OptionalInt numberOf(String iri) {
    try {
      ScoreDoc[] found = searcher.search(new TermQuery(new Term(IRI, iriTerm(iri))), 1).scoreDocs;
      return found.length == 0 ? OptionalInt.empty() : OptionalInt.of(found[0].doc);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** A reader of stored fields, for one thread. */
  public StoredFields storedFields() {
    try {
      return reader.storedFields();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public static TalegraphException unreadable(IOException cause) {
    return TalegraphException.failed("Cannot read the search index", cause);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
