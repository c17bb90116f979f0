import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { answer, setUp } from './saving-store.js';

const ADD_ONS = { free: [], team: ['backup', 'sso'] };
const account = jane.form({
  plan: jane.choice(['free', 'team']),
  addOns: jane.choices([]).offers('plan', (plan) => ADD_ONS[plan]),
});

it('a choice that was cleared and saved with nothing on offer takes a later refetch', async () => {
  const form = setUp(account, { plan: 'team', addOns: ['backup'] });
  form.fields.addOns.setInput([]);
  form.fields.plan.setInput('free');
  await answer(form, form.store.submit(), { plan: 'free', addOns: [] });
  expect(form.store.getState().isDirty).toBe(false);
  form.load({ plan: 'team', addOns: ['sso'] });
  expect(form.store.getChanges()).toEqual({});
});

const REGIONS = { US: ['TX', 'NY'], CA: ['ON'], SG: [] };
const place = (regions) => ({
  country: jane.choice(['US', 'CA', 'SG']),
  region: jane
    .choice([])
    .offers('country', (country) => regions?.[country])
    .nullable(),
});

it('a single choice that was saved as blank takes a later refetch, with an inline definition', async () => {
  const render = (defaultValues) => store.configure(jane.form(place(REGIONS)), { defaultValues, onSubmit });
  const onSubmit = async (value) => value;
  const first = { country: 'US', region: 'TX' };
  const store = createFormStore(jane.form(place(REGIONS)), { defaultValues: first, onSubmit });
  store.fields.region.setInput('NY');
  store.fields.country.setInput('SG');
  const result = store.submit();
  render(first);
  await result;
  render({ country: 'SG', region: null });
  expect(store.getState().isDirty).toBe(false);
  render({ country: 'CA', region: 'ON' });
  expect(store.getChanges()).toEqual({});
});

it('setValues that names a blank choice does not bring its dropped default back', () => {
  const store = createFormStore(jane.form(place(REGIONS)), {
    defaultValues: { country: 'US', region: 'TX' },
  });
  store.fields.country.setInput('CA');
  store.setValues({ country: 'US', region: null });
  expect(store.getState().value).toEqual({ country: 'US', region: null });
});

it("setValues that removes a row gives the next row none of the removed row's choice", () => {
  const sites = jane.form({ sites: jane.list(jane.group({ name: jane.field(), ...place(REGIONS) })) });
  const b = { name: 'Depot', country: 'US', region: null };
  const store = createFormStore(sites, {
    defaultValues: { sites: [{ name: 'Shop', country: 'US', region: 'TX' }, b] },
  });
  store.fields.sites.getState().rows[0].field.country.setInput('CA');
  store.setValues({ sites: store.getState().input.sites.slice(1) });
  expect(store.getState().value.sites).toEqual([b]);
});

it('a choice that the person has given up does not replace the one that a refetch brings', () => {
  const form = setUp(jane.form(place(REGIONS)), { country: 'SG', region: null });
  form.fields.country.setInput('US');
  form.fields.region.setInput('NY');
  form.fields.country.setInput('SG');
  expect(form.store.getState().isDirty).toBe(false);
  form.load({ country: 'US', region: 'TX' });
  expect(form.store.getChanges()).toEqual({});
});

describe('an engine that follows a model', () => {
  const ENGINES = { Golf: ['1.4', '2.0'], Octavia: ['1.4', '2.0'], Fiesta: ['1.25'] };
  const car = (engines) =>
    jane.form({
      model: jane.choice(Object.keys(ENGINES)),
      engine: jane
        .choice([])
        .offers('model', (model) => engines[model])
        .nullable(),
      note: jane.field().optional(),
    });
  const golf = { model: 'Golf', engine: '2.0' };

  it.each(['sent', 'queued'])('stays blank when its options arrive after that was %s', async (when) => {
    const onSubmit = vi.fn(async () => {});
    const options = { defaultValues: golf, onSubmit };
    const store = createFormStore(car({ Golf: ENGINES.Golf }), options);
    store.fields.note.setInput('Due');
    if (when === 'queued') store.save();
    store.fields.model.setInput('Octavia');
    const result = store.save();
    store.configure(car(ENGINES), options);
    await result;
    expect(onSubmit).toHaveBeenLastCalledWith({ model: 'Octavia', engine: null, note: 'Due' });
    expect(store.getState().value.engine).toBeNull();
  });

  it("gives way to a colleague's, who has changed the model", () => {
    const form = setUp(car(ENGINES), golf);
    form.fields.engine.setInput('1.4');
    form.load({ model: 'Fiesta', engine: '1.25' });
    expect(form.store.getState().input.engine).toBe('1.25');
    expect(form.store.getChanges()).toEqual({});
  });

  it.each(['1.4', '1.6'])("is not replaced by a colleague's %s for the model that was left", (engine) => {
    const form = setUp(car({ ...ENGINES, Golf: ['1.4', '1.6', '2.0'] }), golf);
    form.fields.model.setInput('Octavia');
    form.load({ model: 'Golf', engine });
    expect(form.store.getChanges()).toEqual({ model: 'Octavia', engine: '2.0' });
  });

  it('takes the one that a newer record has for the model that was chosen', () => {
    const form = setUp(car(ENGINES), golf);
    form.fields.model.setInput('Octavia');
    form.load({ model: 'Octavia', engine: '1.4' });
    expect(form.store.getChanges()).toEqual({});
  });
});
