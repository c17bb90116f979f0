import { act } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, pause, renderForm, REQUIRED } from './fields.js';

describe('text that the browser will not hand over', () => {
  const number = jane.field().parse('numericString');

  it('in a number box is no number, and is not taken for blank', async () => {
    const { sent } = renderForm(jane.form({ needed: number, spare: number.optional() }));
    for (const label of ['Needed', 'Spare']) {
      await user.click(box(label));
      await user.keyboard('1e');
      expect(box(label)).toHaveAccessibleDescription(/number/);
    }
    await user.keyboard('{Enter}');
    expect(box('Needed')).toHaveAccessibleDescription(/number/);
    await user.keyboard('{End}2{Enter}');
    expect(sent()).toEqual([]);
    expect(box('Spare')).toHaveFocus();
    await user.keyboard('{End}{Backspace}{Backspace}{Enter}');
    expect(sent()).toStrictEqual([{ needed: 100 }]);
  });

  it.each([
    ['uncontrolled', 'inputProps'],
    ['bound by value', 'controlProps'],
  ])('is noticed when it is the first key in a box that is %s', async (_, props) => {
    const Box = ({ field }) => <input aria-label="Spare" {...useJaneField(field)[props]} type="number" />;
    const { sent } = renderForm(jane.form({ spare: number.optional() }), {
      view: ({ fields }) => <Box field={fields.spare} />,
    });
    await user.click(box('Spare'));
    await user.keyboard('-{Enter}');
    expect(box('Spare')).toHaveAttribute('aria-invalid', 'true');
    expect(sent()).toEqual([]);
    await user.keyboard('{Backspace}{Enter}');
    expect(sent()).toEqual([{}]);
    await user.keyboard('-5{Enter}');
    expect(sent()[1]).toEqual({ spare: -5 });
  });

  it('in a half-typed optional date blocks the submit, and a reset clears it', async () => {
    const { sent } = renderForm(jane.form({ day: jane.field().parse('isoDate').optional() }));
    box('Day').focus();
    await user.keyboard('05');
    await user.click(button('Send'));
    expect(box('Day')).toHaveAccessibleDescription(/date/);
    await user.click(button('Reset'));
    expect(box('Day').validity.badInput).toBe(false);
    await user.click(button('Send'));
    expect(sent()).toEqual([{}]);
  });

  it('does not block once its box has been mounted again, empty', async () => {
    const { sent, update } = renderForm(jane.form({ spare: number.optional() }), {
      view: ({ fields }, { mount }) => <Field key={mount} field={fields.spare} />,
    });
    await user.click(box('Spare'));
    await user.keyboard('1e');
    update({ mount: 2 });
    await user.click(button('Send'));
    expect(sent()).toEqual([{}]);
  });
});

describe('files', () => {
  const note = new File(['hello'], 'note.txt', { type: 'text/plain' });
  const photo = new File(['x'], 'photo.png', { type: 'image/png' });
  const names = (files) => [...files].map(({ name }) => name);

  it.each(['file', 'files'])(
    '%s: clean when tabbed through, dirty when chosen, empty after a reset',
    async (kind) => {
      const { form, sent } = renderForm(jane.form({ upload: jane[kind]() }));
      const isDirty = () => form().store.getState().isDirty;
      box('Upload').focus();
      await user.keyboard('{Tab}{Enter}');
      expect(box('Upload')).toHaveAccessibleDescription(REQUIRED);
      expect(isDirty()).toBe(false);

      await user.upload(box('Upload'), note);
      expect(isDirty()).toBe(true);
      await user.click(button('Send'));
      expect(await [sent()[0].upload].flat()[0].text()).toBe('hello');

      await user.click(button('Reset'));
      expect(box('Upload').files).toHaveLength(0);
      expect(isDirty()).toBe(false);
      await user.upload(box('Upload'), note);
      expect(isDirty()).toBe(true);
    },
  );

  it('are checked, and are still in the box after a remount', async () => {
    const { update } = renderForm(jane.form({ upload: jane.files().accept(['image/*']) }), {
      view: ({ fields }, { mount }) => <Field key={mount} field={fields.upload} />,
    });
    expect(box('Upload')).toHaveAttribute('accept', 'image/*');
    await user.upload(box('Upload'), [photo, note]);
    expect(box('Upload')).toHaveAttribute('aria-invalid', 'true');
    update({ mount: 2 });
    expect(names(box('Upload').files)).toEqual(['photo.png', 'note.txt']);
  });
});

it('a slider sends the position that it shows, and follows the arrow keys', async () => {
  const { sent } = renderForm(jane.form({ volume: jane.field().parse('numeric') }), {
    locale: 'de',
    view: ({ fields }) => <Field field={fields.volume} type="range" max={1} step={0.125} />,
  });
  await user.click(button('Send'));
  box('Volume').focus();
  await user.keyboard('{ArrowRight}');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ volume: 0.5 }, { volume: 0.625 }]);
});

it('half a number is something entered in an optional group', async () => {
  const definition = jane.form({
    size: jane.group({ width: jane.field().parse('numericString') }).optional(),
  });
  const { sent } = renderForm(definition, { view: ({ fields }) => <Field field={fields.size.width} /> });
  await user.type(box('Width'), '1e{Enter}');
  expect(box('Width')).toHaveAccessibleDescription('Enter a number.');
  expect(sent()).toEqual([]);
});

describe('a date picker', () => {
  const visit = jane.form({ day: jane.field().parse('isoDate').nullable(), note: jane.field().nullable() });

  it('does not clear a stored date that was half retyped on a tab that has been closed', async () => {
    const { form, update } = renderForm(visit, {
      defaultValues: { day: '2026-03-01' },
      view: ({ fields }, { isClosed }) => isClosed || <Field field={fields.day} />,
    });
    act(() => box('Day').focus());
    await user.keyboard('{Backspace}');
    expect(box('Day')).toHaveAttribute('aria-invalid');
    update({ isClosed: true });
    update();
    expect([box('Day').value, form().getChanges()]).toEqual(['2026-03-01', {}]);
  });

  it('refuses a year of two digits, and takes it once it has four', async () => {
    const { form, sent } = renderForm(visit);
    act(() => box('Day').focus());
    await user.keyboard('121220');
    expect([box('Day').value, await act(form().save)]).toEqual(['0020-12-12', false]);
    expect(box('Day')).toHaveAttribute('aria-invalid');
    await user.keyboard('27{Enter}');
    expect(sent()).toEqual([{ day: new Date('2027-12-12'), note: null }]);
  });

  it('takes an early year that its min allows', async () => {
    const { sent } = renderForm(visit, {
      view: ({ fields }) => <Field field={fields.day} min="0001-01-01" />,
    });
    await user.fill(box('Day'), '0800-12-25');
    await user.click(button('Send'));
    expect(sent()).toEqual([{ day: new Date('0800-12-25'), note: null }]);
  });

  it('sends a stored early year as it is', async () => {
    const { sent } = renderForm(visit, { defaultValues: { day: '0001-01-01' } });
    await user.click(box('Day'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ day: new Date('0001-01-01'), note: null }]);
  });
});

describe('inputProps on a hidden input', () => {
  const contact = jane.form({ id: jane.field().optional(), name: jane.field() });
  function Hidden({ field }) {
    return <input {...useJaneField(field).inputProps} type="hidden" />;
  }
  const view = ({ fields }) => (
    <>
      <Hidden field={fields.id} />
      <Field field={fields.name} />
    </>
  );

  it("sends the next record's id after a new resetKey", async () => {
    const { update, sent } = renderForm(contact, {
      view,
      resetKey: 1,
      defaultValues: { id: '1', name: 'Ann' },
    });
    update({ resetKey: 2, defaultValues: { id: '2', name: 'Bob' } });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ id: '2', name: 'Bob' }]);
  });

  it('keeps what a script fills in with no event through later renders', async () => {
    const { container, update, sent } = renderForm(contact, { view, defaultValues: { name: 'Ann' } });
    await act(async () => void (container.querySelector('[type=hidden]').value = '7'));
    update();
    await user.click(button('Send'));
    expect(sent()).toEqual([{ id: '7', name: 'Ann' }]);
  });

  it('sends an id that has loaded late', async () => {
    const { update, sent } = renderForm(contact, { view });
    update({ defaultValues: { id: '2', name: 'Bob' } });
    await pause();
    update({ defaultValues: { id: '2', name: 'Bob' } });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ id: '2', name: 'Bob' }]);
  });

  it('sends what a widget has set', async () => {
    const { form, sent } = renderForm(contact, { view, defaultValues: { id: '1', name: 'Ann' } });
    act(() => form().fields.id.setInput('9'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ id: '9', name: 'Ann' }]);
  });
});

it('a value filled in with no event outlasts the unmounting of its box', async () => {
  const login = jane.form({ name: jane.field().optional() });
  const { update, sent } = renderForm(login, {
    view: ({ fields }, { isClosed }) => isClosed || <Field field={fields.name} />,
  });
  box('Name').value = 'Ada';
  update({ isClosed: true });
  await user.click(button('Send'));
  expect(sent()).toEqual([{ name: 'Ada' }]);
});

describe('an emptied picker leaves the field its file', () => {
  const ways = {
    'when it is hidden itself': [{}, { display: 'none' }],
    'when its wrapper is hidden': [{ display: 'none' }, {}],
    'when its wrapper is clipped': [
      { position: 'absolute', width: 1, height: 1, overflow: 'hidden', clip: 'rect(0 0 0 0)' },
      {},
    ],
    'when it has visibility hidden': [{}, { visibility: 'hidden', position: 'absolute' }],
    'when it is off screen': [{}, { position: 'absolute', left: -9999 }],
  };
  for (const [name, [outer, style]] of Object.entries(ways))
    it(name, async () => {
      function Picker({ field }) {
        const { inputProps, input } = useJaneField(field);
        return (
          <>
            <div style={outer}>
              <input
                aria-label="Letter"
                {...inputProps}
                style={style}
                onChange={({ target }) => (target.value = '')}
              />
            </div>
            <output>{input?.name}</output>
          </>
        );
      }
      const { sent, container } = renderForm(jane.form({ letter: jane.file().nullable() }), {
        view: ({ fields }) => <Picker field={fields.letter} />,
      });
      await user.upload(box('Letter'), new File(['x'], 'cv.pdf'));
      expect(container.querySelector('output').textContent).toBe('cv.pdf');
      await user.click(button('Send'));
      expect(sent().map(({ letter }) => letter?.name)).toEqual(['cv.pdf']);
    });
});
