import fc from 'fast-check';
import { createFormStore, jane } from 'jane-forms';
import { describe, expect, test } from 'vitest';
import { rowsOf } from './doubles.js';

// A person edits rows and saves, against a server that sorts them, rounds, works out totals, stamps
// them and drops the blank ones. For a longer hunt, set RUNS in the environment.

const number = jane.field().parse('numeric').nullable();
const line = jane.group({
  id: jane.field().optional(),
  item: jane.field().nullable(),
  unit: jane.choice(['kg', 'box']).nullable(),
  count: number,
  total: number,
});
const order = jane.form({ lines: jane.list(line) });

const steps = fc.array(
  fc.tuple(
    fc.constantFrom('add', 'edit', 'edit', 'remove', 'move', 'send', 'send', 'send'),
    fc.nat(59),
    fc.nat(59),
  ),
  { maxLength: 20, size: 'max' },
);

async function play(timing, sequence) {
  let count = 2;
  let shown = {
    lines: ['M', 'N'].map((item, at) => ({ id: `${at + 1}`, item, unit: 'kg', count: 1, total: 3 })),
  };
  let request, result;
  const options = () => ({
    defaultValues: shown,
    onSubmit: (value) => new Promise((end) => (request = { value, end, rows: rows() })),
  });
  const store = createFormStore(order, options());
  const { lines } = store.fields;
  const rows = () => rowsOf(lines);
  const show = (record) => ((shown = record), store.configure(order, options()));
  const textOf = (field) => field.getState().input;

  async function answer() {
    const { value, end, rows: sent } = request;
    request = undefined;
    const ids = new Map();
    const stored = value.lines.flatMap((one, at) => {
      if (!one.item) return [];
      const id = one.id && !one.id.startsWith('temp') ? one.id : `${++count}`;
      ids.set(sent[at], id);
      const rounded = one.count && Math.round(one.count);
      return { ...one, id, count: rounded, total: rounded && rounded * 3, at: ++count };
    });
    const record = { lines: stored.sort((a, b) => a.item.localeCompare(b.item)) };
    const before = new Map(rows().map((row) => [row, textOf(row.item)]));

    if (timing === 'prompt') show(record);
    end(timing === 'unreturned' ? undefined : record);
    await result;
    if (timing !== 'prompt') show(record);

    const named = [...before].filter(([, item]) => item);
    expect(
      rows()
        .map((row) => textOf(row.item))
        .filter(Boolean)
        .sort(),
    ).toEqual(named.map(([, item]) => item).sort());
    for (const row of rows().filter((one) => before.has(one))) {
      expect(textOf(row.item)).toBe(before.get(row));
      if (ids.has(row)) expect(textOf(row.id)).toBe(ids.get(row));
      else expect([...ids.values()]).not.toContain(textOf(row.id));
    }
  }

  const name = (at) => `${'AMZ'[at % 3]}${++count}`;
  const actions = {
    add(a, b) {
      lines.append();
      if (b % 4) rows().at(-1).item.setInput(name(a));
    },
    edit(a, b) {
      const row = rows()[a % rows().length];
      if (!row) return;
      if (b % 3 === 0 || !textOf(row.item)) row.item.setInput(name(b >> 2));
      else if (b % 3 === 1) row.count.setInput(['1', '2', '2.4', '3'][b % 4]);
      else row.unit.setInput(b % 2 ? 'kg' : 'box');
    },
    remove: (a) => lines.remove(a % 3),
    move: (a) => lines.move(a % 3, 0),
    async send() {
      if (request) return answer();
      result = store.save();
      if (timing.includes('optimistic')) {
        const withId = (one) => (timing === 'optimistic' ? one : { id: `temp${++count}`, ...one });
        show({ lines: request.value.lines.map(withId) });
      }
    },
  };
  for (const [action, a, b] of sequence) await actions[action](a, b);
  if (request) await answer();
}

describe('rows that a server sorts and rewrites', () => {
  test.each(['prompt', 'late', 'unreturned', 'optimistic', 'optimistic, with temporary ids'])(
    'keep their text and get their own ids, with a record that is %s',
    async (timing) => {
      const property = fc.asyncProperty(steps, (sequence) => play(timing, sequence));
      await fc.assert(property, { seed: 21, numRuns: +process.env.RUNS || 100 });
    },
  );
});
