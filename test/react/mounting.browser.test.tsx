// Controls that mount, unmount or change places while their field lives on.
import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneList } from 'jane-forms/react';
import { useRef, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, Options, pause, renderForm } from './fields.js';

describe('a radio that mounts later', () => {
  const plans = ['Free', 'Pro', 'Team'];
  const definition = jane.form({ plan: jane.choice(plans).nullable() });
  const view = ({ fields }, { shown = plans }) => <Options field={fields.plan} options={shown} />;

  it('does not untick the chosen one when a filter is cleared', async () => {
    const { update, sent } = renderForm(definition, { view, defaultValues: { plan: 'Free' } });
    update({ shown: ['Pro'] });
    await user.click(box('Pro'));
    update();
    const isTicked = box('Pro').checked;
    await user.click(button('Send'));
    expect([isTicked, sent()]).toEqual([true, [{ plan: 'Pro' }]]);
  });

  it("does not blank the next record's stored choice", async () => {
    const { update, form } = renderForm(definition, { view, defaultValues: { plan: 'Free' }, resetKey: 1 });
    const next = { defaultValues: { plan: 'Pro' }, resetKey: 2 };
    update({ ...next, shown: ['Pro', 'Team'] });
    update(next);
    expect([box('Pro').checked, form().getChanges()]).toEqual([true, {}]);
  });

  it('does not untick the chosen one when offers brings the default back', async () => {
    const order = jane.form({
      abroad: jane.checkbox(),
      by: jane
        .choice(['Van', 'Post', 'Air'])
        .offers('abroad', (abroad) => (abroad ? ['Post', 'Air'] : ['Van', 'Post']))
        .nullable(),
    });
    const By = ({ field }) => {
      const { options, optionProps } = useJaneField(field);
      return options.map((one) => <input key={one} aria-label={one} {...optionProps(one)} />);
    };
    const { sent } = renderForm(order, {
      defaultValues: { by: 'Van' },
      view: ({ fields }) => (
        <>
          <Field field={fields.abroad} />
          <By field={fields.by} />
        </>
      ),
    });
    await user.click(box('Abroad'));
    await user.click(box('Post'));
    await user.click(box('Abroad'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ abroad: false, by: 'Post' }]);
  });

  it('leaves the chosen one ticked in a field with no default', async () => {
    const { update, sent } = renderForm(definition, { view });
    update({ shown: ['Pro'] });
    await user.click(box('Pro'));
    update();
    await user.click(button('Send'));
    expect(sent()).toEqual([{ plan: 'Pro' }]);
  });
});

it('Radios that are rendered for two layouts keep a stored choice', async () => {
  const { sent } = renderForm(jane.form({ size: jane.choice(['S', 'M']).nullable() }), {
    defaultValues: { size: 'S' },
    view: ({ fields }) => (
      <>
        <Options field={fields.size} options={['S', 'M']} />
        <div hidden>
          <Options field={fields.size} options={['S', 'M']} />
        </div>
      </>
    ),
  });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ size: 'S' }]);
});

it('a checkbox group whose default option mounts again keeps its ticks', async () => {
  const all = ['A', 'B'];
  const { update, sent } = renderForm(jane.form({ tags: jane.choices(all) }), {
    view: ({ fields }, { shown = all }) => <Options field={fields.tags} options={shown} />,
    defaultValues: { tags: ['A'] },
  });
  await user.click(box('A'));
  update({ shown: ['B'] });
  await user.click(box('B'));
  update();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ tags: ['B'] }]);
});

it('radios in rows keep their ticks when a row is inserted ahead of them', async () => {
  const Rows = ({ field }) =>
    useJaneList(field).rows.map(({ key, field }) => <Options key={key} field={field} options={['S', 'M']} />);
  const { form, sent } = renderForm(jane.form({ sizes: jane.list(jane.choice(['S', 'M'])) }), {
    view: ({ fields }) => <Rows field={fields.sizes} />,
    defaultValues: { sizes: ['S'] },
  });
  await user.click(box('M'));
  act(() => form().fields.sizes.insert(0, 'S'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ sizes: ['S', 'M'] }]);
});

describe('an own onChange after the spread of a radio or checkbox', () => {
  const quiz = jane.form({ size: jane.choice(['S', 'M']) });
  function Step({ field, advances }) {
    const [step, setStep] = useState(1);
    const onChange = () => advances && setStep(2);
    return step === 1 ? <Options field={field} options={['S', 'M']} onChange={onChange} /> : <p>Step 2</p>;
  }
  async function choose(advances) {
    const { sent } = renderForm(quiz, {
      defaultValues: { size: 'S' },
      view: ({ fields }) => <Step field={fields.size} advances={advances} />,
    });
    await user.click(box('M'));
    await user.click(button('Send'));
    return sent();
  }
  it('keeps the choice when it goes on to the next step', async () => {
    expect(await choose(true)).toEqual([{ size: 'M' }]);
  });
  it('keeps the choice when the radio stays', async () => {
    expect(await choose(false)).toEqual([{ size: 'M' }]);
  });

  it('keeps the tick when it moves the row to the end', async () => {
    const todo = jane.form({ tasks: jane.list(jane.group({ text: jane.field(), done: jane.checkbox() })) });
    function Tasks({ field }) {
      const { rows, move } = useJaneList(field);
      return rows.map(({ key, field }, at) => (
        <Field
          key={key}
          field={field.done}
          label={field.text.getState().input}
          onChange={() => move(at, rows.length - 1)}
        />
      ));
    }
    const { sent } = renderForm(todo, {
      defaultValues: { tasks: [{ text: 'Wash' }, { text: 'Cook' }] },
      view: ({ fields }) => <Tasks field={fields.tasks} />,
    });
    await user.click(box('Wash'));
    await user.click(button('Send'));
    expect(sent()[0].tasks).toEqual([
      { text: 'Cook', done: false },
      { text: 'Wash', done: true },
    ]);
  });

  it('finds the tick in the form, as it finds the text of a box', async () => {
    const seen = [];
    renderForm(jane.form({ news: jane.checkbox(), name: jane.field() }), {
      view: ({ fields, getChanges }) =>
        Object.entries(fields).map(([key, field]) => (
          <Field key={key} field={field} onChange={() => seen.push(getChanges())} />
        )),
    });
    await user.type(box('Name'), 'A');
    await user.click(box('News'));
    expect(seen).toEqual([{ name: 'A' }, { name: 'A', news: true }]);
  });
});

describe('a box with an own ref, in a panel that keeps its own state', () => {
  function Panel({ children }) {
    const [isOpen, setOpen] = useState(true);
    return (
      <>
        <button type="button" onClick={() => setOpen(!isOpen)}>
          Toggle
        </button>
        {isOpen && children}
      </>
    );
  }
  function Note({ field, hasOwnRef }) {
    const { inputProps } = useJaneField(field);
    const own = useRef(null);
    return (
      <Panel>
        <input aria-label="Note" {...inputProps} {...(hasOwnRef && { ref: own })} />
      </Panel>
    );
  }
  const definition = jane.form({ note: jane.field() });
  async function reopen(hasOwnRef) {
    renderForm(definition, { view: ({ fields }) => <Note field={fields.note} hasOwnRef={hasOwnRef} /> });
    await user.type(box('Note'), 'Ring twice');
    await user.click(button('Toggle'));
    await user.click(button('Toggle'));
    await pause();
    return box('Note').value;
  }
  it('shows what was typed when the panel opens again', async () => {
    expect(await reopen(true)).toBe('Ring twice');
  });
  it('shows it with our ref too', async () => {
    expect(await reopen(false)).toBe('Ring twice');
  });
  it("does not show the first record's text for the next record", async () => {
    const { update, sent } = renderForm(definition, {
      view: ({ fields }) => <Note field={fields.note} hasOwnRef />,
      defaultValues: { note: 'About Ann' },
      resetKey: 1,
    });
    await user.click(button('Toggle'));
    update({ defaultValues: { note: 'About Bob' }, resetKey: 2 });
    await user.click(button('Toggle'));
    await user.click(box('Note'));
    await user.keyboard('{End}!');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ note: 'About Bob!' }]);
  });
});

it("a box that is handed the next step's field does not show a fill of the last one", async () => {
  const { update, form } = renderForm(jane.form({ email: jane.field(), city: jane.field() }), {
    view: ({ fields }, { step = 1 }) =>
      step === 1 ? <Field field={fields.email} /> : <Field field={fields.city} />,
  });
  await user.type(box('Email'), 'ada');
  box('Email').value = 'ada@example.com';
  await act(async () => update({ step: 2 }));
  await pause();
  expect([box('City').value, form().store.getState().input]).toEqual([
    '',
    { email: 'ada@example.com', city: '' },
  ]);
});
