import TextField from '@mui/material/TextField';
import { createJane, jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { Activity, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, pause, renderForm } from './fields.js';

function KitBox({ field, type = 'number', ...own }) {
  const { isApplicable, label, controlProps } = useJaneField(field);
  if (!isApplicable) return null;
  const { ref, ...control } = controlProps;
  return <TextField {...control} label={label} inputRef={ref} type={type} {...own} />;
}
const amount = jane.field().parse('numeric').nullable();

describe("a kit's number or date box that mounts again", () => {
  const following = (rate) => jane.form({ paid: jane.checkbox(), rate: rate.when('paid', (paid) => paid) });
  const viewOf =
    (type) =>
    ({ fields }) => (
      <>
        <Field field={fields.paid} />
        <KitBox field={fields.rate} type={type} />
      </>
    );
  async function hideAndShow() {
    await user.click(box('Paid'));
    await user.click(box('Paid'));
    const shown = box('Rate').value;
    await user.click(button('Send'));
    return shown;
  }
  it('keeps a typed decimal when its condition holds again', async () => {
    const { sent } = renderForm(following(amount), {
      view: viewOf('number'),
      locale: 'de',
      defaultValues: { paid: true },
    });
    await user.type(box('Rate'), '12.5');
    expect([await hideAndShow(), sent()]).toEqual(['12.5', [{ paid: true, rate: 12.5 }]]);
  });
  it('keeps a stored day in American English', async () => {
    const rate = new Date('2024-05-03');
    const { sent } = renderForm(following(jane.field().parse('date').nullable()), {
      view: viewOf('date'),
      locale: 'en-US',
      defaultValues: { paid: true, rate },
    });
    expect(box('Rate').value).toBe('2024-05-03');
    expect([await hideAndShow(), sent()]).toEqual(['2024-05-03', [{ paid: true, rate }]]);
  });
  it("shows the next record's decimal after a record to which it did not apply", async () => {
    const { sent, update } = renderForm(following(amount), {
      view: viewOf('number'),
      locale: 'de',
      defaultValues: { paid: true, rate: 1.5 },
      resetKey: 1,
    });
    update({ defaultValues: { paid: false }, resetKey: 2 });
    update({ defaultValues: { paid: true, rate: 7.25 }, resetKey: 3 });
    await pause();
    const shown = box('Rate').value;
    await user.click(button('Send'));
    expect([shown, sent()]).toEqual(['7.25', [{ paid: true, rate: 7.25 }]]);
  });
  it('keeps a stored day in a form with no locale', async () => {
    const rate = new Date('2024-05-03');
    const { sent } = renderForm(following(jane.field().parse('date').nullable()), {
      view: viewOf('date'),
      defaultValues: { paid: true, rate },
    });
    expect([await hideAndShow(), sent()]).toEqual(['2024-05-03', [{ paid: true, rate }]]);
  });
  it('keeps a typed decimal on a tab in an Activity', async () => {
    const view = ({ fields }, { mode = 'visible' }) => (
      <Activity mode={mode}>
        <KitBox field={fields.rate} />
      </Activity>
    );
    const { sent, update } = renderForm(jane.form({ rate: amount }), { view, locale: 'de' });
    await user.type(box('Rate'), '12.5');
    update({ mode: 'hidden' });
    await pause();
    update();
    await pause();
    const shown = box('Rate').value;
    await user.click(button('Send'));
    expect([shown, sent()]).toEqual(['12.5', [{ rate: 12.5 }]]);
  });
});

describe("a kit's number box", () => {
  const definition = jane.form({ rate: amount });
  for (const locale of ['en', 'de', 'fr', 'ar-EG'])
    it(`takes what is typed in ${locale}`, async () => {
      const { sent } = renderForm(definition, {
        locale,
        view: ({ fields }) => <KitBox field={fields.rate} />,
      });
      const texts = ['1.234', '-0.05', '.5', '1000.50'];
      for (const text of texts) {
        await user.clear(box('Rate'));
        await user.type(box('Rate'), text);
        await user.click(button('Send'));
      }
      expect(sent().map(({ rate }) => rate)).toEqual(texts.map(Number));
    });
  for (const text of ['1.05', '0.05', '19.09', '1.205'])
    it(`keeps the zero of ${text} in German`, async () => {
      const { sent } = renderForm(definition, {
        locale: 'de',
        view: ({ fields }) => <KitBox field={fields.rate} />,
      });
      await user.type(box('Rate'), text);
      await user.click(button('Send'));
      expect(sent()).toEqual([{ rate: Number(text) }]);
    });
  it('keeps the decimal point when the last digit is corrected in German', async () => {
    const { sent } = renderForm(definition, {
      locale: 'de',
      view: ({ fields }) => <KitBox field={fields.rate} />,
    });
    await user.type(box('Rate'), '2.5{Backspace}7');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ rate: 2.7 }]);
  });
  it('keeps the keys typed when the ref does not reach it', async () => {
    const view = ({ fields }) => <KitBox field={fields.rate} inputRef={() => {}} />;
    const { sent } = renderForm(definition, { locale: 'de', view });
    await user.type(box('Rate'), '12.75');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ rate: 12.75 }]);
  });
  it('reads a step in the spelling that it gave the kit', async () => {
    function Stepper({ field }) {
      const { value, onChange, ...rest } = useJaneField(field).controlProps;
      return (
        <>
          <input
            aria-label="Rate"
            type="number"
            {...rest}
            value={value}
            onChange={(e) => onChange(e.target.value)}
          />
          <button type="button" onClick={() => onChange(String(Number(value) + 1))}>
            More
          </button>
        </>
      );
    }
    const { sent } = renderForm(definition, {
      locale: 'de',
      defaultValues: { rate: 1.125 },
      view: ({ fields }) => <Stepper field={fields.rate} />,
    });
    await user.click(button('More'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ rate: 2.125 }]);
  });
  it('keeps a stored day when it turns from a text box into a date box on focus', async () => {
    function Day({ field }) {
      const [type, setType] = useState('text');
      return (
        <input
          aria-label="Day"
          {...useJaneField(field).controlProps}
          type={type}
          onFocus={() => setType('date')}
        />
      );
    }
    const day = new Date('2024-05-03');
    renderForm(jane.form({ day: jane.field().parse('date').nullable() }), {
      locale: 'de',
      defaultValues: { day },
      view: ({ fields }) => <Day field={fields.day} />,
    });
    await user.click(box('Day'));
    expect(box('Day').value).toBe('2024-05-03');
  });
});

describe("a box with HTML's spelling", () => {
  const day = new Date('2024-05-03');
  for (const [which, Box] of [
    ['inputProps', Field],
    ['controlProps', KitBox],
  ]) {
    it(`reads a typed decimal with ${which} when the parser has a locale of its own`, async () => {
      const { sent } = renderForm(jane.form({ rate: jane.field().parse('numeric', { locale: 'de' }) }), {
        view: ({ fields }) => <Box field={fields.rate} type="number" />,
      });
      await user.type(box('Rate'), '1.125');
      await user.click(button('Send'));
      expect(sent()).toEqual([{ rate: 1.125 }]);
    });
    it(`keeps a stored day with ${which} when the parser has a locale of its own`, async () => {
      const { sent } = renderForm(
        jane.form({ day: jane.field().parse('date', { locale: 'de' }).nullable() }),
        {
          view: ({ fields }) => <Box field={fields.day} type="date" />,
          defaultValues: { day },
        },
      );
      await user.click(button('Send'));
      expect(sent()).toEqual([{ day }]);
    });
    it(`reads a typed decimal with ${which} in the locale of createJane`, async () => {
      const de = createJane({ locale: 'de' });
      const { sent } = renderForm(de.form({ rate: de.field().parse('numeric') }), {
        view: ({ fields }) => <Box field={fields.rate} type="number" />,
      });
      await user.type(box('Rate'), '1.125');
      await user.click(button('Send'));
      expect(sent()).toEqual([{ rate: 1.125 }]);
    });
    for (const locale of ['en-US', 'de', 'fi'])
      it(`keeps a stored time and month with ${which} in ${locale}`, async () => {
        const definition = jane.form({
          time: jane.field().parse('time').nullable(),
          month: jane.field().parse('month').nullable(),
        });
        const defaultValues = definition.check({ time: '21:30', month: '2027-05' }).value;
        const { sent } = renderForm(definition, {
          locale,
          defaultValues,
          view: ({ fields }) => (
            <>
              <Box field={fields.time} type="time" />
              <Box field={fields.month} type="month" />
            </>
          ),
        });
        await user.click(button('Send'));
        expect(sent()).toEqual([defaultValues]);
      });
  }
});

it("a kit's half-typed date does not stay for the next record", async () => {
  function Kit({ field }) {
    return <input aria-label="Day" type="date" {...useJaneField(field).controlProps} />;
  }
  const { update, sent } = renderForm(jane.form({ day: jane.field().parse('isoDate').nullable() }), {
    resetKey: 1,
    view: ({ fields }) => <Kit field={fields.day} />,
  });
  box('Day').focus();
  await user.keyboard('0503');
  update({ resetKey: 2 });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ day: null }]);
});

describe.each([
  ['an own', (field) => <Field field={field} type="number" />],
  ["a kit's", (field) => <KitBox field={field} />],
])('%s number box in German', (_, boxFor) => {
  const whole = jane.field().parse('integer');
  const euros = jane.field().parse('numeric', { currency: 'EUR' });
  it.each([
    ['2.500', whole, []],
    ['2.000', whole, [{ count: 2 }]],
    ['2500', whole, [{ count: 2500 }]],
    ['1.234', euros, [{ count: 1.234 }]],
  ])('never reads the point in %s as a thousands mark', async (text, count, expected) => {
    const { sent } = renderForm(jane.form({ count }), {
      view: ({ fields }) => boxFor(fields.count),
      locale: 'de',
    });
    await user.type(box('Count'), text);
    await user.click(button('Send'));
    expect([box('Count').value, sent()]).toEqual([text, expected]);
  });
});
