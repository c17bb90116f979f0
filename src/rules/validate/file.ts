import { factory } from '../../core/contracts/factory.js';
import { numbersLocale } from '../../core/messages/locale.js';
import { fileKinds } from '../../core/messages/file-kinds.js';
import { wrongType } from '../../core/messages/finding.js';
import { validator, type Validator, type ValueType } from '../../core/contracts/validator.js';
import { isFile } from '../../core/values/values.js';
import { need, needCount, needStrings } from './arguments.js';

type SizeUnit = 'byte' | 'kilobyte' | 'megabyte' | 'gigabyte';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    /** `max` is in bytes; `size` and `unit` say the same for people, with a unit that `Intl` knows. */
    'file.too.large': { max: number; size: number; unit: SizeUnit };
    'file.not.accepted': { types: readonly string[] };
  }
}

type Files = File | readonly File[];

const FILE_TYPE = /^(?:\.[^\s,/*]+|[\w.+-]+\/(?:[\w.+-]+|\*)|\*\/\*)$/;

const listOf = <T>(value: T | readonly T[]): readonly T[] => (Array.isArray(value) ? value : [value as T]);

const files: ValueType<Files> = {
  name: 'file',
  // `every` would skip holes.
  is: (value): value is Files => listOf(value).findIndex((item) => !isFile(item)) < 0,
  mismatch: (value) => wrongType('file', value),
};

/** 5,000,000 and 5 × 1024² are both "5 MB". Rounds down, so a file of the size shown always passes. */
function inUnits(bytes: number): { size: number; unit: SizeUnit } {
  const base = bytes % 1000 && bytes % 1024 === 0 ? 1024 : 1000;
  let unit: SizeUnit = 'byte';
  let scale = 1;
  for (const larger of ['kilobyte', 'megabyte', 'gigabyte'] as const) {
    if (bytes < scale * base) break;
    scale *= base;
    unit = larger;
  }
  return { size: Math.floor((bytes * 100) / scale) / 100, unit };
}

function isOfType(file: File, type: string): boolean {
  if (type.startsWith('.')) return file.name.toLowerCase().endsWith(type);
  if (type.endsWith('*')) return type === '*/*' || file.type.startsWith(type.slice(0, -1));
  return file.type.split(';')[0]?.trim() === type;
}

/** A file, or each of several, of at most `bytes` bytes. */
export const maxSize = factory((bytes: number, userMessage?: string): Validator<Files> => {
  const { size, unit } = inUnits(needCount('maxSize', bytes, Infinity));
  const unitDisplay = unit === 'byte' ? 'long' : 'short';
  return validator({
    type: files,
    passes: (value) => listOf(value).every((file) => file.size <= bytes),
    code: 'file.too.large',
    params: { max: bytes, size, unit },
    text: ({ locale }) =>
      `Choose a file of ${size.toLocaleString(numbersLocale(locale), { style: 'unit', unit, unitDisplay })} or less.`,
    userMessage,
  });
});

/**
 * A file, or each of several, of one of `allowed`: `.csv`, `application/pdf` or `image/*`, as in the
 * `accept` attribute. It goes by the name and type that the sender gave, not by the contents.
 */
export const accept = factory(
  (allowed: string | readonly string[], userMessage?: string): Validator<Files> => {
    const given = needStrings('accept', typeof allowed === 'string' ? allowed.split(',') : allowed);
    const types = given.map((type) => type.trim().toLowerCase());
    need(
      types.length > 0 && types.every((type) => FILE_TYPE.test(type)),
      'accept',
      "extensions or MIME types, such as ['.csv', 'application/pdf', 'image/*']",
    );
    return validator({
      type: files,
      passes: (value) => listOf(value).every((file) => types.some((type) => isOfType(file, type))),
      code: 'file.not.accepted',
      params: { types },
      text: (format) => `Choose a file of type ${format.list(fileKinds(types), 'or')}.`,
      userMessage,
      hints: { accept: types.join(',') },
    });
  },
);
