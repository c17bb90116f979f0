import { act, fireEvent, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { box, button, Field, Options, renderForm, REQUIRED, Select } from './fields.js';

describe('blanks', () => {
  it.each([
    ['numeric', 'isoDate'],
    ['numericString', 'date'],
  ])('an optional %s and %s are absent when untouched or cleared, and 0 is 0', async (number, date) => {
    const { sent } = renderForm(
      jane.form({ count: jane.field().parse(number).optional(), day: jane.field().parse(date).optional() }),
    );
    await user.click(button('Send'));
    await user.type(box('Count'), '12');
    await user.type(box('Day'), '2024-05-03');
    await user.clear(box('Count'));
    await user.clear(box('Day'));
    await user.click(button('Send'));
    await user.type(box('Count'), '0{Enter}');
    expect(sent()).toStrictEqual([{}, {}, { count: 0 }]);
  });

  it('a cleared number does not go back to its default, and null clears a widget', async () => {
    function Rating({ field }) {
      const { value, onChange } = useJaneField(field).controlProps;
      return (
        <>
          <input aria-label="Stars" readOnly value={value?.stars ?? ''} />
          <button type="button" onClick={() => onChange(null)}>
            Clear
          </button>
        </>
      );
    }
    const { sent, update } = renderForm(
      jane.form({ count: jane.field().parse('numericString').optional(), rating: jane.custom().optional() }),
      {
        defaultValues: { count: 5, rating: { stars: 3 } },
        view: ({ fields }) => (
          <>
            <Field field={fields.count} />
            <Rating field={fields.rating} />
          </>
        ),
      },
    );
    await user.click(button('Send'));
    await user.clear(box('Count'));
    await user.click(button('Clear'));
    update();
    await user.click(button('Send'));
    expect(box('Count')).toHaveValue(null);
    expect(box('Stars')).toHaveValue('');
    expect(sent()).toStrictEqual([{ count: 5, rating: { stars: 3 } }, {}]);
  });

  it('null clears a text box that is bound by value, with no warning', () => {
    const Controlled = ({ field }) => <input aria-label="Count" {...useJaneField(field).controlProps} />;
    const { form } = renderForm(jane.form({ count: jane.field().parse('numeric') }), {
      defaultValues: { count: 5 },
      view: ({ fields }) => <Controlled field={fields.count} />,
    });
    expect(box('Count')).toHaveValue('5');
    act(() => form().setValues({ count: null }));
    expect(box('Count')).toHaveValue('');
  });
});

describe.each([
  ['America/New_York', 240],
  ['Asia/Tokyo', -540],
])('a day picked in %s', (zone, offset) => {
  it.each(['isoDate', 'date'])('stays that day in payload, box and messages (%s)', async (parser) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(new Date('2024-05-03').getTimezoneOffset()).toBe(offset);
    const day = new Date('2024-05-03');
    const definition = jane.form({ day: jane.field().parse(parser).notBefore(day).notAfter(day) });
    const view = ({ fields }) => <Field field={fields.day} type="date" />;

    const first = renderForm(definition, { view });
    await user.type(box('Day'), '2024-05-04');
    expect(box('Day')).toHaveAccessibleDescription(/May 3, 2024/);
    await user.clear(box('Day'));
    await user.type(box('Day'), '2024-05-03');
    await user.click(button('Send'));
    const payload = JSON.stringify(first.sent()[0]);
    expect(payload).toBe('{"day":"2024-05-03T00:00:00.000Z"}');
    first.unmount();

    const second = renderForm(definition, { view, defaultValues: JSON.parse(payload) });
    expect(box('Day')).toHaveValue('2024-05-03');
    await user.click(button('Send'));
    expect(JSON.stringify(second.sent()[0])).toBe(payload);
    expect(second.form().store.getState().isDirty).toBe(false);
  });
});

describe('options', () => {
  it('radios for 0 and false stay checked, satisfy required and keep their type', async () => {
    const { sent, update } = renderForm(
      jane.form({ level: jane.choice([0, 1]), agrees: jane.choice([false, true]) }),
      {
        view: ({ fields }) => (
          <>
            <Options field={fields.level} options={[0, 1]} />
            <Options field={fields.agrees} options={[false, true]} />
          </>
        ),
      },
    );
    await user.click(button('Send'));
    expect(box('0')).toHaveAccessibleDescription(REQUIRED);
    expect(box('0')).toHaveFocus();
    await user.click(box('0'));
    await user.click(box('false'));
    update();
    await user.click(button('Send'));
    expect(box('0')).toBeChecked();
    expect(box('false')).toBeChecked();
    expect(sent()).toStrictEqual([{ level: 0, agrees: false }]);
  });

  it('a ticked option stays chosen while it is filtered out of the page', async () => {
    const { sent, update } = renderForm(
      jane.form({ tags: jane.choices(['a', 'b', 'c']), size: jane.choice(['S', 'M']) }),
      {
        view: ({ fields }, { tags = ['a', 'b', 'c'], sizes = ['S', 'M'] }) => (
          <>
            <Options field={fields.tags} options={tags} />
            <Options field={fields.size} options={sizes} />
          </>
        ),
      },
    );
    await user.click(box('a'));
    await user.click(box('S'));
    update({ tags: ['b', 'c'], sizes: ['M'] });
    await user.click(button('Send'));
    await user.click(box('c'));
    await user.click(button('Send'));
    expect(sent()).toEqual([
      { tags: ['a'], size: 'S' },
      { tags: ['a', 'c'], size: 'S' },
    ]);
    update();
    expect(box('a')).toBeChecked();
  });

  it('each option can be a component with a hook of its own', async () => {
    const Tag = ({ field, tag }) => <input aria-label={tag} {...useJaneField(field).optionProps(tag)} />;
    const { sent } = renderForm(jane.form({ tags: jane.choices(['a', 'b', 'c']) }), {
      view: ({ fields }) => ['a', 'b', 'c'].map((tag) => <Tag key={tag} field={fields.tags} tag={tag} />),
    });
    for (const tag of 'cbab') await user.click(box(tag));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ tags: ['a', 'c'] }]);
  });

  it('a select shows its default once its options arrive, also with no render of the field', async () => {
    function Countries() {
      const [countries, load] = useState([]);
      return (
        <>
          {countries.map((one) => (
            <option key={one}>{one}</option>
          ))}
          {createPortal(<button onClick={() => load(['DE', 'FR'])}>Load</button>, document.body)}
        </>
      );
    }
    const { sent } = renderForm(jane.form({ country: jane.field() }), {
      defaultValues: { country: 'FR' },
      view: ({ fields }) => (
        <Field as="select" field={fields.country}>
          <Countries />
        </Field>
      ),
    });
    await user.click(button('Load'));
    expect(box('Country')).toHaveValue('FR');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ country: 'FR' }]);
  });

  it('a select with no blank option does not pretend that its first is chosen', async () => {
    const { sent } = renderForm(jane.form({ size: jane.choice(['S', 'M']) }), {
      view: ({ fields }) => <Select field={fields.size} options={['S', 'M']} />,
    });
    await user.click(button('Send'));
    expect(box('Size').selectedIndex).toBe(-1);
    expect(box('Size')).toHaveAccessibleDescription(REQUIRED);
    await user.selectOptions(box('Size'), 'S');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ size: 'S' }]);
  });
});

const ticked = () =>
  screen
    .getAllByLabelText(/^\d$/)
    .filter((one) => one.checked)
    .map((one) => one.value)
    .join();
const text = () => box('It').value;
const retype = (keys) => async () => {
  await user.clear(box('It'));
  await user.type(box('It'), keys);
};
const number = jane.field().parse('numericString');

// `first` is the default and `second` what `edit` enters, each as a value and as it looks on screen.
const kinds = {
  text: { definition: jane.field(), first: ['a', 'a'], second: ['b', 'b'], edit: retype('b') },
  textarea: {
    definition: jane.field(),
    props: { as: 'textarea' },
    first: ['a', 'a'],
    second: ['b\nc', 'b\nc'],
    edit: retype('b{Enter}c'),
  },
  number: { definition: number, first: [0, '0'], second: [2.5, '2.5'], edit: retype('2.5') },
  date: {
    definition: jane.field().parse('isoDate'),
    first: [new Date('2024-05-03'), '2024-05-03'],
    second: [new Date('2025-01-31'), '2025-01-31'],
    edit: retype('2025-01-31'),
  },
  range: {
    definition: number,
    props: { type: 'range', max: 500 },
    first: [300, '300'],
    second: [7, '7'],
    edit: () => fireEvent.change(box('It'), { target: { value: '7' } }),
  },
  checkbox: {
    definition: jane.checkbox(),
    first: [true, true],
    second: [false, false],
    read: () => box('It').checked,
    edit: () => user.click(box('It')),
  },
  radios: {
    definition: jane.choice([0, 1]),
    As: Options,
    props: { options: [0, 1] },
    first: [0, '0'],
    second: [1, '1'],
    read: ticked,
    edit: () => user.click(box('1')),
  },
  'checkbox group': {
    definition: jane.choices([0, 1]),
    As: Options,
    props: { options: [0, 1] },
    first: [[1], '1'],
    second: [[0, 1], '0,1'],
    read: ticked,
    edit: () => user.click(box('0')),
  },
  select: {
    definition: jane.choice([0, 1]),
    As: Select,
    props: { options: ['', 0, 1] },
    first: [0, '0'],
    second: [1, '1'],
    edit: () => user.selectOptions(box('It'), '1'),
  },
  'multi-select': {
    definition: jane.choices([0, 1]),
    As: Select,
    props: { options: [0, 1] },
    first: [[1], '1'],
    second: [[0, 1], '0,1'],
    read: () => [...box('It').selectedOptions].map((one) => one.value).join(),
    edit: () => user.selectOptions(box('It'), '0'),
  },
};

describe.each([
  ['as it comes', {}],
  ['with its ref replaced', { ref: () => {} }],
  ['with its onChange replaced', { onChange: () => {} }],
])('a control %s', (_, own) => {
  describe.each(Object.entries(kinds))(
    '%s',
    (kind, { definition, As = Field, props, first, second, read = text, edit }) => {
      // A component cannot be given a ref in React 18, so the last step spreads it.
      const Control = ({ field }) => As({ field, ...props, ...own });
      const Shown =
        As === Select
          ? ({ field }) =>
              Field({
                field,
                as: 'select',
                ...own,
                children: props.options.map((one) => <option key={one}>{one}</option>),
              })
          : Control;
      const setUp = (defaultValues) =>
        renderForm(jane.form({ it: definition }), {
          defaultValues,
          view: ({ fields }, { isHidden }) => !isHidden && <Shown field={fields.it} />,
        });

      it('shows its default, sends an edit, keeps it over a remount, and resets', async () => {
        const { sent, update, form } = setUp({ it: first[0] });
        expect(read()).toBe(first[1]);
        await user.click(button('Send'));
        expect(form().store.getState().isDirty).toBe(false);
        await edit();
        if (kind !== 'range') expect(form().fields.it.getState().value).toEqual(second[0]);
        await user.click(button('Send'));
        expect(sent()).toStrictEqual([{ it: first[0] }, { it: second[0] }]);
        update({ isHidden: true });
        update();
        expect(read()).toBe(second[1]);
        await user.click(button('Reset'));
        expect(read()).toBe(first[1]);
      });

      it('shows late defaults and values set from code', () => {
        const { update, form } = setUp(undefined);
        update({ defaultValues: { it: first[0] } });
        expect(read()).toBe(first[1]);
        expect(form().store.getState().isDirty).toBe(false);
        act(() => form().setValues({ it: second[0] }));
        expect(read()).toBe(second[1]);
      });
    },
  );
});

describe('controlProps on plain elements', () => {
  it('reads a checkbox and a multi-select from their events', async () => {
    function Controls({ fields }) {
      const { value, ...agrees } = useJaneField(fields.agrees).controlProps;
      return (
        <>
          <input aria-label="Agrees" type="checkbox" checked={value} {...agrees} />
          <select aria-label="Days" multiple {...useJaneField(fields.days).controlProps}>
            <option>1</option>
            <option>2</option>
          </select>
        </>
      );
    }
    const { sent } = renderForm(jane.form({ agrees: jane.checkbox(), days: jane.choices([1, 2]) }), {
      view: ({ fields }) => <Controls fields={fields} />,
    });
    await user.click(box('Agrees'));
    await user.selectOptions(box('Days'), ['1', '2']);
    await user.click(button('Send'));
    expect(sent()).toEqual([{ agrees: true, days: [1, 2] }]);
  });

  it("takes any object as a widget's value", () => {
    const point = Object.assign(Object.create(null), { x: 1 });
    const Point = ({ field }) => <output>{useJaneField(field).controlProps.value.x}</output>;
    renderForm(jane.form({ point: jane.custom() }), {
      defaultValues: { point },
      view: ({ fields }) => <Point field={fields.point} />,
    });
    expect(screen.getByRole('status')).toHaveTextContent('1');
  });

  it('leaves alone the text of a widget that takes only the id', async () => {
    function Money({ field }) {
      const { id, value } = useJaneField(field).controlProps;
      return <input aria-label="Price" id={id} readOnly value={`€ ${value}`} />;
    }
    const { sent } = renderForm(jane.form({ price: jane.field().parse('numeric') }), {
      defaultValues: { price: 5 },
      view: ({ fields }) => <Money field={fields.price} />,
    });
    await user.click(button('Send'));
    expect(box('Price')).toHaveValue('€ 5');
    expect(sent()).toEqual([{ price: 5 }]);
  });
});

describe('a default that a control cannot show as it is', () => {
  it('goes once a box is ticked, if it is an option that no longer exists', async () => {
    const view = ({ fields }) => <Options field={fields.tags} options={['a']} />;
    const { sent } = renderForm(jane.form({ tags: jane.choices(['a']) }), {
      defaultValues: { tags: ['old'] },
      view,
    });
    await user.click(box('a'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ tags: ['a'] }]);
  });

  it.each([
    ['date', '2024-05-03T10:00Z', '2024-05-03'],
    ['datetime-local', '2024-05-03T00:00Z', '2024-05-03T00:00'],
  ])('still fills a %s box', (type, moment, shown) => {
    const view = ({ fields }) => <Field field={fields.at} type={type} />;
    renderForm(jane.form({ at: jane.field().parse('isoDate') }), {
      defaultValues: { at: new Date(moment) },
      view,
    });
    expect(box('At')).toHaveValue(shown);
  });

  it('is in the box but in no attribute, if it is a secret', () => {
    const { container } = renderForm(jane.form({ key: jane.field().secret() }), {
      defaultValues: { key: 'hunter2' },
    });
    expect(box('Key')).toHaveValue('hunter2');
    expect(container.innerHTML).not.toContain('hunter2');
  });
});
