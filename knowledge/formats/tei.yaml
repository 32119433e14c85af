# TEI, one recording for each TEI element. docs/knowledge.md explains the keys.
name: TEI
namespace: http://www.tei-c.org/ns/1.0
roots: [TEI, TEI.2, teiCorpus]
records: [//TEI, //TEI.2]
columns:
  tale_id: ["@xml:id", text/@xml:id, teiHeader/fileDesc/publicationStmt/idno, "{$file}"]
  title: teiHeader/fileDesc/titleStmt/title
  title_language: teiHeader/fileDesc/titleStmt/title[1]/@xml:lang
  source_ref: teiHeader/fileDesc/sourceDesc//msIdentifier/idno
  content_description: teiHeader/profileDesc/abstract
  transcript: text//body[not(ancestor::body)]
  # The text's own attribute says more than the list of all languages that occur in it.
  language:
    - text/@xml:lang
    - self::*[not(text/@xml:lang)]/teiHeader/profileDesc/langUsage/language[1]/@ident
  narrator: >-
    teiHeader//particDesc//person[contains(
    ' speaker narrator storyteller teller informant informantin performer singer ',
    concat(' ', translate(@role, 'SNIP', 'snip'), ' '))]
    //*[self::persName or self::name[not(persName)]][not(preceding-sibling::persName)]
  narrator_age: >-
    teiHeader//particDesc//person[contains(
    ' speaker narrator storyteller teller informant informantin performer singer ',
    concat(' ', translate(@role, 'SNIP', 'snip'), ' '))][normalize-space(persName | name)]/age
  collector_1:
    - >-
      teiHeader//particDesc//person[contains(
      ' collector researcher recorder interviewer fieldworker ',
      concat(' ', translate(@role, 'CRIF', 'crif'), ' '))]
      //*[self::persName or self::name[not(persName)]][not(preceding-sibling::persName)]
    - >-
      teiHeader//respStmt[starts-with(translate(normalize-space(resp), 'C', 'c'), 'collect')
      or starts-with(translate(normalize-space(resp), 'R', 'r'), 'record')]/*[self::persName or self::name]
  recording_place:
    - (teiHeader//creation//settlement | teiHeader//setting//settlement)[normalize-space()][1]
    - >-
      (teiHeader//creation | teiHeader//setting)[not(.//settlement)]
      /*[self::placeName or self::name[@type = 'place']][not(*)][1]
  recording_parish: (teiHeader//creation//district | teiHeader//setting//district)[normalize-space()][1]
  region: (teiHeader//creation//region | teiHeader//setting//region)[normalize-space()][1]
  country: (teiHeader//creation//country | teiHeader//setting//country)[normalize-space()][1]
  coordinates: (teiHeader//creation//geo | teiHeader//setting//geo)[normalize-space()][1]
  # At most one of these has a value.
  recorded_date_start:
    - "(teiHeader//creation/date | teiHeader//setting/date)[1]/@when"
    - "(teiHeader//creation/date | teiHeader//setting/date)[1][not(@when)]/@from"
    - "{(teiHeader//creation/date | teiHeader//setting/date)[1][not(@when | @from)][@notAfter]/@notBefore} –
      {(teiHeader//creation/date | teiHeader//setting/date)[1][not(@when | @from)][@notBefore]/@notAfter}"
    - "not after {(teiHeader//creation/date | teiHeader//setting/date)[1][not(@when | @from | @notBefore)]/@notAfter}"
    - "not before {(teiHeader//creation/date | teiHeader//setting/date)[1][not(@when | @from | @notAfter)]/@notBefore}"
    - "(teiHeader//creation/date | teiHeader//setting/date)[1][not(@when | @from | @notBefore | @notAfter)]"
  recorded_date_end: (teiHeader//creation/date | teiHeader//setting/date)[1]/@to
  type_code_1: >-
    teiHeader//textClass/*[contains(translate(@scheme, 'atu', 'ATU'), 'ATU') and not(contains(@scheme, '/'))]
    /descendant-or-self::*[self::term or self::item or self::classCode]
  keywords: >-
    teiHeader//textClass/keywords[not(contains(translate(@scheme, 'atu', 'ATU'), 'ATU')) or contains(@scheme, '/')]
    //*[self::term or self::item][not(*)][not(@type = 'writingSystem')]
