import { render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, useState } from 'react';
import { expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, Options, pause, posted, renderForm, Select } from './fields.js';
import { party } from './guests.js';
import { IdRows, named, Tabs } from './tabs.js';

it.each([true, false])('a filtered multi-select keeps its choices (tab closed: %s)', async (closes) => {
  const people = ['Ann', 'Bob', 'Cy'];
  function Picker({ field }) {
    const [search, setSearch] = useState('');
    return (
      <>
        <input aria-label="Search" value={search} onChange={(event) => setSearch(event.target.value)} />
        <Select field={field} options={people.filter((name) => name.includes(search))} />
      </>
    );
  }
  const { sent } = renderForm(jane.form({ members: jane.choices(people) }), {
    view: ({ fields }) => (
      <Tabs>
        <Picker field={fields.members} />
      </Tabs>
    ),
  });
  await user.selectOptions(box('Members'), ['Ann', 'Bob']);
  await user.type(box('Search'), 'C');
  if (closes) await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ members: ['Ann', 'Bob'] }]);
});

it.each([true, false])("a removed row's id is not posted with the next row (Activity: %s)", async (keeps) => {
  function Review({ field }) {
    const { rows, remove } = useJaneList(field);
    return rows.map(({ key }, at) => (
      <button key={key} type="button" onClick={() => remove(at)}>{`Remove ${at}`}</button>
    ));
  }
  const action = vi.fn();
  renderForm(party, {
    action,
    defaultValues: { guests: [{ name: 'Ann' }, { name: 'Bob' }] },
    view: ({ fields }) =>
      keeps ? (
        <Tabs keeps second={<Review field={fields.guests} />}>
          <IdRows field={fields.guests} />
        </Tabs>
      ) : (
        <>
          <IdRows field={fields.guests} />
          <Tabs second={<Review field={fields.guests} />}>{null}</Tabs>
        </>
      ),
  });
  await user.click(button('Switch'));
  await user.click(button('Remove 0'));
  await pause();
  await user.click(button('Send'));
  await pause();
  expect(posted(action)).toEqual([{ 'guests[0].id': 'id-Bob', 'guests[0].name': 'Bob' }]);
});

const REGIONS = { US: ['Ohio', 'Utah'], CA: ['Quebec'] };
const address = jane.form({ country: jane.choice(['US', 'CA']), region: jane.field().nullable() });
function Address({ fields, byValue = false }) {
  const { input } = useJaneField(fields.country);
  const region = useJaneField(fields.region);
  return (
    <>
      <Select field={fields.country} options={['US', 'CA']} />
      <select aria-label="Region" {...(byValue ? region.controlProps : region.inputProps)}>
        {['', ...REGIONS[input]].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </>
  );
}

it.each([
  ['hidden in an Activity', true, false],
  ['unmounted, with controlProps', false, true],
])('a select that showed a blank sends a blank once its tab is %s', async (_, keeps, byValue) => {
  const { sent } = renderForm(address, {
    defaultValues: { country: 'US', region: 'Ohio' },
    view: ({ fields }) => (
      <Tabs keeps={keeps}>
        <Address fields={fields} byValue={byValue} />
      </Tabs>
    ),
  });
  await user.selectOptions(box('Country'), 'CA');
  expect(box('Region').value).toBe('');
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ country: 'CA', region: null }]);
});

it.each([true, false])(
  'a slider that was pushed down sends what it showed (tab closed: %s)',
  async (closes) => {
    const loan = jane.form({ plan: jane.choice(['large', 'small']), amount: jane.field().parse('numeric') });
    function Loan({ fields }) {
      const { input } = useJaneField(fields.plan);
      return (
        <>
          <Select field={fields.plan} options={['large', 'small']} />
          <Field field={fields.amount} type="range" max={input === 'large' ? 500 : 100} />
        </>
      );
    }
    const { sent } = renderForm(loan, {
      defaultValues: { plan: 'large', amount: 400 },
      view: ({ fields }) => (
        <Tabs>
          <Loan fields={fields} />
        </Tabs>
      ),
    });
    await user.selectOptions(box('Plan'), 'small');
    expect(box('Amount').value).toBe('100');
    if (closes) await user.click(button('Switch'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ plan: 'small', amount: 100 }]);
  },
);

it.each([true, false])(
  'a select that shows a blank sends it after a question (disables: %s)',
  async (disables) => {
    const onSubmit = vi.fn();
    function App() {
      const form = useJaneForm(address, { defaultValues: { country: 'US', region: 'Ohio' }, onSubmit });
      const [press, setPress] = useState(null);
      return (
        <form {...form.formProps} onSubmit={(event) => (event.preventDefault(), setPress(event))}>
          <fieldset disabled={disables && !!press}>
            <Address fields={form.fields} />
            <button>Send</button>
          </fieldset>
          {press && (
            <button type="button" onClick={() => (setPress(null), form.formProps.onSubmit(press))}>
              Yes
            </button>
          )}
        </form>
      );
    }
    render(<App />);
    await user.selectOptions(box('Country'), 'CA');
    expect(box('Region').value).toBe('');
    await user.click(button('Send'));
    await user.click(button('Yes'));
    expect(onSubmit.mock.calls).toEqual([[{ country: 'CA', region: null }]]);
  },
);

it.each([true, false])(
  'a half-retyped date goes back to its default when its tab opens again (keyed: %s)',
  async (keyed) => {
    const day = jane.field().parse('isoDate').nullable();
    function Steps({ fields }) {
      const [isFirst, setFirst] = useState(true);
      return (
        <>
          <button type="button" onClick={() => setFirst(!isFirst)}>
            Switch
          </button>
          <Field key={keyed && isFirst} field={isFirst ? fields.start : fields.end} />
        </>
      );
    }
    renderForm(jane.form({ start: day, end: day }), {
      defaultValues: { start: '2024-05-03', end: '2024-06-04' },
      view: ({ fields }) => <Steps fields={fields} />,
    });
    box('Start').focus();
    await user.keyboard('{Backspace}');
    await user.click(button('Switch'));
    await user.click(button('Switch'));
    expect(box('Start').value).toBe('2024-05-03');
  },
);

const contact = jane.form({
  name: jane.field(),
  city: jane.field().nullable(),
  active: jane.checkbox(),
  plan: jane.choice(['free', 'pro']).nullable(),
});
const unopenedTab = ({ fields }) => (
  <>
    <Field field={fields.name} />
    <Activity mode="hidden">
      <Field field={fields.city} />
      <Field field={fields.active} />
      <Options field={fields.plan} options={['free', 'pro']} />
    </Activity>
  </>
);

it('an Activity tab that was never opened sends the record that loaded late', async () => {
  const record = { name: 'Ann', city: 'Lyon', active: true, plan: 'pro' };
  const { sent, update } = renderForm(contact, { view: unopenedTab });
  await pause();
  update({ defaultValues: record });
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([record]);
});

it('an Activity tab that was never opened does not undo a newer copy of the record', async () => {
  const record = { name: 'Ann', city: 'Lyon', active: false, plan: 'free' };
  const changes = [];
  const { form, update } = renderForm(contact, {
    view: unopenedTab,
    defaultValues: record,
    onSubmit: () => void changes.push(form().getChanges()),
  });
  await pause();
  update({ defaultValues: { ...record, city: 'Paris', plan: 'pro' } });
  await pause();
  await user.type(box('Name'), 'a');
  await user.click(button('Send'));
  expect(changes).toEqual([{ name: 'Anna' }]);
});

it('an Activity tab that was never opened sends what code has filled in', async () => {
  const record = { name: 'Ann', city: 'Lyon', active: false, plan: 'free' };
  const { form, sent, update } = renderForm(contact, { view: unopenedTab, defaultValues: record });
  await pause();
  form().fill({ city: 'Paris' });
  update();
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ ...record, city: 'Paris' }]);
});

it("an unopened Activity tab of the selected row does not give it the first row's text", async () => {
  const party = jane.form({ guests: jane.list(jane.group({ name: jane.field(), notes: jane.field() })) });
  function Editor({ field }) {
    const { rows } = useJaneList(field);
    const [at, setAt] = useState(0);
    return (
      <>
        <button type="button" onClick={() => setAt(1)}>
          Next guest
        </button>
        <Field field={rows[at].field.name} />
        <Activity mode="hidden">
          <Field field={rows[at].field.notes} />
        </Activity>
      </>
    );
  }
  const guests = [
    { name: 'Ann', notes: 'Vegan' },
    { name: 'Bob', notes: 'Nut allergy' },
  ];
  const { sent } = renderForm(party, {
    defaultValues: { guests },
    view: ({ fields }) => <Editor field={fields.guests} />,
  });
  await pause();
  await user.click(button('Next guest'));
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ guests }]);
});

it('radios in an unopened Activity tab keep their choices when the rows are moved', async () => {
  const meal = jane.choice(['fish', 'meat']).nullable();
  const party = jane.form({ guests: jane.list(jane.group({ name: jane.field(), meal })) });
  const Meals = ({ field }) =>
    useJaneList(field).rows.map(({ key, field }) => (
      <Options key={key} field={field.meal} options={['fish', 'meat']} />
    ));
  function Names({ field }) {
    const { rows, move } = useJaneList(field);
    return (
      <>
        {rows.map(({ key, field }) => (
          <Field key={key} field={field.name} />
        ))}
        <button type="button" onClick={() => move(1, 0)}>
          Up
        </button>
      </>
    );
  }
  const [ann, bob] = [
    { name: 'Ann', meal: 'fish' },
    { name: 'Bob', meal: 'meat' },
  ];
  const { sent } = renderForm(party, {
    defaultValues: { guests: [ann, bob] },
    view: ({ fields }) => (
      <>
        <Names field={fields.guests} />
        <Activity mode="hidden">
          <Meals field={fields.guests} />
        </Activity>
      </>
    ),
  });
  await pause();
  await user.click(button('Up'));
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ guests: [bob, ann] }]);
});

it('a slider in an unopened Activity tab keeps its stored value when its range loads late', async () => {
  const { sent, update } = renderForm(jane.form({ amount: jane.field().parse('numeric') }), {
    defaultValues: { amount: 400 },
    view: ({ fields }, { max }) => (
      <Activity mode="hidden">
        <Field field={fields.amount} type="range" max={max} />
      </Activity>
    ),
  });
  await pause();
  update({ max: 500 });
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ amount: 400 }]);
});

it('what a script puts in a hidden input while its Activity tab is hidden is sent', async () => {
  const { sent } = renderForm(jane.form({ upload: jane.field().nullable() }), {
    view: ({ fields }) => (
      <Tabs keeps>
        <Field field={fields.upload} type="hidden" />
      </Tabs>
    ),
  });
  await user.click(button('Switch'));
  await pause();
  named('upload').value = 'file-42';
  await pause();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ upload: 'file-42' }]);
});

it('a hidden input that a script fills and then empties sends a blank', async () => {
  const { sent } = renderForm(jane.form({ upload: jane.field().nullable() }), {
    view: ({ fields }) => (
      <>
        <Field field={fields.upload} type="hidden" />
        <button type="button" onClick={() => (named('upload').value = 'file-42')}>
          Attach
        </button>
        <button type="button" onClick={() => (named('upload').value = '')}>
          Remove
        </button>
      </>
    ),
  });
  await user.click(button('Attach'));
  await user.click(button('Remove'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ upload: null }]);
});

it('a box that is a hidden input during a review keeps its text when it is edited again', async () => {
  function Step({ fields }) {
    const [isReview, setReview] = useState(false);
    return (
      <>
        <Field field={fields.city} type={isReview ? 'hidden' : 'text'} />
        <button type="button" onClick={() => setReview(!isReview)}>
          Switch
        </button>
      </>
    );
  }
  const { sent, update } = renderForm(jane.form({ city: jane.field() }), {
    defaultValues: { city: 'Lyon' },
    view: ({ fields }) => <Step fields={fields} />,
  });
  await user.fill(box('City'), 'Paris');
  await user.click(button('Switch'));
  await user.click(button('Switch'));
  update();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ city: 'Paris' }]);
});

it('a row that is removed and saved at once does not lend its id to the next in a hidden Activity', async () => {
  function Review({ form }) {
    const { remove } = useJaneList(form.fields.guests);
    return (
      <button type="button" onClick={() => (remove(0), void form.save())}>
        Remove
      </button>
    );
  }
  const action = vi.fn();
  renderForm(party, {
    action,
    defaultValues: { guests: Array.from({ length: 60 }, (_, at) => ({ name: `G${at}` })) },
    view: (form) => (
      <Tabs keeps second={<Review form={form} />}>
        <IdRows field={form.fields.guests} />
      </Tabs>
    ),
  });
  await user.click(button('Switch'));
  await pause();
  await user.click(button('Remove'));
  await vi.waitFor(() => expect(action).toHaveBeenCalled());
  const [data] = posted(action);
  expect([data['guests[0].id'], data['guests[0].name']]).toEqual(['id-G1', 'G1']);
});
function KitAddress({ fields, wraps = false }) {
  const { input } = useJaneField(fields.country);
  const { ref, ...control } = useJaneField(fields.region).controlProps;
  return (
    <>
      <Select field={fields.country} options={['US', 'CA']} />
      <div ref={wraps ? ref : undefined} tabIndex={-1}>
        <select aria-label="Region" {...control} ref={wraps ? undefined : ref}>
          {['', ...REGIONS[input]].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
    </>
  );
}

it("a kit's select whose ref is on its wrapper sends its blank once its tab is closed", async () => {
  const { sent } = renderForm(
    jane.form({ country: jane.choice(['US', 'CA']), region: jane.field().nullable() }),
    {
      defaultValues: { country: 'US', region: 'Ohio' },
      view: ({ fields }) => (
        <Tabs>
          <KitAddress fields={fields} wraps />
        </Tabs>
      ),
    },
  );
  await user.selectOptions(box('Country'), 'CA');
  expect(box('Region').value).toBe('');
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ country: 'CA', region: null }]);
});

it("a custom field's select that shows a blank sends a blank", async () => {
  const { sent } = renderForm(
    jane.form({ country: jane.choice(['US', 'CA']), region: jane.custom().nullable() }),
    {
      defaultValues: { country: 'US', region: 'Ohio' },
      view: ({ fields }) => <KitAddress fields={fields} />,
    },
  );
  await user.selectOptions(box('Country'), 'CA');
  expect(box('Region').value).toBe('');
  await user.click(button('Send'));
  expect(sent()).toEqual([{ country: 'CA', region: null }]);
});
