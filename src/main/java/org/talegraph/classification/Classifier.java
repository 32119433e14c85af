package org.talegraph.classification;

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
final class Classifier {
  static final Node RUN = term("ClassificationRun");
  static final Node RESULT = term("ClassificationResult");
  static final Node CANDIDATE = term("ClassificationCandidate");
  static final Node MODEL = term("Model");
  static final Node INPUT_TEXT = term("InputText");
  static final Node INPUT_TEXT_SNAPSHOT = term("InputTextSnapshot");
  static final Node DATASET_SNAPSHOT = term("DatasetSnapshot");
  static final Node HUMAN_REVIEW = term("HumanReview");
  static final Node TYPE_ANCHOR = term("TypeAnchor");
  static final Node TALE = term("Tale");

  static final Node USED_MODEL = term("usedModel");
  static final Node SOURCE_VERSION = term("sourceVersion");
  static final Node WARNING = term("warning");
  static final Node RECORDED_BY = term("recordedBy");

  static final Node HAS_CANDIDATE = term("hasCandidate");
  static final Node TALE_STATUS = term("taleStatus");
  static final Node CONFIDENCE_BAND = term("confidenceBand");
  static final Node DELTA_TOP_12 = term("deltaTop12");
  static final Node DECISION_POLICY_ID = term("decisionPolicyId");
  static final Node DECISION_POLICY_DOWNLOAD = term("decisionPolicyDownload");
  static final Node LABELS_DOWNLOAD = term("labelsDownload");
  static final Node MIN_SCORE = term("minScore");
  static final Node MIN_DELTA = term("minDelta");
  static final Node PRIMARY_ATU = term("primaryATU");
  static final Node MODEL_PRIMARY_ATU = term("modelPrimaryATU");
  static final Node FINAL_ATU = term("finalATU");
  static final Node FINAL_DECISION_SOURCE = term("finalDecisionSource");
  static final Node FINAL_EXPERT_NOTE = term("finalExpertNote");
  static final Node FINAL_SAVED_AT = term("finalSavedAt");

  static final Node RANK = term("rank");
  static final Node CONFIDENCE_SCORE = term("confidenceScore");
  static final Node PREDICTED_TALE_TYPE = term("predictedTaleType");
  static final Node EVIDENCE_WORDS = term("evidenceWords");
  static final Node EVIDENCE_PASSAGES = term("evidencePassages");
  static final Node SIMILAR_RECORDINGS = term("similarRecordings");

  static final Node MODEL_TAG = term("modelTag");
  static final Node MODEL_SHA = term("modelSha");
  static final Node TRAINED_AT = term("trainedAt");
  static final Node TASK = term("task");
  static final Node TEXT_COLS = term("textCols");

  static final Node SHA_256 = term("sha256");
  static final Node SUBMITTED_TEXT = term("submittedText");
  static final Node TALE_ID = term("taleId");

  static final Node REVIEW_NUMBER = term("reviewNumber");
  static final Node ANCHOR_FOR_DECISION = term("anchorForDecision");
  static final Node ANCHOR_IN_TALE = term("anchorInTale");
  static final Node ANCHOR_QUOTE = term("anchorQuote");
  static final Node ANCHOR_OFFSET_START = term("anchorOffsetStart");
  static final Node ANCHOR_OFFSET_END = term("anchorOffsetEnd");

  private static final String ONTO_DM = "http://kt.ijs.si/panovp/OntoDM#";

  static final Node PREDICTIVE_MODEL = NodeFactory.createURI(ONTO_DM + "OntoDM_000073");

  static final Map<String, String> PREFIXES =
      Map.of(
          "rft", Rft.NS,
          "prov", Prov.NS,
          "dcterms", DCTerms.NS,
          "rdfs", RDFS.uri,
          "skos", SKOS.uri,
          "xsd", XSD.NS,
          "ontoDM", ONTO_DM);

  private Classifier() {}

  static Node term(String name) {
    return NodeFactory.createURI(Rft.NS + name);
  }
}
