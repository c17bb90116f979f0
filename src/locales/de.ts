import type {
  ByFieldKind,
  ByExpected,
  ByHint,
  ByLimit,
  ByReason,
  CompletePack,
  Format,
  Noun,
} from './shared/pack.js';
import {
  EPOCH,
  FAR_FUTURE,
  fileSize,
  fileTypes,
  isListable,
  monthAndYear,
  weekdayName,
} from './shared/requirements.js';

const CHARACTERS: Noun = { other: '# Zeichen' };
const ITEMS: Noun = { one: '# Eintrag', other: '# Einträge' };
const FIELDS: Noun = { one: '# Feld', other: '# Felder' };
const LEVELS: Noun = { one: '# Ebene', other: '# Ebenen' };
const DECIMALS: Noun = { one: '# Nachkommastelle', other: '# Nachkommastellen' };
const YEARS: Noun = { one: '# Jahr', other: '# Jahre' };

const LIMITS: ByLimit = {
  characters: CHARACTERS,
  depth: LEVELS,
  items: ITEMS,
  rows: { one: '# Zeile', other: '# Zeilen' },
};

const FILE_FAMILIES = { 'image/*': 'Bild', 'audio/*': 'Audio', 'video/*': 'Video', 'text/*': 'Text' };

const EXPECTED: ByExpected = {
  string: 'Geben Sie einen Text ein',
  number: 'Geben Sie eine Zahl ein',
  bigint: 'Geben Sie eine ganze Zahl ein',
  boolean: 'Wählen Sie Ja oder Nein',
  date: 'Geben Sie ein gültiges Datum ein',
  duration: 'Geben Sie eine Dauer ein',
  url: 'Geben Sie eine Webadresse ein',
  json: 'Geben Sie die Daten im verlangten Format ein',
  array: 'Geben Sie eine Liste ein',
  object: 'Geben Sie die Daten im verlangten Format ein',
  file: 'Wählen Sie eine Datei aus',
  value: 'Geben Sie einen gültigen Wert ein',
};

const UNREADABLE: ByExpected = {
  ...EXPECTED,
  // The parser knows no German words.
  boolean: 'Geben Sie 1 für Ja oder 0 für Nein ein',
  json: 'Geben Sie gültiges JSON ein',
  array: 'Geben Sie ein gültiges JSON-Array ein',
  object: 'Geben Sie ein gültiges JSON-Objekt ein',
};

const REASONS: ByReason = {
  separator: 'Prüfen Sie die Dezimal- und Tausendertrennzeichen',
  tooManyDigits: 'Diese Zahl hat zu viele Stellen. Geben Sie eine kürzere ein',
  currency: 'Geben Sie den Betrag in der verlangten Währung ein',
  fraction: 'Geben Sie eine ganze Zahl ohne Nachkommastellen ein',
  ambiguous: 'Tag und Monat könnten vertauscht sein. Schreiben Sie das Datum eindeutig',
  order: 'Prüfen Sie die Reihenfolge von Tag und Monat',
  year: 'Geben Sie das Datum mit vierstelliger Jahreszahl ein',
  calendar: 'Geben Sie das Datum nach dem gregorianischen Kalender ein',
  weekday: 'Der Wochentag passt nicht zum Datum. Prüfen Sie beides',
  noSuchDay: 'Diesen Tag gibt es nicht. Prüfen Sie Tag und Monat',
  noSuchTime: 'Diese Uhrzeit gibt es an diesem Tag nicht. Prüfen Sie die Uhrzeit',
  encoding: 'Einige Zeichen sind nicht lesbar. Speichern Sie die Datei als UTF-8 und versuchen Sie es erneut',
};

const HINTS: ByHint = {
  comma: 'Verwenden Sie ein Komma als Dezimalzeichen',
  point: 'Verwenden Sie einen Punkt als Dezimalzeichen',
  unit: 'Geben Sie nur die Zahl ein, ohne Einheit, Währungs- oder Prozentzeichen',
  zone: 'Ersetzen Sie den Namen der Zeitzone durch ihre Abweichung von GMT',
  time: 'Geben Sie eine Uhrzeit ein',
  month: 'Geben Sie Monat und Jahr ein',
  space: 'Entfernen Sie das Leerzeichen aus der Adresse',
  hidden: 'Die Adresse enthält ein unsichtbares Zeichen. Tippen Sie sie neu ein, statt sie einzufügen',
  protocol: 'Geben Sie eine Adresse mit einem anderen Anfang ein',
  email: 'Geben Sie eine einzelne E-Mail-Adresse ein',
  phone:
    'Geben Sie die vollständige Telefonnummer mit Vorwahl ein. Beginnen Sie für ein anderes Land mit + und der Ländervorwahl',
  country: 'Beginnen Sie die Telefonnummer mit + und der Ländervorwahl',
  extension: 'Geben Sie die Telefonnummer ohne den Zusatz für die Durchwahl ein',
  iban: 'Geben Sie die vollständige IBAN mit den beiden Buchstaben am Anfang ein und prüfen Sie sie auf Tippfehler',
  card: 'Geben Sie die Kartennummer genau so ein, wie sie auf der Karte steht',
};

const REQUIRED: ByFieldKind = {
  checkbox: 'Kreuzen Sie dieses Kästchen an, um fortzufahren',
  choice: 'Wählen Sie eine Option aus',
  choices: 'Wählen Sie mindestens eine Option aus',
  file: 'Hängen Sie eine Datei an',
  files: 'Hängen Sie mindestens eine Datei an',
  list: 'Fügen Sie mindestens einen Eintrag hinzu',
};

const OPTIONS: Noun = { one: '# Option', other: '# Optionen' };
const FILES: Noun = { one: '# Datei', other: '# Dateien' };

/** Asks for a number of rows, options or files. */
function askFor(bound: string, count: number, fieldKind: string | undefined, format: Format): string {
  if (fieldKind === 'choices') return `Wählen Sie ${bound} ${format.plural(count, OPTIONS)} aus.`;
  if (fieldKind === 'files') return `Hängen Sie ${bound} ${format.plural(count, FILES)} an.`;
  return `Geben Sie ${bound} ${format.plural(count, ITEMS)} an.`;
}

const quoted = (text: string): string => `„${text}“`;

/** German messages, as written in Germany, with the polite "Sie". Model-written. Use with `locale: 'de'`. */
const de: CompletePack = {
  // Any value
  'value.is.required': ({ fieldKind }) =>
    fieldKind ? `${REQUIRED[fieldKind]}.` : 'Füllen Sie dieses Feld aus.',
  'value.is.too-large': ({ limit, max }, format) =>
    `Verwenden Sie höchstens ${format.plural(max, LIMITS[limit])}.`,
  'value.not.valid': 'Prüfen Sie diese Angabe und versuchen Sie es erneut.',
  'value.not.option': 'Wählen Sie eine der Optionen aus.',
  'value.not.found': 'Fügen Sie den erforderlichen Wert hinzu.',
  'value.not.null': 'Lassen Sie dieses Feld leer.',
  'value.not.undefined': 'Lassen Sie diese Angabe weg.',
  'value.not.null-or-undefined': 'Lassen Sie dieses Feld leer.',
  'type.not.valid': ({ expected }) => `${EXPECTED[expected]}.`,
  'fail.to.parse': ({ expected, reason, example, hint }) =>
    `${hint ? HINTS[hint] : reason === 'unreadable' ? UNREADABLE[expected] : REASONS[reason]}${example ? ` (z.\u00a0B. ${example})` : ''}.`,
  'rule.did.throw': 'Die Angabe konnte nicht geprüft werden. Bitte versuchen Sie es erneut.',
  'policy.needs.review': 'Diese Angabe muss geprüft werden, bevor sie angenommen werden kann.',
  'submit.did.fail': 'Etwas ist schiefgelaufen. Bitte versuchen Sie es erneut.',
  'field.needs.attention': ({ label, message }) => `${label}: ${message}`,

  // Across fields
  'boundary.does.require-one': ({ labels }, format) =>
    `Füllen Sie mindestens eines dieser Felder aus: ${format.list(labels, 'or')}.`,
  'boundary.does.exactly-one': ({ labels }, format) =>
    `Füllen Sie genau eines dieser Felder aus: ${format.list(labels, 'or')}.`,
  'boundary.does.at-most-one': ({ labels }, format) =>
    `Füllen Sie höchstens eines dieser Felder aus: ${format.list(labels, 'or')}.`,
  'boundary.does.mutual-exclusion': ({ labels }, format) =>
    `Füllen Sie ${format.list(labels.map(quoted), 'or')} aus, aber nicht beides.`,
  'boundary.does.require-all': ({ labels: [label] }) => `„${label}“ ist ein Pflichtfeld.`,
  'boundary.does.require-field': ({ labels: [label] }) => `„${label}“ ist ein Pflichtfeld.`,
  'boundary.does.require-date-range': ({ labels: [start, end] }) =>
    `Geben Sie bei „${end}“ ein Datum ein, das nicht vor „${start}“ liegt.`,
  'boundary.does.require-same': ({ labels: [label, other] }) =>
    `Geben Sie bei „${label}“ dasselbe ein wie bei „${other}“.`,
  'boundary.not.valid': ({ labels }, format) =>
    `Prüfen Sie Ihre Angaben bei ${format.list(labels.map(quoted))}.`,
  'boundary.cannot.allow-unknown': 'Entfernen Sie das Feld, das nicht zu diesem Formular gehört.',

  // Text
  'string.not.string': 'Geben Sie einen Text ein.',
  'string.is.empty': 'Geben Sie mindestens ein Zeichen ein.',
  'string.too.short': ({ min }, format) => `Verwenden Sie mindestens ${format.plural(min, CHARACTERS)}.`,
  'string.too.long': ({ max }, format) => `Verwenden Sie höchstens ${format.plural(max, CHARACTERS)}.`,
  'string.has.invalid-length': ({ length }, format) =>
    `Verwenden Sie genau ${format.plural(length, CHARACTERS)}.`,
  'string.is.not-match': 'Verwenden Sie das verlangte Format.',
  'string.must.start-with': ({ prefix }) => `Beginnen Sie mit „${prefix}“.`,
  'string.must.end-with': ({ suffix }) => `Beenden Sie die Eingabe mit „${suffix}“.`,
  'string.not.allowed': ({ allowed }, format) =>
    isListable(allowed)
      ? `Geben Sie ${format.list(allowed.map(quoted), 'or')} ein.`
      : 'Geben Sie einen der zulässigen Werte ein.',
  'string.is.disallowed': 'Diese Eingabe ist nicht zulässig. Geben Sie etwas anderes ein.',
  'string.not.alpha': 'Verwenden Sie nur die Buchstaben A bis Z, ohne Umlaute und ß.',
  'string.not.letters': 'Verwenden Sie nur Buchstaben.',
  'string.not.person-name':
    'Geben Sie einen Namen in Buchstaben ein, in einer Zeile und ohne E-Mail- oder Webadresse.',
  'string.not.alphanumeric':
    'Verwenden Sie nur die Buchstaben A bis Z, ohne Umlaute und ß, und die Ziffern 0 bis 9.',
  'string.not.numeric': 'Verwenden Sie nur die Ziffern 0 bis 9.',
  'string.not.ascii':
    'Verwenden Sie nur die Buchstaben A bis Z, Ziffern und einfache Satzzeichen, keine Umlaute und kein ß.',
  'string.not.printable':
    'Verwenden Sie nur die Buchstaben A bis Z, Ziffern, Leerzeichen und einfache Satzzeichen, ohne Umlaute, ß und Zeilenumbrüche.',
  'string.not.trimmed': 'Entfernen Sie die Leerzeichen am Anfang und am Ende.',
  'string.has.leading-whitespace': 'Entfernen Sie das Leerzeichen am Anfang.',
  'string.has.trailing-whitespace': 'Entfernen Sie das Leerzeichen am Ende.',
  'string.has.repeating-whitespace': 'Verwenden Sie nicht mehrere Leerzeichen hintereinander.',
  'string.has.whitespace': 'Entfernen Sie alle Leerzeichen.',

  // Text formats
  'string.not.email': ({ hint }) =>
    hint ? `${HINTS[hint]}.` : 'Geben Sie eine E-Mail-Adresse wie name@example.com ein.',
  'string.not.strict-email': ({ hint }) =>
    hint
      ? `${HINTS[hint]}.`
      : 'Geben Sie eine E-Mail-Adresse wie name@example.com ein, ohne Umlaute, Akzente oder andere Buchstaben als A bis Z.',
  'string.not.phone': ({ hint }) =>
    hint ? `${HINTS[hint]}.` : 'Geben Sie eine Telefonnummer mit 7 bis 15 Ziffern und ohne Buchstaben ein.',
  'string.not.strict-phone': ({ hint }) =>
    hint
      ? `${HINTS[hint]}.`
      : 'Geben Sie + und die Ländervorwahl ein, dann die Nummer ohne Leerzeichen (z.\u00a0B. +493023125000).',
  'string.not.url': ({ reason, prefixes, hint }, format) =>
    hint
      ? `${HINTS[hint]}.`
      : reason === 'protocol'
        ? `Geben Sie die vollständige Adresse ein. Sie muss mit ${format.list(prefixes, 'or')} beginnen.`
        : 'Prüfen Sie die Adresse auf Leerzeichen, Tippfehler und fehlende Teile.',
  'string.not.ip': 'Geben Sie eine IP-Adresse wie 192.0.2.1 oder 2001:db8::1 ein.',
  'string.not.uuid': 'Geben Sie eine UUID wie 3f2b8c1e-7a4d-4e9b-8c55-0d6f1a2b3c4d ein.',
  'string.not.country-code':
    'Geben Sie einen Ländercode aus zwei Großbuchstaben ein (z.\u00a0B. DE oder AT).',
  'string.not.currency-code':
    'Geben Sie einen Währungscode aus drei Großbuchstaben ein (z.\u00a0B. EUR oder CHF).',
  'string.not.postal-code':
    'Geben Sie eine Postleitzahl aus 3 bis 12 Buchstaben, Ziffern, Leerzeichen oder Bindestrichen ein.',
  'string.not.credit-card': `${HINTS.card}.`,
  'string.not.iban': `${HINTS.iban}.`,
  'string.not.time': 'Geben Sie eine Uhrzeit im 24-Stunden-Format ein (z.\u00a0B. 09:30 oder 17:45).',

  // Numbers
  'number.too.low': ({ min, exclusive }, format) =>
    exclusive
      ? `Geben Sie eine Zahl größer als ${format.number(min)} ein.`
      : `Geben Sie mindestens ${format.number(min)} ein.`,
  'number.too.high': ({ max, exclusive }, format) =>
    exclusive
      ? `Geben Sie eine Zahl kleiner als ${format.number(max)} ein.`
      : `Geben Sie höchstens ${format.number(max)} ein.`,
  'number.not.positive': 'Geben Sie eine Zahl größer als 0 ein.',
  'number.not.negative': 'Geben Sie eine Zahl kleiner als 0 ein.',
  'number.not.non-negative': 'Geben Sie 0 oder eine größere Zahl ein.',
  'number.not.non-positive': 'Geben Sie 0 oder eine kleinere Zahl ein.',
  'number.not.integer': 'Geben Sie eine ganze Zahl ein.',
  'number.not.safe-integer': 'Geben Sie eine Zahl mit weniger Stellen ein.',
  'number.not.finite': 'Geben Sie eine gewöhnliche Zahl ein, etwa 25.',
  'number.not.multiple': ({ step }, format) => `Geben Sie ein Vielfaches von ${format.number(step)} ein.`,
  'number.too.many-decimals': ({ max }, format) =>
    max ? `Verwenden Sie höchstens ${format.plural(max, DECIMALS)}.` : 'Geben Sie eine ganze Zahl ein.',
  'number.not.in-port-range': 'Geben Sie eine Portnummer von 0 bis 65535 ein.',
  'bigint.not.string': 'Geben Sie eine ganze Zahl ein, die nur aus Ziffern besteht.',
  'bigint.not.bigint': 'Geben Sie eine ganze Zahl ein, die nur aus Ziffern besteht.',
  'bigint.too.small': ({ min }, format) => `Geben Sie mindestens ${format.number(min)} ein.`,
  'bigint.too.large': ({ max }, format) => `Geben Sie höchstens ${format.number(max)} ein.`,
  'bigint.not.equal': ({ expected }, format) => `Geben Sie genau ${format.number(expected)} ein.`,
  'bigint.not.positive': 'Geben Sie eine Zahl größer als 0 ein.',
  'bigint.not.negative': 'Geben Sie eine Zahl kleiner als 0 ein.',
  'bigint.not.non-positive': 'Geben Sie 0 oder eine kleinere Zahl ein.',
  'bigint.not.safe': 'Geben Sie eine Zahl mit weniger Stellen ein.',

  // Checkboxes and files
  'boolean.not.boolean': 'Wählen Sie Ja oder Nein.',
  'boolean.not.true': 'Wählen Sie diese Option aus, um fortzufahren.',
  'boolean.not.false': 'Wählen Sie diese Option ab, um fortzufahren.',
  'file.too.large': (limit, format) => `Wählen Sie eine Datei mit höchstens ${fileSize(limit, format)} aus.`,
  'file.not.accepted': ({ types }, format) =>
    `Wählen Sie eine Datei vom Typ ${fileTypes(types, FILE_FAMILIES, format)} aus.`,

  // Dates
  'date.not.date': 'Geben Sie ein gültiges Datum ein.',
  'date.is.invalid': 'Geben Sie ein gültiges Datum ein.',
  'date.too.early': ({ min }, format) => `Geben Sie ein Datum ab dem ${format.date(min)} ein.`,
  'date.too.late': ({ max }, format) => `Geben Sie ein Datum bis einschließlich ${format.date(max)} ein.`,
  'date.too.recent': ({ minAge }, format) =>
    `Sie müssen mindestens ${format.plural(minAge, YEARS)} alt sein.`,
  'date.too.old': 'Prüfen Sie das Geburtsjahr. Es liegt zu weit zurück.',
  'date.in.past': ({ allowsToday }) =>
    allowsToday
      ? 'Geben Sie ein Datum ein, das nicht in der Vergangenheit liegt.'
      : 'Geben Sie ein Datum in der Zukunft ein.',
  'date.in.future': ({ allowsToday }) =>
    allowsToday
      ? 'Geben Sie ein Datum ein, das nicht in der Zukunft liegt.'
      : 'Geben Sie ein Datum in der Vergangenheit ein.',
  'date.now.undefined': ({ required }) =>
    required
      ? 'Geben Sie das heutige Datum ein.'
      : 'Ein ungültiges Datum wurde als fehlende Angabe behandelt.',
  'date.is.before-epoch': ({ required }, format) =>
    required ? 'Geben Sie ein Datum vor 1970 ein.' : `Geben Sie ein Datum ab dem ${format.date(EPOCH)} ein.`,
  'date.is.far-future': ({ required }, format) =>
    required
      ? 'Geben Sie ein Datum nach dem Jahr 2100 ein.'
      : `Geben Sie ein Datum bis einschließlich ${format.date(FAR_FUTURE)} ein.`,
  'date.not.weekday': ({ day }, format) =>
    `Geben Sie ein Datum ein, das auf einen ${weekdayName(day, format)} fällt.`,
  'date.not.weekend': 'Geben Sie ein Datum ein, das auf einen Samstag oder Sonntag fällt.',
  'date.not.same-day': ({ date }, format) => `Geben Sie den ${format.date(date)} ein.`,
  'date.not.same-month': ({ date }, format) => `Geben Sie ein Datum im ${monthAndYear(date, format)} ein.`,
  'date.not.same-year': ({ year }) => `Geben Sie ein Datum im Jahr ${year} ein.`,

  // Lists
  'array.not.array': 'Geben Sie eine Liste ein.',
  'array.is.empty': ({ fieldKind }) =>
    fieldKind ? `${REQUIRED[fieldKind]}.` : 'Geben Sie mindestens einen Eintrag an.',
  'array.too.short': ({ min, fieldKind }, format) => askFor('mindestens', min, fieldKind, format),
  'array.too.long': ({ max, fieldKind }, format) => askFor('höchstens', max, fieldKind, format),
  'array.has.invalid-length': ({ length, fieldKind }, format) => askFor('genau', length, fieldKind, format),
  'array.has.null-items': 'Füllen Sie die leeren Einträge aus oder entfernen Sie sie.',
  'array.has.undefined-items': 'Ergänzen oder entfernen Sie die Einträge ohne Wert.',
  'array.has.empty-strings': 'Füllen Sie die leeren Einträge aus oder entfernen Sie sie.',
  'array.is.missing-value': ({ item }) =>
    item === undefined ? 'Fügen Sie den erforderlichen Eintrag hinzu.' : `Fügen Sie „${item}“ hinzu.`,
  'array.has.invalid-value': 'Entfernen Sie den unzulässigen Eintrag.',
  'array.item.repeated': 'Das steht schon in der Liste.',
  'array.not.unique': 'Entfernen Sie die doppelten Einträge.',
  'array.is.sparse': 'Entfernen Sie die Lücken in der Liste.',

  // Objects
  'object.not.plain-object': `${EXPECTED.object}.`,
  'object.is.empty': 'Füllen Sie mindestens ein Feld aus.',
  'object.has.missing-key': ({ keys }, format) => `Geben Sie ${format.list(keys.map(quoted))} an.`,
  'object.has.extra-key': ({ keys }, format) =>
    keys.length ? `Geben Sie nur ${format.list(keys.map(quoted))} an.` : 'Lassen Sie dieses Feld leer.',
  'object.has.invalid-key': ({ keys }, format) =>
    keys.length
      ? `Geben Sie ${format.list(keys.map(quoted))} an und sonst nichts.`
      : 'Lassen Sie dieses Feld leer.',
  'object.too.few-keys': ({ min }, format) => `Füllen Sie mindestens ${format.plural(min, FIELDS)} aus.`,
  'object.too.many-keys': ({ max }, format) => `Füllen Sie höchstens ${format.plural(max, FIELDS)} aus.`,
  'object.has.null-value': 'Füllen Sie die leeren Felder aus oder entfernen Sie sie.',
  'object.has.undefined-value': 'Ergänzen oder entfernen Sie die Felder ohne Wert.',
  'object.has.empty-array': 'Füllen Sie die leeren Listen aus oder entfernen Sie sie.',
  'object.has.empty-object': 'Füllen Sie die leeren Gruppen aus oder entfernen Sie sie.',
  'object.has.missing-value': 'Geben Sie eine Liste oder eine Gruppe von Feldern ein.',
  'object.has.duplicate-key':
    'Zwei Felder haben bis auf Leerzeichen denselben Namen. Benennen Sie eines um oder entfernen Sie es.',
  'object.not.deeply-equal': 'Geben Sie genau den erwarteten Wert ein.',

  // What scan finds
  'value.was.contained':
    'Ein Teil dieses Werts ist nicht lesbar. Entfernen Sie ihn oder geben Sie ihn erneut ein.',
  'value.is.circular': 'Dieser Wert enthält sich selbst. Entfernen Sie den Teil, der ihn wiederholt.',
  'unknown.not.scannable':
    'Ein Wert dieser Art kann nicht geprüft werden. Verwenden Sie Text, eine Zahl, ein Datum oder eine Liste.',
  'string.is.long': ({ max }, format) =>
    `Dieser Text ist sehr lang. Verwenden Sie höchstens ${format.plural(max, CHARACTERS)}.`,
  'string.has.unsafe-unicode':
    'Dieser Text enthält unsichtbare Zeichen, die die Schreibrichtung ändern. Tippen Sie ihn neu, statt ihn einzufügen.',
  'string.has.whitespace-edges': 'Entfernen Sie die Leerzeichen am Anfang und am Ende.',
  'number.not.number': 'Geben Sie eine Zahl ein.',
  'number.is.too-large': ({ max }, format) =>
    `Geben Sie eine Zahl zwischen ${format.number(-max)} und ${format.number(max)} ein.`,
  'bigint.is.large': 'Diese Zahl ist sehr lang. Verwenden Sie weniger Stellen.',
  'array.is.large': ({ max }, format) =>
    `Diese Liste ist sehr lang. Geben Sie höchstens ${format.plural(max, ITEMS)} an.`,
  'array.is.deep': ({ maxDepth }, format) =>
    `Verschachteln Sie Listen höchstens ${format.plural(maxDepth, LEVELS)} tief.`,
  'array.is.heterogeneous': 'Verwenden Sie für alle Einträge der Liste dieselbe Art von Wert.',
  'object.is.deep': ({ max }, format) =>
    `Verschachteln Sie Felder höchstens ${format.plural(max, LEVELS)} tief.`,
  'object.has.many-keys': ({ maxKeys }, format) =>
    `Verwenden Sie höchstens ${format.plural(maxKeys, FIELDS)}.`,
  'object.has.circular-references':
    'Dieser Wert enthält sich selbst. Entfernen Sie den Teil, der ihn wiederholt.',

  // What normalization did
  'string.now.trimmed': 'Überzählige Leerzeichen am Anfang oder Ende wurden entfernt.',
  'string.now.line-feeds': 'Die Zeilenumbrüche wurden vereinheitlicht.',
  'string.now.collapsed': 'Jeder Zwischenraum wurde durch ein einzelnes Leerzeichen ersetzt.',
  'string.now.single-spaced': 'Zwischen den Wörtern wurde je ein Leerzeichen belassen.',
  'string.now.lower-case': 'Der Text wurde in Kleinbuchstaben umgewandelt.',
  'string.now.upper-case': 'Der Text wurde in Großbuchstaben umgewandelt.',
  'string.now.plain': 'Ungewöhnliche Zeichen wurden durch einfache ersetzt und unsichtbare entfernt.',
  'string.now.undefined': 'Leerer Text wurde als fehlende Angabe behandelt.',
  'string.without.edge-chars': 'Überzählige Zeichen am Anfang oder Ende wurden entfernt.',
  'number.now.undefined': 'Eine ungültige Zahl wurde als fehlende Angabe behandelt.',
  'key.now.trimmed': 'Leerzeichen vor oder nach einem Feldnamen wurden entfernt.',
  'array.now.compacted': 'Die Lücken in der Liste wurden geschlossen.',
  'array.now.flattened': 'Die inneren Listen wurden mit der Liste zusammengeführt.',
  'array.without.empty-strings': 'Leere Einträge wurden aus der Liste entfernt.',
  'array.without.null-items': 'Leere Einträge wurden aus der Liste entfernt.',
  'array.without.undefined-items': 'Einträge ohne Wert wurden aus der Liste entfernt.',
  'object.without.empty-strings': 'Leere Felder wurden entfernt.',
  'object.without.null-keys': 'Leere Felder wurden entfernt.',
  'object.without.undefined-keys': 'Felder ohne Wert wurden entfernt.',
  'object.without.empty-arrays': 'Leere Listen wurden entfernt.',
  'object.without.empty-objects': 'Leere Gruppen wurden entfernt.',

  // What a parser read
  'string.now.number': 'Der Text wurde als Zahl gelesen.',
  'string.now.scientific': 'Der Text wurde als Zahl gelesen.',
  'string.now.hex': 'Der Text wurde als Zahl gelesen.',
  'string.now.integer': 'Der Text wurde als ganze Zahl gelesen.',
  'string.now.bigint': 'Der Text wurde als ganze Zahl gelesen.',
  'string.now.octal': 'Der Text wurde als ganze Zahl gelesen.',
  'string.now.binary': 'Der Text wurde als ganze Zahl gelesen.',
  'string.now.boolean': 'Der Text wurde als Ja oder Nein gelesen.',
  'string.now.date': 'Der Text wurde als Datum gelesen.',
  'string.now.time': 'Der Text wurde als Uhrzeit gelesen.',
  'string.now.month': 'Der Text wurde als Monat gelesen.',
  'string.now.duration': 'Der Text wurde als Dauer gelesen.',
  'string.now.url': 'Der Text wurde als Webadresse gelesen.',
  'string.now.email': 'Der Text wurde als E-Mail-Adresse gelesen.',
  'string.now.iban': 'Der Text wurde als IBAN gelesen.',
  'string.now.card': 'Der Text wurde als Kartennummer gelesen.',
  'string.now.phone': 'Der Text wurde als Telefonnummer gelesen.',
  'string.now.json': 'Der Text wurde als JSON gelesen.',
  'string.now.object': 'Der Text wurde als Gruppe von Feldern gelesen.',
  'string.now.array': 'Der Text wurde als Liste gelesen.',
};

export default de;
