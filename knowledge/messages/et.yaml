# Estonian, translated by a language model. docs/knowledge.md explains the keys.
name: Eesti
messages:
  "(not in this release)": "(pole selles väljaandes)"
  "(the present decision)": "(praegune otsus)"
  A curator can sign in and upload the archive's catalogue.: Kuraator saab sisse logida ja arhiivi kataloogi üles laadida.
  A curator of this site can give you a token. It is kept until you close this tab.: Pääsukoodi annab selle lehe kuraator. Seda hoitakse vahekaardi sulgemiseni.
  A kind of: Ülemklass
  A number, or words of a title: Number või pealkirja sõnad
  A profile's ontology is read from the file ontology.ttl beside its shapes.: Profiili ontoloogia loetakse failist ontology.ttl, mis asub kujundite kõrval.
  A release is the archive at one moment. It never changes, so it can be cited, queried and downloaded for as long as it is kept.: Väljaanne on arhiivi seis ühel hetkel. See ei muutu, nii et seda saab viidata, pärida ja alla laadida seni, kuni seda säilitatakse.
  About: Arhiivist
  Abstract: Annotatsioon
  Accepted: Vastu võetud
  Access to this recording is restricted, so its transcript is withheld.: Juurdepääs kirjapanekule on piiratud, seega selle teksti ei näidata.
  Access to this recording is restricted.: Juurdepääs sellele kirjapanekule on piiratud.
  "Access to this recording is restricted: its text and the names of its people are withheld.": "Juurdepääs kirjapanekule on piiratud: selle teksti ja inimeste nimesid ei näidata."
  Add: Lisa
  Added: Lisatud
  aged {0}: "{0}-aastane"
  All releases: Kõik väljaanded
  All {0}: Kõik {0}
  All {0} recordings: Kõik kirjapanekud ({0})
  An expert decided on: "Eksperdi otsus:"
  Anchor passage (optional): Tugikatkend (valikuline)
  and {0} more: ja veel {0}
  Answered from release {0}.: Vastus on väljaandest {0}.
  API: API
  Apply: Rakenda
  Area: Ala
  As linked data: Linkandmetena
  "As RDF:": "RDF-ina:"
  as written: nagu allikas
  Assigned by: Määraja
  ATU division: ATU jaotis
  ATU type: ATU tüüp
  Author: Autor
  Author keyword: Autori märksõna
  Back to the queue: Tagasi järjekorda
  Bad Request: Vigane päring
  Best match: Parim vaste
  Body text: Põhitekst
  Broader: Laiem
  Browse the records without it: Sirvi kirjeid ilma selleta
  by {0}: "{0}"
  Cancel: Loobu
  Candidates: Kandidaadid
  Catalogue entry: Kataloogikirje
  Changed: Muudetud
  Changes: Muudatused
  Changes to what the records point to: Muudatused selles, millele kirjed viitavad
  Children: Lapsed
  Choose a type: Vali tüüp
  Choose an example…: Vali näide…
  Cite this: Viitamine
  Cited by the definition of: Viidatud tüübi kirjelduses
  Classes: Klassid
  Classifier results: Klassifikaatori tulemused
  Classifier results that wait for an expert. A decision is kept beside the archive's own types, and never changes them.: Klassifikaatori tulemused, mis ootavad eksperti. Otsust hoitakse arhiivi tüüpide kõrval ja see ei muuda neid.
  Classify: Määra
  Classify a tale: Määra muinasjutu tüüp
  Classify the untyped recordings: Määra tüübita kirjapanekud
  Clear all: Tühjenda kõik
  clear the search: tühjenda otsing
  Collection: Kogu
  Collector: Koguja
  Compare: Võrdle
  Compare with: Võrdle
  Compared with: Võrreldes väljaandega
  Compared with this type: Selle tüübiga võrreldud
  Compared with type: Võrreldud tüübiga
  Concepts: Mõisted
  Confidence: Kindlus
  Confirm ATU {0}: Kinnita ATU {0}
  Contact: Kontakt
  Coordinates: Koordinaadid
  Copied: Kopeeritud
  Copy the citation: Kopeeri viide
  country: riik
  Creator: Koostaja
  Creator of: Loodud teosed
  Ctrl+Enter runs it; Ctrl+Space completes a name.: Ctrl+Enter käivitab päringu; Ctrl+tühik lõpetab nime.
  curator: kuraator
  Curators can upload, publish and roll back here.: Kuraatorid saavad siin üles laadida, avaldada ja tagasi võtta.
  Current: Kehtiv
  Custodian: Hoidja
  Damaged: Kahjustatud
  Date: Aeg
  DCAT description: DCAT-kirjeldus
  Decade: Aastakümme
  Decided: Otsustatud
  Decided by an expert: Eksperdi otsustatud
  Decisions: Otsused
  Description: Kirjeldus
  Descriptor: Deskriptor
  Descriptors: Deskriptorid
  Details: Üksikasjad
  document: dokument
  "document#other": dokumenti
  documents: dokumendid
  Domain: Valdkond
  Download: Laadi alla
  Download as CSV: Laadi alla CSV-na
  Downloads: Failid
  Draft: Mustand
  Drop one text at a time.: Lohista üks tekst korraga.
  Each line is a row of the table.: Iga joon on üks tabeli rida.
  Each relation is an editor's interpretation. The letters are those that both parties wrote, received or are named in.: Iga seos on toimetaja tõlgendus. Loetletud on kirjad, mida mõlemad pooled kirjutasid, said või milles neid nimetatakse.
  Earliest year: Varaseim aasta
  Editorial act: Toimetamine
  "Endpoint:": "Päringu aadress:"
  Entity: Olem
  Error {0}: Viga {0}
  Every route of this server, to read and to try. The same description is at {0}. If you are signed in, requests carry your token.: Kõik selle serveri päringud lugemiseks ja proovimiseks. Sama kirjeldus on failis {0}. Kui oled sisse logitud, lisatakse päringutele sinu pääsukood.
  Evidence and review: Tõendid ja ülevaatus
  Explore: Sirvi
  Explore it: Sirvi
  Filters: Filtrid
  Find among all {0}: Otsi kõigi seast ({0})
  Find in {0}: "Otsi: {0}"
  Find…: Otsi…
  Fold: Ahenda
  for curators only, as {0} restricts what it shows: ainult kuraatoritele, sest {0} piirab selle sisu
  Forbidden: Keelatud
  Form: Vorm
  From: Alates
  From observation to name: Vaatlusest nimeni
  From year: Alates aastast
  Function: Funktsioon
  Gender: Sugu
  Genre: Žanr
  Go to the current release: Ava kehtiv väljaanne
  Go to the first page: Mine esimesele lehele
  Gone: Eemaldatud
  Hide the types with no recording: Peida kirjapanekuteta tüübid
  High confidence: Suur kindlus
  High confidence needs a score of {0} and a lead of {1}.: Suureks kindluseks on vaja skoori {0} ja edumaad {1}.
  Human: Inimene
  Identifier: Identifikaator
  In scheme: Kataloogis
  In {0}, release {1}: Kogus {0}, väljaanne {1}
  Instances: Eksemplarid
  Is a: "On"
  Is part of: Kuulub kogusse
  Issued: Välja antud
  Its plot: Süžee
  Its value is: Väärtus on
  Journal: Ajakiri
  Keep for review: Jäta ülevaatuseks
  Keep the manuscript's line breaks: Säilita käsikirja reavahetused
  Keyword: Märksõna
  Known by: Tuttavad
  Label: Nimetus
  Language: Keel
  Latest year: Hiliseim aasta
  Latitude: Laiuskraad
  Layers: Kihid
  Legal name: Ametlik nimi
  letter: kiri
  "letter#other": kirja
  Letters: Kirjad
  letters: kirjad
  Licence: Litsents
  Linked by “{0}”: Viited seosega „{0}“
  List: Loend
  Listed in: Loetletud allikas
  loaded {0}: laaditud {0}
  Loading…: Laadimine…
  Local type: Kohalik tüüp
  Longitude: Pikkuskraad
  Low confidence: Väike kindlus
  Machine: Masin
  Map: Kaart
  Mapped by: Vastendaja
  Mapped from type: Lähtetüüp
  Mapping date: Vastendamise aeg
  Mapping relation: Vastavuse liik
  Mapping status: Vastenduse olek
  "Marked: facts that they share, passages that run word for word, and underlined those that tell a shared motif.": Märgitud on ühised andmed ja sõna-sõnalt kattuvad kohad; alla on joonitud ühise motiiviga kohad.
  "Marked: what speaks for the type that is selected.": Märgitud on see, mis räägib valitud tüübi kasuks.
  Media: Meedia
  Members: Liikmed
  Mentioned in: Mainitud
  Method: Meetod
  Model: Mudel
  "Model: {0}": "Mudel: {0}"
  "Most similar:": "Kõige sarnasemad:"
  Motif: Motiiv
  Name: Nimi
  Named values: Nimega väärtused
  Names as written: Nimed allikas
  Narrator: Jutustaja
  Narrator's gender: Jutustaja sugu
  Narrower: Kitsamad
  Nearest texts: Lähimad tekstid
  Next: Järgmine
  No expert has decided on a result yet.: Ekspert pole veel ühegi tulemuse üle otsustanud.
  No name starts so.: Ükski nimi ei alga nii.
  No record differs.: Ükski kirje ei erine.
  No recording has an ATU type: Ühelgi kirjapanekul pole ATU tüüpi
  No release yet: Väljaandeid veel pole
  No result waits for a decision. A curator can have the untyped recordings classified.: Ükski tulemus ei oota otsust. Kuraator saab lasta tüübita kirjapanekud määrata.
  No results: Tulemusi pole
  No suggestion: Soovitust pole
  No type has those words in its title. Try its number.: Ühegi tüübi pealkirjas neid sõnu pole. Proovi numbrit.
  No {0} match: Sobivad {0} puuduvad
  none: puudub
  None of these? Find another type: Ükski ei sobi? Otsi muu tüüp
  Not Found: Ei leitud
  Not in this release: Pole selles väljaandes
  Not stated: Märkimata
  Not typed by the archive: Arhiiv pole tüüpi määranud
  Notation: Kood
  Note: Märkus
  Note (optional): Märkus (valikuline)
  Nothing here: Siin pole midagi
  Nothing is published yet: Midagi pole veel avaldatud
  Nothing is recorded under this address: Sellel aadressil pole midagi
  Nothing starts so.: Miski ei alga nii.
  observation: vaatlus
  "observation#other": vaatlust
  observations: vaatlused
  Observed name: Nimi allikas
  Ontology: Ontoloogia
  open: avatud
  Open a text file: Ava tekstifail
  Open in the editor: Ava redaktoris
  Order: Järjestus
  Original: Originaal
  Other title: Muu pealkiri
  Other variants: Teised variandid
  Outcome: Tulemus
  Override with ATU {0}: Asenda tüübiga ATU {0}
  Page {0} of {1}: Lehekülg {0} / {1}
  Pages: Leheküljed
  Pages of changes: Muudatuste leheküljed
  Pages of places: Kohtade leheküljed
  Pages of results: Tulemuste leheküljed
  Parents: Vanemad
  parish: kihelkond
  Parish of origin: Päritolukihelkond
  partly anonymised: osaliselt anonüümitud
  Parts: Osad
  Passage: Katkend
  Paste the text of a tale, or drop a text file here: Kleebi muinasjutu tekst või lohista siia tekstifail
  People: Inimesed
  People from here: Siit pärit inimesed
  People who share records with this person, and with whom they share others. A thicker line is more records.: Inimesed, kellel on selle isikuga ühiseid kirjeid, ja nende teised seosed. Jämedam joon tähendab rohkem kirjeid.
  Person: Isik
  Person mentioned: Mainitud isik
  Place: Koht
  Place mentioned: Mainitud koht
  Place of origin: Päritolukoht
  Places: Kohad
  "Places on the map: {0}.": "Kohti kaardil: {0}."
  Places within: Kohad selle sees
  Plot and motifs: Süžee ja motiivid
  Previous: Eelmine
  Properties: Omadused
  Provenance as JSON-LD: Päritolu JSON-LD-na
  Published: Avaldatud
  Published by {0}.: "Väljaandja: {0}."
  published {0}: avaldatud {0}
  Publisher: Väljaandja
  Quality figures: Kvaliteedinäitajad
  Quality report: Kvaliteediaruanne
  Queries: Päringud
  Query it: Tee päring
  Query results: Päringu tulemused
  Query the graph directly. Choose a release by name for an answer that never changes.: Tee päringuid otse graafile. Vali väljaanne nime järgi, et vastus kunagi ei muutuks.
  Questions that researchers often ask, ready to run. None needs SPARQL.: Uurijate sagedased küsimused, valmis käivitamiseks. SPARQL-i pole vaja.
  Read all: Loe kõike
  Read side by side: Loe kõrvuti
  Recipient: Saaja
  record: kirje
  "record#other": kirjet
  Recorded as ATU {0}.: Salvestatud kui ATU {0}.
  Recording: Kirjapanek
  recording: kirjapanek
  "recording#other": kirjapanekut
  recordings: kirjapanekud
  "Recordings with no ATU type: {0}": "ATU tüübita kirjapanekuid: {0}"
  Records: Kirjed
  records: kirjed
  Refines: Täpsustab
  Region: Piirkond
  region: piirkond
  Relation: Seos
  Relations and their evidence: Seosed ja nende tõendid
  Release: Väljaanne
  Release {0} does not mention {1}. The address may be mistyped, or belong to another release or another site.: Väljaandes {0} ei mainita aadressi {1}. Selles võib olla trükiviga või see kuulub teise väljaandesse või teisele lehele.
  Release {0} is not published. Only curators can see it.: Väljaanne {0} pole avaldatud. Seda näevad ainult kuraatorid.
  Releases: Väljaanded
  Remove: Eemalda
  Remove the filter: Eemalda filter
  Removed: Eemaldatud
  Resource: Ressurss
  Restricted: Piiratud
  restricted anon: piiratud, anonüümitud
  "Restricted: the text is withheld.": "Piiratud: teksti ei näidata."
  result: tulemus
  "result#other": tulemust
  results: tulemused
  Results by status: Tulemused oleku järgi
  Results with high confidence are listed here until an expert decides on them.: Suure kindlusega tulemused on siin, kuni ekspert nende üle otsustab.
  Review: Ülevaatus
  Review the next one: Vaata järgmine üle
  "Reviewed types:": "Üle vaadatud tüübid:"
  reviewer: ülevaataja
  Rights: Õigused
  Roles: Rollid
  Run the query: Käivita päring
  Running…: Töötab…
  Said of: Kehtib
  School: Kool
  Score of ATU {0}: ATU {0} skoor
  Search: Otsi
  Search and filter these: Otsi ja filtreeri neid
  Search the archive: Otsi arhiivist
  Search the {0}: "Otsing: {0}"
  Search this area: Otsi sellelt alalt
  See the releases: Vaata väljaandeid
  See the three likeliest ATU types for a text, and the words that speak for each. The suggester learns from this archive alone. Your text is not stored.: Vaata teksti kolme tõenäolisemat ATU tüüpi ja sõnu, mis igaühe kasuks räägivad. Soovitaja õpib ainult sellest arhiivist. Sinu teksti ei salvestata.
  See them on the map: Vaata kaardil
  Select it in the text, or type it: Vali see tekstist või kirjuta
  Sender: Saatja
  Served by Talegraph.: Töötab Talegraphil.
  Server Error: Serveri viga
  Service Unavailable: Teenus pole saadaval
  settlement: asula
  "Shared words:": "Ühised sõnad:"
  Shelfmark: Arhiiviviide
  Show as SPARQL: Näita SPARQL-ina
  Show more: Näita rohkem
  Show the evidence for: Näita tõendeid tüübile
  Show the types with no recording: Näita kirjapanekuteta tüüpe
  Siblings: Õed-vennad
  Side by side: Kõrvuti
  Sign in: Logi sisse
  Sign in with a curator's token: Logi sisse kuraatori pääsukoodiga
  Sign out: Logi välja
  Site: Veebileht
  Site settings: Lehe seaded
  Skip to the content: Liigu sisu juurde
  Skip to the results: Liigu tulemuste juurde
  Someone else decided while this page was open. Their decision is below. Yours is not recorded; send it again if it should follow theirs.: Keegi teine otsustas, kui see leht oli avatud. Tema otsus on allpool. Sinu oma pole salvestatud; saada see uuesti, kui see peaks järgnema.
  Source: Allikas
  SPARQL: SPARQL
  SPARQL query: SPARQL-päring
  "Speaks for it: {0}": "Selle kasuks räägib: {0}"
  Staged: Ootel
  Start a new search: Alusta uut otsingut
  Start from a saved query: Alusta salvestatud päringust
  Subgenre: Alamžanr
  Suggest types: Soovita tüüpe
  Suggested by a model. They are no part of the archive's cataloguing, nor of this release.: Mudeli soovitused. Need ei kuulu arhiivi kataloogi ega sellesse väljaandesse.
  Suggested types: Soovitatud tüübid
  Table: Tabel
  Tale type: Jututüüp
  Tale type in the archive: Jututüüp arhiivis
  Tale types: Jututüübid
  Terms: Terminid
  That token is not known. It may be incomplete or revoked.: Seda pääsukoodi ei tunta. See võib olla poolik või tühistatud.
  The archive has given this recording no type.: Arhiiv pole sellele kirjapanekule tüüpi määranud.
  The browser refused. Select the citation to copy it.: Brauser keeldus. Kopeerimiseks vali viide.
  The classifier sent its result without the text.: Klassifikaator saatis tulemuse ilma tekstita.
  The curators have written nothing here yet.: Kuraatorid pole siia veel midagi kirjutanud.
  The evidence: Tõendid
  The final type: Lõplik tüüp
  The first one that a curator publishes appears here.: Siia ilmub esimene, mille kuraator avaldab.
  The first type leads by {0}.: Esimese tüübi edumaa on {0}.
  The ontology of {0}: "Ontoloogia: {0}"
  The places as a list: Kohad loendina
  The query ran, and nothing matched it.: Päring tehti, kuid vasteid ei leitud.
  The raw response: Töötlemata vastus
  The recording: Kirjapanek
  The recording on the archive's site: Kirjapanek arhiivi lehel
  The recordings of this archive in the order of the Aarne–Thompson–Uther index. A count includes subtypes, and counts each recording once.: Arhiivi kirjapanekud Aarne–Thompsoni–Utheri kataloogi järjestuses. Arv hõlmab alltüüpe ja loeb iga kirjapanekut ühe korra.
  The results end before this page: Tulemused lõpevad enne seda lehekülge
  The server answered with status {0}.: Server vastas olekukoodiga {0}.
  The server cannot be reached. Check your connection and try again.: Serveriga ei saa ühendust. Kontrolli ühendust ja proovi uuesti.
  The site's own words were translated by a language model.: Lehe kasutajaliidese on tõlkinud keelemudel.
  The table holds and sorts the first {0}. A download has them all.: Tabel näitab ja järjestab esimesed {0}. Allalaaditavas failis on kõik.
  The tallest column is {0}. A span of years counts in each of them.: Kõrgeim tulp on {0}. Ajavahemik läheb arvesse igal oma aastal.
  The text: Tekst
  The text is not held here: Teksti siin ei hoita
  The text is withheld: Teksti ei näidata
  The volume on the archive's site: Köide arhiivi lehel
  The work, its text, and the forms in which that text exists.: Teos, selle tekst ja vormid, milles tekst on olemas.
  The {0} with the most ties, of {1}.: Näidatud on {0} kõige seotumat, kokku on {1}.
  There is no saved query of that name.: Sellise nimega salvestatud päringut pole.
  This model defines no terms of its own: See mudel ei määratle oma termineid
  This model has no saved queries.: Sellel mudelil pole salvestatud päringuid.
  This page needs JavaScript.: See leht vajab JavaScripti.
  This release holds no transcript of the recording.: Selles väljaandes pole kirjapaneku teksti.
  Timeline: Ajatelg
  Title: Pealkiri
  To: Kuni
  To review: Üle vaadata
  To year: Kuni aastani
  Transcript: Tekst
  Translation: Tõlge
  triple: kolmik
  "triple#other": kolmikut
  Triples: Kolmikud
  triples: kolmikud
  Try again: Proovi uuesti
  Try fewer words, end a word with * to match its beginning, or {0}.: Proovi vähem sõnu, lisa sõna alguse järele * või {0}.
  Type: Tüüp
  Type as written: Tüüp allikas
  Type with its subtypes: Tüüp koos alltüüpidega
  Typed by the archive as {0}: "Arhiivi määratud tüüp: {0}"
  Types come from a column of the archive's index.: Tüübid pärinevad arhiivi registri veerust.
  "Types with a recording: {0}.": "Kirjapanekuga tüüpe: {0}."
  Unauthorized: Vaja on sisse logida
  unavailable until it is repaired: pole parandamiseni saadaval
  Under: "Jaotis:"
  Unnamed: Nimetu
  Untitled: Pealkirjata
  Upload a release: Laadi väljaanne üles
  Views: Vaated
  Volume: Köide
  Web page: Veebileht
  What is public: Avalik teave
  What refers to it: Mis sellele viitab
  Whichever is current: Parajasti kehtiv
  Wider area: Laiem piirkond
  With: Kellega
  with the texts: koos tekstidega
  Withdrawn: Tagasi võetud
  withdrawn {0}: tagasi võetud {0}
  Within: Kuulub
  "Without a date: {0}.": "Dateerimata: {0}."
  "Without coordinates: {0}.": "Koordinaatideta: {0}."
  Words: Sõnad
  Year: Aasta
  You are reading release {0}, which is not the current one.: Loed väljaannet {0}, mis pole kehtiv.
  Your token: Sinu pääsukood
  Zoom in: Suurenda
  Zoom out: Vähenda
  "{0} is not plain text in UTF-8. Open it, and paste its text here.": "{0} pole UTF-8 lihttekst. Ava see ja kleebi tekst siia."
  "{0}, release {1}.": "{0}, väljaanne {1}."
  "{0}, reversed": "{0}, kahanevalt"
  "{0}s": "{0}ndad"
  "← All queries": "← Kõik päringud"
  "← All releases": "← Kõik väljaanded"
  "← Back to the queue": "← Tagasi järjekorda"
