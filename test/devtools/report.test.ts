import { createFormStore, jane } from 'jane-forms';
import { expect, test, vi } from 'vitest';
import { createReporter } from '../../src/devtools/report/build.js';
import { stagesOf } from '../../src/devtools/report/stages.js';
import { nodeOf } from '../../src/store/tree.js';

vi.mock('../../src/devtools/report/stages.js', { spy: true });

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

test('a keystroke in a secret among 1,000 fields describes only it and the fields that it hides or frees', () => {
  const entries = Array.from({ length: 1000 }, (_, at) => [`f${at}`, jane.field()] as const);
  const { fields } = createFormStore(
    jane.form({ ...Object.fromEntries(entries), pin: jane.field().secret() }),
    {
      defaultValues: { f7: 'tulip' },
    },
  );
  const reporter = createReporter(nodeOf(fields).form);
  const hiddenAs = () => reporter.now().fields[7].hiddenAs;
  function describedAfter(pin: string) {
    reporter.now();
    vi.mocked(stagesOf).mockClear();
    fields.pin.setInput(pin);
    reporter.now();
    return vi.mocked(stagesOf).mock.calls.map(([node]) => node.name);
  }
  expect(describedAfter('tul')).toEqual(['pin']);
  expect(describedAfter('tuli')).toEqual(['f7', 'pin']);
  expect(hiddenAs()).toBe('it repeats a secret');
  expect(describedAfter('tulix')).toEqual(['f7', 'pin']);
  expect(hiddenAs()).toBeUndefined();
});
