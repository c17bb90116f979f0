import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { messageOf, verdictsFor } from './verdicts.js';

const file = (name: string, type = '', size = 0) => new File([new Uint8Array(size)], name, { type });
const fileRule = verdictsFor('type.not.valid', [
  'a.csv',
  null,
  { name: 'a.csv', size: 1 },
  [file('a.csv'), 1],
  new Array(1),
]);

fileRule(
  'maxSize limits each file',
  rules.maxSize(10),
  [file('a', '', 10), [file('a', '', 10), file('b', '', 10)], []],
  'file.too.large',
  [file('a', '', 11), [file('a'), file('b', '', 11)]],
);
fileRule(
  'accept takes an extension in any case, whatever the MIME type',
  rules.accept(['.csv']),
  [file('DATA.CSV'), file('a.csv', 'application/vnd.ms-excel')],
  'file.not.accepted',
  [file('csv'), file('a.csv.exe'), [file('a.csv'), file('b.txt')]],
);
fileRule(
  'accept takes MIME types and wildcards',
  rules.accept('image/*, Text/Plain'),
  [file('a', 'image/png'), file('a', 'text/plain;charset=utf-8')],
  'file.not.accepted',
  [file('a.png'), file('a', 'text/plainer')],
);

it('gives a size in the units that people know', () => {
  const large = file('a', '', 6_000_000);
  expect(
    [500, 1500, 5_000_000, 5 * 1024 ** 2].map((bytes) => messageOf(rules.maxSize(bytes), large)),
  ).toEqual(['500 bytes', '1.5 kB', '5 MB', '5 MB'].map((size) => `Choose a file of ${size} or less.`));
});
