import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { answer, setUp } from './saving-store.js';

it('a default comes back with its late options, though the field that it follows is edited', () => {
  const account = (addOns) =>
    jane.form({
      plan: jane.choice(['pro', 'team']),
      addOns: jane.choices([]).offers('plan', (plan) => addOns?.[plan]),
    });
  const options = { defaultValues: { plan: 'pro', addOns: ['backup'] } };
  const store = createFormStore(account(undefined), options);
  store.setValues({ plan: 'team' });
  store.configure(account({ pro: ['backup'], team: ['backup', 'sso'] }), options);
  expect(store.getState().value).toEqual({ plan: 'team', addOns: ['backup'] });
});

it('a stored option that is not shown is cleared by a patch that changes what it follows', () => {
  const address = (regions) =>
    jane.form({
      country: jane.choice(['US', 'CA']),
      region: jane
        .choice([])
        .offers('country', (country) => regions[country])
        .nullable(),
    });
  const options = { defaultValues: { country: 'US', region: 'TX' } };
  const store = createFormStore(address({}), options);
  store.fields.country.setInput('CA');
  store.configure(address({ US: ['TX'], CA: ['ON'] }), options);
  expect(store.getChanges()).toEqual({ country: 'CA', region: null });
});

const address = (regions) =>
  jane.form({
    country: jane.choice(['US', 'CA']),
    region: jane
      .choice([])
      .offers('country', (country) => regions?.[country])
      .nullable(),
  });
const REGIONS = { US: ['TX', 'NY'], CA: ['ON'] };
const options = { defaultValues: { country: 'US', region: null }, resetKey: 1 };

it('a choice that other options have replaced does not come back', () => {
  const store = createFormStore(address(REGIONS), options);
  store.fields.region.setInput('NY');
  store.fields.country.setInput('CA');
  store.fields.country.setInput('US');
  expect(store.getState().input.region).toBe('');
});

const account = (addOns) =>
  jane.form({
    plan: jane.choice(['free', 'team']),
    addOns: jane.choices([]).offers('plan', (plan) => addOns?.[plan]),
  });
const ADD_ONS = { free: [], team: ['backup', 'sso'] };

it('a choice that the person has cleared stays clear when its options are loaded again', () => {
  const options = { defaultValues: { plan: 'team', addOns: ['backup'] } };
  const store = createFormStore(account(ADD_ONS), options);
  store.fields.addOns.setInput([]);
  store.configure(account(undefined), options);
  store.configure(account(ADD_ONS), options);
  expect(store.getChanges()).toEqual({ addOns: [] });
});

it('a choice that was dropped, and saved as dropped, does not come back with a refetch', async () => {
  const form = setUp(account(ADD_ONS), { plan: 'team', addOns: [] });
  form.fields.addOns.setInput(['sso']);
  form.fields.plan.setInput('free');
  await answer(form, form.store.submit(), { plan: 'free', addOns: [] });
  expect(form.store.getState().isDirty).toBe(false);
  form.load({ plan: 'team', addOns: [] });
  expect(form.store.getChanges()).toEqual({});
});

describe('while options load', () => {
  const stored = { defaultValues: { country: 'US', region: 'TX' } };

  it('the stored choice is on offer and is sent, and is no change', async () => {
    const onSubmit = vi.fn();
    const store = createFormStore(address(undefined), { ...stored, onSubmit });
    expect(store.fields.region.getState().options).toEqual(['TX']);
    expect(store.getChanges()).toEqual({});
    await store.submit();
    expect(onSubmit).toHaveBeenCalledWith({ country: 'US', region: 'TX' });
  });

  it('stored choices are kept too', () => {
    const defaultValues = { plan: 'team', addOns: ['sso', 'backup'] };
    const store = createFormStore(account(undefined), { defaultValues });
    expect(store.getState().value).toEqual(defaultValues);
    expect(store.getChanges()).toEqual({});
  });

  it('the stored choice can be cleared', () => {
    const store = createFormStore(address(undefined), stored);
    store.fields.region.setInput('');
    expect(store.getChanges()).toEqual({ region: null });
    store.configure(address(REGIONS), stored);
    expect(store.getChanges()).toEqual({ region: null });
  });

  it('an edit of the field that it follows drops it, until that is undone', () => {
    const store = createFormStore(address(undefined), stored);
    store.fields.country.setInput('CA');
    expect(store.getChanges()).toEqual({ country: 'CA', region: null });
    store.fields.country.setInput('US');
    expect(store.getState().value).toEqual(stored.defaultValues);
  });

  it('what was chosen outlasts a reload, but not another value', () => {
    const store = createFormStore(address(REGIONS), stored);
    store.setValues({ country: 'CA', region: 'ON' });
    store.configure(address(undefined), stored);
    expect(store.getChanges()).toEqual({ country: 'CA', region: 'ON' });
    store.fields.country.setInput('US');
    expect(store.fields.region.getState().options).toEqual(['TX']);
    expect(store.getState().value.region).not.toBe('ON');
  });

  it('the stored choice goes if the options turn out to lack it', () => {
    const store = createFormStore(address(undefined), stored);
    store.configure(address({ US: [] }), stored);
    expect(store.getState().value).toEqual({ country: 'US', region: null });
  });

  it('a refetch, another record and each row have their own stored choice', () => {
    const sites = jane.form({ sites: jane.list(address(undefined)) });
    const [texas, york, ontario] = [
      { country: 'US', region: 'TX' },
      { country: 'US', region: 'NY' },
      { country: 'CA', region: 'ON' },
    ];
    const store = createFormStore(sites, { defaultValues: { sites: [texas, ontario] }, resetKey: 1 });
    const offered = () =>
      store.fields.sites.getState().rows.map(({ field }) => field.region.getState().options);
    store.configure(sites, { defaultValues: { sites: [ontario, york] }, resetKey: 1 });
    expect(offered()).toEqual([['ON'], ['NY']]);
    store.configure(sites, { defaultValues: { sites: [texas, { country: 'US' }] }, resetKey: 2 });
    expect(offered()).toEqual([['TX'], []]);
    expect(store.getState().value.sites).toEqual([texas, { country: 'US', region: null }]);
  });
});

describe('fields that are tied to a choice whose options load', () => {
  const country = jane.choice(['US', 'CA']);
  const region = (regions) =>
    jane
      .choice([])
      .offers('country', (one) => regions?.[one])
      .nullable();
  const taxed = (regions) =>
    jane.form({ country, region: region(regions), permit: jane.field().nullable().when('region', 'TX') });
  const stored = { country: 'US', region: 'TX', permit: 'P-1' };

  it('an unedited field that follows the choice is no change', () => {
    expect(createFormStore(taxed(undefined), { defaultValues: stored }).getChanges()).toEqual({});
  });

  it('an unedited list is not sent', () => {
    const firm = jane.form({ name: jane.field(), sites: jane.list(taxed(undefined)) });
    const store = createFormStore(firm, { defaultValues: { name: 'A', sites: [stored] } });
    store.fields.name.setInput('B');
    expect(store.getChanges()).toEqual({ name: 'B' });
  });

  it('a field that `when` takes away gets null, though the old country has no options in the cache', () => {
    const options = { defaultValues: stored };
    const store = createFormStore(taxed({ US: REGIONS.US }), options);
    store.fields.country.setInput('CA');
    store.configure(taxed({ CA: REGIONS.CA }), options);
    store.fields.region.setInput('ON');
    expect(store.getChanges()).toEqual({ country: 'CA', region: 'ON', permit: null });
  });

  it('an unedited form clears nothing that `when` hides', () => {
    const form = jane.form({
      country,
      region: region(undefined),
      taxId: jane
        .field()
        .nullable()
        .when('region', (one) => one !== 'TX'),
    });
    const defaultValues = { country: 'US', region: 'TX', taxId: 'T-9' };
    expect(createFormStore(form, { defaultValues }).getChanges()).toEqual({});
  });

  const shipped = (regions) =>
    jane.form({
      delivery: jane.choice(['post', 'courier', 'pickup']),
      country,
      region: region(regions).when('delivery', ['post', 'courier']),
    });
  const order = { defaultValues: { delivery: 'post', country: 'US', region: 'TX' } };

  it('what was chosen outlasts being hidden by `when`', () => {
    const store = createFormStore(shipped(REGIONS), order);
    store.fields.region.setInput('NY');
    store.fields.delivery.setInput('pickup');
    store.configure(shipped(undefined), order);
    store.fields.delivery.setInput('post');
    store.configure(shipped(REGIONS), order);
    expect(store.getChanges()).toEqual({ region: 'NY' });
  });

  it('an edit of the field that `when` reads leaves the stored choice', () => {
    const store = createFormStore(shipped(undefined), order);
    store.fields.delivery.setInput('pickup');
    store.fields.delivery.setInput('courier');
    expect(store.getChanges()).toEqual({ delivery: 'courier' });
  });

  it('a choice that fill sets with its country is there once the options have loaded', () => {
    const store = createFormStore(address({}));
    store.fill({ country: 'CA', region: 'ON' });
    store.configure(address(REGIONS));
    expect(store.getState().value).toEqual({ country: 'CA', region: 'ON' });
  });
});

it('a refetched choice is not offered for another country whose options load', () => {
  const store = createFormStore(address(undefined), options);
  store.fields.country.setInput('CA');
  store.configure(address(undefined), { ...options, defaultValues: { country: 'US', region: 'NY' } });
  expect(store.getChanges()).toEqual({ country: 'CA', region: null });
});

it('a choice that was filled in goes if its options turn out to lack it', () => {
  const store = createFormStore(address(undefined), options);
  store.fill({ region: 'Ontario', country: 'CA' });
  store.configure(address(REGIONS), options);
  expect(store.getState().value).toEqual({ country: 'CA', region: null });
});
