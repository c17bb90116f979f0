import Checkbox from '@mui/material/Checkbox';
import MenuItem from '@mui/material/MenuItem';
import TextField from '@mui/material/TextField';
import * as Radix from '@radix-ui/react-select';
import ReactSelect from 'react-select';
import { render, screen } from '@testing-library/react';
import { page, userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneFormState } from 'jane-forms/react';
import { useLayoutEffect, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, Form, formMessage, renderForm } from './fields.js';

const FRUITS = ['apple', 'pear', 'plum'];
const toOption = (value) => ({ value, label: value });

function MuiText({ field }) {
  const { label, controlProps, userMessage } = useJaneField(field);
  return <TextField label={label} error={!!userMessage} {...controlProps} />;
}

function MuiUncontrolled({ field }) {
  const { label, inputProps } = useJaneField(field);
  return <TextField label={label} {...inputProps} />;
}

function MuiSelect({ field }) {
  const { label, controlProps } = useJaneField(field);
  return (
    <TextField select label={label} {...controlProps}>
      {FRUITS.map((one) => (
        <MenuItem key={one} value={one}>
          {one}
        </MenuItem>
      ))}
    </TextField>
  );
}

function RadixSelect({ field }) {
  const { label, controlProps } = useJaneField(field);
  const { name, value, onChange, ...trigger } = controlProps;
  return (
    <Radix.Root name={name} value={value} onValueChange={onChange}>
      <Radix.Trigger aria-label={label} {...trigger}>
        <Radix.Value />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content position="popper">
          <Radix.Viewport>
            {FRUITS.map((one) => (
              <Radix.Item key={one} value={one}>
                <Radix.ItemText>{one}</Radix.ItemText>
              </Radix.Item>
            ))}
          </Radix.Viewport>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

function Searchable({ field }) {
  const { label, controlProps } = useJaneField(field);
  const { id, value, onChange, ...rest } = controlProps;
  return (
    <ReactSelect
      {...rest}
      inputId={id}
      aria-label={label}
      placeholder=""
      options={FRUITS.map(toOption)}
      value={value ? toOption(value) : null}
      onChange={(option) => onChange(option?.value)}
    />
  );
}

const textbox = () => screen.getByRole('textbox');
const combobox = () => screen.getByRole('combobox', { hidden: true, name: /Fruit/ });
const letters = (element) => element.textContent.replace(/[^a-z]/g, '');

const typed = {
  definition: jane.field(),
  control: textbox,
  shown: () => textbox().value,
  enter: (fruit) => user.fill(textbox(), fruit),
};
const picked = {
  definition: jane.choice(FRUITS),
  control: combobox,
  shown: () => letters(combobox()),
  async enter(fruit) {
    combobox().focus();
    await user.keyboard('{ArrowDown}');
    await page.getByRole('option', { name: fruit }).click();
    await expect.element(page.getByRole('listbox')).not.toBeInTheDocument();
  },
};

describe.each([
  ['MUI TextField', MuiText, typed],
  ['MUI TextField with inputProps', MuiUncontrolled, typed],
  ['MUI TextField as a select', MuiSelect, picked],
  ['Radix Select', RadixSelect, picked],
  ['react-select', Searchable, { ...picked, shown: () => letters(combobox().parentElement.parentElement) }],
])('%s', (_, Kit, { definition, control, shown, enter }) => {
  function setUp(defaultValues) {
    const rendered = renderForm(jane.form({ fruit: definition }), {
      defaultValues,
      view: ({ fields }) => <Kit field={fields.fruit} />,
    });
    async function expectHeld(input, isDirty) {
      await expect.poll(shown).toBe(input);
      // A kit may answer a new value with a change of its own, in an effect.
      await new Promise(requestAnimationFrame);
      expect(rendered.form().fields.fruit.getState()).toMatchObject({ input, isDirty });
    }
    return { ...rendered, expectHeld };
  }

  it('shows late defaults, values set from code, a clear and a reset', async () => {
    const { form, update, expectHeld } = setUp();
    await expectHeld('', false);
    update({ defaultValues: { fruit: 'pear' } });
    await expectHeld('pear', false);
    form().setValues({ fruit: 'plum' });
    await expectHeld('plum', true);
    form().setValues({ fruit: null });
    await expectHeld('', true);
    form().reset();
    await expectHeld('pear', false);
  });

  it('goes back to late defaults at the press of a reset button', async () => {
    const { update, expectHeld } = setUp();
    update({ defaultValues: { fruit: 'pear' } });
    await enter('plum');
    await expectHeld('plum', true);
    await user.click(button('Reset'));
    await expectHeld('pear', false);
  });

  it('keeps a default that arrives straight after the mount', async () => {
    function Loader({ load }) {
      useLayoutEffect(() => load({ fruit: 'pear' }), [load]);
    }
    function App() {
      const [defaultValues, load] = useState();
      const form = useJaneForm(jane.form({ fruit: definition }), { defaultValues });
      const isDirty = useJaneFormState(form, (state) => state.isDirty);
      return (
        <Form form={form}>
          <Kit field={form.fields.fruit} />
          <Loader load={load} />
          <p>{isDirty ? 'Dirty' : 'Clean'}</p>
        </Form>
      );
    }
    render(<App />);
    await expect.poll(shown).toBe('pear');
    expect(screen.getByText('Clean')).toBeVisible();
  });

  it('takes the focus when it blocks a submit, and sends what a person enters', async () => {
    const { sent } = setUp();
    await user.click(button('Send'));
    expect(control()).toHaveFocus();
    expect(formMessage()).toBe('');
    await enter('apple');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ fruit: 'apple' }]);
  });
});

it("MUI's Checkbox gives a boolean", async () => {
  function Terms({ field }) {
    const { value, ...rest } = useJaneField(field).controlProps;
    return <Checkbox checked={value} {...rest} />;
  }
  const { sent } = renderForm(jane.form({ terms: jane.checkbox().isTrue() }), {
    view: ({ fields }) => <Terms field={fields.terms} />,
  });
  await user.click(button('Send'));
  expect(screen.getByRole('checkbox')).toHaveFocus();
  await user.keyboard(' {Enter}');
  expect(sent()).toEqual([{ terms: true }]);
});

describe("a kit's number box in German", () => {
  function Mui({ field }) {
    const { ref, ...control } = useJaneField(field).controlProps;
    return <TextField {...control} inputRef={ref} label="Weight" type="number" />;
  }
  const definition = jane.form({ weight: jane.field().parse('numeric').nullable() });
  async function type(Box) {
    const view = ({ fields }) => <Box field={fields.weight} type="number" />;
    const { sent } = renderForm(definition, { view, locale: 'de' });
    await user.type(box('Weight'), '1.125');
    expect(box('Weight').valueAsNumber).toBe(1.125);
    await user.click(button('Send'));
    return sent();
  }
  it('sends the number that the box holds', async () => {
    expect(await type(Mui)).toEqual([{ weight: 1.125 }]);
  });
  it('sends the same number as a plain box does', async () => {
    expect(await type(Field)).toEqual([{ weight: 1.125 }]);
  });
  it('keeps a stored decimal', async () => {
    const { sent } = renderForm(definition, {
      view: ({ fields }) => <Mui field={fields.weight} />,
      locale: 'de',
      defaultValues: { weight: 1.5 },
    });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ weight: 1.5 }]);
  });
  it("keeps a stored day in a kit's date box, in a form with a locale", async () => {
    function Day({ field }) {
      const { ref, ...control } = useJaneField(field).controlProps;
      return <TextField {...control} inputRef={ref} label="Born" type="date" />;
    }
    const born = new Date('1990-05-03');
    const { sent } = renderForm(jane.form({ born: jane.field().parse('date').nullable() }), {
      view: ({ fields }) => <Day field={fields.born} />,
      locale: 'en-US',
      defaultValues: { born },
    });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ born }]);
  });
});

it('a native select bound with controlProps does not send an option that it does not show', async () => {
  const Size = ({ field }) => (
    <select aria-label="Size" {...useJaneField(field).controlProps}>
      <option>S</option>
      <option>M</option>
    </select>
  );
  const { sent } = renderForm(jane.form({ size: jane.choice(['S', 'M', 'XL']).nullable() }), {
    view: ({ fields }) => <Size field={fields.size} />,
    defaultValues: { size: 'XL' },
  });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ size: box('Size').value || null }]);
});

it("a kit's change that has only a target gives the field that target's value", async () => {
  function Adapter({ field }) {
    const { onChange, ...control } = useJaneField(field).controlProps;
    return (
      <input
        aria-label="Code"
        {...control}
        onChange={({ target: { name, value } }) => onChange({ target: { name, value } })}
      />
    );
  }
  const { sent } = renderForm(jane.form({ code: jane.field() }), {
    view: ({ fields }) => <Adapter field={fields.code} />,
  });
  await user.type(box('Code'), 'a');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ code: 'a' }]);
});
