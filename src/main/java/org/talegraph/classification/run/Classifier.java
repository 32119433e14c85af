package org.talegraph.classification.run;

import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.apache.jena.vocabulary.XSD;
import org.talegraph.vocabulary.Prov;
import org.talegraph.vocabulary.Rft;

/** The classifier layer of the folktale vocabulary. */
public final class Classifier {
  public static final Node RUN = term("ClassificationRun");
  public static final Node RESULT = term("ClassificationResult");
  public static final Node CANDIDATE = term("ClassificationCandidate");
  public static final Node MODEL = term("Model");
  public static final Node INPUT_TEXT = term("InputText");
  public static final Node INPUT_TEXT_SNAPSHOT = term("InputTextSnapshot");
  public static final Node DATASET_SNAPSHOT = term("DatasetSnapshot");
  public static final Node HUMAN_REVIEW = term("HumanReview");
  public static final Node TYPE_ANCHOR = term("TypeAnchor");
  public static final Node TALE = term("Tale");

  public static final Node USED_MODEL = term("usedModel");
  public static final Node SOURCE_VERSION = term("sourceVersion");
  public static final Node WARNING = term("warning");
  public static final Node RECORDED_BY = term("recordedBy");

  public static final Node HAS_CANDIDATE = term("hasCandidate");
  public static final Node TALE_STATUS = term("taleStatus");
  public static final Node CONFIDENCE_BAND = term("confidenceBand");
  public static final Node DELTA_TOP_12 = term("deltaTop12");
  public static final Node DECISION_POLICY_ID = term("decisionPolicyId");
  public static final Node DECISION_POLICY_DOWNLOAD = term("decisionPolicyDownload");
  public static final Node LABELS_DOWNLOAD = term("labelsDownload");
  public static final Node MIN_SCORE = term("minScore");
  public static final Node MIN_DELTA = term("minDelta");
  public static final Node PRIMARY_ATU = term("primaryATU");
  public static final Node MODEL_PRIMARY_ATU = term("modelPrimaryATU");
  public static final Node FINAL_ATU = term("finalATU");
  public static final Node FINAL_DECISION_SOURCE = term("finalDecisionSource");
  public static final Node FINAL_EXPERT_NOTE = term("finalExpertNote");
  public static final Node FINAL_SAVED_AT = term("finalSavedAt");

  public static final Node RANK = term("rank");
  public static final Node CONFIDENCE_SCORE = term("confidenceScore");
  public static final Node PREDICTED_TALE_TYPE = term("predictedTaleType");
  public static final Node EVIDENCE_WORDS = term("evidenceWords");
  public static final Node EVIDENCE_PASSAGES = term("evidencePassages");
  public static final Node SIMILAR_RECORDINGS = term("similarRecordings");

  public static final Node MODEL_TAG = term("modelTag");
  public static final Node MODEL_SHA = term("modelSha");
  public static final Node TRAINED_AT = term("trainedAt");
  public static final Node TASK = term("task");
  public static final Node TEXT_COLS = term("textCols");

  public static final Node SHA_256 = term("sha256");
  public static final Node SUBMITTED_TEXT = term("submittedText");
  public static final Node TALE_ID = term("taleId");

  public static final Node REVIEW_NUMBER = term("reviewNumber");
  public static final Node ANCHOR_FOR_DECISION = term("anchorForDecision");
  public static final Node ANCHOR_IN_TALE = term("anchorInTale");
  public static final Node ANCHOR_QUOTE = term("anchorQuote");
  public static final Node ANCHOR_OFFSET_START = term("anchorOffsetStart");
  public static final Node ANCHOR_OFFSET_END = term("anchorOffsetEnd");

  private static final String ONTO_DM = "http://kt.ijs.si/panovp/OntoDM#";

  public static final Node PREDICTIVE_MODEL = NodeFactory.createURI(ONTO_DM + "OntoDM_000073");

  public static final Map<String, String> PREFIXES =
      Map.of(
          "rft", Rft.NS,
          "prov", Prov.NS,
          "dcterms", DCTerms.NS,
          "rdfs", RDFS.uri,
          "skos", SKOS.uri,
          "xsd", XSD.NS,
          "ontoDM", ONTO_DM);

  private Classifier() {}

  public static Node term(String name) {
    return NodeFactory.createURI(Rft.NS + name);
  }
}
