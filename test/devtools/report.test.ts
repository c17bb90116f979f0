import { createFormStore, jane } from 'jane-forms';
import { expect, test } from 'vitest';
import { createReporter } from '../../src/devtools/report/build.js';
import { nodeOf } from '../../src/store/tree.js';

test('a keystroke among 1,000 fields makes a new report of one, so one row renders', () => {
  const entries = Array.from({ length: 1000 }, (_, at) => [`f${at}`, jane.field()] as const);
  const { fields } = createFormStore(jane.form(Object.fromEntries(entries)));
  const reporter = createReporter(nodeOf(fields).form);
  const before = reporter.now();
  expect(reporter.now()).toBe(before);
  fields.f500.setInput('a');
  const changed = reporter.now().fields.filter((field, at) => field !== before.fields[at]);
  expect(changed.map(({ name }) => name)).toEqual(['f500']);
});
