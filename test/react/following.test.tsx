import { act } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { JaneControl, useJaneField, useJaneList } from 'jane-forms/react';
import { memo } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { renderConcurrently } from './concurrent.js';
import { box, button, Field, renderForm, REQUIRED, Select } from './fields.js';

describe('a variant', () => {
  const define = (more = {}) =>
    jane.variant('method', {
      card: { ref: jane.field().parse('integer') },
      bank: { ref: jane.field(), ...more },
    });

  function Payment({ fields, showsAll = false }) {
    const { value } = useJaneField(fields.method);
    return (
      <>
        <Select field={fields.method} options={['', 'card', 'bank']} />
        {(showsAll ? ['card', 'bank'] : [value ?? []].flat()).flatMap((name) =>
          // The same component and box then serve each branch in turn.
          Object.entries(fields[name]).map(([key, field]) => (
            <Field key={showsAll ? name + key : key} field={field} label={`${name} ${key}`} />
          )),
        )}
      </>
    );
  }

  it.each([false, true])('keeps the text of each branch under a shared name (all shown: %s)', async (all) => {
    const { sent } = renderForm(define(), {
      view: ({ fields }) => <Payment fields={fields} showsAll={all} />,
    });
    await user.selectOptions(box('Method'), 'card');
    await user.type(box('card ref'), '12');
    await user.selectOptions(box('Method'), 'bank');
    await user.click(button('Send'));
    expect(box('bank ref')).toHaveFocus();
    expect(box('bank ref')).toHaveAccessibleDescription(REQUIRED);
    await user.keyboard('ab{Enter}');
    await user.selectOptions(box('Method'), 'card');
    await user.click(button('Send'));
    expect(sent()).toEqual([
      { method: 'bank', ref: 'ab' },
      { method: 'card', ref: 12 },
    ]);
  });

  it('takes a new inline definition at the commit, and none from a render that is thrown away', async () => {
    const { show, suspend, sent } = renderConcurrently({
      definition: define(),
      defaultValues: { method: 'bank', ref: 'a', iban: 'NO1' },
      view: ({ fields }) => <Payment fields={fields} />,
    });
    await suspend({ definition: define({ iban: jane.field() }) });
    await user.click(button('Send'));
    await show({ definition: define({ iban: jane.field() }) });
    await user.click(button('Send'));
    expect(sent().map(({ iban }) => iban)).toEqual([undefined, 'NO1']);
  });
});

describe('offers', () => {
  const ROLES = { web: ['dev', 'lead'], sales: ['rep', 'lead'] };
  const define = (roles) =>
    jane.form({
      team: jane.choice(['web', 'sales']),
      role: jane.choice([]).offers('team', (team) => roles[team]),
    });
  const view = ({ fields }) => (
    <>
      <Select field={fields.team} options={['web', 'sales']} />
      <JaneControl field={fields.role}>
        {({ options }) => <Select field={fields.role} options={['', ...options]} />}
      </JaneControl>
    </>
  );
  const defaultValues = { team: 'web', role: 'dev' };

  it('gives a select its options, and clears it quietly when its choice is gone', async () => {
    const { sent } = renderForm(define(ROLES), { view, defaultValues });
    await user.selectOptions(box('Role'), 'lead');
    await user.selectOptions(box('Team'), 'sales');
    await user.click(button('Send'));
    await user.selectOptions(box('Role'), 'rep');
    await user.selectOptions(box('Team'), 'web');
    expect(sent()).toEqual([{ team: 'sales', role: 'lead' }]);
    expect(box('Role')).toHaveValue('');
    expect(box('Role')).not.toHaveAttribute('aria-invalid');
  });

  it('shows the default once its option has loaded, and drops nothing for a render that is thrown away', async () => {
    const { show, suspend, sent, form } = renderConcurrently({ definition: define({}), view, defaultValues });
    await show({ definition: define(ROLES) });
    expect([box('Role').value, form().store.getState().isDirty]).toEqual(['dev', false]);
    await user.selectOptions(box('Role'), 'lead');
    await suspend({ definition: define({}) });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ team: 'web', role: 'lead' }]);
  });
});

it('a field that a new inline definition adds to each row follows a new field at the root', async () => {
  const name = jane.field();
  const Rows = ({ list }) =>
    useJaneList(list).rows.map(
      ({ key, field }) => field.visa && <Field key={key} field={field.visa} label="Visa" />,
    );
  const { show, sent } = renderConcurrently({
    definition: jane.form({ rows: jane.list(jane.group({ name })) }),
    defaultValues: { rows: [{ name: 'Ada' }], abroad: true },
    view: ({ fields }) => <Rows list={fields.rows} />,
  });
  const rows = jane.list(jane.group({ name, visa: jane.field().when('$.abroad', true) }));
  await show({ definition: jane.form({ rows, abroad: jane.checkbox() }) });
  await user.click(button('Send'));
  expect(box('Visa')).toHaveAccessibleDescription(REQUIRED);
  expect(sent()).toEqual([]);
});

it('with uniqueBy on 1,000 rows, a keystroke renders its own row and those whose message changes', async () => {
  const rendered = vi.fn();
  const Row = memo(function Row({ field }) {
    const { inputProps, userMessage, name } = useJaneField(field.email);
    rendered(name, userMessage);
    return <input {...inputProps} />;
  });
  function Rows({ list }) {
    rendered('list');
    return useJaneList(list).rows.map(({ key, field }) => <Row key={key} field={field} />);
  }
  const emails = Array.from({ length: 1000 }, (_, at) => ({ email: at === 999 ? 'a500' : `a${at}` }));
  const { container } = renderForm(
    jane.list(jane.group({ email: jane.field() })).uniqueBy('email', 'Twice.'),
    {
      defaultValues: emails,
      view: ({ fields }) => <Rows list={fields} />,
    },
  );
  act(() => container.querySelectorAll('input')[7].focus());
  async function rendersFor(keys) {
    rendered.mockClear();
    await user.keyboard(keys);
    return Object.fromEntries(rendered.mock.calls);
  }
  await user.keyboard('{End}');
  expect(await rendersFor('0')).toEqual({
    '[7].email': undefined,
    '[70].email': 'Twice.',
    '[999].email': 'Twice.',
  });
  expect(Object.keys(await rendersFor('0')).sort()).toEqual(['[700].email', '[70].email', '[7].email']);
  expect(Object.keys(await rendersFor('x')).sort()).toEqual(['[700].email', '[7].email']);
  expect(Object.keys(await rendersFor('y'))).toEqual(['[7].email']);
});
