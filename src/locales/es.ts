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
const CHARACTERS: Noun = { one: '# carácter', many: '# de caracteres', other: '# caracteres' };
const ITEMS: Noun = { one: '# elemento', many: '# de elementos', other: '# elementos' };
const FIELDS: Noun = { one: '# campo', many: '# de campos', other: '# campos' };
const LEVELS: Noun = { one: '# nivel', other: '# niveles' };
const DECIMALS: Noun = { one: '# decimal', other: '# decimales' };
const YEARS: Noun = { one: '# año', other: '# años' };

const LIMITS: ByLimit = {
  characters: CHARACTERS,
  depth: LEVELS,
  items: ITEMS,
  rows: { one: '# fila', many: '# de filas', other: '# filas' },
};

const FILE_FAMILIES = { 'image/*': 'imagen', 'audio/*': 'audio', 'video/*': 'vídeo', 'text/*': 'texto' };

const EXPECTED: ByExpected = {
  string: 'Introduzca un texto',
  number: 'Introduzca un número',
  bigint: 'Introduzca un número entero',
  boolean: 'Elija sí o no',
  date: 'Introduzca una fecha válida',
  duration: 'Introduzca una duración',
  url: 'Introduzca una dirección web',
  json: 'Introduzca los datos en el formato solicitado',
  array: 'Introduzca una lista',
  object: 'Introduzca los datos en el formato solicitado',
  file: 'Elija un archivo',
  value: 'Introduzca un valor válido',
};

const UNREADABLE: ByExpected = {
  ...EXPECTED,
  // The parser does not know "sí".
  boolean: 'Introduzca 1 para sí o 0 para no',
  json: 'Introduzca un JSON válido',
  array: 'Introduzca una lista JSON válida',
  object: 'Introduzca un objeto JSON válido',
};

const REASONS: ByReason = {
  separator: 'Revise los separadores de decimales y de miles',
  tooManyDigits: 'Este número tiene demasiadas cifras. Introduzca uno más corto',
  currency: 'Introduzca el importe en la moneda solicitada',
  fraction: 'Introduzca un número entero, sin decimales',
  ambiguous: 'El día y el mes podrían confundirse. Escriba la fecha de forma inequívoca',
  order: 'Revise el orden del día y el mes',
  year: 'Escriba la fecha con el año de cuatro cifras',
  calendar: 'Escriba la fecha según el calendario gregoriano',
  weekday: 'El día de la semana no coincide con la fecha. Revise ambos',
  noSuchDay: 'Ese día no existe. Revise el día y el mes',
  noSuchTime: 'Esa hora no existe en ese día. Revise la hora',
  encoding: 'No se han podido leer algunos caracteres. Guarde el archivo como UTF-8 e inténtelo de nuevo',
};

const HINTS: ByHint = {
  comma: 'Use una coma para los decimales',
  point: 'Use un punto para los decimales',
  unit: 'Introduzca solo el número, sin unidad ni símbolo de moneda o de porcentaje',
  zone: 'Sustituya el nombre de la zona horaria por su diferencia con GMT',
  time: 'Introduzca una hora',
  month: 'Introduzca el mes y el año',
  space: 'Quite el espacio de la dirección',
  hidden: 'La dirección tiene un carácter oculto. Vuelva a escribirla sin pegarla',
  protocol: 'Introduzca una dirección que empiece de otra forma',
  email: 'Introduzca una sola dirección de correo',
  phone: 'Introduzca el número de teléfono completo. Si es de otro país, empiece por + y su prefijo',
  country: 'Empiece el número de teléfono por + y el prefijo del país',
  extension: 'Introduzca el número de teléfono sin la extensión',
  iban: 'Introduzca el IBAN completo, con sus dos letras iniciales, y compruebe que no tenga erratas',
  card: 'Introduzca el número tal como aparece en la tarjeta',
};

const REQUIRED: ByFieldKind = {
  checkbox: 'Marque esta casilla para continuar',
  choice: 'Elija una opción',
  choices: 'Elija al menos una opción',
  file: 'Adjunte un archivo',
  files: 'Adjunte al menos un archivo',
  list: 'Añada al menos un elemento',
};

const OPTIONS: Noun = { one: '# opción', other: '# opciones' };
const FILES: Noun = { one: '# archivo', other: '# archivos' };

/** Asks for a number of rows, options or files. */
function askFor(bound: string, count: number, fieldKind: string | undefined, format: Format): string {
  if (fieldKind === 'choices') return `Elija ${bound} ${format.plural(count, OPTIONS)}.`;
  if (fieldKind === 'files') return `Adjunte ${bound} ${format.plural(count, FILES)}.`;
  return `Incluya ${bound} ${format.plural(count, ITEMS)}.`;
}

const quoted = (text: string): string => `«${text}»`;

/** Spanish messages, as written in Spain, with the polite "usted". Model-written. Use with `locale: 'es'`. */
const es: CompletePack = {
  // Any value
  'value.is.required': ({ fieldKind }) => (fieldKind ? `${REQUIRED[fieldKind]}.` : 'Rellene este campo.'),
  'value.is.too-large': ({ limit, max }, format) => `Use como máximo ${format.plural(max, LIMITS[limit])}.`,
  'value.not.valid': 'Revise este valor e inténtelo de nuevo.',
  'value.not.option': 'Elija una de las opciones.',
  'value.not.found': 'Incluya el valor obligatorio.',
  'value.not.null': 'Deje este campo vacío.',
  'value.not.undefined': 'Omita este dato.',
  'value.not.null-or-undefined': 'Deje este campo vacío.',
  'type.not.valid': ({ expected }) => `${EXPECTED[expected]}.`,
  'fail.to.parse': ({ expected, reason, example, hint }) =>
    `${hint ? HINTS[hint] : reason === 'unreadable' ? UNREADABLE[expected] : REASONS[reason]}${example ? ` (por ejemplo, ${example})` : ''}.`,
  'rule.did.throw': 'No se ha podido comprobar este dato. Inténtelo de nuevo.',
  'policy.needs.review': 'Este dato debe revisarse antes de poder aceptarse.',
  'submit.did.fail': 'Se ha producido un error. Inténtelo de nuevo.',
  'field.needs.attention': ({ label, message }) => `${label}: ${message}`,

  // Across fields
  'boundary.does.require-one': ({ labels }, format) =>
    `Rellene al menos uno de estos campos: ${format.list(labels, 'or')}.`,
  'boundary.does.exactly-one': ({ labels }, format) =>
    `Rellene uno, y solo uno, de estos campos: ${format.list(labels, 'or')}.`,
  'boundary.does.at-most-one': ({ labels }, format) =>
    `Rellene como máximo uno de estos campos: ${format.list(labels, 'or')}.`,
  'boundary.does.mutual-exclusion': ({ labels }, format) =>
    `Rellene ${format.list(labels, 'or')}, pero no ambos campos.`,
  'boundary.does.require-all': ({ labels: [label] }) => `El campo «${label}» es obligatorio.`,
  'boundary.does.require-field': ({ labels: [label] }) => `El campo «${label}» es obligatorio.`,
  'boundary.does.require-date-range': ({ labels: [start, end] }) =>
    `Introduzca en «${end}» una fecha igual o posterior a la de «${start}».`,
  'boundary.does.require-same': ({ labels: [label, other] }) =>
    `Introduzca en «${label}» lo mismo que en «${other}».`,
  'boundary.not.valid': ({ labels }, format) => `Revise lo siguiente: ${format.list(labels)}.`,
  'boundary.cannot.allow-unknown': 'Quite el campo que no pertenece a este formulario.',

  // Text
  'string.not.string': 'Introduzca un texto.',
  'string.is.empty': 'Introduzca al menos un carácter.',
  'string.too.short': ({ min }, format) => `Use al menos ${format.plural(min, CHARACTERS)}.`,
  'string.too.long': ({ max }, format) => `Use como máximo ${format.plural(max, CHARACTERS)}.`,
  'string.has.invalid-length': ({ length }, format) =>
    `Use exactamente ${format.plural(length, CHARACTERS)}.`,
  'string.is.not-match': 'Use el formato solicitado.',
  'string.must.start-with': ({ prefix }) => `Empiece por «${prefix}».`,
  'string.must.end-with': ({ suffix }) => `Termine con «${suffix}».`,
  'string.not.allowed': ({ allowed }, format) =>
    isListable(allowed)
      ? `Introduzca ${format.list(allowed.map(quoted), 'or')}.`
      : 'Introduzca uno de los valores permitidos.',
  'string.is.disallowed': 'Este valor no está permitido. Introduzca otro.',
  'string.not.alpha': 'Use solo letras de la A a la Z, sin tildes ni eñes.',
  'string.not.letters': 'Use solo letras.',
  'string.not.person-name':
    'Introduzca un nombre con letras, en una sola línea y sin direcciones de correo ni web.',
  'string.not.alphanumeric': 'Use solo letras de la A a la Z, sin tildes ni eñes, y cifras del 0 al 9.',
  'string.not.numeric': 'Use solo cifras del 0 al 9.',
  'string.not.ascii':
    'Use solo letras de la A a la Z, sin tildes ni eñes, cifras y signos de puntuación básicos.',
  'string.not.printable':
    'Use solo letras de la A a la Z, sin tildes ni eñes, cifras, espacios y signos de puntuación básicos, en una sola línea.',
  'string.not.trimmed': 'Quite los espacios del principio y del final.',
  'string.has.leading-whitespace': 'Quite el espacio del principio.',
  'string.has.trailing-whitespace': 'Quite el espacio del final.',
  'string.has.repeating-whitespace': 'No use varios espacios seguidos.',
  'string.has.whitespace': 'Quite todos los espacios.',

  // Text formats
  'string.not.email': ({ hint }) =>
    hint ? `${HINTS[hint]}.` : 'Introduzca una dirección de correo como nombre@example.com.',
  'string.not.strict-email': ({ hint }) =>
    hint
      ? `${HINTS[hint]}.`
      : 'Introduzca una dirección de correo como nombre@example.com, solo con letras de la A a la Z, sin tildes ni eñes.',
  'string.not.phone': ({ hint }) =>
    hint ? `${HINTS[hint]}.` : 'Introduzca un número de teléfono de 7 a 15 cifras, sin letras.',
  'string.not.strict-phone': ({ hint }) =>
    hint
      ? `${HINTS[hint]}.`
      : 'Introduzca + y el prefijo del país, seguidos del número sin espacios (por ejemplo, +34912345678).',
  'string.not.url': ({ reason, prefixes, hint }, format) =>
    hint
      ? `${HINTS[hint]}.`
      : reason === 'protocol'
        ? `Introduzca la dirección completa, con ${format.list(prefixes, 'or')} al principio.`
        : 'Compruebe que la dirección esté completa y no tenga espacios ni erratas.',
  'string.not.ip': 'Introduzca una dirección IP como 192.0.2.1 o 2001:db8::1.',
  'string.not.uuid': 'Introduzca un UUID como 3f2b8c1e-7a4d-4e9b-8c55-0d6f1a2b3c4d.',
  'string.not.country-code': 'Introduzca un código de país de dos letras mayúsculas, como ES o MX.',
  'string.not.currency-code': 'Introduzca un código de moneda de tres letras mayúsculas, como EUR o USD.',
  'string.not.postal-code': 'Introduzca un código postal de 3 a 12 letras, cifras, espacios o guiones.',
  'string.not.credit-card': `${HINTS.card}.`,
  'string.not.iban': `${HINTS.iban}.`,
  'string.not.time': 'Introduzca una hora en formato de 24 horas, como 09:30 o 17:45.',

  // Numbers
  'number.too.low': ({ min, exclusive }, format) =>
    `Introduzca un número ${exclusive ? 'mayor' : 'igual o mayor'} que ${format.number(min)}.`,
  'number.too.high': ({ max, exclusive }, format) =>
    `Introduzca un número ${exclusive ? 'menor' : 'igual o menor'} que ${format.number(max)}.`,
  'number.not.positive': 'Introduzca un número mayor que cero.',
  'number.not.negative': 'Introduzca un número menor que cero.',
  'number.not.non-negative': 'Introduzca un número igual o mayor que cero.',
  'number.not.non-positive': 'Introduzca un número igual o menor que cero.',
  'number.not.integer': 'Introduzca un número entero.',
  'number.not.safe-integer': 'Introduzca un número con menos cifras.',
  'number.not.finite': 'Introduzca un número corriente, como 25.',
  'number.not.multiple': ({ step }, format) => `Introduzca un múltiplo de ${format.number(step)}.`,
  'number.too.many-decimals': ({ max }, format) =>
    max ? `Use como máximo ${format.plural(max, DECIMALS)}.` : 'Introduzca un número entero.',
  'number.not.in-port-range': 'Introduzca un número de puerto entre 0 y 65535.',
  'bigint.not.string': 'Introduzca un número entero, solo con cifras.',
  'bigint.not.bigint': 'Introduzca un número entero, solo con cifras.',
  'bigint.too.small': ({ min }, format) => `Introduzca un número igual o mayor que ${format.number(min)}.`,
  'bigint.too.large': ({ max }, format) => `Introduzca un número igual o menor que ${format.number(max)}.`,
  'bigint.not.equal': ({ expected }, format) => `Introduzca exactamente ${format.number(expected)}.`,
  'bigint.not.positive': 'Introduzca un número mayor que cero.',
  'bigint.not.negative': 'Introduzca un número menor que cero.',
  'bigint.not.non-positive': 'Introduzca un número igual o menor que cero.',
  'bigint.not.safe': 'Introduzca un número con menos cifras.',

  // Checkboxes and files
  'boolean.not.boolean': 'Elija sí o no.',
  'boolean.not.true': 'Marque esta opción para continuar.',
  'boolean.not.false': 'Desmarque esta opción para continuar.',
  'file.too.large': (limit, format) => `Elija un archivo de ${fileSize(limit, format)} como máximo.`,
  'file.not.accepted': ({ types }, format) =>
    `Elija un archivo de tipo ${fileTypes(types, FILE_FAMILIES, format)}.`,

  // Dates
  'date.not.date': 'Introduzca una fecha válida.',
  'date.is.invalid': 'Introduzca una fecha válida.',
  'date.too.early': ({ min }, format) => `Introduzca una fecha igual o posterior al ${format.date(min)}.`,
  'date.too.late': ({ max }, format) => `Introduzca una fecha igual o anterior al ${format.date(max)}.`,
  'date.too.recent': ({ minAge }, format) => `Debe tener al menos ${format.plural(minAge, YEARS)}.`,
  'date.too.old': 'Revise el año de nacimiento. Es demasiado antiguo.',
  'date.in.past': ({ allowsToday }) =>
    allowsToday ? 'Introduzca una fecha que no haya pasado.' : 'Introduzca una fecha futura.',
  'date.in.future': ({ allowsToday }) =>
    allowsToday ? 'Introduzca una fecha que no sea futura.' : 'Introduzca una fecha pasada.',
  'date.now.undefined': ({ required }) =>
    required ? 'Introduzca la fecha de hoy.' : 'Una fecha no válida se ha tratado como un valor vacío.',
  'date.is.before-epoch': ({ required }, format) =>
    required
      ? 'Introduzca una fecha anterior a 1970.'
      : `Introduzca una fecha igual o posterior al ${format.date(EPOCH)}.`,
  'date.is.far-future': ({ required }, format) =>
    required
      ? 'Introduzca una fecha posterior al año 2100.'
      : `Introduzca una fecha igual o anterior al ${format.date(FAR_FUTURE)}.`,
  'date.not.weekday': ({ day }, format) => `Introduzca una fecha que caiga en ${weekdayName(day, format)}.`,
  'date.not.weekend': 'Introduzca una fecha que caiga en sábado o domingo.',
  'date.not.same-day': ({ date }, format) => `Introduzca la fecha del ${format.date(date)}.`,
  'date.not.same-month': ({ date }, format) => `Introduzca una fecha de ${monthAndYear(date, format)}.`,
  'date.not.same-year': ({ year }) => `Introduzca una fecha del año ${year}.`,

  // Lists
  'array.not.array': 'Introduzca una lista.',
  'array.is.empty': ({ fieldKind }) =>
    fieldKind ? `${REQUIRED[fieldKind]}.` : 'Incluya al menos un elemento.',
  'array.too.short': ({ min, fieldKind }, format) => askFor('al menos', min, fieldKind, format),
  'array.too.long': ({ max, fieldKind }, format) => askFor('como máximo', max, fieldKind, format),
  'array.has.invalid-length': ({ length, fieldKind }, format) =>
    askFor('exactamente', length, fieldKind, format),
  'array.has.null-items': 'Rellene o quite los elementos vacíos.',
  'array.has.undefined-items': 'Rellene o quite los elementos sin valor.',
  'array.has.empty-strings': 'Rellene o quite los elementos vacíos.',
  'array.is.missing-value': ({ item }) =>
    item === undefined ? 'Incluya el elemento obligatorio.' : `Incluya «${item}».`,
  'array.has.invalid-value': 'Quite el elemento que no está permitido.',
  'array.item.repeated': 'Esto ya está en la lista.',
  'array.not.unique': 'Quite los elementos repetidos.',
  'array.is.sparse': 'Quite los huecos de la lista.',

  // Objects
  'object.not.plain-object': `${EXPECTED.object}.`,
  'object.is.empty': 'Rellene al menos un campo.',
  'object.has.missing-key': ({ keys }, format) => `Incluya ${format.list(keys)}.`,
  'object.has.extra-key': ({ keys }, format) =>
    keys.length ? `Incluya solo ${format.list(keys)}.` : 'Deje este campo vacío.',
  'object.has.invalid-key': ({ keys }, format) =>
    keys.length ? `Incluya ${format.list(keys)}, y nada más.` : 'Deje este campo vacío.',
  'object.too.few-keys': ({ min }, format) => `Rellene al menos ${format.plural(min, FIELDS)}.`,
  'object.too.many-keys': ({ max }, format) => `Rellene como máximo ${format.plural(max, FIELDS)}.`,
  'object.has.null-value': 'Rellene o quite los campos vacíos.',
  'object.has.undefined-value': 'Rellene o quite los campos sin valor.',
  'object.has.empty-array': 'Rellene o quite las listas vacías.',
  'object.has.empty-object': 'Rellene o quite los grupos vacíos.',
  'object.has.missing-value': 'Introduzca una lista o un grupo de campos.',
  'object.has.duplicate-key':
    'Dos campos tienen el mismo nombre, salvo por los espacios. Cambie el nombre de uno o quítelo.',
  'object.not.deeply-equal': 'Introduzca exactamente el valor esperado.',

  // What scan finds
  'value.was.contained': 'Una parte de este valor no se puede leer. Quítela o vuelva a introducirla.',
  'value.is.circular': 'Este valor se contiene a sí mismo. Quite la parte que lo repite.',
  'unknown.not.scannable':
    'Este tipo de valor no se puede comprobar. Use un texto, un número, una fecha o una lista.',
  'string.is.long': ({ max }, format) =>
    `Este texto es muy largo. Use como máximo ${format.plural(max, CHARACTERS)}.`,
  'string.has.unsafe-unicode':
    'Este texto tiene caracteres ocultos que cambian su dirección. Vuelva a escribirlo sin pegarlo.',
  'string.has.whitespace-edges': 'Quite los espacios del principio y del final.',
  'number.not.number': 'Introduzca un número.',
  'number.is.too-large': ({ max }, format) =>
    `Introduzca un número entre ${format.number(-max)} y ${format.number(max)}.`,
  'bigint.is.large': 'Este número es muy largo. Use menos cifras.',
  'array.is.large': ({ max }, format) =>
    `Esta lista es muy larga. Incluya como máximo ${format.plural(max, ITEMS)}.`,
  'array.is.deep': ({ maxDepth }, format) =>
    `Use como máximo ${format.plural(maxDepth, LEVELS)} en las listas.`,
  'array.is.heterogeneous': 'Use el mismo tipo de valor en todos los elementos de la lista.',
  'object.is.deep': ({ max }, format) => `Use como máximo ${format.plural(max, LEVELS)}.`,
  'object.has.many-keys': ({ maxKeys }, format) => `Use como máximo ${format.plural(maxKeys, FIELDS)}.`,
  'object.has.circular-references': 'Este valor se contiene a sí mismo. Quite la parte que lo repite.',

  // What normalization did
  'string.now.trimmed': 'Se han quitado los espacios sobrantes del principio o del final.',
  'string.now.line-feeds': 'Se han unificado los saltos de línea.',
  'string.now.collapsed': 'Se ha sustituido cada separación por un solo espacio.',
  'string.now.single-spaced': 'Se ha dejado un solo espacio entre las palabras.',
  'string.now.lower-case': 'El texto se ha pasado a minúsculas.',
  'string.now.upper-case': 'El texto se ha pasado a mayúsculas.',
  'string.now.plain':
    'Se han sustituido los caracteres poco habituales por otros sencillos y se han quitado los ocultos.',
  'string.now.undefined': 'El texto en blanco se ha tratado como un valor vacío.',
  'string.without.edge-chars': 'Se han quitado los caracteres sobrantes del principio o del final.',
  'number.now.undefined': 'Un número no válido se ha tratado como un valor vacío.',
  'key.now.trimmed': 'Se han quitado los espacios que rodeaban el nombre de un campo.',
  'array.now.compacted': 'Se han quitado los huecos de la lista.',
  'array.now.flattened': 'Las listas interiores se han integrado en la lista principal.',
  'array.without.empty-strings': 'Se han quitado de la lista los elementos vacíos.',
  'array.without.null-items': 'Se han quitado de la lista los elementos vacíos.',
  'array.without.undefined-items': 'Se han quitado de la lista los elementos sin valor.',
  'object.without.empty-strings': 'Se han quitado los campos vacíos.',
  'object.without.null-keys': 'Se han quitado los campos vacíos.',
  'object.without.undefined-keys': 'Se han quitado los campos sin valor.',
  'object.without.empty-arrays': 'Se han quitado las listas vacías.',
  'object.without.empty-objects': 'Se han quitado los grupos vacíos.',

  // What a parser read
  'string.now.number': 'El texto se ha interpretado como un número.',
  'string.now.scientific': 'El texto se ha interpretado como un número.',
  'string.now.hex': 'El texto se ha interpretado como un número.',
  'string.now.integer': 'El texto se ha interpretado como un número entero.',
  'string.now.bigint': 'El texto se ha interpretado como un número entero.',
  'string.now.octal': 'El texto se ha interpretado como un número entero.',
  'string.now.binary': 'El texto se ha interpretado como un número entero.',
  'string.now.boolean': 'El texto se ha interpretado como sí o no.',
  'string.now.date': 'El texto se ha interpretado como una fecha.',
  'string.now.time': 'El texto se ha interpretado como una hora.',
  'string.now.month': 'El texto se ha interpretado como un mes.',
  'string.now.duration': 'El texto se ha interpretado como una duración.',
  'string.now.url': 'El texto se ha interpretado como una dirección web.',
  'string.now.email': 'El texto se ha interpretado como una dirección de correo.',
  'string.now.iban': 'El texto se ha interpretado como un IBAN.',
  'string.now.card': 'El texto se ha interpretado como un número de tarjeta.',
  'string.now.phone': 'El texto se ha interpretado como un número de teléfono.',
  'string.now.json': 'El texto se ha interpretado como JSON.',
  'string.now.object': 'El texto se ha interpretado como un grupo de campos.',
  'string.now.array': 'El texto se ha interpretado como una lista.',
};

export default es;
