// What is sent is what shows, with either kind of props.
import { act } from '@testing-library/react';
import { createFormStore, jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneList } from 'jane-forms/react';
import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cdp, userEvent as user } from 'vitest/browser';
import { box, button, Field, pause, renderForm } from './fields.js';

function Kit({ field, as: Tag = 'input', ...own }) {
  const { label, controlProps } = useJaneField(field);
  return <Tag aria-label={label} {...controlProps} {...own} />;
}
const send = async () => (await user.click(button('Send')), await pause());

describe('a choice made before hydration', () => {
  const order = jane.form({ size: jane.choice(['S', 'M']), gift: jane.checkbox() });
  function Tick({ field }) {
    const { value, ...control } = useJaneField(field).controlProps;
    return <input type="checkbox" aria-label="Gift" {...control} checked={value} />;
  }
  it.each(['inputProps', 'controlProps'])('is sent as it shows with %s', async (which) => {
    const onSubmit = vi.fn();
    const Box = which === 'inputProps' ? Field : Kit;
    const Check = which === 'inputProps' ? Field : Tick;
    function App() {
      const form = useJaneForm(order, { defaultValues: { size: 'S' }, onSubmit });
      return (
        <form {...form.formProps}>
          <Box field={form.fields.size} as="select">
            <option>S</option>
            <option>M</option>
          </Box>
          <Check field={form.fields.gift} />
          <button>Send</button>
        </form>
      );
    }
    const host = document.body.appendChild(document.createElement('div'));
    host.innerHTML = renderToString(<App />);
    await user.selectOptions(box('Size'), 'M');
    await user.click(box('Gift'));
    let root;
    await act(async () => void (root = hydrateRoot(host, <App />)));
    onTestFinished(() => (act(() => root.unmount()), host.remove()));
    await pause();
    const shown = { size: box('Size').value, gift: box('Gift').checked };
    await send();
    expect({ shown, sent: onSubmit.mock.calls[0][0] }).toEqual({
      shown: { size: 'M', gift: true },
      sent: { size: 'M', gift: true },
    });
  });
});

describe('a kit of several controls', () => {
  it('keeps the text of its "Other" box', async () => {
    function Source({ field }) {
      const { value, onChange, ref, id } = useJaneField(field).controlProps;
      const isPreset = ['Radio', 'Web'].includes(value);
      return (
        <>
          <select id={id} ref={ref} value={isPreset ? value : ''} onChange={onChange}>
            <option>Radio</option>
            <option>Web</option>
            <option value="">Other…</option>
          </select>
          {!isPreset && <input aria-label="Other" value={value} onChange={onChange} />}
        </>
      );
    }
    const { sent } = renderForm(jane.form({ source: jane.field().nullable() }), {
      view: ({ fields }) => <Source field={fields.source} />,
    });
    await user.type(box('Other'), 'A friend');
    await send();
    expect(sent()).toEqual([{ source: 'A friend' }]);
  });

  it('keeps minutes when its hours box is empty', async () => {
    function Duration({ field }) {
      const { value, onChange, ref } = useJaneField(field).controlProps;
      const [h = '', m = ''] = value.split(':');
      return (
        <>
          <input
            type="number"
            aria-label="H"
            ref={ref}
            value={h}
            onChange={(e) => onChange(`${e.target.value}:${m}`)}
          />
          <input
            type="number"
            aria-label="M"
            value={m}
            onChange={(e) => onChange(`${h}:${e.target.value}`)}
          />
        </>
      );
    }
    const { sent } = renderForm(jane.form({ took: jane.field().nullable() }), {
      view: ({ fields }) => <Duration field={fields.took} />,
    });
    await user.type(box('M'), '30');
    await send();
    expect(sent()).toEqual([{ took: ':30' }]);
  });
});

describe.each([
  ['inputProps', Field],
  ['controlProps', Kit],
])('with %s', (_, Box) => {
  it('a half-typed date on a closed tab goes back to its default', async () => {
    const { update, sent } = renderForm(jane.form({ day: jane.field().parse('isoDate').nullable() }), {
      defaultValues: { day: '2020-01-02' },
      view: ({ fields }, { closed }) => !closed && <Box field={fields.day} type="date" />,
    });
    box('Day').focus();
    await user.keyboard('{Backspace}');
    update({ closed: true });
    await pause();
    update({});
    await send();
    expect(sent()).toEqual([{ day: new Date('2020-01-02') }]);
  });

  it.each([
    '2024-05-03T10:30:00.000Z',
    '2024-05-03T10:30:15.123Z',
    '2024-05-03T10:30:00+02:00',
    '2024-05-03T10:30:15.123456+00:00',
  ])('a datetime-local box keeps the stored %s', async (at) => {
    const { sent } = renderForm(jane.form({ at: jane.field().parse('isoDate').nullable() }), {
      defaultValues: { at },
      view: ({ fields }) => <Box field={fields.at} type="datetime-local" />,
    });
    await send();
    expect(sent()).toEqual([{ at: new Date(at) }]);
  });

  it('a date box shows the day of a stored timestamp in a field with no parser', async () => {
    const { sent } = renderForm(jane.form({ at: jane.field().nullable() }), {
      defaultValues: { at: '2024-05-03T00:00:00.000Z' },
      view: ({ fields }) => <Box field={fields.at} type="date" />,
    });
    await send();
    expect([box('At').value, sent()[0].at.slice(0, 10)]).toEqual(['2024-05-03', '2024-05-03']);
  });

  describe('a datetime-local box in New York', () => {
    const event = jane.form({ at: jane.field().parse('isoDate', { timeZone: 'America/New_York' }) });
    const view = ({ fields }, { closed }) => !closed && <Box field={fields.at} type="datetime-local" />;
    it.each([
      ['19:00', '2024-05-03T23:00:00.000Z'],
      ['20:00', '2024-05-04T00:00:00.000Z'],
    ])('keeps a stored %s', async (time, at) => {
      const { sent } = renderForm(event, { defaultValues: { at }, view });
      const shown = box('At').value;
      await send();
      expect([shown, sent()[0].at.toJSON()]).toEqual([`2024-05-03T${time}`, at]);
    });
    it('keeps a typed 20:00 when its step is opened again', async () => {
      const { sent, update } = renderForm(event, { view });
      await user.fill(box('At'), '2024-05-03T20:00');
      update({ closed: true });
      update({});
      const shown = box('At').value;
      await send();
      expect([shown, sent()[0].at.toJSON()]).toEqual(['2024-05-03T20:00', '2024-05-04T00:00:00.000Z']);
    });
    it('keeps a typed 20:00 when the saved record comes back', async () => {
      const { sent, update } = renderForm(event, { view });
      await user.fill(box('At'), '2024-05-03T20:00');
      await send();
      update({ defaultValues: sent()[0] });
      await send();
      expect(sent().map(({ at }) => at.toJSON())).toEqual(Array(2).fill('2024-05-04T00:00:00.000Z'));
    });
  });

  describe('one box that edits the selected row', () => {
    const notes = jane.form({ rows: jane.list(jane.group({ text: jane.field() })) });
    function Detail({ field }) {
      const { rows } = useJaneList(field);
      const [at, setAt] = useState(0);
      return (
        <div onKeyDown={({ key }) => key === 'PageDown' && setAt(1)}>
          <button type="button" onClick={() => setAt(1)}>
            Second
          </button>
          <Box field={rows[at].field.text} />
        </div>
      );
    }
    const open = () =>
      renderForm(notes, {
        defaultValues: { rows: [{ text: 'one' }, { text: 'two' }] },
        view: ({ fields }) => <Detail field={fields.rows} />,
      });
    it("does not get the last row's text by Undo", async () => {
      const { sent } = open();
      await user.tripleClick(box('Text'));
      await user.keyboard('{Backspace}first');
      await user.click(button('Second'));
      await user.click(box('Text'));
      await user.keyboard('{Control>}z{/Control}{Control>}z{/Control}');
      await send();
      expect(sent()).toEqual([{ rows: [{ text: 'first' }, { text: 'two' }] }]);
    });
    it('does not write a composed word into the last row', async () => {
      const { sent } = open();
      box('Text').focus();
      box('Text').setSelectionRange(3, 3);
      await cdp().send('Input.imeSetComposition', { text: 'x', selectionStart: 1, selectionEnd: 1 });
      await act(async () => button('Second').click());
      await cdp().send('Input.imeSetComposition', { text: 'y', selectionStart: 1, selectionEnd: 1 });
      await cdp().send('Input.insertText', { text: 'y' });
      await send();
      expect(sent()[0].rows[0]).toEqual({ text: 'onex' });
    });
  });
});

describe('a stored time in a zone', () => {
  const inZone = (timeZone) => jane.form({ at: jane.field().parse('isoDate', { timeZone }) });

  it('stays in the second of the hours that the clocks repeat', async () => {
    const at = new Date('2027-10-31T01:30Z');
    const { sent } = renderForm(inZone('Europe/Amsterdam'), {
      defaultValues: { at },
      view: ({ fields }) => <Field field={fields.at} type="datetime-local" />,
    });
    await send();
    expect([box('At').value, sent()]).toEqual(['2027-10-31T02:30', [{ at }]]);
  });

  it.each([
    ['keeps its instant', undefined, '2027-03-01T04:00', {}],
    ['keeps typed text', '2027-03-01T11:00', '2027-03-01T11:00', { at: new Date('2027-03-01T16:00Z') }],
  ])('%s when the zone changes', (_, typed, input, changes) => {
    const options = { defaultValues: { at: '2027-03-01T09:00:00.000Z' } };
    const store = createFormStore(inZone('Europe/Amsterdam'), options);
    if (typed) store.fields.at.setInput(typed);
    store.configure(inZone('America/New_York'), options);
    expect([store.getState().input.at, store.getChanges()]).toEqual([input, changes]);
  });
});
