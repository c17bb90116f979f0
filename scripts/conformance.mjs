// Compares the built package with public test sets. docs/conformance.md describes them.
import { existsSync, readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';

function stop(message) {
  console.error(message);
  process.exit(2);
}

const [folder] = process.argv.slice(2);
const built = new URL('../dist/rules/index.js', import.meta.url);
if (!folder) stop('Name the folder of test sets: npm run conformance -- <folder>');
if (!existsSync(built)) stop('Build the package first: npm run build');
const rules = await import(built);

/** A kind of row on which we differ on purpose. `ours` is our verdict on such a row. */
const kind = (ours, name, reason, matches) => ({ ours, name, reason, matches });

const DATE_TIME = kind(
  true,
  'a day with a time',
  'isoDate reads days and date-times alike',
  (input) => /^\d{4}-\d\d-\d\d[t ]\d\d:\d\d/i.test(input) && !Number.isNaN(Date.parse(input)),
);
const LEAP_SECOND = kind(false, 'a leap second', 'a Date cannot hold one', (input) => /:\d\d:60/.test(input));
const RESERVED_UUID = kind(
  false,
  'a version or variant that RFC 9562 does not define',
  'such a value is more likely a typo than a UUID',
  (input) => /[^1-8]/.test(input.charAt(14)) || /[^89ab]/i.test(input.charAt(19)),
);
const otherFamily = (version) =>
  kind(true, `an IPv${version} address`, 'isIp takes both families', (input) => isIP(input) === version);
const QUOTED_NAME = kind(
  false,
  'a quoted name before the @',
  'in a form, quotes are nearly always pasted by mistake',
  (input) => /^".*"@/s.test(input),
);
const ADDRESS_LITERAL = kind(
  false,
  'an IP address after the @',
  'people do not have such addresses',
  (input) => /@\[.*]$/.test(input),
);
const PUNYCODE = kind(
  false,
  "an xn-- host that this platform's URL refuses",
  'the application could not use the address either',
  (input) => /xn--/i.test(input) && !URL.canParse(input),
);
const HIDDEN_CHARACTER = kind(
  false,
  'a control or hidden character in a URL',
  'it stays in the value, where nobody can see it',
  (input) => /[\p{Cc}\p{DI}]/u.test(input),
);
const MISSING_SLASHES = kind(
  false,
  'a scheme without its two slashes',
  'it is a typo, and a link with it may be taken as relative',
  (input) => /^https?:(?!\/\/)/.test(input),
);
const NUMBER_AS_HOST = kind(
  false,
  'an IPv4 address that is not four decimal numbers',
  'it is more likely some other number, such as a phone number',
  (input) =>
    URL.canParse(input) && isIP(new URL(input).hostname) === 4 && !input.includes(new URL(input).hostname),
);
const PUNCTUATED_HOST = kind(
  false,
  'a host with punctuation or an empty label',
  'no such host can be looked up',
  (input) => URL.canParse(input) && /^\.|\.\.|[^\w.-]/.test(new URL(input).hostname),
);

const reads = (parser) => (row) => parser(row.input).length > 0;
const passes = (validator) => (row) => validator(row.input).length === 0;

const SETS = [
  ['json-schema-date', reads(rules.parseIsoDateString), DATE_TIME],
  ['json-schema-date-time', reads(rules.parseIsoDateString), LEAP_SECOND],
  ['json-schema-uuid', passes(rules.isUuid), RESERVED_UUID],
  ['json-schema-ipv4', passes(rules.isIp), otherFamily(6)],
  ['json-schema-ipv6', passes(rules.isIp), otherFamily(4)],
  ['json-schema-email', passes(rules.isEmailStrict), QUOTED_NAME, ADDRESS_LITERAL],
  ['wpt-number-value', reads(rules.parseNumericString)],
  ['wpt-date-value', reads(rules.parseIsoDateString)],
  [
    'wpt-url',
    passes(rules.isUrl),
    PUNYCODE,
    HIDDEN_CHARACTER,
    MISSING_SLASHES,
    NUMBER_AS_HOST,
    PUNCTUATED_HOST,
  ],
  ['unicode-grapheme-break', (row) => passes(rules.charsEqual(row.count))(row)],
  ['validator-email', passes(rules.email), QUOTED_NAME],
];

const isRow = (row) =>
  typeof row?.input === 'string' && (typeof row.expected === 'boolean' || Number.isInteger(row.count));

function readRows(name) {
  const file = join(folder, `${name}.json`);
  try {
    const rows = JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''));
    if (Array.isArray(rows) && rows.length && rows.every(isRow)) return rows;
  } catch (error) {
    stop(`Cannot read ${file}: ${error.message}`);
  }
  stop(`${file} must be an array of { input, expected } or { input, count } rows.`);
}

console.log(`Node ${process.version}, Unicode ${process.versions.unicode}\n`);
const total = { rows: 0, agreed: 0, unexplained: 0 };

for (const [name, verdict, ...kinds] of SETS) {
  const rows = readRows(name);
  // A row with a count has no verdict of its own: that count must be accepted.
  const differing = rows.filter((row) => verdict(row) !== (row.expected ?? true));
  const kindOf = (row) => kinds.find(({ ours, matches }) => ours === verdict(row) && matches(row.input));
  console.log(`${name.padEnd(24)}${rows.length - differing.length} of ${rows.length}`);

  for (const known of kinds) {
    const { length } = differing.filter((row) => kindOf(row) === known);
    if (length)
      console.log(`  ${length} ${known.ours ? 'accepted' : 'refused'}, ${known.name}: ${known.reason}`);
  }
  for (const row of differing.filter((row) => !kindOf(row))) {
    console.log(`  UNEXPLAINED ${JSON.stringify(row)}`);
    total.unexplained++;
  }
  total.rows += rows.length;
  total.agreed += rows.length - differing.length;
}

console.log(`\n${total.agreed} of ${total.rows} agree; ${total.unexplained} unexplained.`);
process.exitCode = total.unexplained ? 1 : 0;
