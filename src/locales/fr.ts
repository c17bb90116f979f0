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

// `many` is for whole millions, which take "de".
const CHARACTERS: Noun = { one: '# caractère', many: '# de caractères', other: '# caractères' };
const ITEMS: Noun = { one: '# élément', many: '# d’éléments', other: '# éléments' };
const FIELDS: Noun = { one: '# champ', many: '# de champs', other: '# champs' };
const LEVELS: Noun = { one: '# niveau', other: '# niveaux' };
const DECIMALS: Noun = { one: '# décimale', other: '# décimales' };
const YEARS: Noun = { one: '# an', other: '# ans' };

const LIMITS: ByLimit = {
  characters: CHARACTERS,
  depth: LEVELS,
  items: ITEMS,
  rows: { one: '# ligne', many: '# de lignes', other: '# lignes' },
};

const FILE_FAMILIES = { 'image/*': 'image', 'audio/*': 'audio', 'video/*': 'vidéo', 'text/*': 'texte' };

const EXPECTED: ByExpected = {
  string: 'Saisissez du texte',
  number: 'Saisissez un nombre',
  bigint: 'Saisissez un nombre entier',
  boolean: 'Choisissez oui ou non',
  date: 'Saisissez une date valide',
  duration: 'Saisissez une durée',
  url: 'Saisissez une adresse web',
  json: 'Saisissez les données au format demandé',
  array: 'Saisissez une liste',
  object: 'Saisissez les données au format demandé',
  file: 'Choisissez un fichier',
  value: 'Saisissez une valeur valide',
};

const UNREADABLE: ByExpected = {
  ...EXPECTED,
  // The parser knows no French words.
  boolean: 'Saisissez 1 pour oui ou 0 pour non',
  json: 'Saisissez du JSON valide',
  array: 'Saisissez un tableau JSON valide',
  object: 'Saisissez un objet JSON valide',
};

const REASONS: ByReason = {
  separator: 'Vérifiez les séparateurs des décimales et des milliers',
  tooManyDigits: 'Ce nombre comporte trop de chiffres. Saisissez-en un plus court',
  currency: 'Saisissez le montant dans la devise demandée',
  fraction: 'Saisissez un nombre entier, sans décimales',
  ambiguous: 'Le jour et le mois peuvent être confondus. Écrivez la date sans ambiguïté',
  order: 'Vérifiez l’ordre du jour et du mois',
  year: 'Écrivez la date avec une année à quatre chiffres',
  calendar: 'Écrivez la date selon le calendrier grégorien',
  weekday: 'Le jour de la semaine ne correspond pas à la date. Vérifiez les deux',
  noSuchDay: 'Ce jour n’existe pas. Vérifiez le jour et le mois',
  noSuchTime: 'Cette heure n’existe pas ce jour-là. Vérifiez l’heure',
  encoding: 'Certains caractères sont illisibles. Enregistrez le fichier en UTF-8, puis réessayez',
};

const HINTS: ByHint = {
  comma: 'Utilisez une virgule pour les décimales',
  point: 'Utilisez un point pour les décimales',
  unit: 'Saisissez seulement le nombre, sans unité ni symbole de devise ou de pourcentage',
  zone: 'Remplacez le nom du fuseau horaire par son décalage par rapport à GMT',
  time: 'Saisissez une heure',
  month: 'Saisissez le mois et l’année',
  space: 'Supprimez l’espace dans l’adresse',
  hidden: 'L’adresse contient un caractère invisible. Saisissez-la à nouveau sans la coller',
  protocol: 'Saisissez une adresse qui commence autrement',
  email: 'Saisissez une seule adresse e-mail',
  phone: 'Saisissez le numéro de téléphone complet. Pour un autre pays, commencez par + et son indicatif',
  country: 'Commencez le numéro de téléphone par + et l’indicatif du pays',
  extension: 'Saisissez le numéro de téléphone sans le numéro de poste',
  iban: 'Saisissez l’IBAN complet, avec ses deux lettres initiales, et vérifiez qu’il ne contient pas de faute de frappe',
  card: 'Saisissez le numéro tel qu’il figure sur la carte',
};

const REQUIRED: ByFieldKind = {
  checkbox: 'Cochez cette case pour continuer',
  choice: 'Choisissez une option',
  choices: 'Choisissez au moins une option',
  file: 'Joignez un fichier',
  files: 'Joignez au moins un fichier',
  list: 'Ajoutez au moins un élément',
};

const OPTIONS: Noun = { one: '# option', other: '# options' };
const FILES: Noun = { one: '# fichier', other: '# fichiers' };

/** Asks for a number of rows, options or files. */
function askFor(bound: string, count: number, fieldKind: string | undefined, format: Format): string {
  if (fieldKind === 'choices') return `Choisissez ${bound} ${format.plural(count, OPTIONS)}.`;
  if (fieldKind === 'files') return `Joignez ${bound} ${format.plural(count, FILES)}.`;
  return `Indiquez ${bound} ${format.plural(count, ITEMS)}.`;
}

const quoted = (text = ''): string => `«\u00a0${text}\u00a0»`;

/** French messages, as written in France, with the polite "vous". Model-written. Use with `locale: 'fr'`. */
const fr: CompletePack = {
  // Any value
  'value.is.required': ({ fieldKind }) => (fieldKind ? `${REQUIRED[fieldKind]}.` : 'Renseignez ce champ.'),
  'value.is.too-large': ({ limit, max }, format) =>
    `Utilisez au maximum ${format.plural(max, LIMITS[limit])}.`,
  'value.not.valid': 'Vérifiez cette valeur, puis réessayez.',
  'value.not.option': 'Choisissez l’une des options.',
  'value.not.found': 'Ajoutez la valeur requise.',
  'value.not.null': 'Laissez ce champ vide.',
  'value.not.undefined': 'N’indiquez pas cette information.',
  'value.not.null-or-undefined': 'Laissez ce champ vide.',
  'type.not.valid': ({ expected }) => `${EXPECTED[expected]}.`,
  'fail.to.parse': ({ expected, reason, example, hint }) =>
    `${hint ? HINTS[hint] : reason === 'unreadable' ? UNREADABLE[expected] : REASONS[reason]}${example ? ` (par exemple ${example})` : ''}.`,
  'rule.did.throw': 'La vérification n’a pas pu aboutir. Veuillez réessayer.',
  'policy.needs.review': 'Cette information doit être examinée avant d’être acceptée.',
  'submit.did.fail': 'Une erreur s’est produite. Veuillez réessayer.',
  'field.needs.attention': ({ label, message }) => `${label}\u00a0: ${message}`,

  // Across fields
  'boundary.does.require-one': ({ labels }, format) =>
    `Renseignez au moins l’un de ces champs\u00a0: ${format.list(labels, 'or')}.`,
  'boundary.does.exactly-one': ({ labels }, format) =>
    `Renseignez un et un seul de ces champs\u00a0: ${format.list(labels, 'or')}.`,
  'boundary.does.at-most-one': ({ labels }, format) =>
    `Renseignez au maximum un de ces champs\u00a0: ${format.list(labels, 'or')}.`,
  'boundary.does.mutual-exclusion': ({ labels }, format) =>
    `Renseignez ${format.list(labels.map(quoted), 'or')}, mais pas les deux.`,
  'boundary.does.require-all': ({ labels: [label] }) => `Le champ «\u00a0${label}\u00a0» est obligatoire.`,
  'boundary.does.require-field': ({ labels: [label] }) => `Le champ «\u00a0${label}\u00a0» est obligatoire.`,
  'boundary.does.require-date-range': ({ labels: [start, end] }) =>
    `Saisissez dans ${quoted(end)} une date égale ou postérieure à celle de ${quoted(start)}.`,
  'boundary.does.require-same': ({ labels: [label, other] }) =>
    `Saisissez dans ${quoted(label)} la même valeur que dans ${quoted(other)}.`,
  'boundary.not.valid': ({ labels }, format) => `Vérifiez ${format.list(labels.map(quoted))}.`,
  'boundary.cannot.allow-unknown': 'Supprimez le champ qui ne fait pas partie de ce formulaire.',

  // Text
  'string.not.string': 'Saisissez du texte.',
  'string.is.empty': 'Saisissez au moins un caractère.',
  'string.too.short': ({ min }, format) => `Utilisez au moins ${format.plural(min, CHARACTERS)}.`,
  'string.too.long': ({ max }, format) => `Utilisez au maximum ${format.plural(max, CHARACTERS)}.`,
  'string.has.invalid-length': ({ length }, format) =>
    `Utilisez exactement ${format.plural(length, CHARACTERS)}.`,
  'string.is.not-match': 'Respectez le format demandé.',
  'string.must.start-with': ({ prefix }) => `Commencez par ${quoted(prefix)}.`,
  'string.must.end-with': ({ suffix }) => `Terminez par ${quoted(suffix)}.`,
  'string.not.allowed': ({ allowed }, format) =>
    isListable(allowed)
      ? `Saisissez ${format.list(allowed.map(quoted), 'or')}.`
      : 'Saisissez l’une des valeurs autorisées.',
  'string.is.disallowed': 'Cette valeur n’est pas autorisée. Saisissez-en une autre.',
  'string.not.alpha': 'Utilisez uniquement les lettres de A à Z, sans accents.',
  'string.not.letters': 'Utilisez uniquement des lettres.',
  'string.not.person-name':
    'Saisissez un nom en lettres, sur une seule ligne, sans adresse e-mail ni adresse web.',
  'string.not.alphanumeric':
    'Utilisez uniquement les lettres de A à Z, sans accents, et les chiffres de 0 à 9.',
  'string.not.numeric': 'Utilisez uniquement les chiffres de 0 à 9.',
  'string.not.ascii':
    'Utilisez uniquement les lettres de A à Z, sans accents, des chiffres et la ponctuation de base.',
  'string.not.printable':
    'Utilisez uniquement les lettres de A à Z, sans accents, des chiffres, des espaces et la ponctuation de base, sur une seule ligne.',
  'string.not.trimmed': 'Supprimez les espaces au début et à la fin.',
  'string.has.leading-whitespace': 'Supprimez l’espace au début.',
  'string.has.trailing-whitespace': 'Supprimez l’espace à la fin.',
  'string.has.repeating-whitespace': 'N’utilisez pas plusieurs espaces à la suite.',
  'string.has.whitespace': 'Supprimez tous les espaces.',

  // Text formats
  'string.not.email': ({ hint }) =>
    hint ? `${HINTS[hint]}.` : 'Saisissez une adresse e-mail au format nom@example.com.',
  'string.not.strict-email': ({ hint }) =>
    hint
      ? `${HINTS[hint]}.`
      : 'Saisissez une adresse e-mail au format nom@example.com, sans accents ni lettres autres que A à Z.',
  'string.not.phone': ({ hint }) =>
    hint ? `${HINTS[hint]}.` : 'Saisissez un numéro de téléphone de 7 à 15 chiffres, sans lettres.',
  'string.not.strict-phone': ({ hint }) =>
    hint
      ? `${HINTS[hint]}.`
      : 'Saisissez + et l’indicatif du pays, puis le numéro sans espaces (par exemple +33199001234).',
  'string.not.url': ({ reason, prefixes, hint }, format) =>
    hint
      ? `${HINTS[hint]}.`
      : reason === 'protocol'
        ? `Saisissez l’adresse complète, avec ${format.list(prefixes, 'or')} au début.`
        : 'Vérifiez que l’adresse est complète, sans espaces ni fautes de frappe.',
  'string.not.ip': 'Saisissez une adresse IP comme 192.0.2.1 ou 2001:db8::1.',
  'string.not.uuid': 'Saisissez un UUID comme 3f2b8c1e-7a4d-4e9b-8c55-0d6f1a2b3c4d.',
  'string.not.country-code': 'Saisissez un code pays de deux lettres majuscules, comme FR ou BE.',
  'string.not.currency-code': 'Saisissez un code de devise de trois lettres majuscules, comme EUR ou CHF.',
  'string.not.postal-code': 'Saisissez un code postal de 3 à 12 lettres, chiffres, espaces ou tirets.',
  'string.not.credit-card': `${HINTS.card}.`,
  'string.not.iban': `${HINTS.iban}.`,
  'string.not.time': 'Saisissez une heure au format 24\u00a0heures, comme 09:30 ou 17:45.',

  // Numbers
  'number.too.low': ({ min, exclusive }, format) =>
    `Saisissez un nombre ${exclusive ? 'supérieur' : 'supérieur ou égal'} à ${format.number(min)}.`,
  'number.too.high': ({ max, exclusive }, format) =>
    `Saisissez un nombre ${exclusive ? 'inférieur' : 'inférieur ou égal'} à ${format.number(max)}.`,
  'number.not.positive': 'Saisissez un nombre supérieur à zéro.',
  'number.not.negative': 'Saisissez un nombre inférieur à zéro.',
  'number.not.non-negative': 'Saisissez un nombre supérieur ou égal à zéro.',
  'number.not.non-positive': 'Saisissez un nombre inférieur ou égal à zéro.',
  'number.not.integer': 'Saisissez un nombre entier.',
  'number.not.safe-integer': 'Saisissez un nombre comportant moins de chiffres.',
  'number.not.finite': 'Saisissez un nombre ordinaire, comme 25.',
  'number.not.multiple': ({ step }, format) => `Saisissez un multiple de ${format.number(step)}.`,
  'number.too.many-decimals': ({ max }, format) =>
    max ? `Utilisez au maximum ${format.plural(max, DECIMALS)}.` : 'Saisissez un nombre entier.',
  'number.not.in-port-range': 'Saisissez un numéro de port compris entre 0 et 65535.',
  'bigint.not.string': 'Saisissez un nombre entier, uniquement en chiffres.',
  'bigint.not.bigint': 'Saisissez un nombre entier, uniquement en chiffres.',
  'bigint.too.small': ({ min }, format) => `Saisissez un nombre supérieur ou égal à ${format.number(min)}.`,
  'bigint.too.large': ({ max }, format) => `Saisissez un nombre inférieur ou égal à ${format.number(max)}.`,
  'bigint.not.equal': ({ expected }, format) => `Saisissez exactement ${format.number(expected)}.`,
  'bigint.not.positive': 'Saisissez un nombre supérieur à zéro.',
  'bigint.not.negative': 'Saisissez un nombre inférieur à zéro.',
  'bigint.not.non-positive': 'Saisissez un nombre inférieur ou égal à zéro.',
  'bigint.not.safe': 'Saisissez un nombre comportant moins de chiffres.',

  // Checkboxes and files
  'boolean.not.boolean': 'Choisissez oui ou non.',
  'boolean.not.true': 'Cochez cette option pour continuer.',
  'boolean.not.false': 'Décochez cette option pour continuer.',
  'file.too.large': (limit, format) => `Choisissez un fichier de ${fileSize(limit, format)} au maximum.`,
  'file.not.accepted': ({ types }, format) =>
    `Choisissez un fichier de type ${fileTypes(types, FILE_FAMILIES, format)}.`,

  // Dates
  'date.not.date': 'Saisissez une date valide.',
  'date.is.invalid': 'Saisissez une date valide.',
  'date.too.early': ({ min }, format) => `Saisissez une date égale ou postérieure au ${format.date(min)}.`,
  'date.too.late': ({ max }, format) => `Saisissez une date égale ou antérieure au ${format.date(max)}.`,
  'date.too.recent': ({ minAge }, format) => `Vous devez avoir au moins ${format.plural(minAge, YEARS)}.`,
  'date.too.old': 'Vérifiez l’année de naissance. Elle est trop ancienne.',
  'date.in.past': ({ allowsToday }) =>
    allowsToday ? 'Saisissez une date qui n’est pas dans le passé.' : 'Saisissez une date future.',
  'date.in.future': ({ allowsToday }) =>
    allowsToday ? 'Saisissez une date qui n’est pas dans le futur.' : 'Saisissez une date passée.',
  'date.now.undefined': ({ required }) =>
    required
      ? 'Saisissez la date du jour.'
      : 'Une date non valide a été traitée comme une absence de valeur.',
  'date.is.before-epoch': ({ required }, format) =>
    required
      ? 'Saisissez une date antérieure à 1970.'
      : `Saisissez une date égale ou postérieure au ${format.date(EPOCH)}.`,
  'date.is.far-future': ({ required }, format) =>
    required
      ? 'Saisissez une date postérieure à l’année 2100.'
      : `Saisissez une date égale ou antérieure au ${format.date(FAR_FUTURE)}.`,
  'date.not.weekday': ({ day }, format) => `Saisissez une date qui tombe un ${weekdayName(day, format)}.`,
  'date.not.weekend': 'Saisissez une date qui tombe un samedi ou un dimanche.',
  'date.not.same-day': ({ date }, format) => `Saisissez la date du ${format.date(date)}.`,
  'date.not.same-month': ({ date }, format) => `Saisissez une date en ${monthAndYear(date, format)}.`,
  'date.not.same-year': ({ year }) => `Saisissez une date en ${year}.`,

  // Lists
  'array.not.array': 'Saisissez une liste.',
  'array.is.empty': ({ fieldKind }) =>
    fieldKind ? `${REQUIRED[fieldKind]}.` : 'Indiquez au moins un élément.',
  'array.too.short': ({ min, fieldKind }, format) => askFor('au moins', min, fieldKind, format),
  'array.too.long': ({ max, fieldKind }, format) => askFor('au maximum', max, fieldKind, format),
  'array.has.invalid-length': ({ length, fieldKind }, format) =>
    askFor('exactement', length, fieldKind, format),
  'array.has.null-items': 'Renseignez ou supprimez les éléments vides.',
  'array.has.undefined-items': 'Renseignez ou supprimez les éléments sans valeur.',
  'array.has.empty-strings': 'Renseignez ou supprimez les éléments vides.',
  'array.is.missing-value': ({ item }) =>
    item === undefined ? 'Ajoutez l’élément requis.' : `Ajoutez ${quoted(item)}.`,
  'array.has.invalid-value': 'Supprimez l’élément non autorisé.',
  'array.item.repeated': 'Cet élément figure déjà dans la liste.',
  'array.not.unique': 'Supprimez les doublons.',
  'array.is.sparse': 'Supprimez les trous dans la liste.',

  // Objects
  'object.not.plain-object': `${EXPECTED.object}.`,
  'object.is.empty': 'Renseignez au moins un champ.',
  'object.has.missing-key': ({ keys }, format) => `Indiquez ${format.list(keys.map(quoted))}.`,
  'object.has.extra-key': ({ keys }, format) =>
    keys.length ? `Indiquez uniquement ${format.list(keys.map(quoted))}.` : 'Laissez ce champ vide.',
  'object.has.invalid-key': ({ keys }, format) =>
    keys.length ? `Indiquez ${format.list(keys.map(quoted))}, et rien d’autre.` : 'Laissez ce champ vide.',
  'object.too.few-keys': ({ min }, format) => `Renseignez au moins ${format.plural(min, FIELDS)}.`,
  'object.too.many-keys': ({ max }, format) => `Renseignez au maximum ${format.plural(max, FIELDS)}.`,
  'object.has.null-value': 'Renseignez ou supprimez les champs vides.',
  'object.has.undefined-value': 'Renseignez ou supprimez les champs sans valeur.',
  'object.has.empty-array': 'Renseignez ou supprimez les listes vides.',
  'object.has.empty-object': 'Renseignez ou supprimez les groupes vides.',
  'object.has.missing-value': 'Saisissez une liste ou un groupe de champs.',
  'object.has.duplicate-key':
    'Deux champs portent le même nom, aux espaces près. Renommez ou supprimez l’un des deux.',
  'object.not.deeply-equal': 'Saisissez exactement la valeur attendue.',

  // What scan finds
  'value.was.contained': 'Une partie de cette valeur est illisible. Supprimez-la ou saisissez-la de nouveau.',
  'value.is.circular': 'Cette valeur se contient elle-même. Supprimez la partie qui la répète.',
  'unknown.not.scannable':
    'Ce type de valeur ne peut pas être vérifié. Utilisez du texte, un nombre, une date ou une liste.',
  'string.is.long': ({ max }, format) =>
    `Ce texte est très long. Utilisez au maximum ${format.plural(max, CHARACTERS)}.`,
  'string.has.unsafe-unicode':
    'Ce texte contient des caractères invisibles qui modifient son sens de lecture. Retapez-le sans le coller.',
  'string.has.whitespace-edges': 'Supprimez les espaces au début et à la fin.',
  'number.not.number': 'Saisissez un nombre.',
  'number.is.too-large': ({ max }, format) =>
    `Saisissez un nombre compris entre ${format.number(-max)} et ${format.number(max)}.`,
  'bigint.is.large': 'Ce nombre est très long. Utilisez moins de chiffres.',
  'array.is.large': ({ max }, format) =>
    `Cette liste est très longue. Indiquez au maximum ${format.plural(max, ITEMS)}.`,
  'array.is.deep': ({ maxDepth }, format) =>
    `Utilisez au maximum ${format.plural(maxDepth, LEVELS)} dans les listes.`,
  'array.is.heterogeneous': 'Utilisez le même type de valeur pour tous les éléments de la liste.',
  'object.is.deep': ({ max }, format) => `Utilisez au maximum ${format.plural(max, LEVELS)}.`,
  'object.has.many-keys': ({ maxKeys }, format) => `Utilisez au maximum ${format.plural(maxKeys, FIELDS)}.`,
  'object.has.circular-references': 'Cette valeur se contient elle-même. Supprimez la partie qui la répète.',

  // What normalization did
  'string.now.trimmed': 'Les espaces superflus au début ou à la fin ont été supprimés.',
  'string.now.line-feeds': 'Les sauts de ligne ont été uniformisés.',
  'string.now.collapsed': 'Chaque blanc a été remplacé par un seul espace.',
  'string.now.single-spaced': 'Un seul espace a été conservé entre les mots.',
  'string.now.lower-case': 'Le texte a été mis en minuscules.',
  'string.now.upper-case': 'Le texte a été mis en majuscules.',
  'string.now.plain': 'Les caractères inhabituels ont été simplifiés et les caractères invisibles supprimés.',
  'string.now.undefined': 'Le texte vide a été traité comme une absence de valeur.',
  'string.without.edge-chars': 'Les caractères superflus au début ou à la fin ont été supprimés.',
  'number.now.undefined': 'Un nombre non valide a été traité comme une absence de valeur.',
  'key.now.trimmed': 'Les espaces autour d’un nom de champ ont été supprimés.',
  'array.now.compacted': 'Les trous dans la liste ont été supprimés.',
  'array.now.flattened': 'Les sous-listes ont été fusionnées avec la liste.',
  'array.without.empty-strings': 'Les éléments vides ont été retirés de la liste.',
  'array.without.null-items': 'Les éléments vides ont été retirés de la liste.',
  'array.without.undefined-items': 'Les éléments sans valeur ont été retirés de la liste.',
  'object.without.empty-strings': 'Les champs vides ont été supprimés.',
  'object.without.null-keys': 'Les champs vides ont été supprimés.',
  'object.without.undefined-keys': 'Les champs sans valeur ont été supprimés.',
  'object.without.empty-arrays': 'Les listes vides ont été supprimées.',
  'object.without.empty-objects': 'Les groupes vides ont été supprimés.',

  // What a parser read
  'string.now.number': 'Le texte a été interprété comme un nombre.',
  'string.now.scientific': 'Le texte a été interprété comme un nombre.',
  'string.now.hex': 'Le texte a été interprété comme un nombre.',
  'string.now.integer': 'Le texte a été interprété comme un nombre entier.',
  'string.now.bigint': 'Le texte a été interprété comme un nombre entier.',
  'string.now.octal': 'Le texte a été interprété comme un nombre entier.',
  'string.now.binary': 'Le texte a été interprété comme un nombre entier.',
  'string.now.boolean': 'Le texte a été interprété comme oui ou non.',
  'string.now.date': 'Le texte a été interprété comme une date.',
  'string.now.time': 'Le texte a été interprété comme une heure.',
  'string.now.month': 'Le texte a été interprété comme un mois.',
  'string.now.duration': 'Le texte a été interprété comme une durée.',
  'string.now.url': 'Le texte a été interprété comme une adresse web.',
  'string.now.email': 'Le texte a été interprété comme une adresse e-mail.',
  'string.now.iban': 'Le texte a été interprété comme un IBAN.',
  'string.now.card': 'Le texte a été interprété comme un numéro de carte.',
  'string.now.phone': 'Le texte a été interprété comme un numéro de téléphone.',
  'string.now.json': 'Le texte a été interprété comme du JSON.',
  'string.now.object': 'Le texte a été interprété comme un groupe de champs.',
  'string.now.array': 'Le texte a été interprété comme une liste.',
};

export default fr;
