import { createFormStore, jane } from 'jane-forms';
import { expect, it } from 'vitest';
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
