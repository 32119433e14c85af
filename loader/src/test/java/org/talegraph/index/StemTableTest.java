package org.talegraph.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.lucene.analysis.tokenattributes.CharTermAttributeImpl;
import org.talegraph.index.text.StemTable;
import org.talegraph.index.text.Stemmer;
import org.talegraph.index.text.Words;

class StemTableTest {
  @Property(seed = "7", tries = 5)
  void theIndexGetsTheStemsThatASearchLooksFor(
      @ForAll @Size(2000)
          List<@Chars({'а', 'Ё', 'й', 's', 'e', 'ß', '7'}) @StringLength(min = 1, max = 120) String>
              words) {
    StemTable table = new StemTable(Stemmer.byScript());
    Stemmer searching = Stemmer.byScript();
    CharTermAttributeImpl term = new CharTermAttributeImpl();
    for (int round = 0; round < 2; round++) {
      for (String word : words) {
        table.stem("(" + word + ")", new Words.Span(1, 1 + word.length()), term);
        assertThat(term.toString()).isEqualTo(searching.stem(word));
      }
    }
  }
}
