import { createFormStore, jane } from 'jane-forms';
import de from 'jane-forms/locales/de';

export { misreadHours } from '../rules/parse/hours.js';

/** Text to read in a locale, with the name of its parser and that parser's options. */
export type Question = readonly [parser: string, text: string, options?: object];

const fieldFor = (parser: string, options?: object) => jane.field().parse(parser as 'numeric', options);

/** The value as JSON, or the reason and example of the refusal. */
function read(locale: string, [parser, text, options]: Question): string {
  const { ok, value, issues } = fieldFor(parser, options).check(text, { locale });
  return JSON.stringify(ok ? value : issues.at(-1)!.metadata);
}

function defaultsIn(locale: string): unknown[] {
  const form = jane.form({
    weight: jane.field().parse('numeric'),
    price: jane.field().parse('numeric', { currency: 'SLE' }),
    due: jane.field().parse('date'),
  });
  const defaultValues = { weight: 1.125, price: 1234.5, due: new Date('2024-05-03') };
  const { weight, price, due } = createFormStore(form, { locale, defaultValues }).fields;
  return [weight, price, due].map((field) => field.getState().input);
}

/** What this runtime makes of the questions. It runs in Node, and bundled in Chromium. */
export const answers = (questions: Record<string, Question[]>) =>
  Object.entries(questions).map(([locale, asked]) => ({
    locale,
    readings: asked.map((question) => `${question[1]} → ${read(locale, question)}`),
    defaults: defaultsIn(locale),
  }));

function throws(work: () => unknown): boolean {
  try {
    work();
    return false;
  } catch {
    return true;
  }
}

export const knownCurrencies = (codes: string[]) => ({
  listed: codes.filter((code) => jane.field().isCurrencyCode().check(code).ok),
  parsed: codes.filter((currency) => !throws(() => fieldFor('numeric', { currency }))),
});

export const knownLocales = (tags: string[]) =>
  tags.filter((locale) => !throws(() => jane.field().check('a', { locale })));

/** Messages that print a number, money, a date, a weekday, a list and a file's size. */
export const messagesIn = (locale: string) =>
  [undefined, de].flatMap((messages) => {
    const options = { locale, messages };
    const day = new Date('2024-05-03');
    return [
      jane.field().parse('numeric').min(12_345.5).check('1', options),
      jane.field().parse('numeric', { currency: 'EUR' }).min(0.5).check('0', options),
      jane.field().parse('date').notAfter(day).weekday(1).sameMonth(day).check('2030-01-01', options),
      jane.field().oneOf(['a', 'b']).check('c', options),
      jane
        .file()
        .maxSize(1500)
        .check(new File(['a'.repeat(2000)], 'a'), options),
    ].flatMap(({ issues }) => issues!.map(({ userMessage }) => userMessage));
  });
