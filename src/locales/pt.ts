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
const CHARACTERS: Noun = { one: '# caractere', many: '# de caracteres', other: '# caracteres' };
const ITEMS: Noun = { one: '# item', many: '# de itens', other: '# itens' };
const FIELDS: Noun = { one: '# campo', many: '# de campos', other: '# campos' };
const LEVELS: Noun = { one: '# nível', other: '# níveis' };
const DECIMALS: Noun = { one: '# casa decimal', other: '# casas decimais' };
const YEARS: Noun = { one: '# ano', other: '# anos' };

const LIMITS: ByLimit = {
  characters: CHARACTERS,
  depth: LEVELS,
  items: ITEMS,
  rows: { one: '# linha', many: '# de linhas', other: '# linhas' },
};

const FILE_FAMILIES = { 'image/*': 'imagem', 'audio/*': 'áudio', 'video/*': 'vídeo', 'text/*': 'texto' };

const EXPECTED: ByExpected = {
  string: 'Informe um texto',
  number: 'Informe um número',
  bigint: 'Informe um número inteiro',
  boolean: 'Escolha sim ou não',
  date: 'Informe uma data válida',
  duration: 'Informe uma duração',
  url: 'Informe um endereço da web',
  json: 'Informe os dados no formato solicitado',
  array: 'Informe uma lista',
  object: 'Informe os dados no formato solicitado',
  file: 'Escolha um arquivo',
  value: 'Informe um valor válido',
};

const UNREADABLE: ByExpected = {
  ...EXPECTED,
  // The parser knows no Portuguese words.
  boolean: 'Digite 1 para sim ou 0 para não',
  json: 'Informe um JSON válido',
  array: 'Informe uma lista JSON válida',
  object: 'Informe um objeto JSON válido',
};

const REASONS: ByReason = {
  separator: 'Confira os separadores de decimais e de milhares',
  tooManyDigits: 'Este número tem dígitos demais. Informe um mais curto',
  currency: 'Informe o valor na moeda solicitada',
  fraction: 'Informe um número inteiro, sem casas decimais',
  ambiguous: 'O dia e o mês podem ser confundidos. Escreva a data sem ambiguidade',
  order: 'Confira a ordem do dia e do mês',
  year: 'Escreva a data com o ano de quatro dígitos',
  calendar: 'Escreva a data no calendário gregoriano',
  weekday: 'O dia da semana não corresponde à data. Confira os dois',
  noSuchDay: 'Esse dia não existe. Confira o dia e o mês',
  noSuchTime: 'Esse horário não existe nesse dia. Confira o horário',
  encoding: 'Não foi possível ler alguns caracteres. Salve o arquivo como UTF-8 e tente novamente',
};

const HINTS: ByHint = {
  comma: 'Use vírgula para os decimais',
  point: 'Use ponto para os decimais',
  unit: 'Informe apenas o número, sem unidade nem símbolo de moeda ou de porcentagem',
  zone: 'Troque o nome do fuso horário pela diferença em relação ao GMT',
  time: 'Informe um horário',
  month: 'Informe o mês e o ano',
  space: 'Remova o espaço do endereço',
  hidden: 'O endereço tem um caractere oculto. Digite-o novamente, sem colar',
  protocol: 'Informe um endereço que comece de outra forma',
  email: 'Informe um único endereço de e-mail',
  phone:
    'Informe o número de telefone completo, com o código de área. Para outro país, comece com + e o código do país',
  country: 'Comece o número de telefone com + e o código do país',
  extension: 'Informe o número de telefone sem o ramal',
  iban: 'Informe o IBAN completo, com as duas letras iniciais, e confira se não há erros de digitação',
  card: 'Informe o número exatamente como aparece no cartão',
};

const REQUIRED: ByFieldKind = {
  checkbox: 'Marque esta caixa para continuar',
  choice: 'Escolha uma opção',
  choices: 'Escolha pelo menos uma opção',
  file: 'Anexe um arquivo',
  files: 'Anexe pelo menos um arquivo',
  list: 'Adicione pelo menos um item',
};

const OPTIONS: Noun = { one: '# opção', other: '# opções' };
const FILES: Noun = { one: '# arquivo', other: '# arquivos' };

/** Asks for a number of rows, options or files. */
function askFor(bound: string, count: number, fieldKind: string | undefined, format: Format): string {
  if (fieldKind === 'choices') return `Escolha ${bound} ${format.plural(count, OPTIONS)}.`;
  if (fieldKind === 'files') return `Anexe ${bound} ${format.plural(count, FILES)}.`;
  return `Inclua ${bound} ${format.plural(count, ITEMS)}.`;
}

const quoted = (text: string): string => `“${text}”`;

/** Saturday and Sunday are masculine, and the other days feminine. */
const articleOf = (day: number): string => (day === 0 || day === 6 ? 'um' : 'uma');

/** Portuguese messages, as written in Brazil, with "você". Model-written. Use with `locale: 'pt'`. */
const pt: CompletePack = {
  // Any value
  'value.is.required': ({ fieldKind }) => (fieldKind ? `${REQUIRED[fieldKind]}.` : 'Preencha este campo.'),
  'value.is.too-large': ({ limit, max }, format) => `Use no máximo ${format.plural(max, LIMITS[limit])}.`,
  'value.not.valid': 'Confira este valor e tente novamente.',
  'value.not.option': 'Escolha uma das opções.',
  'value.not.found': 'Inclua o valor obrigatório.',
  'value.not.null': 'Deixe este campo em branco.',
  'value.not.undefined': 'Omita esta informação.',
  'value.not.null-or-undefined': 'Deixe este campo em branco.',
  'type.not.valid': ({ expected }) => `${EXPECTED[expected]}.`,
  'fail.to.parse': ({ expected, reason, example, hint }) =>
    `${hint ? HINTS[hint] : reason === 'unreadable' ? UNREADABLE[expected] : REASONS[reason]}${example ? ` (por exemplo, ${example})` : ''}.`,
  'rule.did.throw': 'Não foi possível verificar esta informação. Tente novamente.',
  'policy.needs.review': 'Esta informação precisa ser analisada antes de ser aceita.',
  'submit.did.fail': 'Algo deu errado. Tente novamente.',
  'field.needs.attention': ({ label, message }) => `${label}: ${message}`,

  // Across fields
  'boundary.does.require-one': ({ labels }, format) =>
    `Preencha pelo menos um destes campos: ${format.list(labels, 'or')}.`,
  'boundary.does.exactly-one': ({ labels }, format) =>
    `Preencha um, e apenas um, destes campos: ${format.list(labels, 'or')}.`,
  'boundary.does.at-most-one': ({ labels }, format) =>
    `Preencha no máximo um destes campos: ${format.list(labels, 'or')}.`,
  'boundary.does.mutual-exclusion': ({ labels }, format) =>
    `Preencha ${format.list(labels.map(quoted), 'or')}, mas não os dois.`,
  'boundary.does.require-all': ({ labels: [label] }) => `O campo “${label}” é obrigatório.`,
  'boundary.does.require-field': ({ labels: [label] }) => `O campo “${label}” é obrigatório.`,
  'boundary.does.require-date-range': ({ labels: [start, end] }) =>
    `Informe em “${end}” uma data igual ou posterior à de “${start}”.`,
  'boundary.does.require-same': ({ labels: [label, other] }) =>
    `Informe em “${label}” o mesmo que em “${other}”.`,
  'boundary.not.valid': ({ labels }, format) => `Confira ${format.list(labels.map(quoted))}.`,
  'boundary.cannot.allow-unknown': 'Remova o campo que não pertence a este formulário.',

  // Text
  'string.not.string': 'Informe um texto.',
  'string.is.empty': 'Digite pelo menos um caractere.',
  'string.too.short': ({ min }, format) => `Use pelo menos ${format.plural(min, CHARACTERS)}.`,
  'string.too.long': ({ max }, format) => `Use no máximo ${format.plural(max, CHARACTERS)}.`,
  'string.has.invalid-length': ({ length }, format) => `Use exatamente ${format.plural(length, CHARACTERS)}.`,
  'string.is.not-match': 'Use o formato solicitado.',
  'string.must.start-with': ({ prefix }) => `Comece com “${prefix}”.`,
  'string.must.end-with': ({ suffix }) => `Termine com “${suffix}”.`,
  'string.not.allowed': ({ allowed }, format) =>
    isListable(allowed)
      ? `Informe ${format.list(allowed.map(quoted), 'or')}.`
      : 'Informe um dos valores permitidos.',
  'string.is.disallowed': 'Este valor não é permitido. Informe outro.',
  'string.not.alpha': 'Use apenas letras de A a Z, sem acentos nem cedilha.',
  'string.not.letters': 'Use apenas letras.',
  'string.not.person-name': 'Informe um nome com letras, em uma só linha, sem endereço de e-mail ou da web.',
  'string.not.alphanumeric': 'Use apenas letras de A a Z, sem acentos nem cedilha, e dígitos de 0 a 9.',
  'string.not.numeric': 'Use apenas dígitos de 0 a 9.',
  'string.not.ascii': 'Use apenas letras de A a Z, sem acentos nem cedilha, dígitos e pontuação básica.',
  'string.not.printable':
    'Use apenas letras de A a Z, sem acentos nem cedilha, dígitos, espaços e pontuação básica, em uma única linha.',
  'string.not.trimmed': 'Remova os espaços do início e do fim.',
  'string.has.leading-whitespace': 'Remova o espaço do início.',
  'string.has.trailing-whitespace': 'Remova o espaço do fim.',
  'string.has.repeating-whitespace': 'Não use vários espaços seguidos.',
  'string.has.whitespace': 'Remova todos os espaços.',

  // Text formats
  'string.not.email': ({ hint }) =>
    hint ? `${HINTS[hint]}.` : 'Informe um endereço de e-mail como nome@example.com.',
  'string.not.strict-email': ({ hint }) =>
    hint
      ? `${HINTS[hint]}.`
      : 'Informe um endereço de e-mail como nome@example.com, sem acentos nem letras que não sejam de A a Z.',
  'string.not.phone': ({ hint }) =>
    hint ? `${HINTS[hint]}.` : 'Informe um número de telefone com 7 a 15 dígitos, sem letras.',
  'string.not.strict-phone': ({ hint }) =>
    hint
      ? `${HINTS[hint]}.`
      : 'Digite + e o código do país, seguidos do número sem espaços (por exemplo, +551123456789).',
  'string.not.url': ({ reason, prefixes, hint }, format) =>
    hint
      ? `${HINTS[hint]}.`
      : reason === 'protocol'
        ? `Informe o endereço completo, com ${format.list(prefixes, 'or')} no início.`
        : 'Confira se o endereço está completo, sem espaços nem erros de digitação.',
  'string.not.ip': 'Informe um endereço IP como 192.0.2.1 ou 2001:db8::1.',
  'string.not.uuid': 'Informe um UUID como 3f2b8c1e-7a4d-4e9b-8c55-0d6f1a2b3c4d.',
  'string.not.country-code': 'Informe um código de país de duas letras maiúsculas, como BR ou PT.',
  'string.not.currency-code': 'Informe um código de moeda de três letras maiúsculas, como BRL ou EUR.',
  'string.not.postal-code': 'Informe um código postal com 3 a 12 letras, dígitos, espaços ou hifens.',
  'string.not.credit-card': `${HINTS.card}.`,
  'string.not.iban': `${HINTS.iban}.`,
  'string.not.time': 'Informe um horário no formato de 24 horas, como 09:30 ou 17:45.',

  // Numbers
  'number.too.low': ({ min, exclusive }, format) =>
    `Informe um número ${exclusive ? 'maior que' : 'maior ou igual a'} ${format.number(min)}.`,
  'number.too.high': ({ max, exclusive }, format) =>
    `Informe um número ${exclusive ? 'menor que' : 'menor ou igual a'} ${format.number(max)}.`,
  'number.not.positive': 'Informe um número maior que zero.',
  'number.not.negative': 'Informe um número menor que zero.',
  'number.not.non-negative': 'Informe um número maior ou igual a zero.',
  'number.not.non-positive': 'Informe um número menor ou igual a zero.',
  'number.not.integer': 'Informe um número inteiro.',
  'number.not.safe-integer': 'Informe um número com menos dígitos.',
  'number.not.finite': 'Informe um número comum, como 25.',
  'number.not.multiple': ({ step }, format) => `Informe um múltiplo de ${format.number(step)}.`,
  'number.too.many-decimals': ({ max }, format) =>
    max ? `Use no máximo ${format.plural(max, DECIMALS)}.` : 'Informe um número inteiro.',
  'number.not.in-port-range': 'Informe um número de porta de 0 a 65535.',
  'bigint.not.string': 'Informe um número inteiro, usando apenas dígitos.',
  'bigint.not.bigint': 'Informe um número inteiro, usando apenas dígitos.',
  'bigint.too.small': ({ min }, format) => `Informe um número maior ou igual a ${format.number(min)}.`,
  'bigint.too.large': ({ max }, format) => `Informe um número menor ou igual a ${format.number(max)}.`,
  'bigint.not.equal': ({ expected }, format) => `Informe exatamente ${format.number(expected)}.`,
  'bigint.not.positive': 'Informe um número maior que zero.',
  'bigint.not.negative': 'Informe um número menor que zero.',
  'bigint.not.non-positive': 'Informe um número menor ou igual a zero.',
  'bigint.not.safe': 'Informe um número com menos dígitos.',

  // Checkboxes and files
  'boolean.not.boolean': 'Escolha sim ou não.',
  'boolean.not.true': 'Marque esta opção para continuar.',
  'boolean.not.false': 'Desmarque esta opção para continuar.',
  'file.too.large': (limit, format) => `Escolha um arquivo de no máximo ${fileSize(limit, format)}.`,
  'file.not.accepted': ({ types }, format) =>
    `Escolha um arquivo do tipo ${fileTypes(types, FILE_FAMILIES, format)}.`,

  // Dates
  'date.not.date': 'Informe uma data válida.',
  'date.is.invalid': 'Informe uma data válida.',
  'date.too.early': ({ min }, format) => `Informe uma data igual ou posterior a ${format.date(min)}.`,
  'date.too.late': ({ max }, format) => `Informe uma data igual ou anterior a ${format.date(max)}.`,
  'date.too.recent': ({ minAge }, format) => `Você precisa ter pelo menos ${format.plural(minAge, YEARS)}.`,
  'date.too.old': 'Confira o ano de nascimento. Ele é antigo demais.',
  'date.in.past': ({ allowsToday }) =>
    allowsToday ? 'Informe uma data que não esteja no passado.' : 'Informe uma data no futuro.',
  'date.in.future': ({ allowsToday }) =>
    allowsToday ? 'Informe uma data que não esteja no futuro.' : 'Informe uma data no passado.',
  'date.now.undefined': ({ required }) =>
    required ? 'Informe a data de hoje.' : 'Uma data inválida foi tratada como não informada.',
  'date.is.before-epoch': ({ required }, format) =>
    required
      ? 'Informe uma data anterior a 1970.'
      : `Informe uma data igual ou posterior a ${format.date(EPOCH)}.`,
  'date.is.far-future': ({ required }, format) =>
    required
      ? 'Informe uma data posterior ao ano de 2100.'
      : `Informe uma data igual ou anterior a ${format.date(FAR_FUTURE)}.`,
  'date.not.weekday': ({ day }, format) =>
    `Informe uma data que caia em ${articleOf(day)} ${weekdayName(day, format)}.`,
  'date.not.weekend': 'Informe uma data que caia em um sábado ou domingo.',
  'date.not.same-day': ({ date }, format) => `Informe a data de ${format.date(date)}.`,
  'date.not.same-month': ({ date }, format) => `Informe uma data em ${monthAndYear(date, format)}.`,
  'date.not.same-year': ({ year }) => `Informe uma data em ${year}.`,

  // Lists
  'array.not.array': 'Informe uma lista.',
  'array.is.empty': ({ fieldKind }) => (fieldKind ? `${REQUIRED[fieldKind]}.` : 'Inclua pelo menos um item.'),
  'array.too.short': ({ min, fieldKind }, format) => askFor('pelo menos', min, fieldKind, format),
  'array.too.long': ({ max, fieldKind }, format) => askFor('no máximo', max, fieldKind, format),
  'array.has.invalid-length': ({ length, fieldKind }, format) =>
    askFor('exatamente', length, fieldKind, format),
  'array.has.null-items': 'Preencha ou remova os itens vazios.',
  'array.has.undefined-items': 'Preencha ou remova os itens sem valor.',
  'array.has.empty-strings': 'Preencha ou remova os itens vazios.',
  'array.is.missing-value': ({ item }) =>
    item === undefined ? 'Inclua o item obrigatório.' : `Inclua “${item}”.`,
  'array.has.invalid-value': 'Remova o item que não é permitido.',
  'array.item.repeated': 'Isto já está na lista.',
  'array.not.unique': 'Remova os itens repetidos.',
  'array.is.sparse': 'Remova as lacunas da lista.',

  // Objects
  'object.not.plain-object': `${EXPECTED.object}.`,
  'object.is.empty': 'Preencha pelo menos um campo.',
  'object.has.missing-key': ({ keys }, format) => `Inclua ${format.list(keys.map(quoted))}.`,
  'object.has.extra-key': ({ keys }, format) =>
    keys.length ? `Inclua apenas ${format.list(keys.map(quoted))}.` : 'Deixe este campo em branco.',
  'object.has.invalid-key': ({ keys }, format) =>
    keys.length ? `Inclua ${format.list(keys.map(quoted))}, e nada mais.` : 'Deixe este campo em branco.',
  'object.too.few-keys': ({ min }, format) => `Preencha pelo menos ${format.plural(min, FIELDS)}.`,
  'object.too.many-keys': ({ max }, format) => `Preencha no máximo ${format.plural(max, FIELDS)}.`,
  'object.has.null-value': 'Preencha ou remova os campos vazios.',
  'object.has.undefined-value': 'Preencha ou remova os campos sem valor.',
  'object.has.empty-array': 'Preencha ou remova as listas vazias.',
  'object.has.empty-object': 'Preencha ou remova os grupos vazios.',
  'object.has.missing-value': 'Informe uma lista ou um grupo de campos.',
  'object.has.duplicate-key':
    'Dois campos têm o mesmo nome, exceto pelos espaços. Renomeie ou remova um deles.',
  'object.not.deeply-equal': 'Informe exatamente o valor esperado.',

  // What scan finds
  'value.was.contained': 'Não é possível ler uma parte deste valor. Remova-a ou informe-a novamente.',
  'value.is.circular': 'Este valor contém a si mesmo. Remova a parte que o repete.',
  'unknown.not.scannable':
    'Não é possível verificar este tipo de valor. Use um texto, um número, uma data ou uma lista.',
  'string.is.long': ({ max }, format) =>
    `Este texto é muito longo. Use no máximo ${format.plural(max, CHARACTERS)}.`,
  'string.has.unsafe-unicode':
    'Este texto tem caracteres ocultos que mudam a direção da escrita. Digite-o novamente, sem colar.',
  'string.has.whitespace-edges': 'Remova os espaços do início e do fim.',
  'number.not.number': 'Informe um número.',
  'number.is.too-large': ({ max }, format) =>
    `Informe um número entre ${format.number(-max)} e ${format.number(max)}.`,
  'bigint.is.large': 'Este número é muito longo. Use menos dígitos.',
  'array.is.large': ({ max }, format) =>
    `Esta lista é muito longa. Inclua no máximo ${format.plural(max, ITEMS)}.`,
  'array.is.deep': ({ maxDepth }, format) => `Use no máximo ${format.plural(maxDepth, LEVELS)} nas listas.`,
  'array.is.heterogeneous': 'Use o mesmo tipo de valor em todos os itens da lista.',
  'object.is.deep': ({ max }, format) => `Use no máximo ${format.plural(max, LEVELS)}.`,
  'object.has.many-keys': ({ maxKeys }, format) => `Use no máximo ${format.plural(maxKeys, FIELDS)}.`,
  'object.has.circular-references': 'Este valor contém a si mesmo. Remova a parte que o repete.',

  // What normalization did
  'string.now.trimmed': 'Os espaços extras no início ou no fim foram removidos.',
  'string.now.line-feeds': 'As quebras de linha foram padronizadas.',
  'string.now.collapsed': 'Cada intervalo foi substituído por um único espaço.',
  'string.now.single-spaced': 'Foi mantido um único espaço entre as palavras.',
  'string.now.lower-case': 'O texto foi convertido em minúsculas.',
  'string.now.upper-case': 'O texto foi convertido em maiúsculas.',
  'string.now.plain':
    'Os caracteres incomuns foram trocados por caracteres simples, e os ocultos foram removidos.',
  'string.now.undefined': 'O texto vazio foi tratado como não informado.',
  'string.without.edge-chars': 'Os caracteres extras no início ou no fim foram removidos.',
  'number.now.undefined': 'Um número inválido foi tratado como não informado.',
  'key.now.trimmed': 'Os espaços ao redor do nome de um campo foram removidos.',
  'array.now.compacted': 'As lacunas da lista foram removidas.',
  'array.now.flattened': 'As listas internas foram incorporadas à lista principal.',
  'array.without.empty-strings': 'Os itens vazios foram removidos da lista.',
  'array.without.null-items': 'Os itens vazios foram removidos da lista.',
  'array.without.undefined-items': 'Os itens sem valor foram removidos da lista.',
  'object.without.empty-strings': 'Os campos vazios foram removidos.',
  'object.without.null-keys': 'Os campos vazios foram removidos.',
  'object.without.undefined-keys': 'Os campos sem valor foram removidos.',
  'object.without.empty-arrays': 'As listas vazias foram removidas.',
  'object.without.empty-objects': 'Os grupos vazios foram removidos.',

  // What a parser read
  'string.now.number': 'O texto foi interpretado como um número.',
  'string.now.scientific': 'O texto foi interpretado como um número.',
  'string.now.hex': 'O texto foi interpretado como um número.',
  'string.now.integer': 'O texto foi interpretado como um número inteiro.',
  'string.now.bigint': 'O texto foi interpretado como um número inteiro.',
  'string.now.octal': 'O texto foi interpretado como um número inteiro.',
  'string.now.binary': 'O texto foi interpretado como um número inteiro.',
  'string.now.boolean': 'O texto foi interpretado como sim ou não.',
  'string.now.date': 'O texto foi interpretado como uma data.',
  'string.now.time': 'O texto foi interpretado como um horário.',
  'string.now.month': 'O texto foi interpretado como um mês.',
  'string.now.duration': 'O texto foi interpretado como uma duração.',
  'string.now.url': 'O texto foi interpretado como um endereço da web.',
  'string.now.email': 'O texto foi interpretado como um endereço de e-mail.',
  'string.now.iban': 'O texto foi interpretado como um IBAN.',
  'string.now.card': 'O texto foi interpretado como um número de cartão.',
  'string.now.phone': 'O texto foi interpretado como um número de telefone.',
  'string.now.json': 'O texto foi interpretado como JSON.',
  'string.now.object': 'O texto foi interpretado como um grupo de campos.',
  'string.now.array': 'O texto foi interpretado como uma lista.',
};

export default pt;
