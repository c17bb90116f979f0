import { cdp, userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, Options, renderForm, Select, slowCheck } from './fields.js';

const named = jane.form({ name: jane.field() });
const ByValue = ({ field }) => {
  const { controlProps, messageProps, userMessage } = useJaneField(field);
  return (
    <>
      <input aria-label="Name" {...controlProps} />
      <p {...messageProps}>{userMessage}</p>
    </>
  );
};

describe('the caret', () => {
  function Masked({ field }) {
    const { inputProps, setInput } = useJaneField(field);
    return (
      <input
        aria-label="Name"
        {...inputProps}
        onChange={({ target }) => setInput(target.value.toUpperCase())}
      />
    );
  }

  it.each([
    ['an input', Field, 'abcdef'],
    ['a textarea', (props) => <Field as="textarea" {...props} />, 'abcdef'],
    ['a box bound by value', ByValue, 'abcdef'],
    ['a box whose onChange rewrites the text', Masked, 'ABCDEF'],
  ])('stays in the middle of %s that upper-cases', async (_, Box, shown) => {
    const { sent } = renderForm(jane.form({ name: jane.field().upperCase() }), {
      defaultValues: { name: 'abef' },
      view: ({ fields }) => <Box field={fields.name} />,
    });
    await user.click(box('Name'));
    await user.keyboard('{End}{ArrowLeft}{ArrowLeft}cd');
    expect(box('Name')).toHaveValue(shown);
    expect(box('Name').selectionStart).toBe(4);
    await user.click(button('Send'));
    expect(sent()).toEqual([{ name: 'ABCDEF' }]);
  });
});

describe('an input method', () => {
  function InlineRef({ field }) {
    const { inputProps } = useJaneField(field);
    return <Field field={field} ref={(element) => inputProps.ref(element)} />;
  }
  const compose = (text) =>
    cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

  it.each([
    ['an input', Field],
    ['a textarea', (props) => <Field as="textarea" {...props} />],
    ['a box with an inline ref', InlineRef],
    ['a box bound by value', ByValue],
  ])('composes in %s through renders, and only committed text is checked', async (_, Box) => {
    const { check, asked } = slowCheck();
    const name = jane
      .field()
      .refine((text) => text !== 'n', 'Too short.')
      .refineAsync(check);
    const { update, form } = renderForm(jane.form({ name }), {
      view: ({ fields }) => <Box field={fields.name} />,
    });
    await user.click(box('Name'));
    for (const text of ['n', 'ni']) {
      await compose(text);
      update();
      expect(box('Name')).toHaveValue(text);
      expect(box('Name')).not.toHaveAccessibleDescription();
    }
    expect(asked()).toEqual([]);
    await cdp().send('Input.insertText', { text: '你' });
    expect(box('Name')).toHaveValue('你');
    expect(form().fields.name.getState().input).toBe('你');
    await user.keyboard('a');
    expect(asked()).toEqual(['你', '你a']);
  });

  it('that is still composing at submit has its text sent', async () => {
    const { form, sent } = renderForm(named);
    await user.click(box('Name'));
    await compose('ada');
    await form().submit();
    expect(sent()).toEqual([{ name: 'ada' }]);
  });
});

describe('what a script fills in with no event', () => {
  it('survives a render, and is checked and sent', async () => {
    const definition = jane.form({
      email: jane.field().email(),
      password: jane.field().secret(),
      note: jane.field(),
      country: jane.choice(['DE', 'FR']),
      size: jane.choice(['S', 'M']),
      remember: jane.checkbox(),
    });
    const { update, sent } = renderForm(definition, {
      defaultValues: { size: 'M' },
      view: ({ fields }) => (
        <>
          <Field field={fields.email} />
          <Field field={fields.password} />
          <Field field={fields.note} as="textarea" />
          <Select field={fields.country} options={['', 'DE', 'FR']} />
          <Options field={fields.size} options={['S', 'M']} />
          <Field field={fields.remember} />
        </>
      ),
    });
    const texts = { Email: 'ada@', Password: 'hunter2', Note: 'Hi', Country: 'FR' };
    for (const [label, text] of Object.entries(texts)) box(label).value = text;
    box('S').checked = box('Remember').checked = true;
    update();
    await user.click(button('Send'));
    for (const [label, text] of Object.entries(texts)) expect(box(label)).toHaveValue(text);
    expect(box('Email')).toHaveAccessibleDescription(/email address/);

    box('Email').value = 'ada@example.com';
    await user.keyboard('{Enter}');
    expect(sent()).toEqual([
      { email: 'ada@example.com', password: 'hunter2', note: 'Hi', country: 'FR', size: 'S', remember: true },
    ]);
  });
});

it('a new default stays selected in a box that was tabbed into, so that typing replaces it', async () => {
  const { update, sent } = renderForm(jane.form({ dose: jane.field() }), {
    defaultValues: { dose: '0.125' },
  });
  box('Dose').focus();
  box('Dose').select();
  update({ defaultValues: { dose: '0.5' } });
  await user.keyboard('2{Enter}');
  expect(sent()).toEqual([{ dose: '2' }]);
});
