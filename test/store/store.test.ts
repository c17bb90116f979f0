import { boundaryRule, createFormStore, jane, requireOne } from 'jane-forms';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

const text = jane.field();
const messageOf = (handle) => handle.getState().userMessage;

function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

describe('an edit', () => {
  test("runs that field's rules, tells that field's listeners, and leaves other snapshots alone", () => {
    const ran = [];
    const watched = (key) => text.refine(() => ran.push(key));
    const { fields } = createFormStore(jane.form({ a: watched('a'), b: watched('b') }), {
      defaultValues: { a: 'a', b: 'b' },
    });
    const [before, other] = [fields.a.getState(), fields.b.getState()];
    const [onA, onB] = [vi.fn(), vi.fn()];
    fields.a.subscribe(onA);
    fields.b.subscribe(onB);
    ran.length = 0;
    fields.a.setInput(' new ');
    expect([ran, onA.mock.calls.length, onB.mock.calls.length]).toEqual([['a'], 1, 0]);
    expect(fields.a.getState()).toMatchObject({
      input: ' new ',
      value: 'new',
      status: 'valid',
      isDirty: true,
    });
    expect([before.input, fields.b.getState()]).toEqual(['a', other]);
  });

  test('does not change a snapshot of the whole form that was taken before it', () => {
    const store = createFormStore(jane.form({ a: text }));
    const before = store.getState();
    expect(store.getState()).toBe(before);
    store.fields.a.setInput('a');
    expect([before.input, before.isValid, store.getState().isValid]).toEqual([{ a: '' }, false, true]);
  });

  test('back to the default is clean again, whatever the order of choices', () => {
    const store = createFormStore(jane.form({ a: jane.choices([1, 2]) }), { defaultValues: { a: [2, 1] } });
    store.fields.a.setInput([1]);
    expect(store.getState().isDirty).toBe(true);
    store.fields.a.setInput([1, 2]);
    expect(store.getState().isDirty).toBe(false);
  });
});

test('a row edit checks only the rows that are new or have moved', () => {
  const ran = [];
  const { fields } = createFormStore(jane.form({ rows: jane.list(text.refine((row) => ran.push(row))) }), {
    defaultValues: { rows: ['a', 'b', 'c'] },
  });
  ran.length = 0;
  fields.rows.append('d');
  fields.rows.remove(2);
  expect(ran).toEqual(['d', 'd']);
});

describe('defaults', () => {
  const form = jane.form({ price: text.parse('numeric'), day: text.parse('date'), rows: jane.list(text) });

  test('that are typed are formatted for editing, and keep their meaning in a new locale', () => {
    const defaultValues = { price: 1234.5, day: '2024-05-03T00:00:00.000Z', rows: [] };
    const store = createFormStore(form, { defaultValues, locale: 'de' });
    expect(store.getState().input.price).toBe('1234,5');
    store.configure(form, { defaultValues, locale: 'en-US' });
    expect(store.getState()).toMatchObject({
      value: { price: 1234.5, day: new Date('2024-05-03') },
      isDirty: false,
    });
  });

  test('that come late fill a clean list, and keep an edited row', () => {
    const store = createFormStore(form, { defaultValues: { rows: ['a', 'b'] } });
    store.fields.rows.getState().rows[1].field.setInput('mine');
    store.configure(form, { defaultValues: { rows: ['x', 'y', 'z'] } });
    expect(store.getState().input.rows).toEqual(['x', 'mine', 'z']);
  });

  const [a, b] = [
    { id: 'A', count: '1' },
    { id: 'B', count: '2' },
  ];
  const order = jane.form({ rows: jane.list(jane.group({ id: text, count: text })) });

  test.each([[[b]], [[b, a]], [[{ id: 'C', count: '3' }, a, b]], [[]]])(
    'whose rows have gone or moved never put an edit into another row (%#)',
    (rows) => {
      const store = createFormStore(order, { defaultValues: { rows: [a, b] } });
      store.fields.rows.getState().rows[0].field.count.setInput('99');
      store.configure(order, { defaultValues: { rows } });
      expect(store.getState().input.rows).toEqual([{ id: 'A', count: '99' }, b]);
      store.reset();
      expect(store.getState()).toMatchObject({ input: { rows }, isDirty: false });
    },
  );

  test('that are the rows just saved leave the list clean, and open to later defaults', () => {
    const store = createFormStore(order, { defaultValues: { rows: [a] } });
    store.fields.rows.append(b);
    store.configure(order, { defaultValues: { rows: [a, b] } });
    expect(store.getState().isDirty).toBe(false);
    store.configure(order, { defaultValues: { rows: [b] } });
    expect(store.getState().input.rows).toEqual([b]);
  });

  test('apply only where they have changed, so they do not undo a reset elsewhere', () => {
    const tagged = jane.form({ tags: jane.custom(), rows: jane.list(text) });
    const store = createFormStore(tagged, { defaultValues: { tags: new Set(), rows: [] } });
    store.reset({ rows: ['saved'] });
    store.configure(tagged, { defaultValues: { tags: new Set(), rows: [] } });
    expect(store.getState().input.rows).toEqual(['saved']);
  });

  test('that JSON has made of a file are blank', () => {
    const store = createFormStore(jane.form({ cv: jane.file().optional() }), { defaultValues: { cv: {} } });
    expect(store.getState()).toMatchObject({ input: { cv: null }, isValid: true });
  });

  test('that are amounts show their cents', () => {
    const price = text.parse('numeric', { currency: 'EUR' });
    const store = createFormStore(jane.form({ price }), { defaultValues: { price: 12.5 }, locale: 'de' });
    expect(store.getState().input.price).toBe('12,50');
  });
});

describe('a new locale keeps the meaning of', () => {
  const number = text.parse('numeric');
  const locale = 'de';

  test('text that a normalizer has to clean first', () => {
    const form = jane.form({ rate: text.trimChars('%').parse('numeric') });
    const store = createFormStore(form, { defaultValues: { rate: '1.125%' } });
    store.configure(form, { defaultValues: { rate: '1.125%' }, locale });
    expect(store.getState().value.rate).toBe(1.125);
  });

  test('a removed row that a reset brings back', () => {
    const [form, defaultValues] = [jane.form({ rows: jane.list(number) }), { rows: [1.125] }];
    const store = createFormStore(form, { defaultValues });
    store.fields.rows.remove(0);
    store.configure(form, { defaultValues, locale });
    store.reset();
    expect(store.getState().value.rows).toEqual([1.125]);
  });

  test('a field that the definition drops and takes back', () => {
    const store = createFormStore(jane.form({ number }));
    store.fields.number.setInput('1.125');
    store.configure(jane.form({}), { locale });
    store.configure(jane.form({ number }), { locale });
    expect(store.getState().value.number).toBe(1.125);
  });

  test('a default given as text, when another default changes later', () => {
    const form = jane.form({ number, other: text });
    const store = createFormStore(form, { defaultValues: { number: '1.125' } });
    store.configure(form, { defaultValues: { number: '1.125' }, locale });
    store.configure(form, { defaultValues: { number: '1.125', other: 'b' }, locale });
    expect(store.getState().value.number).toBe(1.125);
  });
});

describe('an async check', () => {
  test('that older rules refused is asked again at submit', async () => {
    const define = (isFree) => jane.form({ a: text.refineAsync(async () => isFree) });
    const store = createFormStore(define(false), { defaultValues: { a: 'a' } });
    expect(await store.submit()).toBe(false);
    store.configure(define(true), { defaultValues: { a: 'a' } });
    expect(await store.submit()).toBe(true);
  });

  test('is forgotten when the definition becomes another kind', () => {
    const store = createFormStore(
      text.refineAsync(() => deferred().promise),
      { defaultValues: 'a' },
    );
    store.configure(jane.checkbox());
    expect(store.getState()).toMatchObject({ isPending: false, isValid: true });
  });

  test('waits out the debounce, except for a submit', async () => {
    vi.useFakeTimers();
    const [ask, onSubmit] = [vi.fn(async () => true), vi.fn()];
    const store = createFormStore(jane.form({ a: text.refineAsync(ask, { debounceMs: 300 }) }), { onSubmit });
    store.fields.a.setInput('a');
    await vi.advanceTimersByTimeAsync(299);
    store.fields.a.setInput('ab');
    await vi.advanceTimersByTimeAsync(299);
    expect([ask.mock.calls.length, store.fields.a.getState().status]).toEqual([0, 'pending']);
    expect(await store.submit()).toBe(true);
    await vi.advanceTimersByTimeAsync(999);
    expect([ask.mock.calls.length, onSubmit.mock.calls]).toEqual([1, [[{ a: 'ab' }]]]);
  });

  test.each([
    ['an edit', (store) => store.fields.rows.getState().rows[0].field.setInput('b')],
    ['a reset', (store) => store.reset({})],
    ['removing its row', (store) => store.fields.rows.remove(0)],
  ])('is aborted by %s, which also ends a submit that waits for it', async (_, interrupt) => {
    const [ask, onSubmit] = [vi.fn(() => deferred().promise), vi.fn()];
    const store = createFormStore(jane.form({ rows: jane.list(text.refineAsync(ask)) }), {
      defaultValues: { rows: ['a'] },
      onSubmit,
    });
    const submitted = store.submit();
    interrupt(store);
    expect([ask.mock.calls[0][1].signal.aborted, await submitted]).toEqual([true, false]);
    expect([store.getStatus().isSubmitting, onSubmit.mock.calls]).toEqual([false, []]);
  });
});

describe('a submit', () => {
  test('sends nothing that was edited just as its last check answered', async () => {
    const [answer, onSubmit] = [deferred(), vi.fn()];
    const form = jane.form({ a: text.refineAsync(() => answer.promise), b: text });
    const store = createFormStore(form, { defaultValues: { a: 'a', b: 'b' }, onSubmit });
    store.fields.a.subscribe(() => store.fields.b.setInput(''));
    const submitted = store.submit();
    answer.resolve(true);
    expect([await submitted, onSubmit.mock.calls]).toEqual([false, []]);
  });

  test('asks refinements again, since what they read may have changed', async () => {
    let isOpen = true;
    const onInvalid = vi.fn();
    const store = createFormStore(jane.form({ a: text.refine(() => isOpen, 'Closed.') }), {
      defaultValues: { a: 'a' },
      onInvalid,
    });
    isOpen = false;
    expect([await store.submit(), onInvalid.mock.calls[0][0][0].userMessage]).toEqual([false, 'Closed.']);
  });

  test("asks a boundary rule's predicate again too", async () => {
    let isOpen = true;
    const rules = [boundaryRule(['a'], () => isOpen).userMessage('Closed.')];
    const store = createFormStore(jane.form({ a: text }, { rules }), { defaultValues: { a: 'a' } });
    isOpen = false;
    expect([await store.submit(), store.getStatus().userMessage]).toEqual([false, 'Closed.']);
  });

  test('that the server rejects is a failure, even if the field has been edited since', async () => {
    const answer = deferred();
    const store = createFormStore(jane.form({ a: text }), {
      defaultValues: { a: 'a' },
      onSubmit: () => answer.promise,
    });
    const submitted = store.submit();
    store.fields.a.setInput('b');
    answer.resolve({ issues: { a: 'Taken.' } });
    expect(await submitted).toBe(false);
  });

  test('is not affected by what the last handler did to its value', async () => {
    const seen = [];
    function onSubmit(value) {
      seen.push(structuredClone(value));
      value.day.setUTCDate(9);
      value.tags.push('b');
      delete value.inner;
    }
    const form = jane.form({ day: text.parse('date'), tags: jane.choices(['a']), inner: jane.group({}) });
    const store = createFormStore(form, { defaultValues: { day: '2024-05-03', tags: ['a'] }, onSubmit });
    await store.submit();
    await store.submit();
    expect(seen[1]).toEqual(seen[0]);
  });

  test('sends telemetry once, and a keystroke sends none', async () => {
    const sink = vi.fn();
    const store = createFormStore(jane.form({ a: text }).withTelemetry(sink));
    store.fields.a.setInput('a');
    expect(sink).not.toHaveBeenCalled();
    await store.submit();
    expect(sink.mock.calls.flat().filter(({ stage }) => stage === 'validate')).toHaveLength(1);
  });

  test('names the row of a field that nothing shows', async () => {
    const store = createFormStore(jane.form({ guests: jane.list(jane.group({ name: text })) }), {
      defaultValues: { guests: [{ name: 'Ada' }, {}] },
    });
    await store.submit();
    expect(store.getStatus().userMessages).toEqual(['Guests 2, Name: This field is required.']);
    store.fields.guests.move(1, 0);
    expect(store.getStatus().userMessages).toEqual(['Guests 1, Name: This field is required.']);
  });
});

test('validate checks a part, with the boundary rules that lie within it', async () => {
  const form = jane.form(
    { a: text.optional(), b: text.optional(), later: text },
    { rules: [requireOne('a', 'b')] },
  );
  const { fields, validate, getStatus } = createFormStore(form);
  expect(await validate(fields.a, fields.b)).toBe(false);
  expect([getStatus().userMessage, messageOf(fields.later)]).toEqual([
    'Fill in at least one of A or B.',
    undefined,
  ]);
  fields.b.setInput('b');
  expect(await validate(fields.a, fields.b)).toBe(true);
});

describe("a server's issue", () => {
  const form = jane.form({ rows: jane.list(text) });

  test('follows the row that was sent, wherever it has moved', async () => {
    const answer = deferred();
    const store = createFormStore(form, {
      defaultValues: { rows: ['a', 'b', 'c'] },
      onSubmit: () => answer.promise,
    });
    const submitted = store.submit();
    store.fields.rows.remove(0);
    answer.resolve({ issues: { 'rows[0]': 'Gone.', 'rows[1]': 'About b.' } });
    expect(await submitted).toBe(false);
    expect(store.fields.rows.getState().rows.map(({ field }) => messageOf(field))).toEqual([
      'About b.',
      undefined,
    ]);
  });

  test('that matches no field goes to the form', () => {
    const store = createFormStore(form);
    store.setIssues({ coupon: 'Expired.' });
    expect([store.getStatus().userMessage, store.getState().isValid]).toEqual(['Expired.', true]);
  });

  test('is dropped when the form was reset before it came', async () => {
    const answer = deferred();
    const store = createFormStore(form, { onSubmit: () => answer.promise });
    const submitted = store.submit();
    store.reset();
    answer.resolve({ issues: { $: 'Too late.' } });
    await submitted;
    expect(store.getStatus()).toMatchObject({ userMessage: undefined, submitCount: 0 });
  });
});
