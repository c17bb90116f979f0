// Server-rendered pages with every kind of control, and with widgets that keep text of their own.
import Checkbox from '@mui/material/Checkbox';
import * as RadioGroup from '@radix-ui/react-radio-group';
import { act, screen } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { DayField } from '../../stories/forms/radix-kit/day-field.js';
import { MaskField } from '../../stories/forms/radix-kit/mask-field.js';
import * as kit from '../../stories/forms/radix-kit/form-fields.js';
import { box, button, Field, Form, Options, Select } from './fields.js';
import { hydrate, hydrateInTurns, KitArea, outside, sleep, type } from './hydrating.js';
import { named } from './tabs.js';

function pageOf(shape, defaultValues, view) {
  const page = jane.form(shape);
  const onSubmit = vi.fn();
  const onForm = vi.fn();
  function App() {
    const form = useJaneForm(page, { onSubmit, defaultValues });
    onForm(form);
    return <Form form={form}>{view(form.fields, form)}</Form>;
  }
  return {
    app: <App />,
    form: () => onForm.mock.lastCall[0],
    send: async () => (await user.click(button('Send')), onSubmit.mock.lastCall?.[0]),
  };
}

describe('an ordinary page', () => {
  const o = ['S', 'M', 'L'];
  const d = {
    sel: 'M',
    rad: 'M',
    many: ['M'],
    tick: true,
    ri: 'Old',
    rs: 'M',
    rr: 'M',
    rc: true,
    rw: true,
    mask: 1234.5,
    day: new Date('2024-05-03'),
  };
  const all = () =>
    pageOf(
      {
        sel: jane.choice(o),
        rad: jane.choice(o),
        many: jane.choices(o),
        tick: jane.checkbox(),
        ri: jane.field(),
        rs: jane.choice(o),
        rr: jane.choice(o),
        rc: jane.checkbox(),
        rw: jane.checkbox(),
        mask: jane.field().parse('numeric'),
        day: jane.field().parse('date'),
      },
      d,
      (f) => (
        <>
          <Select field={f.sel} options={o} />
          <Options field={f.rad} options={o} />
          <Options field={f.many} options={o} />
          <Field field={f.tick} />
          <kit.InputField field={f.ri} />
          <kit.SelectField field={f.rs} />
          <kit.RadioGroupField field={f.rr} />
          <kit.CheckboxField field={f.rc} />
          <kit.SwitchField field={f.rw} />
          <MaskField field={f.mask} locale="en" />
          <DayField field={f.day} />
        </>
      ),
    );
  const q = (n, v) => document.querySelector(`[name=${n}][value=${v}]`);
  const changed = {
    ...d,
    sel: 'L',
    rad: 'L',
    many: ['M', 'L'],
    tick: false,
    ri: 'New',
    mask: 99,
    day: new Date('2025-01-02'),
  };
  it('sends its defaults', async () => {
    const { app, send, form } = all();
    await hydrateInTurns(app);
    dispatchEvent(new Event('pageshow'));
    expect(form().store.getState().isDirty).toBe(false);
    expect(await send()).toEqual(d);
  });
  it('keeps early entries, and resets', async () => {
    const { app, send } = all();
    await hydrate(app, app, () => {
      named('sel').value = 'L';
      q('rad', 'L').click();
      q('many', 'L').click();
      named('tick').click();
      named('ri').value = 'New';
      named('mask').value = '99';
      named('day').value = '2025-01-02';
    });
    expect(await send()).toEqual(changed);
    await user.click(button('Reset'));
    expect(await send()).toEqual(d);
  });
  it('keeps later entries', async () => {
    const { app, send } = all();
    await hydrateInTurns(app);
    await user.selectOptions(named('sel'), 'L');
    for (const e of [q('rad', 'L'), q('many', 'L'), named('tick')]) await user.click(e);
    await user.fill(named('ri'), 'New');
    await user.fill(named('day'), '2025-01-02');
    named('mask').focus();
    await sleep();
    await user.fill(named('mask'), '99');
    await user.click(screen.getByText('Rc'));
    expect(await send()).toEqual({ ...changed, rc: false });
  });
  it('keeps a fill', async () => {
    const { app, send, form } = all();
    await hydrateInTurns(app);
    const next = { ...changed, rs: 'L', rr: 'S', rc: false, rw: false };
    form().fill(next);
    await sleep();
    expect(await send()).toEqual(next);
  });
  it('shows what code writes to a textarea inside a Radix radio group', async () => {
    function Why({ field, children }) {
      const { onChange, ...c } = useJaneField(field).controlProps;
      return (
        <RadioGroup.Root {...c} onValueChange={onChange}>
          <RadioGroup.Item value="a" />
          <RadioGroup.Item value="other" />
          {children}
        </RadioGroup.Root>
      );
    }
    const { app, send } = pageOf(
      { why: jane.choice(['a', 'other']), note: jane.field() },
      { why: 'other', note: '' },
      (f, form) => (
        <>
          <Why field={f.why}>
            <KitArea field={f.note} />
          </Why>
          <button type="button" onClick={() => form.setValues({ note: 'Template' })}>
            Template
          </button>
        </>
      ),
    );
    await hydrate(app);
    await type('hello');
    await user.click(button('Template'));
    const shown = box('Box').value;
    expect([shown, (await send()).note]).toEqual(['Template', 'Template']);
  });
  it("lets a kit's textarea with text of its own discard its draft", async () => {
    function Draft({ value, onChange, ...rest }) {
      const [text, setText] = useState(value);
      return (
        <textarea
          aria-label="Box"
          {...rest}
          value={text}
          onChange={(e) => setText(e.target.value)}
          onKeyDown={(e) => e.key === 'Escape' && setText(value)}
          onBlur={(e) => onChange(e.target.value)}
        />
      );
    }
    const C = ({ field }) => <Draft {...useJaneField(field).controlProps} />;
    const { app, send } = pageOf({ note: jane.field() }, { note: 'Old' }, (f) => <C field={f.note} />);
    await hydrate(app);
    await type('oops');
    await user.keyboard('{Escape}');
    const shown = box('Box').value;
    expect([shown, (await send()).note]).toEqual(['Old', 'Old']);
  });
});

describe('a control in a boundary that its hook is outside', () => {
  function Combo({ value, onChange, searchName, ...rest }) {
    const [search, setSearch] = useState('');
    return (
      <div>
        <span data-testid="chosen">{JSON.stringify(value)}</span>
        <input
          aria-label="Box"
          {...rest}
          name={searchName}
          value={search}
          onChange={(e) => setSearch(e.target.value)}
        />
      </div>
    );
  }
  it.each([
    ['custom', jane.custom(), { id: 7, label: 'France' }],
    ['custom tags', jane.custom(), ['a', 'b']],
    ['choices', jane.choices(['a', 'b', 'c']), ['a', 'b']],
  ])("does not take a combobox's search text for its %s value", async (_, field, stored) => {
    const { arrive, send } = await outside(field, stored, (a) => <Combo {...a.controlProps} />);
    await type('Ger');
    await arrive();
    expect(await send()).toEqual({ note: stored });
  });
  it("does not take search text for a text field's stored id", async () => {
    const { arrive, send } = await outside(jane.field(), 'id-7', (a) => <Combo {...a.controlProps} />);
    await type('Ger');
    await arrive();
    expect(await send()).toEqual({ note: 'id-7' });
  });
  it('does not take search text for a stored id on a page that hydrates at once', async () => {
    const C = ({ field }) => <Combo {...useJaneField(field).controlProps} />;
    const { app, send } = pageOf({ note: jane.field() }, { note: 'id-7' }, (f) => <C field={f.note} />);
    await hydrate(app, app, () => (box('Box').value = 'Ger'));
    expect(await send()).toEqual({ note: 'id-7' });
  });
  it('sends the option that a controlProps select shows', async () => {
    const { arrive, send } = await outside(jane.choice(['S', 'M']), 'S', (a) => (
      <select aria-label="Box" {...a.controlProps}>
        <option>S</option>
        <option>M</option>
      </select>
    ));
    await user.selectOptions(box('Box'), 'M');
    await arrive();
    const shown = box('Box').value;
    expect([shown, (await send()).note]).toEqual(['M', 'M']);
  });
  it('sends the day that a controlProps date box shows', async () => {
    const { arrive, send } = await outside(jane.field(), '2024-01-01', (a) => (
      <input type="date" aria-label="Box" {...a.controlProps} />
    ));
    await user.fill(box('Box'), '2025-02-02');
    await arrive();
    const shown = box('Box').value;
    expect([shown, (await send()).note]).toEqual(['2025-02-02', '2025-02-02']);
  });
  it('sends the option that an inputProps select shows', async () => {
    const { arrive, send } = await outside(
      jane.choice(['S', 'M']),
      'S',
      (a) => (
        <select aria-label="Box" {...a.inputProps}>
          <option>S</option>
          <option>M</option>
        </select>
      ),
      'after',
    );
    await user.selectOptions(box('Box'), 'M');
    await arrive();
    expect([box('Box').value, (await send()).note]).toEqual(['M', 'M']);
  });
  it.each(['hidden', 'textarea'])('keeps a fill of a %s', async (t) => {
    const { arrive, send, form } = await outside(
      jane.field(),
      'Old',
      (a) => (t === 'hidden' ? <input {...a.inputProps} type="hidden" /> : <textarea {...a.inputProps} />),
      'after',
    );
    await act(async () => form().fill({ note: 'New' }));
    await arrive();
    expect(await send()).toEqual({ note: 'New' });
  });

  function Phone({ value, onChange, name, ...rest }) {
    const [code, number = ''] = value.split(' ');
    return (
      <div {...rest} tabIndex={-1}>
        <select aria-label="Code" value={code} onChange={(e) => onChange(`${e.target.value} ${number}`)}>
          <option>+1</option>
          <option>+44</option>
        </select>
        <input aria-label="Box" value={number} onChange={(e) => onChange(`${code} ${e.target.value}`)} />
        <input type="hidden" name={name} value={value} />
      </div>
    );
  }

  it('keeps a stored number when its country select is changed before its boundary hydrates', async () => {
    const { arrive, send } = await outside(jane.field(), '+1 5551234', (a) => <Phone {...a.controlProps} />);
    await user.selectOptions(box('Code'), '+44');
    await arrive();
    expect((await send()).note).toContain('5551234');
  });

  function When({ value, onChange, ...rest }) {
    const [day, time = ''] = value.split(' ');
    return (
      <div {...rest} tabIndex={-1}>
        <input
          type="date"
          aria-label="Day"
          value={day}
          onChange={(e) => onChange(`${e.target.value} ${time}`)}
        />
        <input
          type="time"
          aria-label="Time"
          value={time}
          onChange={(e) => onChange(`${day} ${e.target.value}`)}
        />
      </div>
    );
  }

  it('keeps a stored time when its day is changed before its boundary hydrates', async () => {
    const { arrive, send } = await outside(jane.field(), '2024-01-01 09:30', (a) => (
      <When {...a.controlProps} />
    ));
    await user.fill(box('Day'), '2025-02-02');
    await arrive();
    expect((await send()).note).toContain('09:30');
  });

  const Mui = ({ value, ...c }) => (
    <Checkbox {...c} checked={value} slotProps={{ input: { 'aria-label': 'Box' } }} />
  );
  it('sends the tick that a MUI checkbox shows after its boundary hydrates', async () => {
    const { arrive, send } = await outside(jane.checkbox(), true, (a) => <Mui {...a.controlProps} />);
    await user.click(box('Box'));
    const before = box('Box').checked;
    await arrive();
    expect([before, box('Box').checked, (await send()).note]).toEqual([false, false, false]);
  });

  it('sends the tick that a controlProps checkbox shows after its boundary hydrates', async () => {
    const { arrive, send } = await outside(jane.checkbox(), true, ({ controlProps: { value, ...c } }) => (
      <input type="checkbox" aria-label="Box" {...c} checked={value} />
    ));
    await user.click(box('Box'));
    await arrive();
    expect([box('Box').checked, (await send()).note]).toEqual([false, false]);
  });

  it('sends the text that a custom field shows after its boundary hydrates', async () => {
    const { arrive, send } = await outside(jane.custom(), 'Old', (a) => (
      <input aria-label="Box" {...a.controlProps} />
    ));
    await type('hello');
    await arrive();
    expect([box('Box').value, (await send()).note]).toEqual(['Oldhello', 'Oldhello']);
  });

  it('does not take search text for a stored id when the search box has the name', async () => {
    const { arrive, send } = await outside(jane.field(), 'id-7', (a) => (
      <Combo {...a.controlProps} role="combobox" searchName="note" />
    ));
    await type('Ger');
    await arrive();
    expect((await send()).note).toEqual('id-7');
  });
});

const Nameless = ({ field }) => {
  const { name, ...c } = useJaneField(field).controlProps;
  return (
    <>
      <input aria-label="Box" {...c} />
      <input type="hidden" name={name} value={c.value} />
    </>
  );
};
it('keeps a choice typed before hydration in a box whose name is on a hidden input', async () => {
  const { app, send } = pageOf({ note: jane.choice([1, 2, 7]) }, { note: 1 }, (f) => (
    <Nameless field={f.note} />
  ));
  await hydrate(app, app, () => (box('Box').value = '7'));
  expect([box('Box').value, (await send()).note]).toEqual(['7', 7]);
});
