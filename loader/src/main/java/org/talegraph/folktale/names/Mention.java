package org.talegraph.folktale.names;

import java.util.List;
import org.talegraph.folktale.privacy.Participant;

/**
 * A person as one row of the index has them, before any protection. It must reach neither the graph
 * nor a finding; {@link Participant} may.
 *
 * @param id what an id column gives, or empty
 * @param latinName what {@code narrator_label_en} gives, or empty
 * @param otherNames whatever else the row's derived columns call the person
 */
public record Mention(
    Relator role, PersonCell cell, String id, String latinName, List<String> otherNames) {

  public String name() {
    return cell.name();
  }
}
