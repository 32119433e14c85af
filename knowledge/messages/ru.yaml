# Russian, translated by a language model. docs/knowledge.md explains the keys.
name: Русский
messages:
  "(not in this release)": "(нет в этом выпуске)"
  "(the present decision)": "(текущее решение)"
  A curator can sign in and upload the archive's catalogue.: Куратор может войти и загрузить каталог архива.
  A curator of this site can give you a token. It is kept until you close this tab.: Токен выдаёт куратор сайта. Он хранится, пока открыта эта вкладка.
  A kind of: Разновидность
  A number, or words of a title: Номер или слова из названия
  A profile's ontology is read from the file ontology.ttl beside its shapes.: Онтология профиля читается из файла ontology.ttl рядом с его формами.
  A release is the archive at one moment. It never changes, so it can be cited, queried and downloaded for as long as it is kept.: Выпуск — это состояние архива на один момент. Он не меняется, поэтому, пока он хранится, его можно цитировать, запрашивать и скачивать.
  About: Об архиве
  Abstract: Аннотация
  Accepted: Приняты
  Access to this recording is restricted, so its transcript is withheld.: Доступ к записи ограничен, поэтому её текст скрыт.
  Access to this recording is restricted.: Доступ к этой записи ограничен.
  "Access to this recording is restricted: its text and the names of its people are withheld.": "Доступ к записи ограничен: её текст и имена людей скрыты."
  Add: Добавить
  Added: Добавлено
  aged {0}: "возраст: {0}"
  All releases: Все выпуски
  All {0}: Все {0}
  All {0} recordings: Все записи ({0})
  An expert decided on: "Решение эксперта:"
  Anchor passage (optional): Опорный фрагмент (необязательно)
  and {0} more: и ещё {0}
  Answered from release {0}.: Ответ получен из выпуска {0}.
  API: API
  Apply: Применить
  Area: Область на карте
  As linked data: Связанные данные
  "As RDF:": "В формате RDF:"
  as written: как в источнике
  Assigned by: Кем присвоен
  ATU division: Раздел ATU
  ATU type: Тип ATU
  Author: Автор
  Author keyword: Авторское ключевое слово
  Back to the queue: Назад к очереди
  Bad Request: Неверный запрос
  Best match: По соответствию
  Body text: Основной текст
  Broader: Более общее
  Browse the records without it: Просмотреть записи без него
  by {0}: "{0}"
  Cancel: Отмена
  Candidates: Кандидаты
  Catalogue entry: Карточка каталога
  Changed: Изменено
  Changes: Изменения
  Changes to what the records point to: Изменения в связанных объектах
  Children: Дети
  Choose a type: Выберите тип
  Choose an example…: Выберите пример…
  Cite this: Как цитировать
  Cited by the definition of: Упомянут в описании типа
  Classes: Классы
  Classifier results: Результаты классификатора
  Classifier results that wait for an expert. A decision is kept beside the archive's own types, and never changes them.: Результаты классификатора, ожидающие эксперта. Решение хранится рядом с типами архива и не меняет их.
  Classify: Определить тип
  Classify a tale: Определить тип сказки
  Classify the untyped recordings: Классифицировать записи без типа
  Clear all: Сбросить всё
  clear the search: сбросьте поиск
  Collection: Коллекция
  Collector: Собиратель
  Compare: Сравнить
  Compare with: Сравните с
  Compared with: По сравнению с
  Compared with this type: Сопоставлены с этим типом
  Compared with type: Сопоставлено с типом
  Concepts: Понятия
  Confidence: Уверенность
  Confirm ATU {0}: Подтвердить ATU {0}
  Contact: Контакты
  Coordinates: Координаты
  Copied: Скопировано
  Copy the citation: Скопировать ссылку
  country: страна
  Creator: Составитель
  Creator of: Создатель
  Ctrl+Enter runs it; Ctrl+Space completes a name.: Ctrl+Enter выполняет запрос; Ctrl+Пробел дополняет имя.
  curator: куратор
  Curators can upload, publish and roll back here.: Здесь кураторы загружают, публикуют и откатывают выпуски.
  Current: Текущий
  Custodian: Хранитель
  Damaged: Повреждён
  Date: Дата
  DCAT description: Описание DCAT
  Decade: Десятилетие
  Decided: Решены
  Decided by an expert: Решено экспертом
  Decisions: Решения
  Description: Описание
  Descriptor: Дескриптор
  Descriptors: Дескрипторы
  Details: Подробности
  document: документ
  "document#few": документа
  "document#many": документов
  "document#one": документ
  documents: документы
  Domain: Область
  Download: Скачать
  Download as CSV: Скачать в CSV
  Downloads: Файлы
  Draft: Черновик
  Drop one text at a time.: Перетаскивайте по одному тексту.
  Each line is a row of the table.: Каждая линия — строка таблицы.
  Each relation is an editor's interpretation. The letters are those that both parties wrote, received or are named in.: Каждая связь — толкование редактора. Указаны письма, которые обе стороны писали, получали или в которых они названы.
  Earliest year: Самый ранний год
  Editorial act: Редакторская работа
  "Endpoint:": "Точка доступа:"
  Entity: Сущность
  Error {0}: Ошибка {0}
  Every route of this server, to read and to try. The same description is at {0}. If you are signed in, requests carry your token.: "Все маршруты сервера: их можно изучить и опробовать. То же описание есть в {0}. Если вы вошли, запросы отправляются с вашим токеном."
  Evidence and review: Основания и проверка
  Explore: Поиск
  Explore it: Открыть
  Filters: Фильтры
  Find among all {0}: Найти среди всех ({0})
  Find in {0}: "Найти: {0}"
  Find…: Найти…
  Fold: Свернуть
  for curators only, as {0} restricts what it shows: "только для кураторов: {0} ограничивает его содержимое"
  Forbidden: Доступ запрещён
  Form: Форма
  From: "С"
  From observation to name: От наблюдения к названию
  From year: С года
  Function: Функция
  Gender: Пол
  Genre: Жанр
  Go to the current release: Перейти к текущему выпуску
  Go to the first page: На первую страницу
  Gone: Удалено
  Hide the types with no recording: Скрыть типы без записей
  High confidence: Высокая уверенность
  High confidence needs a score of {0} and a lead of {1}.: Для высокой уверенности нужны оценка {0} и отрыв {1}.
  Human: Человек
  Identifier: Идентификатор
  In scheme: В указателе
  In {0}, release {1}: "В: {0}, выпуск {1}"
  Instances: Экземпляры
  Is a: Является
  Is part of: Входит в
  Issued: Дата выпуска
  Its plot: Сюжет
  Its value is: Значение
  Journal: Журнал
  Keep for review: Сохранить для проверки
  Keep the manuscript's line breaks: Сохранять переносы строк рукописи
  Keyword: Ключевое слово
  Known by: Знакомые
  Label: Название
  Language: Язык
  Latest year: Самый поздний год
  Latitude: Широта
  Layers: Слои
  Legal name: Официальное название
  letter: письмо
  "letter#few": письма
  "letter#many": писем
  "letter#one": письмо
  Letters: Письма
  letters: письма
  Licence: Лицензия
  Linked by “{0}”: Ссылки через «{0}»
  List: Список
  Listed in: Указано в
  loaded {0}: загружен {0}
  Loading…: Загрузка…
  Local type: Национальный тип
  Longitude: Долгота
  Low confidence: Низкая уверенность
  Machine: Машина
  Map: Карта
  Mapped by: Кто сопоставил
  Mapped from type: Исходный тип
  Mapping date: Дата сопоставления
  Mapping relation: Вид соответствия
  Mapping status: Статус сопоставления
  "Marked: facts that they share, passages that run word for word, and underlined those that tell a shared motif.": Выделены общие сведения и дословно совпадающие места; подчёркнуты места с общим мотивом.
  "Marked: what speaks for the type that is selected.": Выделено то, что говорит в пользу выбранного типа.
  Media: Медиафайлы
  Members: Члены
  Mentioned in: Упоминается в
  Method: Метод
  Model: Модель
  "Model: {0}": "Модель: {0}"
  "Most similar:": "Наиболее похожие:"
  Motif: Мотив
  Name: Имя
  Named values: Именованные значения
  Names as written: Имена в источнике
  Narrator: Рассказчик
  Narrator's gender: Пол рассказчика
  Narrower: Более узкие
  Nearest texts: Ближайшие тексты
  Next: Далее
  No expert has decided on a result yet.: Эксперты ещё не приняли ни одного решения.
  No name starts so.: Нет имён с таким началом.
  No record differs.: Записи не различаются.
  No recording has an ATU type: Ни у одной записи нет типа ATU
  No release yet: Выпусков пока нет
  No result waits for a decision. A curator can have the untyped recordings classified.: Нет результатов, ожидающих решения. Куратор может классифицировать записи без типа.
  No results: Нет результатов
  No suggestion: Нет предложений
  No type has those words in its title. Try its number.: Нет типа с такими словами в названии. Попробуйте номер.
  No {0} match: Подходящие {0} не найдены
  none: нет
  None of these? Find another type: Ничего не подходит? Найдите другой тип
  Not Found: Не найдено
  Not in this release: Нет в этом выпуске
  Not stated: Не указано
  Not typed by the archive: Архив не указал тип
  Notation: Код
  Note: Примечание
  Note (optional): Примечание (необязательно)
  Nothing here: Здесь пусто
  Nothing is published yet: Пока ничего не опубликовано
  Nothing is recorded under this address: По этому адресу ничего нет
  Nothing starts so.: Ничто так не начинается.
  observation: наблюдение
  "observation#few": наблюдения
  "observation#many": наблюдений
  "observation#one": наблюдение
  observations: наблюдения
  Observed name: Название в источнике
  Ontology: Онтология
  open: открыто
  Open a text file: Открыть текстовый файл
  Open in the editor: Открыть в редакторе
  Order: Порядок
  Original: Оригинал
  Other title: Другое название
  Other variants: Другие варианты
  Outcome: Итог
  Override with ATU {0}: Заменить на ATU {0}
  Page {0} of {1}: Страница {0} из {1}
  Pages: Страницы
  Pages of changes: Страницы изменений
  Pages of places: Страницы мест
  Pages of results: Страницы результатов
  Parents: Родители
  parish: приход
  Parish of origin: Родной приход
  partly anonymised: частично обезличено
  Parts: Части
  Passage: Фрагмент
  Paste the text of a tale, or drop a text file here: Вставьте текст сказки или перетащите сюда текстовый файл
  People: Люди
  People from here: Уроженцы
  People who share records with this person, and with whom they share others. A thicker line is more records.: Люди, у которых есть общие записи с этим человеком, и их другие связи. Чем толще линия, тем больше записей.
  Person: Человек
  Person mentioned: Упомянутое лицо
  Place: Место
  Place mentioned: Упомянутое место
  Place of origin: Место происхождения
  Places: Места
  "Places on the map: {0}.": "Мест на карте: {0}."
  Places within: Места в составе
  Plot and motifs: Сюжет и мотивы
  Previous: Назад
  Properties: Свойства
  Provenance as JSON-LD: Происхождение в JSON-LD
  Published: Опубликован
  Published by {0}.: "Издатель: {0}."
  published {0}: опубликован {0}
  Publisher: Издатель
  Quality figures: Показатели качества
  Quality report: Отчёт о качестве
  Queries: Запросы
  Query it: Сделать запрос
  Query results: Результаты запроса
  Query the graph directly. Choose a release by name for an answer that never changes.: Запрашивайте граф напрямую. Выберите выпуск по имени, чтобы ответ никогда не менялся.
  Questions that researchers often ask, ready to run. None needs SPARQL.: Частые вопросы исследователей, готовые к запуску. SPARQL не нужен.
  Read all: Читать полностью
  Read side by side: Читать рядом
  Recipient: Адресат
  record: запись
  "record#few": записи
  "record#many": записей
  "record#one": запись
  Recorded as ATU {0}.: Записано как ATU {0}.
  Recording: Запись
  recording: запись
  "recording#few": записи
  "recording#many": записей
  "recording#one": запись
  recordings: записи
  "Recordings with no ATU type: {0}": "Записи без типа ATU: {0}"
  Records: Записи
  records: записи
  Refines: Уточняет
  Region: Регион
  region: регион
  Relation: Связь
  Relations and their evidence: Связи и их источники
  Release: Выпуск
  Release {0} does not mention {1}. The address may be mistyped, or belong to another release or another site.: В выпуске {0} нет {1}. Возможно, в адресе опечатка или он относится к другому выпуску или сайту.
  Release {0} is not published. Only curators can see it.: Выпуск {0} не опубликован. Его видят только кураторы.
  Releases: Выпуски
  Remove: Убрать
  Remove the filter: Убрать фильтр
  Removed: Удалено
  Resource: Ресурс
  Restricted: Ограничен
  restricted anon: ограничено, обезличено
  "Restricted: the text is withheld.": "Доступ ограничен: текст скрыт."
  result: результат
  "result#few": результата
  "result#many": результатов
  "result#one": результат
  results: результаты
  Results by status: Результаты по статусу
  Results with high confidence are listed here until an expert decides on them.: Результаты с высокой уверенностью остаются здесь до решения эксперта.
  Review: Проверка
  Review the next one: Проверить следующий
  "Reviewed types:": "Проверенные типы:"
  reviewer: эксперт
  Rights: Права
  Roles: Роли
  Run the query: Выполнить запрос
  Running…: Выполняется…
  Said of: Относится к
  School: Школа
  Score of ATU {0}: Оценка ATU {0}
  Search: Найти
  Search and filter these: Искать и фильтровать
  Search the archive: Искать в архиве
  Search the {0}: "Поиск: {0}"
  Search this area: Искать в этой области
  See the releases: Посмотреть выпуски
  See the three likeliest ATU types for a text, and the words that speak for each. The suggester learns from this archive alone. Your text is not stored.: Три самых вероятных типа ATU для текста и слова в пользу каждого. Подсказка учится только на этом архиве. Ваш текст не сохраняется.
  See them on the map: Показать на карте
  Select it in the text, or type it: Выделите его в тексте или введите
  Sender: Отправитель
  Served by Talegraph.: Работает на Talegraph.
  Server Error: Ошибка сервера
  Service Unavailable: Сервис недоступен
  settlement: населённый пункт
  "Shared words:": "Общие слова:"
  Shelfmark: Шифр
  Show as SPARQL: Показать как SPARQL
  Show more: Показать ещё
  Show the evidence for: Показать основания для
  Show the types with no recording: Показать типы без записей
  Siblings: Братья и сёстры
  Side by side: Сравнение записей
  Sign in: Войти
  Sign in with a curator's token: Войти с токеном куратора
  Sign out: Выйти
  Site: Сайт
  Site settings: Настройки сайта
  Skip to the content: К содержанию
  Skip to the results: К результатам
  Someone else decided while this page was open. Their decision is below. Yours is not recorded; send it again if it should follow theirs.: "Пока страница была открыта, решение принял кто-то другой; оно показано ниже. Ваше не записано: отправьте его снова, если оно должно следовать за ним."
  Source: Источник
  SPARQL: SPARQL
  SPARQL query: Запрос SPARQL
  "Speaks for it: {0}": "В его пользу: {0}"
  Staged: Подготовлен
  Start a new search: Начать новый поиск
  Start from a saved query: Начать с готового запроса
  Subgenre: Поджанр
  Suggest types: Предложить типы
  Suggested by a model. They are no part of the archive's cataloguing, nor of this release.: Предложены моделью. Они не входят ни в каталог архива, ни в этот выпуск.
  Suggested types: Предложенные типы
  Table: Таблица
  Tale type: Тип сюжета
  Tale type in the archive: Тип сюжета в архиве
  Tale types: Типы сюжетов
  Terms: Термины
  That token is not known. It may be incomplete or revoked.: Токен не распознан. Возможно, он неполный или отозван.
  The archive has given this recording no type.: Архив не указал тип этой записи.
  The browser refused. Select the citation to copy it.: Браузер отказал. Выделите ссылку, чтобы скопировать её.
  The classifier sent its result without the text.: Классификатор прислал результат без текста.
  The curators have written nothing here yet.: Кураторы пока ничего здесь не написали.
  The evidence: Основания
  The final type: Окончательный тип
  The first one that a curator publishes appears here.: Здесь появится первый выпуск, который опубликует куратор.
  The first type leads by {0}.: Первый тип опережает на {0}.
  The ontology of {0}: "Онтология: {0}"
  The places as a list: Места списком
  The query ran, and nothing matched it.: Запрос выполнен, совпадений нет.
  The raw response: Исходный ответ
  The recording: Запись
  The recording on the archive's site: Запись на сайте архива
  The recordings of this archive in the order of the Aarne–Thompson–Uther index. A count includes subtypes, and counts each recording once.: Записи архива в порядке указателя Аарне — Томпсона — Утера. Числа включают подтипы; каждая запись учтена один раз.
  The results end before this page: Результаты заканчиваются раньше этой страницы
  The server answered with status {0}.: Сервер ответил с кодом {0}.
  The server cannot be reached. Check your connection and try again.: Сервер недоступен. Проверьте соединение и повторите.
  The site's own words were translated by a language model.: Интерфейс сайта переведён языковой моделью.
  The table holds and sorts the first {0}. A download has them all.: Таблица содержит и сортирует первые {0}. В скачиваемом файле есть все.
  The tallest column is {0}. A span of years counts in each of them.: "Самый высокий столбец: {0}. Промежуток учитывается в каждом своём году."
  The text: Текст
  The text is not held here: Текст здесь не хранится
  The text is withheld: Текст скрыт
  The volume on the archive's site: Том на сайте архива
  The work, its text, and the forms in which that text exists.: Произведение, его текст и формы, в которых этот текст существует.
  The {0} with the most ties, of {1}.: Показаны {0} из {1} с наибольшим числом связей.
  There is no saved query of that name.: Готового запроса с таким именем нет.
  This model defines no terms of its own: В этой модели нет собственных терминов
  This model has no saved queries.: У этой модели нет готовых запросов.
  This page needs JavaScript.: Для этой страницы нужен JavaScript.
  This release holds no transcript of the recording.: В этом выпуске нет текста записи.
  Timeline: Хронология
  Title: Название
  To: По
  To review: На проверку
  To year: По год
  Transcript: Текст
  Translation: Перевод
  triple: триплет
  "triple#few": триплета
  "triple#many": триплетов
  "triple#one": триплет
  Triples: Триплеты
  triples: триплеты
  Try again: Повторить
  Try fewer words, end a word with * to match its beginning, or {0}.: Попробуйте меньше слов, поставьте * после начала слова или {0}.
  Type: Тип
  Type as written: Тип в источнике
  Type with its subtypes: Тип с подтипами
  Typed by the archive as {0}: "Тип по архиву: {0}"
  Types come from a column of the archive's index.: Типы берутся из столбца в описи архива.
  "Types with a recording: {0}.": "Типов с записями: {0}."
  Unauthorized: Нужно войти
  unavailable until it is repaired: недоступен до восстановления
  Under: "Раздел:"
  Unnamed: Без имени
  Untitled: Без названия
  Upload a release: Загрузить выпуск
  Views: Представления
  Volume: Том
  Web page: Веб-страница
  What is public: Открытые сведения
  What refers to it: Что на это ссылается
  Whichever is current: Текущий
  Wider area: Территория
  With: С кем
  with the texts: с текстами
  Withdrawn: Отозван
  withdrawn {0}: отозван {0}
  Within: В составе
  "Without a date: {0}.": "Без даты: {0}."
  "Without coordinates: {0}.": "Без координат: {0}."
  Words: Слова
  Year: Год
  You are reading release {0}, which is not the current one.: Вы читаете выпуск {0}; он не текущий.
  Your token: Ваш токен
  Zoom in: Приблизить
  Zoom out: Отдалить
  "{0} is not plain text in UTF-8. Open it, and paste its text here.": "{0} — не простой текст в UTF-8. Откройте файл и вставьте текст сюда."
  "{0}, release {1}.": "{0}, выпуск {1}."
  "{0}, reversed": "{0}, в обратном порядке"
  "{0}s": "{0}-е"
  "← All queries": "← Все запросы"
  "← All releases": "← Все выпуски"
  "← Back to the queue": "← Назад к очереди"
