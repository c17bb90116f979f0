import { describe, expect, it } from 'vitest';
import { eventually, servePages } from './harness.js';

const open = servePages('early-press.tsx');

describe('a press before hydration', () => {
  it.each([
    ['inside', false],
    ['outside', true],
  ])('sends the value of a button %s the form', async (_, isOutside) => {
    const visit = await open('Review', { isOutside }, 'html');
    await visit.type('Remark', 'Too long');
    await visit.press('Reject');
    await visit.hydrate();
    await eventually(() => visit.calls('action')).toHaveLength(1);
    expect(await visit.calls('onSubmit')).toEqual([{ remark: 'Too long', verdict: 'reject' }]);
  });

  it('on a formNoValidate button with no name does not call onSubmit', async () => {
    const visit = await open('Review', {}, 'html');
    await visit.type('Remark', 'Too long');
    await visit.press('Draft');
    await visit.hydrate();
    await eventually(() => visit.calls('action')).toHaveLength(1);
    expect(await visit.calls('onSubmit')).toEqual([]);
  });
});
