import { act } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { useEffect, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, Field, renderForm } from './fields.js';

const note = jane.form({ body: jane.field() });
const plain = ({ fields }) => <Field field={fields.body} as="textarea" />;
function Kit({ field }) {
  return <textarea aria-label="Body" {...useJaneField(field).controlProps} />;
}
const kit = ({ fields }) => <Kit field={fields.body} />;

async function typeDeleteAndUndo() {
  await user.click(box('Body'));
  await user.keyboard('A long letter');
  await user.keyboard('{Control>}a{/Control}{Backspace}');
  await user.keyboard('{Control>}z{/Control}');
}

describe.each([
  ['inputProps', plain],
  ['controlProps', kit],
])('Undo in a box with %s brings back text that was deleted by mistake', (_, view) => {
  it('in the first record', async () => {
    renderForm(note, { view });
    await typeDeleteAndUndo();
    expect(box('Body').value).toBe('A long letter');
  });

  it('in the next record', async () => {
    const { update } = renderForm(note, { view, resetKey: 1 });
    update({ resetKey: 2 });
    await typeDeleteAndUndo();
    expect(box('Body').value).toBe('A long letter');
  });

  it('after a reset', async () => {
    const { form } = renderForm(note, { view });
    act(() => form().reset());
    await typeDeleteAndUndo();
    expect(box('Body').value).toBe('A long letter');
  });
});

it("Undo past a letter that was typed and deleted does not bring back the last record's text", async () => {
  const { update } = renderForm(note, { view: plain, resetKey: 1, defaultValues: { body: 'Last' } });
  await user.tripleClick(box('Body'));
  await user.keyboard('{Delete}');
  update({ resetKey: 2, defaultValues: {} });
  await user.click(document.body);
  await user.click(box('Body'));
  await user.keyboard('x{Backspace}{Control>}zzzz{/Control}');
  expect(box('Body').value).toBe('');
});

it('A kit that goes on showing an undo from before a reset sends what it shows', async () => {
  function Stateful({ field }) {
    const { value, onChange } = useJaneField(field).controlProps;
    const [text, setText] = useState(value);
    // eslint-disable-next-line react-hooks/set-state-in-effect
    useEffect(() => setText(value), [value]);
    const change = ({ target }) => (setText(target.value), onChange(target.value));
    return <input aria-label="Body" value={text} onChange={change} />;
  }
  const view = ({ fields }) => <Stateful field={fields.body} />;
  const { update, form } = renderForm(note, { view, resetKey: 1, defaultValues: { body: 'Last' } });
  await user.tripleClick(box('Body'));
  await user.keyboard('{Delete}');
  update({ resetKey: 2, defaultValues: {} });
  await user.keyboard('{Control>}z{/Control}');
  await expect.poll(() => [box('Body').value, form().store.getState().input.body]).toEqual(['Last', 'Last']);
});

it.each([1, 2])('Undo in record %i brings back text that was deleted just after a typo', async (resetKey) => {
  const { update } = renderForm(note, { view: plain, resetKey: 1 });
  update({ resetKey });
  await user.click(box('Body'));
  await user.keyboard('A long letterr{Backspace}{Control>}a{/Control}{Backspace}{Control>}z{/Control}');
  expect(box('Body').value).toBe('A long letter');
});

it("Redo after one Undo too many does not bring back the last record's text", async () => {
  const { update } = renderForm(jane.form({ note: jane.field() }), { resetKey: 1 });
  await user.click(box('Note'));
  await user.keyboard('first');
  update({ resetKey: 2 });
  await user.keyboard('x');
  await user.keyboard('{Control>}zzz{/Control}');
  const seen = [box('Note').value];
  for (let turn = 0; turn < 3; turn++) {
    await user.keyboard('{Control>}{Shift>}z{/Shift}{/Control}');
    seen.push(box('Note').value);
  }
  expect(seen.join('|')).not.toContain('first');
});

it.each([false, true])(
  'Undo brings back text that was cut before a typo (next record: %s)',
  async (isNext) => {
    const { update } = renderForm(jane.form({ note: jane.field() }), { resetKey: 1 });
    if (isNext) update({ resetKey: 2 });
    await user.type(box('Note'), 'long note');
    await user.keyboard('{Control>}ax{/Control}q{Backspace}');
    await user.keyboard('{Control>}zzz{/Control}');
    expect((box('Note') as HTMLInputElement).value).toBe('long note');
  },
);
