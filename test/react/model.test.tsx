import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { jane } from 'jane-forms';
import { useJaneField, useJaneList } from 'jane-forms/react';
import { useState } from 'react';
import { expect, it } from 'vitest';
import { renderConcurrently } from './concurrent.js';

const isFree = (name) => name !== 'taken';
const text = jane.field().optional();
const price = jane.field().parse('numeric').optional();

/** A wide form has a `note` too, beside the list and in each of its rows. */
function define(isWide, ask) {
  const note = isWide ? { note: text } : {};
  return jane.form({
    name: ask ? jane.field().refineAsync((name) => ask(name)) : jane.field().refine(isFree),
    news: jane.checkbox(),
    price,
    ...note,
    rows: jane.list(jane.group({ title: text, price, ...note })),
  });
}

const FIRST = { name: 'Ann', news: false, price: 1.5, rows: [{ title: 'a' }, { title: 'b' }] };
const TEXTS = {
  name: ['Ann', ' Ann', 'Bo', 'Bo ', 'Cy', 'taken'],
  price: ['', '1.5', '1.50', '1,5', '1.234', '2'],
  title: ['', 'a', 'b', 'c '],
  note: ['', 'n'],
};

const pick = (items, index) => items[index % items.length];

/** Its id outlasts a move of its row. It renders by itself when it gets the focus. */
function Box({ field, id, kind }) {
  const [, setFocuses] = useState(0);
  const { inputProps, controlProps } = useJaneField(field);
  const props = kind === 'price' ? controlProps : inputProps;
  return <input aria-label={id} data-kind={kind} {...props} onFocus={() => setFocuses((n) => n + 1)} />;
}

function Boxes({ fields, prefix = '' }) {
  return Object.entries(fields).map(([key, field]) =>
    key === 'rows' ? (
      <Rows key={key} list={field} />
    ) : (
      <Box key={key} field={field} id={prefix + key} kind={key} />
    ),
  );
}

const Rows = ({ list }) =>
  useJaneList(list).rows.map(({ key, field }) => <Boxes key={key} fields={field} prefix={`${key} `} />);

const contentOf = (box) => (box.type === 'checkbox' ? box.checked : box.value);

/** A page, a slow server, and what the person at the page may rely on. */
function createWorld() {
  const questions = [];
  const ask = (name) => new Promise((resolve) => questions.push(() => resolve(isFree(name))));
  const app = renderConcurrently({
    isWide: false,
    definition: define(false, ask),
    view: ({ fields }) => <Boxes fields={fields} />,
    defaultValues: FIRST,
    onSubmit: (value) => new Promise((end) => world.receive(value, end)),
  });
  const { form: element } = screen.getByRole('button', { name: 'Send' });

  const world = {
    app,
    ask,
    questions,
    element,
    /** The meaning of what was typed, by the id of its box. */
    typed: new Map(),
    /** Every save, with the meanings of the boxes that were edited when it was sent. */
    saves: [],
    calls: [],
    arrive: undefined,
    changesElsewhere: 0,
    boxes: () => [...element.elements].filter(({ localName }) => localName === 'input'),
    idOf: (box) => box.getAttribute('aria-label'),

    meaningOf(box) {
      if (box.type === 'checkbox') return box.checked;
      const { ok, value } = (box.dataset.kind === 'price' ? price : text).check(box.value, {
        locale: app.page().locale,
      });
      return ok ? value : NaN;
    },

    /** What a server would make of a post of the committed page. */
    shown() {
      const { isWide, locale } = app.page();
      return define(isWide).check(new FormData(element), { locale }).value;
    },

    isDirty(id) {
      const { fields } = app.form();
      const [key, row] = id.split(' ').reverse();
      const group = row ? fields.rows.getState().rows.find((one) => one.key === row)?.field : fields;
      return group?.[key]?.getState().isDirty;
    },

    receive(value, end) {
      const edits = world
        .boxes()
        .filter((box) => world.isDirty(world.idOf(box)))
        .map((box) => [world.idOf(box), world.meaningOf(box)]);
      world.saves.push({ value, shown: world.shown(), end, edits: new Map(edits), isAwaited: true });
    },

    /** A new default may replace text that is clean, unless it takes back an edit whose record is awaited. */
    replaceable: () =>
      [...world.typed]
        .filter(([id]) => !world.isDirty(id))
        .filter(([id, meaning]) =>
          world.saves.every(
            ({ isAwaited, edits }) => !isAwaited || !edits.has(id) || edits.get(id) === meaning,
          ),
        )
        .map(([id]) => id),
  };
  return world;
}

function changeOf(world, a) {
  const { isWide, defaultValues } = world.app.page();
  return pick(
    [
      () => ({ locale: world.app.page().locale === 'de' ? 'en' : 'de' }),
      () => ({ isWide: !isWide, definition: define(!isWide, world.ask) }),
      () => ({ definition: define(isWide, world.ask) }),
      () => {
        const count = ++world.changesElsewhere;
        return { defaultValues: { ...defaultValues, name: `Other ${count}`, price: 100 + count } };
      },
    ],
    a,
  )();
}

const forget = ({ typed }, isGone) => [...typed.keys()].filter(isGone).forEach((id) => typed.delete(id));
const listOf = ({ app }) => app.form().fields.rows;

const ACTIONS = {
  type(world, a, b) {
    const box = pick(world.boxes(), a);
    const value = box.type !== 'checkbox' && pick(TEXTS[box.dataset.kind], b);
    if (value === box.value) return;
    box.focus();
    if (value === false) fireEvent.click(box);
    else fireEvent.input(box, { target: { value } });
    world.typed.set(world.idOf(box), world.meaningOf(box));
    // Text that is no number in one locale may be one in the next.
    if (Number.isNaN(world.meaningOf(box))) world.typed.delete(world.idOf(box));
  },
  append: (world) => listOf(world).append(),
  move: (world, a, b) => listOf(world).move(a % 3, b % 3),
  remove(world, a) {
    const row = listOf(world).getState().rows[a % 3];
    forget(world, (id) => id.startsWith(`${row?.key} `));
    listOf(world).remove(a % 3);
  },
  reset(world) {
    world.typed.clear();
    for (const { edits } of world.saves) edits.clear();
    world.element.reset();
  },
  submit(world) {
    const call = { shown: world.shown(), result: 'unsettled' };
    world.calls.push(call);
    void world.app
      .form()
      .submit()
      .then((result) => Object.assign(call, { result, save: world.saves.findLast(({ reply }) => reply) }));
  },
  answer: ({ questions }, a) => questions.length && questions.splice(a % questions.length, 1)[0](),
  answerAll: ({ questions }) => questions.splice(0).forEach((answer) => answer()),
  endSave({ saves }, a) {
    const save = saves.find(({ reply }) => !reply);
    if (!save) return;
    const isRefused = a % 5 === 4 && save.isAwaited;
    if (isRefused) save.isAwaited = false;
    save.end((save.reply = isRefused ? { issues: { name: 'No.' } } : {}));
  },
};

/** These render the page with other props, and so stand outside `act`. */
const RENDERS = {
  /** Mostly the oldest record that is awaited, and otherwise any that was saved. */
  deliver({ app, saves }, a, b) {
    const stored = saves.filter(({ reply }) => !reply?.issues);
    const save = b % 4 ? stored.find(({ isAwaited }) => isAwaited) : pick(stored, a);
    if (!save) return;
    for (const earlier of saves.slice(0, saves.indexOf(save) + 1)) earlier.isAwaited = false;
    return app.show({ defaultValues: structuredClone(save.value) });
  },
  commit: (world, a) => world.app.show(changeOf(world, a)),
  arrive: (world) => world.arrive?.(),
  async suspend(world, a, b) {
    const { app, boxes } = world;
    const { store } = app.form();
    const [state, status, contents] = [store.getState(), store.getStatus(), boxes().map(contentOf)];
    const lastResult = b % 3 ? undefined : { issues: { name: 'Never shown.' } };
    world.arrive = await app.suspend({ ...changeOf(world, a), ...changeOf(world, b), lastResult });
    if (lastResult) world.arrive = undefined;
    act(() => pick(boxes(), b).dispatchEvent(new FocusEvent('focusin', { bubbles: true })));
    expect(store.getState(), 'a render that is not committed changes no state').toBe(state);
    expect(store.getStatus()).toBe(status);
    expect(boxes().map(contentOf)).toEqual(contents);
  },
};

/** A whole save, as most are: the checks answer, the server answers, and the record is yet to come. */
const SAVE = ['submit', 'answerAll', 'answerAll', 'endSave'];

const names = [...Object.keys({ ...ACTIONS, ...RENDERS }), ...Array(5).fill('type')];
const steps = fc.array(
  fc.tuple(fc.constantFrom(...names, 'save', 'save', 'save', 'deliver', 'deliver'), fc.nat(59), fc.nat(59)),
  { maxLength: 24, size: 'max' },
);

async function take(world, name, a, b) {
  const { app, typed } = world;
  const { defaultValues } = app.page();
  const replaceable = world.replaceable();
  if (RENDERS[name]) await RENDERS[name](world, a, b);
  else await act(async () => void ACTIONS[name](world, a, b));

  if (app.page().defaultValues !== defaultValues) forget(world, (id) => replaceable.includes(id));
  if (!app.page().isWide) forget(world, (id) => id.endsWith('note'));
  const onPage = new Map(world.boxes().map((box) => [world.idOf(box), world.meaningOf(box)]));
  const kept = new Map([...onPage].filter(([id]) => typed.has(id)));
  expect(kept, 'nothing typed is lost').toEqual(typed);
  expect(world.element).not.toHaveTextContent('Never shown.');
}

it('under any mix of typing, saves, late records and suspended renders, a form keeps its promises', async () => {
  let sends = 0;
  const property = fc.asyncProperty(steps, fc.boolean(), async (sequence, leavesEarly) => {
    const world = createWorld();
    const { app, saves, calls, questions } = world;
    for (const [name, a, b] of sequence)
      for (const one of name === 'save' ? SAVE : [name]) await take(world, one, a, b);

    if (leavesEarly) await act(async () => app.unmount());
    while (questions.length || saves.some(({ reply }) => !reply))
      await act(async () => (ACTIONS.answerAll(world), ACTIONS.endSave(world, 0)));

    for (const { value, shown } of saves) expect(value, 'onSubmit gets what the page shows').toEqual(shown);
    for (const { result, shown, save } of calls) {
      expect(result, 'submit() settles').toBeTypeOf('boolean');
      if (result)
        expect([save.value, save.reply], 'true says that this input went through').toEqual([shown, {}]);
    }
    expect(app.form().store.getStatus().isSubmitting).toBe(false);
    sends += saves.length;
  });
  await fc.assert(property.afterEach(cleanup), { seed: 20, numRuns: 60 });
  expect(sends).toBeGreaterThan(30);
});
