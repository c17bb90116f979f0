import { screen } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField, useJaneFormState, useJaneList } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { renderConcurrently } from './concurrent.js';
import { box, button, Field, formMessage, REQUIRED } from './fields.js';

/** Renders by itself when it gets the focus, as a kit's box with a floating label does. */
function Floating({ field, label }) {
  const [isFocused, setFocused] = useState(false);
  return (
    <div onFocus={() => setFocused(true)} onBlur={() => setFocused(false)} data-focused={isFocused}>
      <Field field={field} label={label} />
    </div>
  );
}

function Kit({ field }) {
  const [, setFocused] = useState(false);
  const { label, controlProps } = useJaneField(field);
  return <input aria-label={label} {...controlProps} onFocus={() => setFocused(true)} />;
}

const everyField = (Box) => (form) =>
  Object.entries(form.fields).map(([key, field]) => <Box key={key} field={field} />);
const view = everyField(Floating);

async function typeAtEnd(label, keys) {
  await user.click(box(label));
  await user.keyboard(`{End}${keys}`);
}

const definition = jane.form({ name: jane.field(), account: jane.field() });
const ann = { name: 'Ann', account: '111' };
const bob = { name: 'Bob', account: '222' };

describe('while a transition is suspended', () => {
  it.each([
    ['uncontrolled', Floating],
    ['bound by value', Kit],
  ])("boxes that are %s show and save the committed record, and not the next one's", async (_, Box) => {
    const { suspend, sent } = renderConcurrently({ definition, view: everyField(Box), defaultValues: ann });
    await suspend({ defaultValues: bob });
    await user.click(box('Account'));
    expect(box('Account')).toHaveValue('111');
    await typeAtEnd('Name', 'e{Enter}');
    expect(box('Account')).toHaveValue('111');
    expect(sent()).toEqual([{ name: 'Anne', account: '111' }]);
  });

  it('a reset goes to the committed record, and the next one shows at the commit', async () => {
    const { suspend, form } = renderConcurrently({ definition, view, defaultValues: ann });
    const arrive = await suspend({ defaultValues: bob });
    await typeAtEnd('Name', 'e');
    await user.click(button('Reset'));
    expect(box('Name')).toHaveValue('Ann');
    await arrive();
    expect(box('Name')).toHaveValue('Bob');
    expect(box('Account')).toHaveValue('222');
    expect(form().store.getState().isDirty).toBe(false);
  });

  it('a selector sees the committed record', async () => {
    function Account({ form }) {
      return <output>{useJaneFormState(form, ({ value }) => `${value.name} ${value.account}`)}</output>;
    }
    const { suspend } = renderConcurrently({
      definition,
      view: (form) => [view(form), <Account key="account" form={form} />],
      defaultValues: ann,
    });
    const arrive = await suspend({ defaultValues: bob });
    await typeAtEnd('Name', 'e');
    expect(screen.getByRole('status')).toHaveTextContent('Anne 111');
    await arrive();
    expect(screen.getByRole('status')).toHaveTextContent('Anne 222');
  });

  it('a submit calls the committed handler', async () => {
    const onSubmit = vi.fn();
    const { suspend, sent } = renderConcurrently({ definition, view, defaultValues: ann });
    await suspend({ onSubmit });
    await user.click(button('Send'));
    expect(sent()).toEqual([ann]);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it("the next definition's rules, fields and checks do not count", async () => {
    const check = vi.fn(async () => true);
    const next = jane.form({ name: jane.field().minLength(9), tax: jane.field().refineAsync(check) });
    const { suspend, sent } = renderConcurrently({ definition, view, defaultValues: ann });
    const arrive = await suspend({ definition: next, defaultValues: { ...ann, tax: 'DE1' } });
    await typeAtEnd('Name', 'e{Enter}');
    expect(sent()).toEqual([{ name: 'Anne', account: '111' }]);
    expect(check).not.toHaveBeenCalled();
    await arrive();
    expect(box('Name')).toHaveValue('Anne');
    expect(box('Name')).toHaveAccessibleDescription(/9/);
    expect(box('Tax')).toHaveValue('DE1');
    expect(check).toHaveBeenCalled();
  });

  it('text is read in the committed locale, and keeps its meaning at the commit', async () => {
    const priced = jane.form({ price: jane.field().parse('numeric') });
    const { suspend, sent } = renderConcurrently({ definition: priced, view, defaultValues: { price: 1.2 } });
    const arrive = await suspend({ locale: 'de' });
    await typeAtEnd('Price', '34{Enter}');
    expect(box('Price')).toHaveValue('1.234');
    await arrive();
    expect(box('Price')).toHaveValue('1,234');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ price: 1.234 }, { price: 1.234 }]);
  });

  it('the issues of the next lastResult do not show', async () => {
    const { suspend } = renderConcurrently({ definition, view, defaultValues: ann });
    const arrive = await suspend({ lastResult: { issues: { account: 'Closed.', $: 'Try later.' } } });
    await user.click(box('Account'));
    await typeAtEnd('Name', 'e');
    expect(box('Account')).toBeValid();
    expect(formMessage()).toBe('');
    await arrive();
    expect(box('Account')).toHaveAccessibleDescription('Closed.');
    expect(formMessage()).toBe('Try later.');
  });
});

describe('a transition that never commits', () => {
  it.each([
    ['defaults', { defaultValues: bob }],
    ['a locale', { locale: 'de', messages: { 'value.is.required': 'Fehlt.' } }],
    ['a lastResult', { lastResult: { issues: { name: 'Taken.' } } }],
    ['another time for messages', { showMessages: 'submit' }],
    ['fewer fields', { definition: jane.form({ name: jane.field() }) }],
    ['another kind of field', { definition: jane.form({ name: jane.checkbox(), more: jane.field() }) }],
  ])('with %s changes nothing and tells no listener', async (_, changes) => {
    const { suspend, show, form } = renderConcurrently({ definition, view, defaultValues: ann });
    await user.clear(box('Account'));
    await user.tab();
    const before = form();
    const state = before.store.getState();
    const listener = vi.fn();
    before.store.subscribe(listener);
    await suspend(changes);
    await show();
    expect(form()).toBe(before);
    expect(before.store.getState()).toBe(state);
    expect(listener).not.toHaveBeenCalled();
    expect(box('Name')).toHaveValue('Ann');
    expect(box('Account')).toHaveAccessibleDescription(REQUIRED);
  });
});

describe('a definition that gains a field inside the rows of a list', () => {
  const guests = (more) => jane.form({ guests: jane.list(jane.group({ name: jane.field(), ...more })) });
  function Rows({ list }) {
    const { rows, append, remove } = useJaneList(list);
    return (
      <>
        {rows.map(({ key, field }, at) => (
          <div key={key}>
            {Object.entries(field).map(([name, cell]) => (
              <Floating key={name} field={cell} label={`${name} ${at}`} />
            ))}
          </div>
        ))}
        <input type="button" value="Add" onClick={() => append({ name: 'Cy', diet: 'nuts' })} />
        <input type="button" value="Remove" onClick={() => remove(0)} />
      </>
    );
  }
  const setUp = () =>
    renderConcurrently({
      definition: guests(),
      view: ({ fields }) => <Rows list={fields.guests} />,
      defaultValues: { guests: [{ name: 'Al' }, { name: 'Bo', diet: 'fish' }] },
    });

  it('has it in every row at the commit, also in one that was added meanwhile', async () => {
    const { suspend, sent } = setUp();
    const arrive = await suspend({ definition: guests({ diet: jane.field() }) });
    await user.click(button('Add'));
    await user.click(button('Remove'));
    await typeAtEnd('name 0', 'b{Enter}');
    expect(screen.queryByLabelText('diet 0')).toBeNull();
    await arrive();
    await typeAtEnd('diet 0', '!{Enter}');
    expect(sent()).toEqual([
      { guests: [{ name: 'Bob' }, { name: 'Cy' }] },
      {
        guests: [
          { name: 'Bob', diet: 'fish!' },
          { name: 'Cy', diet: 'nuts' },
        ],
      },
    ]);
  });

  it('has it in no row if the transition never commits', async () => {
    const { suspend, show, sent } = setUp();
    await suspend({ definition: guests({ diet: jane.field() }) });
    await show();
    await user.click(button('Add'));
    await user.click(button('Send'));
    expect(screen.getAllByRole('textbox')).toHaveLength(3);
    expect(sent()).toEqual([{ guests: [{ name: 'Al' }, { name: 'Bo' }, { name: 'Cy' }] }]);
  });
});
