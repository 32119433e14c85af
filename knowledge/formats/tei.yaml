# TEI, one recording for each TEI element. docs/knowledge.md explains the keys.
name: TEI
namespace: http://www.tei-c.org/ns/1.0
roots: [TEI, TEI.2, teiCorpus]
records: [//TEI, //TEI.2]
advice: >-
  Each TEI element is one recording. If a file holds several tales, name them under records, as in
  //div[@type='tale'], and map title to head and transcript to a full stop.
columns:
  tale_id: ["@xml:id", text/@xml:id, teiHeader/fileDesc/publicationStmt/idno, "{$file}"]
  title: teiHeader/fileDesc/titleStmt/title
  title_language: teiHeader/fileDesc/titleStmt/title[1]/@xml:lang
  source_ref: teiHeader/fileDesc/sourceDesc//msIdentifier/idno
  content_description: teiHeader/profileDesc/abstract
  # "free" is left to the release's rights. The curator says what any other status means.
  rights_status: ancestor-or-self::*/teiHeader/fileDesc/publicationStmt/availability/@status[. != 'free']
  transcript: text//body[not(ancestor::body)]
  translation: .//div[@type = 'translation']
  translation_language: (.//div[@type = 'translation'])[1]/@xml:lang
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
      teiHeader//respStmt[resp[contains(' collected collector collecting recorded recorder ',
      concat(' ', substring-before(concat(translate(normalize-space(), 'CR:,', 'cr  '), ' '), ' '), ' '))
      or contains('|collection|recording|', concat('|', translate(normalize-space(), 'CR', 'cr'), '|'))]]
      /*[self::persName or self::name]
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
  # The scheme must have ATU as a word of its own, which "literature" has not.
  type_code_1:
    - >-
      teiHeader//textClass/*[not(contains(@scheme, '/'))]
      [contains(concat(' ', translate(@scheme, 'atu#-_.:2', 'ATU      '), ' '), ' ATU ')]
      /descendant-or-self::*[self::term or self::item or self::classCode]
    - .//term[translate(@type, 'atu', 'ATU') = 'ATU']/@n
  keywords: >-
    teiHeader//textClass/keywords[contains(@scheme, '/')
    or not(contains(concat(' ', translate(@scheme, 'atu#-_.:2', 'ATU      '), ' '), ' ATU '))]
    //*[self::term or self::item][not(*)][not(@type = 'writingSystem')]
