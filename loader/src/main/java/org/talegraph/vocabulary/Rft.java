package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The folktale vocabulary. Its namespace stays the same whatever the base of a release. */
public final class Rft {
  public static final String NS = "https://eugeniavd.github.io/magic_tagger/rdf/ontology#";

  public static final Node TALE_RECORDING = term("TaleRecording");
  public static final Node TALE_CONTENT = term("TaleContent");
  public static final Node TALE_TYPE = term("TaleType");
  public static final Node TYPE_DIVISION = term("TypeDivision");
  public static final Node TYPE_CHAPTER = term("TypeChapter");
  public static final Node TYPING_DECISION = term("TypingDecision");
  public static final Node RECORDING_EVENT = term("RecordingEvent");
  public static final Node GENRE = term("Genre");
  public static final Node ATU_SCHEME = term("ATU_Scheme");
  public static final Node GENRE_SCHEME = term("GenreScheme");
  public static final Node RIGHTS_OPEN = term("rights_open");
  public static final Node RIGHTS_PARTLY_ANONYMISED = term("rights_partly_anonymised");
  public static final Node SETTLEMENT = term("Settlement");
  public static final Node PARISH = term("Parish");
  public static final Node REGION = term("Region");
  public static final Node COUNTRY = term("Country");
  public static final Node AFFILIATION_LITERAL = term("affiliationLiteral");
  public static final Node AGE_AT_RECORDING = term("ageAtRecording");
  public static final Node ASSIGNED_TYPE = term("assignedType");
  public static final Node COMPARED_WITH = term("comparedWith");
  public static final Node DATE_AS_WRITTEN = term("dateAsWritten");
  public static final Node FOR_TALE = term("forTale");
  public static final Node HAS_FOLKLORE_CATEGORY = term("hasFolkloreCategory");
  public static final Node HAS_GENRE = term("hasGenre");
  public static final Node HAS_SUBGENRE = term("hasSubgenre");
  public static final Node LOCAL_TYPE = term("localType");
  public static final Node MAPPING_RELATION = term("mappingRelation");
  public static final Node MAPPING_STATUS = term("mappingStatus");
  public static final Node ORIGIN_PARISH = term("originParish");
  public static final Node ORIGIN_PLACE = term("originPlace");
  public static final Node SORT_KEY = term("sortKey");
  public static final Node TRANSCRIPT = term("transcript");
  public static final Node TYPE_AS_WRITTEN = term("typeAsWritten");
  public static final Node TYPING_DECISION_LINK = term("typingDecision");
  public static final Node NARRATOR = term("narrator");
  public static final Node COLLECTOR = term("collector");

  public static final Node EARLIEST_YEAR = term("earliestYear");
  public static final Node LATEST_YEAR = term("latestYear");
  public static final Node TRANSLATION = term("translation");
  public static final Node POINT = term("Point");
  public static final Node MOTIF = term("Motif");
  public static final Node MOTIF_SCHEME = term("MotifScheme");
  public static final Node HAS_MOTIF = term("hasMotif");

  public static final Node CITES_MOTIF = term("citesMotif");
  public static final Node PROPP_SCHEME = term("ProppScheme");
  public static final Node PROPP_FUNCTION = term("ProppFunction");
  public static final Node DRAMATIS_PERSONA = term("DramatisPersona");
  public static final Node NARRATIVE_CHARACTER = term("NarrativeCharacter");
  public static final Node PASSAGE = term("Passage");
  public static final Node HAS_PASSAGE = term("hasPassage");
  public static final Node HAS_FUNCTION = term("hasFunction");
  public static final Node HAS_ROLE = term("hasRole");
  public static final Node HAS_CHARACTER = term("hasCharacter");
  public static final Node PLAYS_ROLE = term("playsRole");
  public static final Node PASSAGE_MOTIF = term("passageMotif");
  public static final Node POSITION = term("position");
  public static final Node QUOTE = term("quote");
  public static final Node OFFSET_START = term("offsetStart");
  public static final Node OFFSET_END = term("offsetEnd");
  public static final Node ANCHOR_MOTIF = term("anchorMotif");
  public static final Node ANCHOR_FUNCTION = term("anchorFunction");

  private Rft() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
