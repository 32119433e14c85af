package org.talegraph.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.talegraph.source.ReleaseId;

class CursorTest {
  @Property(tries = 300, seed = "1")
  void tokenGivesBackItsCursor(
      @ForAll long from,
      @ForAll long until,
      @ForAll String set,
      @ForAll @IntRange(max = 999_999_999) int position) {
    Cursor cursor =
        new Cursor(
            new ReleaseId("v1.2"),
            3,
            "oai_dc",
            new Period(from, until),
            Item.specOf(set),
            position);

    assertThat(cursor.set()).matches("[A-Za-z0-9_.!~*'()-]*");
    assertThat(Cursor.parse(cursor.tokenAt(position))).isEqualTo(cursor);
  }

  @Property(tries = 300, seed = "1")
  void anyOtherTextIsAnUnknownToken(@ForAll String text) {
    assertThatThrownBy(() -> Cursor.parse(text)).isInstanceOf(OaiError.class);
  }
}
