import fc from 'fast-check';
import { createFormStore, jane } from 'jane-forms';
import { describe, expect, test } from 'vitest';

// A person edits and saves, against a server that takes a PATCH, tidies text and gives rows their ids.
// For a longer hunt, set RUNS in the environment.

const text = jane.field().nullable();
const pay = jane.variant('by', { a: { x: text, both: text }, b: { y: text, both: text } });
const rowOf = (fields) => jane.group({ id: jane.field().optional(), ...fields });

/** `theirs` is changed only by a colleague. */
const SHAPES = {
  'plain fields': [
    { x: text, y: text },
    { x: 'X', y: 'Y' },
  ],
  'a when': [
    { by: jane.choice(['a', 'b']), x: text.when('by', 'a') },
    { by: 'a', x: 'X' },
  ],
  'a variant': [
    { y: text, pay },
    { y: 'Y', pay: { by: 'a', x: 'X', both: 'BOTH' } },
  ],
  'a list': [
    { rows: jane.list(rowOf({ x: text, y: text })) },
    {
      rows: [
        { id: '1', x: 'X', y: 'Y' },
        { id: '2', x: 'X2', y: 'Y2' },
      ],
    },
  ],
  'a list of variants': [
    { rows: jane.list(rowOf({ pay })) },
    {
      rows: [
        { id: '1', pay: { by: 'a', x: 'X' } },
        { id: '2', pay: { by: 'b', y: 'Y' } },
      ],
    },
  ],
};

const isObject = (value) => !!value && typeof value === 'object' && !Array.isArray(value);
const patched = (record, changes) =>
  isObject(changes)
    ? Object.entries(changes).reduce(
        (all, [key, one]) => ({ ...all, [key]: patched(all?.[key], one) }),
        record,
      )
    : changes;
const rewritten = (value, rewrite) => JSON.parse(JSON.stringify(value, rewrite));

/** What is typed is `t` and a number. The server stores that in capitals, or in a form that is not like it. */
const tidied = (record) =>
  rewritten(record, (_, one) =>
    /^t\d*[02468]$/.test(one) ? one.toUpperCase() : /^t\d+$/.test(one) ? `No. ${one}` : one,
  );
const untidied = (one) => (typeof one === 'string' ? one.replace(/^(T|No\. t)(?=\d)/, 't') : one);
const meaningOf = (record) =>
  rewritten(record, (key, one) =>
    key === 'id' || key === 'theirs' ? undefined : (untidied(one) ?? undefined),
  );

/** The fields and lists that a person sees, by key. */
function partsIn(handle, key) {
  if (!handle.getState) return Object.entries(handle).flatMap(([key, part]) => partsIn(part, key));
  const { isApplicable, rows = [] } = handle.getState();
  if (!isApplicable || key === 'id' || key === 'theirs') return [];
  return [[key, handle], ...rows.flatMap(({ field }) => partsIn(field))];
}

const steps = fc.array(
  fc.tuple(
    fc.constantFrom('edit', 'edit', 'edit', 'send', 'send', 'send', 'deliver', 'colleague'),
    fc.nat(59),
    fc.nat(59),
  ),
  { maxLength: 18, size: 'max' },
);

async function play([fields, first], timing, sequence) {
  const definition = jane.form({ ...fields, theirs: text });
  let stored = { ...first, theirs: '0' };
  let [shown, request, count] = [stored, undefined, 2];
  const onTheirWay = [];
  const options = () => ({
    defaultValues: shown,
    onError() {},
    onSubmit: (value) =>
      new Promise((resolve, reject) => {
        request = { value, resolve, reject, changes: store.getChanges(), rows: rows(), before: shown };
      }),
  });
  const store = createFormStore(definition, options());
  const rows = () => store.fields.rows?.getState().rows.map(({ field }) => field) ?? [];
  const owners = new Map(rows().map((row, at) => [`${at + 1}`, row]));
  const handles = [];
  const numberOf = (handle) => (handles.includes(handle) || handles.push(handle), handles.indexOf(handle));
  const seen = () => partsIn(store.fields).map(([, one]) => [numberOf(one), untidied(one.getState().input)]);
  let result;

  async function keepsWhatShows(change) {
    const before = seen();
    await change();
    // A blank box may get back the stored text that an optimistic record had taken out of it.
    const isRefilled = (at) => fields.by && timing === 'optimistic' && before[at][1] === '';
    expect(seen()).toEqual(before.map((one, at) => (isRefilled(at) ? [one[0], expect.any(String)] : one)));
    for (const row of rows())
      expect(numberOf(owners.get(row.id.getState().input) ?? row)).toBe(numberOf(row));
  }
  const show = (record) => ((shown = record), store.configure(definition, options()));

  function write({ value, changes, rows: sent }) {
    const next = patched(stored, changes);
    expect([meaningOf(next), next.theirs]).toEqual([meaningOf(value), stored.theirs]);
    const withId = (row, at) =>
      row.id ? row : (owners.set(`${++count}`, sent[at]), { ...row, id: `${count}` });
    stored = tidied(changes.rows ? { ...next, rows: next.rows.map(withId) } : next);
  }

  async function answer(how) {
    const { resolve, reject, before, rows: sent } = request;
    if (how === 'saved' || how === 'saved, and threw') write(request);
    request = undefined;
    await keepsWhatShows(() => {
      if (how !== 'saved') show(timing === 'optimistic' ? before : shown);
      else if (timing === 'late') onTheirWay.push(stored);
      else show(stored);
      if (how.endsWith('threw')) reject(new Error('Offline'));
      else resolve(how === 'refused' ? { issues: { $: 'No.' } } : undefined);
      return result;
    });
    if (how === 'saved' && timing !== 'late')
      for (const row of rows()) if (sent.includes(row)) expect(row.id.getState().input).not.toBe('');
  }

  const actions = {
    edit(a, b) {
      const parts = partsIn(store.fields);
      const [key, part] = parts[a % parts.length];
      const { input } = part.getState();
      if (key === 'by') part.setInput(input === 'a' ? 'b' : 'a');
      else if (key !== 'rows')
        part.setInput(['', key.toUpperCase(), `t${++count}`, `t${++count + 1}`][b % 4]);
      else if (b % 3 === 1) part.remove(a % 2);
      else if (b % 3 === 2) part.move(rows().length - 1, 0);
      else {
        part.append({ pay: { by: 'a' } });
        partsIn(rows().at(-1))
          .find(([key]) => key === 'x')[1]
          .setInput(`t${++count}`);
      }
    },
    async send(a) {
      if (request) return answer(['saved', 'saved', 'saved', 'threw', 'refused', 'saved, and threw'][a % 6]);
      result = store.save();
      if (timing === 'optimistic') await keepsWhatShows(() => show(request.value));
    },
    async deliver(a) {
      // A cache passes on only the latest of the records that came between two renders.
      if (a % 3 === 1) onTheirWay.splice(0, onTheirWay.length - 1);
      if (onTheirWay.length) await keepsWhatShows(() => show(onTheirWay.shift()));
    },
    async colleague() {
      if (timing === 'prompt')
        await keepsWhatShows(() => show((stored = { ...stored, theirs: `${++count}` })));
    },
  };

  for (const [name, a, b] of sequence) await actions[name](a, b);
  if (request) await answer('saved');
  await actions.send();
  await answer('saved');
  while (onTheirWay.length) await actions.deliver(0);
  const { value } = store.getState();
  expect([meaningOf(value), value.theirs]).toEqual([meaningOf(stored), stored.theirs]);
}

describe.each(['prompt', 'late', 'optimistic'])('a record that is %s', (timing) => {
  test.each(Object.keys(SHAPES))('loses no edit and mixes no rows, with %s', async (shape) => {
    const property = fc.asyncProperty(steps, (sequence) => play(SHAPES[shape], timing, sequence));
    await fc.assert(property, { seed: 20, numRuns: +process.env.RUNS || 100 });
  });
});
