# German, translated by a language model. docs/knowledge.md explains the keys.
name: Deutsch
messages:
  "(not in this release)": "(nicht in dieser Ausgabe)"
  "(the present decision)": "(die jetzige Entscheidung)"
  A curator can sign in and upload the archive's catalogue.: Wer das Archiv betreut, kann sich anmelden und den Katalog hochladen.
  A curator of this site can give you a token. It is kept until you close this tab.: Ein Token erhalten Sie von der Redaktion dieser Website. Es bleibt gespeichert, bis Sie diesen Tab schließen.
  A kind of: Eine Art von
  A number, or words of a title: Eine Nummer oder Wörter des Titels
  A profile's ontology is read from the file ontology.ttl beside its shapes.: Die Ontologie eines Profils steht in der Datei ontology.ttl neben seinen Shapes.
  A release is the archive at one moment. It never changes, so it can be cited, queried and downloaded for as long as it is kept.: Eine Ausgabe ist das Archiv zu einem Zeitpunkt. Sie ändert sich nie und lässt sich zitieren, abfragen und herunterladen, solange sie aufbewahrt wird.
  About: Über uns
  Abstract: Zusammenfassung
  Accepted: Angenommen
  Access to this recording is restricted, so its transcript is withheld.: Der Zugang zu dieser Aufzeichnung ist beschränkt, daher wird ihr Text nicht gezeigt.
  Access to this recording is restricted.: Der Zugang zu dieser Aufzeichnung ist beschränkt.
  "Access to this recording is restricted: its text and the names of its people are withheld.": "Der Zugang zu dieser Aufzeichnung ist beschränkt: Ihr Text und die Namen der Personen werden nicht gezeigt."
  Add: Hinzufügen
  Added: Hinzugefügt
  aged {0}: "{0} Jahre alt"
  All releases: Alle Ausgaben
  All {0}: Alle {0}
  All {0} recordings: Alle {0} Aufzeichnungen
  An expert decided on: "Fachliche Entscheidung:"
  Anchor passage (optional): Belegstelle (optional)
  and {0} more: und {0} weitere
  Answered from release {0}.: Beantwortet aus der Ausgabe {0}.
  API: API
  Apply: Anwenden
  Area: Gebiet
  As linked data: Als Linked Data
  "As RDF:": "Als RDF:"
  as written: wie geschrieben
  Assigned by: Vergeben von
  ATU division: ATU-Abschnitt
  ATU type: ATU-Typ
  Author: Autor/in
  Author keyword: Schlagwort der Verfasser
  Back to the queue: Zurück zur Liste
  Bad Request: Ungültige Anfrage
  Best match: Beste Treffer
  Body text: Haupttext
  Broader: Oberbegriff
  Browse the records without it: Die Einträge ohne JavaScript durchsehen
  by {0}: von {0}
  Cancel: Abbrechen
  Candidates: Kandidaten
  Catalogue entry: Katalogeintrag
  Changed: Geändert
  Changes: Änderungen
  Changes to what the records point to: Änderungen an dem, worauf die Einträge verweisen
  Children: Kinder
  Choose a type: Typ wählen
  Choose an example…: Beispiel wählen…
  Cite this: Zitieren
  Cited by the definition of: Genannt in der Definition von
  Classes: Klassen
  Classifier results: Ergebnisse des Klassifikators
  Classifier results that wait for an expert. A decision is kept beside the archive's own types, and never changes them.: Ergebnisse des Klassifikators, die auf eine Prüfung warten. Eine Entscheidung steht neben den Typen des Archivs und ändert sie nie.
  Classify: Bestimmen
  Classify a tale: Eine Erzählung bestimmen
  Classify the untyped recordings: Aufzeichnungen ohne Typ bestimmen
  Clear all: Alles aufheben
  clear the search: heben Sie die Suche auf
  Collection: Sammlung
  Collector: Sammler/in
  Compare: Vergleichen
  Compare with: Vergleiche
  Compared with: Verglichen mit
  Compared with this type: Mit diesem Typ verglichen
  Compared with type: Verglichen mit Typ
  Concepts: Begriffe
  Confidence: Sicherheit
  Confirm ATU {0}: ATU {0} bestätigen
  Contact: Kontakt
  Coordinates: Koordinaten
  Copied: Kopiert
  Copy the citation: Zitat kopieren
  country: Land
  Creator: Urheber/in
  Creator of: Urheber/in von
  Ctrl+Enter runs it; Ctrl+Space completes a name.: Strg+Eingabe führt sie aus; Strg+Leertaste ergänzt einen Namen.
  curator: Redaktion
  Curators can upload, publish and roll back here.: Die Redaktion kann hier hochladen, veröffentlichen und zurücksetzen.
  Current: Aktuell
  Custodian: Bewahrende Einrichtung
  Damaged: Beschädigt
  Date: Datum
  DCAT description: DCAT-Beschreibung
  Decade: Jahrzehnt
  Decided: Entschieden
  Decided by an expert: Fachlich entschieden
  Decisions: Entscheidungen
  Description: Beschreibung
  Descriptor: Deskriptor
  Descriptors: Deskriptoren
  Details: Einzelheiten
  document: Dokument
  documents: Dokumente
  Domain: Fachgebiet
  Download: Herunterladen
  Download as CSV: Als CSV herunterladen
  Downloads: Dateien
  Draft: Entwurf
  Drop one text at a time.: Bitte nur einen Text auf einmal ablegen.
  Each line is a row of the table.: Jede Linie ist eine Zeile der Tabelle.
  Each relation is an editor's interpretation. The letters are those that both parties wrote, received or are named in.: Jede Beziehung ist eine Deutung der Edition. Genannt sind die Briefe, die beide schrieben, erhielten oder in denen sie vorkommen.
  Earliest year: Frühestes Jahr
  Editorial act: Editorischer Eingriff
  "Endpoint:": "Endpunkt:"
  Entity: Entität
  Error {0}: Fehler {0}
  Every route of this server, to read and to try. The same description is at {0}. If you are signed in, requests carry your token.: Alle Routen dieses Servers zum Nachlesen und Ausprobieren. Dieselbe Beschreibung steht in {0}. Wenn Sie angemeldet sind, tragen die Anfragen Ihr Token.
  Evidence and review: Belege und Prüfung
  Explore: Erkunden
  Explore it: Erkunden
  Filters: Filter
  Find among all {0}: Unter allen {0} suchen
  Find in {0}: Suchen in {0}
  Find…: Suchen…
  Fold: Einklappen
  for curators only, as {0} restricts what it shows: nur für die Redaktion, da {0} ihren Inhalt beschränkt
  Forbidden: Nicht erlaubt
  Form: Form
  From: Von
  From observation to name: Vom Beleg zum Namen
  From year: Ab Jahr
  Function: Funktion
  Gender: Geschlecht
  Genre: Gattung
  Go to the current release: Zur aktuellen Ausgabe
  Go to the first page: Zur ersten Seite
  Gone: Entfernt
  Hide the types with no recording: Typen ohne Aufzeichnung ausblenden
  High confidence: Hohe Sicherheit
  High confidence needs a score of {0} and a lead of {1}.: Hohe Sicherheit verlangt einen Wert von {0} und einen Vorsprung von {1}.
  Human: Mensch
  Identifier: Kennung
  In scheme: Im Index
  In {0}, release {1}: "In: {0}, Ausgabe {1}"
  Instances: Instanzen
  Is a: Ist ein
  Is part of: Teil von
  Issued: Erschienen
  Its plot: Die Handlung
  Its value is: Der Wert ist
  Journal: Zeitschrift
  Keep for review: Zur Prüfung speichern
  Keep the manuscript's line breaks: Zeilenumbrüche der Handschrift beibehalten
  Keyword: Schlagwort
  Known by: Bekannte
  Label: Bezeichnung
  Language: Sprache
  Latest year: Spätestes Jahr
  Latitude: Breitengrad
  Layers: Schichten
  Legal name: Amtlicher Name
  letter: Brief
  Letters: Briefe
  letters: Briefe
  Licence: Lizenz
  Linked by “{0}”: Verknüpft durch „{0}“
  List: Liste
  Listed in: Verzeichnet in
  loaded {0}: geladen {0}
  Loading…: Wird geladen…
  Local type: Regionaler Typ
  Longitude: Längengrad
  Low confidence: Geringe Sicherheit
  Machine: Maschine
  Map: Karte
  Mapped by: Zugeordnet von
  Mapped from type: Zugeordnet aus Typ
  Mapping date: Datum der Zuordnung
  Mapping relation: Art der Zuordnung
  Mapping status: Stand der Zuordnung
  "Marked: facts that they share, passages that run word for word, and underlined those that tell a shared motif.": Markiert sind gemeinsame Angaben und wörtlich gleiche Stellen; unterstrichen sind Stellen mit einem gemeinsamen Motiv.
  "Marked: what speaks for the type that is selected.": Markiert ist, was für den gewählten Typ spricht.
  Media: Medien
  Members: Mitglieder
  Mentioned in: Erwähnt in
  Method: Methode
  Model: Modell
  "Model: {0}": "Modell: {0}"
  "Most similar:": "Am ähnlichsten:"
  Motif: Motiv
  Name: Name
  Named values: Benannte Werte
  Names as written: Namen wie geschrieben
  Narrator: Erzähler/in
  Narrator's gender: Geschlecht der Erzählenden
  Narrower: Unterbegriffe
  Nearest texts: Ähnlichste Texte
  Next: Weiter
  No expert has decided on a result yet.: Noch wurde über kein Ergebnis entschieden.
  No name starts so.: Kein Name beginnt so.
  No record differs.: Kein Eintrag weicht ab.
  No recording has an ATU type: Keine Aufzeichnung hat einen ATU-Typ
  No release yet: Noch keine Ausgabe
  No result waits for a decision. A curator can have the untyped recordings classified.: Kein Ergebnis wartet auf eine Entscheidung. Die Redaktion kann die Aufzeichnungen ohne Typ bestimmen lassen.
  No results: Keine Ergebnisse
  No suggestion: Kein Vorschlag
  No type has those words in its title. Try its number.: Kein Typ hat diese Wörter im Titel. Versuchen Sie es mit der Nummer.
  No {0} match: Keine passenden {0}
  none: nichts
  None of these? Find another type: Keiner davon? Anderen Typ suchen
  Not Found: Nicht gefunden
  Not in this release: Nicht in dieser Ausgabe
  Not stated: Nicht angegeben
  Not typed by the archive: Vom Archiv nicht bestimmt
  Notation: Notation
  Note: Anmerkung
  Note (optional): Anmerkung (optional)
  Nothing here: Hier ist nichts
  Nothing is published yet: Noch ist nichts veröffentlicht
  Nothing is recorded under this address: Unter dieser Adresse ist nichts verzeichnet
  Nothing starts so.: Nichts beginnt so.
  observation: Beleg
  observations: Belege
  Observed name: Belegter Name
  Ontology: Ontologie
  open: offen
  Open a text file: Textdatei öffnen
  Open in the editor: Im Editor öffnen
  Order: Reihenfolge
  Original: Original
  Other title: Weiterer Titel
  Other variants: Weitere Varianten
  Outcome: Ergebnis
  Override with ATU {0}: Durch ATU {0} ersetzen
  Page {0} of {1}: Seite {0} von {1}
  Pages: Seiten
  Pages of changes: Seiten der Änderungen
  Pages of places: Seiten der Orte
  Pages of results: Seiten der Ergebnisse
  Parents: Eltern
  parish: Kirchspiel
  Parish of origin: Herkunftskirchspiel
  partly anonymised: teilweise anonymisiert
  Parts: Teile
  Passage: Stelle
  Paste the text of a tale, or drop a text file here: Text einer Erzählung einfügen oder eine Textdatei hier ablegen
  People: Personen
  People from here: Personen von hier
  People who share records with this person, and with whom they share others. A thicker line is more records.: Wer mit dieser Person Einträge teilt, und mit wem sonst. Eine dickere Linie steht für mehr Einträge.
  Person: Person
  Person mentioned: Erwähnte Person
  Place: Ort
  Place mentioned: Erwähnter Ort
  Place of origin: Herkunftsort
  Places: Orte
  "Places on the map: {0}.": "Orte auf der Karte: {0}."
  Places within: Orte darin
  Plot and motifs: Handlung und Motive
  Previous: Zurück
  Properties: Eigenschaften
  Provenance as JSON-LD: Herkunft als JSON-LD
  Published: Veröffentlicht
  Published by {0}.: Herausgegeben von {0}.
  published {0}: veröffentlicht {0}
  Publisher: Herausgeber
  Quality figures: Qualitätszahlen
  Quality report: Qualitätsbericht
  Queries: Abfragen
  Query it: Abfragen
  Query results: Ergebnisse der Abfrage
  Query the graph directly. Choose a release by name for an answer that never changes.: Fragen Sie den Graphen direkt ab. Wählen Sie eine Ausgabe, damit sich die Antwort nie ändert.
  Questions that researchers often ask, ready to run. None needs SPARQL.: Häufige Fragen der Forschung, fertig zum Ausführen. SPARQL ist nicht nötig.
  Read all: Alles lesen
  Read side by side: Nebeneinander lesen
  Recipient: Empfänger/in
  record: Eintrag
  Recorded as ATU {0}.: Als ATU {0} festgehalten.
  Recording: Aufzeichnung
  recording: Aufzeichnung
  recordings: Aufzeichnungen
  "Recordings with no ATU type: {0}": "Aufzeichnungen ohne ATU-Typ: {0}"
  Records: Einträge
  records: Einträge
  Refines: Verfeinert
  Region: Region
  region: Region
  Relation: Beziehung
  Relations and their evidence: Beziehungen und ihre Belege
  Release: Ausgabe
  Release {0} does not mention {1}. The address may be mistyped, or belong to another release or another site.: Die Ausgabe {0} erwähnt {1} nicht. Die Adresse kann vertippt sein oder zu einer anderen Ausgabe oder Website gehören.
  Release {0} is not published. Only curators can see it.: Die Ausgabe {0} ist nicht veröffentlicht. Nur die Redaktion sieht sie.
  Releases: Ausgaben
  Remove: Entfernen
  Remove the filter: Filter entfernen
  Removed: Entfernt
  Resource: Ressource
  Restricted: Beschränkt
  restricted anon: beschränkt, anonymisiert
  "Restricted: the text is withheld.": "Beschränkt: Der Text wird nicht gezeigt."
  result: Ergebnis
  results: Ergebnisse
  Results by status: Ergebnisse nach Stand
  Results with high confidence are listed here until an expert decides on them.: Ergebnisse mit hoher Sicherheit stehen hier, bis über sie entschieden ist.
  Review: Prüfen
  Review the next one: Das nächste prüfen
  "Reviewed types:": "Geprüfte Typen:"
  reviewer: Prüfung
  Rights: Rechte
  Roles: Rollen
  Run the query: Abfrage ausführen
  Running…: Läuft…
  Said of: Gilt für
  School: Schule
  Score of ATU {0}: Wert für ATU {0}
  Search: Suchen
  Search and filter these: Diese durchsuchen und filtern
  Search the archive: Das Archiv durchsuchen
  Search the {0}: "{0} durchsuchen"
  Search this area: In diesem Gebiet suchen
  See the releases: Die Ausgaben ansehen
  See the three likeliest ATU types for a text, and the words that speak for each. The suggester learns from this archive alone. Your text is not stored.: Die drei wahrscheinlichsten ATU-Typen eines Textes und die Wörter, die für sie sprechen. Die Vorschläge beruhen allein auf diesem Archiv. Ihr Text wird nicht gespeichert.
  See them on the map: Auf der Karte ansehen
  Select it in the text, or type it: Im Text markieren oder eingeben
  Sender: Absender/in
  Served by Talegraph.: Bereitgestellt mit Talegraph.
  Server Error: Serverfehler
  Service Unavailable: Dienst nicht verfügbar
  settlement: Siedlung
  "Shared words:": "Gemeinsame Wörter:"
  Shelfmark: Signatur
  Show as SPARQL: Als SPARQL zeigen
  Show more: Mehr zeigen
  Show the evidence for: Belege zeigen für
  Show the types with no recording: Typen ohne Aufzeichnung zeigen
  Siblings: Geschwister
  Side by side: Nebeneinander
  Sign in: Anmelden
  Sign in with a curator's token: Mit einem Token der Redaktion anmelden
  Sign out: Abmelden
  Site: Website
  Site settings: Einstellungen
  Skip to the content: Zum Inhalt
  Skip to the results: Zu den Ergebnissen
  Someone else decided while this page was open. Their decision is below. Yours is not recorded; send it again if it should follow theirs.: Jemand anderes hat entschieden, während diese Seite offen war; die Entscheidung steht unten. Ihre ist nicht gespeichert. Senden Sie sie erneut, wenn sie darauf folgen soll.
  Source: Quelle
  SPARQL: SPARQL
  SPARQL query: SPARQL-Abfrage
  "Speaks for it: {0}": "Dafür spricht: {0}"
  Staged: Vorbereitet
  Start a new search: Neue Suche beginnen
  Start from a saved query: Mit einer gespeicherten Abfrage beginnen
  Subgenre: Untergattung
  Suggest types: Typen vorschlagen
  Suggested by a model. They are no part of the archive's cataloguing, nor of this release.: Von einem Modell vorgeschlagen. Sie gehören weder zum Katalog des Archivs noch zu dieser Ausgabe.
  Suggested types: Vorgeschlagene Typen
  Table: Tabelle
  Tale type: Erzähltyp
  Tale type in the archive: Erzähltyp im Archiv
  Tale types: Erzähltypen
  Terms: Begriffe
  That token is not known. It may be incomplete or revoked.: Dieses Token ist unbekannt. Es kann unvollständig oder widerrufen sein.
  The archive has given this recording no type.: Das Archiv hat dieser Aufzeichnung keinen Typ gegeben.
  The browser refused. Select the citation to copy it.: Der Browser hat abgelehnt. Markieren Sie das Zitat, um es zu kopieren.
  The classifier sent its result without the text.: Der Klassifikator hat sein Ergebnis ohne den Text gesendet.
  The curators have written nothing here yet.: Die Redaktion hat hier noch nichts geschrieben.
  The evidence: Die Belege
  The final type: Der endgültige Typ
  The first one that a curator publishes appears here.: Die erste veröffentlichte Ausgabe erscheint hier.
  The first type leads by {0}.: Der erste Typ führt mit {0}.
  The ontology of {0}: "Die Ontologie: {0}"
  The places as a list: Die Orte als Liste
  The query ran, and nothing matched it.: Die Abfrage lief, aber nichts passt dazu.
  The raw response: Die unbearbeitete Antwort
  The recording: Die Aufzeichnung
  The recording on the archive's site: Die Aufzeichnung auf der Website des Archivs
  The recordings of this archive in the order of the Aarne–Thompson–Uther index. A count includes subtypes, and counts each recording once.: Die Aufzeichnungen dieses Archivs in der Ordnung des Aarne-Thompson-Uther-Index. Jede Zahl schließt Untertypen ein und zählt jede Aufzeichnung einmal.
  The results end before this page: Die Ergebnisse enden vor dieser Seite
  The server answered with status {0}.: Der Server antwortete mit Status {0}.
  The server cannot be reached. Check your connection and try again.: Der Server ist nicht erreichbar. Prüfen Sie die Verbindung und versuchen Sie es erneut.
  The site's own words were translated by a language model.: Die Oberfläche wurde von einem Sprachmodell übersetzt.
  The table holds and sorts the first {0}. A download has them all.: Die Tabelle zeigt und sortiert die ersten {0}. Der Download enthält alle.
  The tallest column is {0}. A span of years counts in each of them.: Die höchste Säule steht für {0}. Ein Zeitraum zählt in jedem seiner Jahre.
  The text: Der Text
  The text is not held here: Der Text liegt hier nicht vor
  The text is withheld: Der Text wird nicht gezeigt
  The volume on the archive's site: Der Band auf der Website des Archivs
  The work, its text, and the forms in which that text exists.: Das Werk, sein Text und die Formen, in denen dieser Text vorliegt.
  The {0} with the most ties, of {1}.: Die {0} mit den meisten Verbindungen, von {1}.
  There is no saved query of that name.: Es gibt keine gespeicherte Abfrage dieses Namens.
  This model defines no terms of its own: Dieses Modell definiert keine eigenen Begriffe
  This model has no saved queries.: Dieses Modell hat keine gespeicherten Abfragen.
  This page needs JavaScript.: Diese Seite braucht JavaScript.
  This release holds no transcript of the recording.: Diese Ausgabe enthält keinen Text der Aufzeichnung.
  Timeline: Zeitleiste
  Title: Titel
  To: Bis
  To review: Zu prüfen
  To year: Bis Jahr
  Transcript: Text
  Translation: Übersetzung
  triple: Tripel
  Triples: Tripel
  triples: Tripel
  Try again: Erneut versuchen
  Try fewer words, end a word with * to match its beginning, or {0}.: Versuchen Sie weniger Wörter, setzen Sie * hinter einen Wortanfang oder {0}.
  Type: Typ
  Type as written: Typ wie geschrieben
  Type with its subtypes: Typ mit Untertypen
  Typed by the archive as {0}: Vom Archiv bestimmt als {0}
  Types come from a column of the archive's index.: Die Typen stammen aus einer Spalte im Verzeichnis des Archivs.
  "Types with a recording: {0}.": "Typen mit Aufzeichnung: {0}."
  Unauthorized: Anmeldung nötig
  unavailable until it is repaired: bis zur Reparatur nicht verfügbar
  Under: Unter
  Unnamed: Ohne Namen
  Untitled: Ohne Titel
  Upload a release: Eine Ausgabe hochladen
  Views: Ansichten
  Volume: Band
  Web page: Webseite
  What is public: Was öffentlich ist
  What refers to it: Was darauf verweist
  Whichever is current: Die jeweils aktuelle
  Wider area: Weiteres Gebiet
  With: Mit
  with the texts: mit den Texten
  Withdrawn: Zurückgezogen
  withdrawn {0}: zurückgezogen {0}
  Within: Gehört zu
  "Without a date: {0}.": "Ohne Datum: {0}."
  "Without coordinates: {0}.": "Ohne Koordinaten: {0}."
  Words: Wörter
  Year: Jahr
  You are reading release {0}, which is not the current one.: Sie lesen die Ausgabe {0}, die nicht die aktuelle ist.
  Your token: Ihr Token
  Zoom in: Vergrößern
  Zoom out: Verkleinern
  "{0} is not plain text in UTF-8. Open it, and paste its text here.": "{0} ist kein reiner Text in UTF-8. Öffnen Sie die Datei und fügen Sie den Text hier ein."
  "{0}, release {1}.": "{0}, Ausgabe {1}."
  "{0}, reversed": "{0}, absteigend"
  "{0}s": "{0}er"
  "← All queries": "← Alle Abfragen"
  "← All releases": "← Alle Ausgaben"
  "← Back to the queue": "← Zurück zur Liste"
