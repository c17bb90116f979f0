// Writes the tables of locale and currency facts from Node's ICU, which has all of CLDR. Browsers ship less.
// node scripts/locale-tables.mjs [--check]
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const extend = (starts) => starts.flatMap((start) => LETTERS.map((letter) => start + letter));
const PAIRS = extend(LETTERS);
const TRIPLES = extend(PAIRS);
const REGIONS = [...PAIRS.map((pair) => pair.toUpperCase()), '001', '150', '419'];
const SCRIPTS = 'Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Mtei Nkoo Olck Orya Telu Tfng Vaii'.split(' ');

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups];
}

/** The inverse of `unpack` in src/core/messages/packed.ts. */
function pack(names) {
  const sharing = (name) =>
    names.filter((other) => other[0] === name[0] && other.length === name.length && !other.includes('-'));
  // A run costs three characters, so a first letter is worth one only if several names share it.
  const startOf = (name) => /.*-/.exec(name)?.[0] ?? (sharing(name).length > 4 ? name[0] : '');
  return groupBy(names.toSorted(), (name) => startOf(name) + (name.length - startOf(name).length))
    .map(([head, run]) => head + run.map((name) => name.slice(head.length - 1)).join(''))
    .join(' ');
}

/** Whether ICU has data for this very tag, and not only for a shorter one. */
const hasData = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag;
const below = (tags, subtags) => tags.flatMap((tag) => subtags.map((sub) => `${tag}-${sub}`)).filter(hasData);

const languages = [...PAIRS, ...TRIPLES].filter(hasData);
const withScripts = [...languages, ...below(languages, SCRIPTS)];
const tags = [...withScripts, ...below(withScripts, REGIONS)];

/** Rows of a fact and the tags that have it, but for those that get it from a shorter tag or from `usual`. */
function departures(factOf, usual) {
  const inherited = (tag) => (tag.includes('-') ? factOf(tag.replace(/-\w+$/, '')) : usual(tag));
  const departing = tags.filter((tag) => factOf(tag) !== inherited(tag));
  return groupBy(departing, factOf).map(([fact, group]) => [fact, pack(group)]);
}

/** As the parsers fold what is typed. */
const plain = (text) =>
  text
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace('’', "'");

function marksOf(tag) {
  const parts = new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).formatToParts(1234567890.5);
  const values = (type) => parts.filter((part) => part.type === type).map((part) => part.value);
  const [last, others = last] = values('integer').reverse();
  const sizes = `${last.length}${others.length}`;
  return values('decimal')[0] + plain(values('group')[0] ?? ' ') + (sizes === '33' ? '' : sizes);
}

const MODELS = { en: '.,', de: ',.', fr: ', ' };
const modelOf = (tag) => (marksOf(tag)[0] === '.' ? 'en' : marksOf(tag)[1] === '.' ? 'de' : 'fr');

const partsOf = (tag, options) =>
  new Intl.DateTimeFormat(tag, {
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
    ...options,
  }).formatToParts(Date.UTC(2024, 4, 3));

const FIELDS = { day: 'D', month: 'M', year: 'Y' };

const patternOf = (tag) =>
  partsOf(tag)
    .map(({ type, value }) => FIELDS[type]?.repeat(value.length === 2 ? 2 : 1) ?? plain(value))
    .join('');

/** The order of the fields, and what follows the first, in each of the locale's formats that has no month's name. */
const layoutsOf = (tag) =>
  [
    {},
    ...['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle })),
    { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
    { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long', era: 'short' },
  ].map((options) => {
    const parts = partsOf(tag, options);
    const fields = parts.filter(({ type, value }) => FIELDS[type] && /^\d/.test(value));
    return { order: fields.map(({ type }) => FIELDS[type]).join(''), mark: parts[1].value };
  });

function firstOf(tag) {
  const firsts = new Set(layoutsOf(tag).flatMap(({ order }) => (order[2] === 'Y' ? order[0] : [])));
  const first = firsts.size === 1 ? [...firsts][0] : 'Y';
  return first === /[DMY]/.exec(patternOf(tag))[0] ? '' : first;
}

const beforeDayOf = (tag) => layoutsOf(tag).findLast(({ order }) => order === 'YDM')?.mark ?? '';

const currencyNames = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
const currencies = TRIPLES.filter((code) => currencyNames.of(code));
// The only sign of retirement is a year in the name, as in "Turkish Lira (1922–2005)".
const isListed = (code) => !/\d/.test(currencyNames.of(code)) && code !== 'xxx' && code !== 'xts';
const placesOf = (currency) =>
  `${new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits}`;

const constant = (name, about, value) =>
  `/** ${about} */\nexport const ${name}${Array.isArray(value) ? ': Table' : ''} = ${JSON.stringify(value)};`;

const USUAL_PATTERN = 'DD/MM/Y';

const FILES = {
  'src/core/messages/languages.ts': [
    "import type { Table } from './packed.js';",
    constant(
      'LANGUAGES',
      'Every known language, under one that writes numbers much as it does and that every runtime has.',
      groupBy(languages, modelOf).map(([model, group]) => [model, pack(group)]),
    ),
  ],
  'src/rules/parse/locale-tables.ts': [
    "import type { Table } from '../../core/messages/packed.js';",
    constant(
      'NUMBER_MARKS',
      'The decimal mark, the group mark and, unless both are 3, the sizes of the last group and of the others.\n * A language that is not here has those of the one that it stands under in `LANGUAGES`.',
      departures(marksOf, (tag) => (MODELS[tag] ? '' : MODELS[modelOf(tag)])),
    ),
    constant('USUAL_PATTERN', 'How most languages write a day in digits.', USUAL_PATTERN),
    constant(
      'DAY_PATTERNS',
      'How the others do.',
      departures(patternOf, () => USUAL_PATTERN),
    ),
    constant(
      'FIRST_FIELDS',
      'What leads a date that ends with the year, if not what leads the pattern. `Y` is for no one habit.',
      departures(firstOf, () => ''),
    ),
    constant(
      'BEFORE_DAY',
      'What follows the year in the few locales that write year, day, month.',
      departures(beforeDayOf, () => ''),
    ),
  ],
  'src/rules/currency-tables.ts': [
    "import type { Table } from '../core/messages/packed.js';",
    constant(
      'CURRENCIES',
      'ISO 4217 codes, but for those that CLDR marks as retired.',
      pack(currencies.filter(isListed)),
    ),
    constant(
      'OTHER_CURRENCIES',
      'The retired codes, and those for testing and for no currency.',
      pack(currencies.filter((code) => !isListed(code))),
    ),
    constant(
      'DECIMAL_PLACES',
      'The digits of the minor unit, where they are not two.',
      groupBy(currencies, placesOf)
        .filter(([places]) => places !== '2')
        .map(([places, codes]) => [places, pack(codes)]),
    ),
  ],
};

const HEADER = `// Written by scripts/locale-tables.mjs from CLDR ${process.versions.cldr}. Do not edit.`;

for (const [name, blocks] of Object.entries(FILES)) {
  const filepath = fileURLToPath(new URL(`../${name}`, import.meta.url));
  const text = await format([HEADER, ...blocks].join('\n\n'), {
    ...(await resolveConfig(filepath)),
    filepath,
  });
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (readFileSync(filepath, 'utf8') !== text) {
    console.error(`${name} differs from this Node's data.`);
    process.exitCode = 1;
  }
}
