package org.talegraph.folktale.privacy;

import org.talegraph.folktale.names.PersonCell;
import org.talegraph.folktale.names.Relator;

/**
 * A narrator or collector as the public may see them.
 *
 * @param latinName the name in Latin letters, or empty to have it transliterated
 */
public record Participant(
    Relator role, String id, PersonCell cell, String latinName, Exposure exposure) {

  /** How much of the person the row may show. */
  public enum Exposure {
    /** An open row: everything. */
    OPEN,
    /** The archive gave the pseudonym and chose what to say beside it; only the school is held. */
    PSEUDONYMOUS,
    /** We replaced the name: nothing but the age, since any detail could match an open row. */
    CONCEALED
  }
}
