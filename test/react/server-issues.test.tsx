import { act, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane, toReply } from 'jane-forms';
import { useJaneList } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, formMessage, renderForm, slowHandler } from './fields.js';

const definition = jane.form({ email: jane.field().email(), name: jane.field() });
const defaultValues = { email: 'a@example.com', name: 'Ada' };
const issues = { email: 'Already taken.', name: 'Not allowed.' };

describe("a server's issues", () => {
  it('outlast tabbing through, and each leaves when its own field is edited', async () => {
    renderForm(definition, { defaultValues, onSubmit: async () => ({ issues }) });
    await user.click(button('Send'));
    expect(box('Email')).toHaveFocus();
    await user.keyboard('{Tab}{Tab}');
    expect(box('Name')).toHaveAccessibleDescription('Not allowed.');
    await user.type(box('Name'), '!');
    expect(box('Name')).toBeValid();
    expect(box('Email')).toHaveAccessibleDescription('Already taken.');
  });

  it('are not pinned on text that was edited before they came', async () => {
    let reply;
    renderForm(definition, { defaultValues, onSubmit: () => new Promise((resolve) => (reply = resolve)) });
    await user.click(button('Send'));
    await user.type(box('Email'), '.au');
    reply({ issues });
    await waitFor(() => expect(box('Name')).toHaveAccessibleDescription('Not allowed.'));
    expect(box('Email')).toBeValid();
  });

  describe.each([
    ['a result', (result) => result],
    ['a reply', (result) => toReply(result)],
  ])('in %s that has been through JSON', (_, pack) => {
    const guests = (name) => jane.form({ guests: jane.list(jane.group({ name })) });
    const values = { guests: [{ name: 'Al' }, { name: 'Bo' }] };
    const post = async (value) =>
      JSON.parse(
        JSON.stringify(
          pack(await guests(jane.field().refine((name) => name !== 'Bo', 'Barred.')).run(value)),
        ),
      );
    const Rows = ({ list }) =>
      useJaneList(list).rows.map(({ key, field }, index) => (
        <Field key={key} field={field.name} label={`Guest ${index}`} />
      ));
    const setUp = (options) =>
      renderForm(guests(jane.field()), { view: ({ fields }) => <Rows list={fields.guests} />, ...options });
    const expectOnSecondRow = () => {
      expect(box('Guest 0')).toBeValid();
      expect(box('Guest 1')).toHaveValue('Bo');
      expect(box('Guest 1')).toHaveAccessibleDescription('Barred.');
      expect(formMessage()).toBe('');
    };

    it('reach their row from onSubmit', async () => {
      setUp({ defaultValues: values, onSubmit: post });
      await user.click(button('Send'));
      expectOnSecondRow();
    });

    it('reach their row from setIssues', async () => {
      const { form } = setUp({ defaultValues: values });
      await act(async () => form().setIssues((await post(values)).issues));
      expectOnSecondRow();
    });

    it('reach their row from lastResult, which on the first render also refills the form', async () => {
      const lastResult = await post(values);
      const { update } = setUp({ lastResult });
      expectOnSecondRow();
      await user.type(box('Guest 1'), 'b');
      update({ lastResult: structuredClone(lastResult) });
      expect(box('Guest 1')).toBeValid();
    });
  });
});

it('a late refusal leaves the focus with someone who has gone on typing', async () => {
  const { handler, finish } = slowHandler();
  renderForm(jane.form({ score: jane.field(), help: jane.field() }), {
    defaultValues: { score: '1', help: 'Call' },
    onSubmit: handler,
  });
  await user.click(button('Send'));
  await user.type(box('Help'), ' 555');
  await finish({ issues: { score: 'Check this.' } });
  await user.keyboard('0100');
  expect([box('Score').value, box('Help').value]).toEqual(['1', 'Call 5550100']);
  expect(box('Score')).toHaveAccessibleDescription('Check this.');
});

it('a refusal shows though the language has changed during the send', async () => {
  const { handler, finish } = slowHandler();
  const grant = jane.form({
    born: jane.field().parse('date'),
    sum: jane.field().parse('numeric', { currency: 'EUR' }),
  });
  const { update } = renderForm(grant, { locale: 'en-US', onSubmit: handler });
  await user.type(box('Born'), '3/5/1990');
  await user.type(box('Sum'), '€1,500.50');
  await user.click(button('Send'));
  update({ locale: 'es' });
  await finish({ issues: { born: 'Too old.', sum: 'Too much.' } });
  expect(box('Born')).toHaveAccessibleDescription('Too old.');
  expect(box('Sum')).toHaveAccessibleDescription('Too much.');
});
