import { createFormStore, jane } from 'jane-forms';
import { describe, expect, test, vi } from 'vitest';
import { tick } from './doubles.js';
import { setUp } from './saving-store.js';

describe('an edit made before the saved record comes back', () => {
  describe.each([
    ['a checkbox', jane.checkbox(), false, true],
    ['text', jane.field(), 'old', 'new'],
    ['text that was blank', jane.field().optional(), '', 'new'],
    ['text that was cleared', jane.field().optional(), 'old', ''],
    ['a choice', jane.choice(['S', 'M']), 'S', 'M'],
    ['choices', jane.choices(['a', 'b']), ['a'], ['a', 'b']],
    ['a widget', jane.custom(), { lat: 1 }, { lat: 2 }],
  ])('that takes %s back to the old default', (_, one, before, saved) => {
    const definition = jane.form({ one });

    test.each(['before', 'after'])(
      'stays, and is dirty, if the record comes %s the save ends',
      async (at) => {
        const { store, fields, saves, load } = setUp(definition, { one: before });
        fields.one.setInput(saved);
        const result = store.submit();
        fields.one.setInput(before);
        if (at === 'before') load(saves[0].value);
        saves[0].end();
        await result;
        if (at === 'after') load(saves[0].value);
        expect(fields.one.getState()).toMatchObject({ input: before, isDirty: true });
        store.reset();
        expect(fields.one.getState().input).toEqual(saved);
      },
    );
  });

  const pair = jane.form({ on: jane.checkbox(), note: jane.field() });

  test('stays through a stale record that comes first', async () => {
    const { fields, load, save } = setUp(pair, { on: false, note: 'a' });
    fields.on.setInput(true);
    await save();
    fields.on.setInput(false);
    load({ on: false, note: 'b' });
    load({ on: true, note: 'b' });
    expect(fields.on.getState()).toMatchObject({ input: false, isDirty: true });
    expect(fields.note.getState()).toMatchObject({ input: 'b', isDirty: false });
  });

  test('stays when it was saved in turn, and the two records come back one after the other', async () => {
    const { store, fields, load, save } = setUp(pair, { on: false, note: 'a' });
    fields.on.setInput(true);
    const first = await save();
    fields.on.setInput(false);
    const second = await save();
    load(first);
    expect(fields.on.getState().input).toBe(false);
    load(second);
    expect(fields.on.getState().input).toBe(false);
    expect(store.getState().isDirty).toBe(false);
  });

  test('stays when it repeats the first of two saves whose records are both on their way', async () => {
    const { fields, load, save } = setUp(pair, { note: 'a' });
    fields.note.setInput('b');
    const first = await save();
    fields.note.setInput('c');
    const second = await save();
    fields.note.setInput('b');
    load(first);
    load(second);
    expect(fields.note.getState()).toMatchObject({ input: 'b', isDirty: true });
  });

  test('stays through the records of three saves, of which the first and the last are alike', async () => {
    const { fields, load, save } = setUp(pair, { on: false, note: 'a' });
    const records = [];
    for (const on of [true, false, true]) {
      fields.on.setInput(on);
      records.push(await save());
    }
    for (const record of records) {
      load(record);
      expect(fields.on.getState().input).toBe(true);
    }
  });

  test('no longer holds off new defaults once the form has been reset', async () => {
    const { store, fields, load, save } = setUp(pair, { note: 'a' });
    fields.note.setInput('b');
    await save();
    store.reset();
    load({ note: 'c' });
    expect(fields.note.getState()).toMatchObject({ input: 'c', isDirty: false });
  });

  test('and taken back after a save that was refused leaves the field to follow its default', async () => {
    const { store, fields, saves, load } = setUp(pair, { note: 'a' });
    fields.note.setInput('b');
    const result = store.submit();
    saves[0].end({ issues: { note: 'No.' } });
    await result;
    fields.note.setInput('a');
    load({ note: 'c' });
    expect(fields.note.getState()).toMatchObject({ input: 'c', isDirty: false });
  });
});

describe('text that comes back as a default in another spelling', () => {
  describe.each([
    ['a number', jane.field().parse('numeric'), 2, '1.50', 'en'],
    ['a grouped number', jane.field().parse('numeric'), 2, '1,200', 'en'],
    ['a German number', jane.field().parse('numeric'), 2, '1.200,50', 'de'],
    ['a date', jane.field().parse('date'), '2020-01-01', 'March 4, 2027', 'en'],
    ['trimmed text', jane.field(), 'Bo', '  Ada ', 'en'],
    ['only spaces', jane.field().optional(), 'Bo', '  ', 'en'],
  ])('such as %s', (_, one, before, typed, locale) => {
    const definition = jane.form({ one });

    test.each([
      ['as it is', (value) => value],
      ['through JSON', (value) => JSON.parse(JSON.stringify(value))],
    ])('stays as typed and is clean when the record comes %s', async (_, carry) => {
      const { store, fields, load, save } = setUp(definition, { one: before }, { locale });
      fields.one.setInput(typed);
      load(carry(await save()));
      expect(fields.one.getState()).toMatchObject({ input: typed, isDirty: false });
      expect(store.getState().isDirty).toBe(false);
    });
  });

  const priced = jane.form({ price: jane.field().parse('numeric') });

  test('is clean after the save even if the record has not changed', async () => {
    const { fields, load, save } = setUp(priced, { price: 1.5 });
    fields.price.setInput('1.50');
    load(await save());
    expect(fields.price.getState()).toMatchObject({ input: '1.50', isDirty: false });
  });

  test('then follows the next default, as any clean field does', async () => {
    const { fields, load, save } = setUp(priced, { price: 1 });
    fields.price.setInput('1.50');
    load(await save());
    load({ price: 3 });
    expect(fields.price.getState()).toMatchObject({ input: '3', isDirty: false });
  });

  test('outlasts the record of the first save when a second save went back to the old value', async () => {
    const { fields, load, save } = setUp(priced, { price: 1.5 });
    fields.price.setInput('2');
    const first = await save();
    fields.price.setInput('1.50');
    await save();
    load(first);
    expect(fields.price.getState().input).toBe('1.50');
  });

  test('is dirty if more was typed meanwhile', async () => {
    const { fields, load, save } = setUp(priced, { price: 1 });
    fields.price.setInput('1.50');
    const record = await save();
    fields.price.setInput('1.505');
    load(record);
    expect(fields.price.getState()).toMatchObject({ input: '1.505', isDirty: true });
  });
});

describe('a list whose saved rows come back', () => {
  const row = jane.group({
    id: jane.field().optional(),
    name: jane.field(),
    price: jane.field().parse('numeric').optional(),
  });
  const definition = jane.form({ rows: jane.list(row) });

  function setUpList() {
    const form = setUp(definition, { rows: [...'ab'].map((name) => ({ id: name, name })) });
    const list = form.fields.rows;
    return {
      ...form,
      list,
      cell: (at) => list.getState().rows[at].field,
      keys: () => list.getState().rows.map(({ key }) => key),
      names: () => form.store.getState().input.rows.map(({ name }) => name),
    };
  }

  const CHANGES = {
    added: ({ list }) => list.append({ name: `new ${list.getState().rows.length}` }),
    inserted: ({ list }) => list.insert(0, { name: `first ${list.getState().rows.length}` }),
    moved: ({ list }) => list.move(0, list.getState().rows.length - 1),
    removed: ({ list }) => list.remove(0),
    edited: ({ cell }) => cell(0).name.setInput(` ${cell(0).name.getState().input}! `),
  };
  const kinds = Object.keys(CHANGES);

  test.each(kinds)('is clean, with the same keys, when a row was %s', async (kind) => {
    const form = setUpList();
    CHANGES[kind](form);
    const [keys, names] = [form.keys(), form.names()];
    form.load(await form.save());
    expect([form.keys(), form.names(), form.store.getState().isDirty]).toEqual([keys, names, false]);
  });

  describe.each(kinds)('after a row was %s', (saved) => {
    test.each(kinds)('keeps a row that was %s during the save, and resets to the record', async (later) => {
      const form = setUpList();
      CHANGES[saved](form);
      const record = await form.save();
      const savedNames = form.names();
      CHANGES[later](form);
      const [keys, names] = [form.keys(), form.names()];
      form.load(record);
      expect([form.keys(), form.names()]).toEqual([keys, names]);
      expect(form.store.getState().isDirty).toBe(`${names}` !== `${savedNames}`);
      form.store.reset();
      expect(form.store.getState().value).toEqual(record);
    });

    test.each(kinds)('keeps a row that was %s and saved before the first record came', async (later) => {
      const form = setUpList();
      CHANGES[saved](form);
      const first = await form.save();
      CHANGES[later](form);
      const second = await form.save();
      const [keys, names] = [form.keys(), form.names()];
      form.load(first);
      expect([form.keys(), form.names()]).toEqual([keys, names]);
      form.load(second);
      expect([form.keys(), form.names(), form.store.getState().isDirty]).toEqual([keys, names, false]);
    });
  });

  test('is clean when a cell was given what another row holds', async () => {
    const { store, fields, load, save } = setUp(jane.form({ tags: jane.list(jane.field()) }), {
      tags: ['a', 'b'],
    });
    fields.tags.getState().rows[1].field.setInput('a');
    load(await save());
    expect(store.getState().isDirty).toBe(false);
  });

  test('does not bring back a new row that was removed during the save', async () => {
    const { store, list, names, load, save } = setUpList();
    list.append({ name: 'c' });
    const record = await save();
    list.remove(2);
    load(record);
    expect([names(), store.getState().isDirty]).toEqual([['a', 'b'], true]);
  });

  test('gives a new row the id from the server, wherever it has moved, and keeps its spelling', async () => {
    const { store, list, cell, load, save } = setUpList();
    list.append();
    cell(2).name.setInput('c ');
    cell(2).price.setInput('1.50');
    const { rows } = await save();
    list.move(2, 0);
    load({ rows: rows.map((one) => ({ id: 'fresh', ...one })) });
    expect(store.getState().input.rows[0]).toEqual({ id: 'fresh', name: 'c ', price: '1.50' });
    list.move(0, 2);
    expect(store.getState().isDirty).toBe(false);
  });
});

describe('what submit() resolves with', () => {
  const named = jane.form({ name: jane.field() });
  const defaults = { name: 'Ada' };

  test.each([
    [true, undefined],
    [false, { issues: { name: 'Taken.' } }],
  ])('is %s for both of two calls with no edit between them, which send once', async (expected, reply) => {
    const { store, saves } = setUp(named, defaults);
    const results = [store.submit(), store.submit()];
    saves[0].end(reply);
    expect(await Promise.all(results)).toEqual([expected, expected]);
    expect(saves).toHaveLength(1);
  });

  test.each([
    ['an edit', ({ fields }) => fields.name.setInput('Bo')],
    ['a new row', ({ fields }) => fields.tags.append('c')],
    ['a moved row', ({ fields }) => fields.tags.move(0, 1)],
    ['a removed row', ({ fields }) => fields.tags.remove(1)],
    ['a reset to other values', ({ store }) => store.reset({ name: 'Bo' })],
    ['a new default', ({ load }) => load({ name: 'Bo', tags: ['a', 'b'] })],
  ])('is false at once after %s during a save, and the next call sends it', async (_, change) => {
    const tagged = jane.form({ name: jane.field(), tags: jane.list(jane.field()) });
    const form = setUp(tagged, { name: 'Ada', tags: ['a', 'b'] });
    const first = form.store.submit();
    change(form);
    expect(await form.store.submit()).toBe(false);
    form.saves[0].end();
    expect(await first).toBe(true);
    expect(await form.save()).toEqual(form.store.getState().value);
    expect(form.saves).toHaveLength(2);
  });

  test('is shared again once the edit has been taken back', async () => {
    const { store, fields, saves } = setUp(named, defaults);
    void store.submit();
    fields.name.setInput('Bo');
    fields.name.setInput('Ada');
    const second = store.submit();
    saves[0].end();
    expect(await second).toBe(true);
  });

  test('is false for a call that an edit overtakes during a check, and true for the call after it', async () => {
    const answers = [];
    const name = jane.field().refineAsync(() => new Promise((answer) => answers.push(answer)));
    const onSubmit = vi.fn();
    const store = createFormStore(jane.form({ name }), { defaultValues: defaults, onSubmit });
    const first = store.submit();
    store.fields.name.setInput('Bo');
    const second = store.submit();
    await tick();
    for (const answer of answers) answer(true);
    expect([await first, await second]).toEqual([false, true]);
    expect(onSubmit.mock.calls).toEqual([[{ name: 'Bo' }]]);
  });

  test('is not true for input that a new default replaced during a check', async () => {
    const answers = [];
    const name = jane.field().refineAsync(() => new Promise((answer) => answers.push(answer)));
    const definition = jane.form({ name, account: jane.field() });
    const onSubmit = vi.fn();
    const store = createFormStore(definition, { defaultValues: { name: 'Ada', account: '1' }, onSubmit });
    const result = store.submit();
    store.configure(definition, { defaultValues: { name: 'Ada', account: '2' }, onSubmit });
    await tick();
    for (const answer of answers) answer(true);
    const atTheCall = [{ name: 'Ada', account: '1' }];
    expect((await result) ? [atTheCall] : []).toEqual(onSubmit.mock.calls);
  });

  test('settles when onSubmit itself awaits another call', async () => {
    const onSubmit = vi.fn(async () => void (await store.submit()));
    const store = createFormStore(named, { defaultValues: defaults, onSubmit });
    expect(await store.submit()).toBe(true);
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test.each([
    ['at once', (refuse) => refuse()],
    ['after a wait', (refuse) => tick().then(refuse)],
    ['before a wait', (refuse) => (refuse(), tick())],
  ])('is false when onSubmit calls setIssues %s', async (_, when) => {
    const onSubmit = () => when(() => store.setIssues({ name: 'Taken.' }));
    const store = createFormStore(named, { defaultValues: defaults, onSubmit });
    expect(await store.submit()).toBe(false);
    expect(store.fields.name.getState().userMessage).toBe('Taken.');
    expect(store.getStatus().isSubmitting).toBe(false);
  });

  test('is false when setIssues is about text that has been edited since, though no message shows', async () => {
    const { store, fields, saves } = setUp(named, defaults);
    const result = store.submit();
    fields.name.setInput('Bo');
    store.setIssues({ name: 'Taken.' });
    saves[0].end();
    expect(await result).toBe(false);
    expect(fields.name.getState().userMessage).toBeUndefined();
  });

  test('is false when onSubmit resets the form and then calls setIssues', async () => {
    const onSubmit = () => (store.reset(), store.setIssues({ $: 'Try later.' }));
    const store = createFormStore(named, { defaultValues: defaults, onSubmit });
    expect(await store.submit()).toBe(false);
  });

  test.each([[null], [undefined], [[]], [{}], [{ name: undefined }]])(
    'is true when onSubmit calls setIssues with %j',
    async (none) => {
      const onSubmit = () => store.setIssues(none);
      const store = createFormStore(named, { defaultValues: defaults, onSubmit });
      expect(await store.submit()).toBe(true);
    },
  );

  test.each([
    [[{ id: 7, title: 'Bug' }]],
    [[7, 8]],
    [[null]],
    [3],
    [true],
    ['none'],
    [{ open: 2, closed: 5 }],
    [{ totalCount: 1, nodes: [{ id: 7 }] }],
  ])('is true when the saved record has %j as issues of its own', async (issues) => {
    const store = createFormStore(named, { defaultValues: defaults, onSubmit: () => ({ id: 1, issues }) });
    expect(await store.submit()).toBe(true);
    expect(store.getStatus().userMessages).toEqual([]);
    expect(store.getState().issues).toEqual([]);
  });

  test.each([[{ message: 'No.' }], [{ userMessage: 'No.' }], [{ code: 'taken' }], [{ path: 'name' }]])(
    'is false, with one readable message, when %j is among them',
    async (issue) => {
      const onSubmit = () => ({ issues: [{ id: 7 }, issue] });
      const store = createFormStore(named, { defaultValues: defaults, onSubmit });
      expect(await store.submit()).toBe(false);
      expect(store.getState().issues).toMatchObject([
        { userMessage: expect.not.stringContaining('undefined') },
      ]);
    },
  );
});

describe('what the server has changed in a saved record', () => {
  const line = jane.group({ id: jane.field().optional(), text: jane.field() });
  const note = jane.form({ title: jane.field(), tag: jane.field().optional(), lines: jane.list(line) });
  const before = { title: 'One', lines: [{ id: '1', text: 'b' }] };

  test.each(['before', 'after'])('shows, and is clean, if the record comes %s the save ends', async (at) => {
    const { store, fields, saves, load } = setUp(note, before);
    fields.title.setInput('Two');
    fields.lines.append({ text: 'a' });
    const result = store.submit();
    const record = { title: 'TWO', lines: [{ id: '2', text: 'a' }, ...before.lines] };
    if (at === 'before') load(record);
    expect(store.getState().input.title).toBe('Two');
    saves[0].end();
    await result;
    if (at === 'after') load(record);
    expect(store.getState()).toMatchObject({ value: record, isDirty: false });
  });

  test('shows in a cell whose row keeps its key, and not in what was edited since', async () => {
    const { store, fields, load, save } = setUp(note, before);
    const { rows } = fields.lines.getState();
    store.setValues({ title: 'Two', lines: [{ id: '1', text: 'c' }] });
    await save();
    fields.title.setInput('Three');
    load({ title: 'TWO', lines: [{ id: '1', text: 'C' }] });
    expect(store.getChanges()).toEqual({ title: 'Three' });
    expect(fields.lines.getState().rows).toEqual(rows);
    expect(rows[0].field.text.getState().input).toBe('C');
  });

  test('does not replace what a later save has sent', async () => {
    const { fields, load, save } = setUp(note, before);
    for (const title of ['Two', 'Three']) {
      fields.title.setInput(title);
      await save();
    }
    load({ ...before, title: 'TWO' });
    expect(fields.title.getState().input).toBe('Three');
    load({ ...before, title: 'THREE' });
    expect(fields.title.getState()).toMatchObject({ input: 'THREE', isDirty: false });
  });

  test.each([
    ['threw', async () => Promise.reject(new Error('Offline'))],
    ['was not awaited', () => {}],
  ])('replaces nothing after a handler that %s', async (_, onSubmit) => {
    const { store, fields, load } = setUp(note, before, { onSubmit, onError() {} });
    fields.title.setInput('Two');
    await store.submit();
    load({ ...before, title: 'Theirs' });
    expect(fields.title.getState()).toMatchObject({ input: 'Two', isDirty: true });
  });
});

test('a record does not empty what its save left out, once that has been brought back', async () => {
  const pay = jane.variant('by', { card: { ref: jane.field(), tags: jane.list(jane.field()) }, cash: {} });
  const card = { by: 'card', ref: '1', tags: ['a'] };
  const { store, fields, load, save } = setUp(pay, card);
  fields.by.setInput('cash');
  const record = await save();
  fields.by.setInput('card');
  load(record);
  expect([store.getState().value, store.getChanges()]).toEqual([card, card]);
});

test('nor what a when left out, if the record has null for it', async () => {
  const firm = jane.form({ isFirm: jane.checkbox(), vat: jane.field().when('isFirm', true) });
  const { store, fields, load, save } = setUp(firm, { isFirm: true, vat: 'NO1' });
  fields.isFirm.setInput(false);
  await save();
  fields.isFirm.setInput(true);
  load({ isFirm: false, vat: null });
  expect(store.getChanges()).toEqual({ isFirm: true, vat: 'NO1' });
});

test("refetches with only a colleague's changes are not taken for the answer to a save", async () => {
  const ticket = jane.form({ note: jane.field(), status: jane.field() });
  const { store, fields, saves, load } = setUp(ticket, { note: 'old', status: 'open' });
  fields.note.setInput('new');
  const result = store.submit();
  for (const status of ['started', 'closed']) load({ note: 'old', status });
  saves[0].end();
  await result;
  expect(store.getState().input).toEqual({ note: 'new', status: 'closed' });
});

test('a record that a server has tidied is not taken for that of a later save in another branch', async () => {
  const text = jane.field().optional();
  const pay = jane.variant('by', { card: { number: text, holder: text }, bank: { iban: text } });
  const { store, load, save } = setUp(pay, { by: 'card' });
  store.setValues({ number: '1111', holder: 'ada' });
  await save();
  store.setValues({ by: 'bank' });
  await save();
  load({ by: 'card', number: '**11', holder: 'Ms Ada' });
  expect(store.getState().value).toEqual({ by: 'bank' });
});

test('an optimistic record that is taken back does not refill a cleared field that it left out', async () => {
  const pay = jane.variant('by', { card: { note: jane.field().optional() }, cash: {} });
  const card = { by: 'card', note: 'old' };
  const { store, fields, saves, load } = setUp(pay, card);
  store.setValues({ note: '' });
  fields.by.setInput('cash');
  const result = store.submit();
  load(saves[0].value);
  load(card);
  saves[0].end({ issues: { $: 'No.' } });
  await result;
  expect(fields.card.note.getState().input).toBe('');
});

describe('new defaults for a list with an edited row', () => {
  const lines = jane.list(jane.group({ id: jane.field().optional(), text: jane.field() }));
  function rowsAfter(first, later) {
    const { store, fields, load } = setUp(lines, [first, { id: '2', text: 'b' }]);
    fields.update(0, { text: 'mine' });
    load(later);
    return store.getState().value.map(({ id, text }) => `${id} ${text}`);
  }

  test('leave it as it is if they change another cell of that row, which may be its id', () => {
    const later = [
      { id: '9', text: 'other' },
      { id: '2', text: 'B' },
    ];
    expect(rowsAfter({ id: '1', text: 'a' }, later)).toEqual(['1 mine', '2 b']);
  });

  test('still fill in a blank of that row, and change the other rows', () => {
    const later = [
      { id: '1', text: 'a' },
      { id: '2', text: 'B' },
    ];
    expect(rowsAfter({ text: 'a' }, later)).toEqual(['1 mine', '2 B']);
  });
});
