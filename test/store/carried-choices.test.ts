// A choice that stays, or is filled in, while the field that it follows is edited.
import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { setUp } from './saving-store.js';

const SPEEDS = { dhl: ['standard', 'express'], ups: ['standard', 'express', 'night'] };
const shipment = (speeds, id = {}) =>
  jane.form({
    carrier: jane.choice(['dhl', 'ups']),
    parcels: jane.list(
      jane.group({
        ...id,
        item: jane.field(),
        speed: jane
          .choice([])
          .offers('$.carrier', (one) => speeds[one])
          .nullable(),
      }),
    ),
  });

describe('rows whose choice follows an edited field outside the list', () => {
  const [books, cake] = [
    { item: 'Books', speed: 'standard' },
    { item: 'Cake', speed: 'express' },
  ];
  it.each([
    ['removes the first', [cake]],
    ['sorts them', [cake, books]],
  ])('each keeps its own choice when a refetch %s', (_, parcels) => {
    const form = setUp(shipment(SPEEDS), { carrier: 'dhl', parcels: [books, cake] });
    form.fields.carrier.setInput('ups');
    form.load({ carrier: 'dhl', parcels });
    expect(form.store.getState().value.parcels).toContainEqual(cake);
  });
  it("a colleague's new row does not get the choice of the row with another id that it replaces", () => {
    const form = setUp(shipment(SPEEDS, { id: jane.field().optional() }), {
      carrier: 'dhl',
      parcels: [{ id: '1', ...books }],
    });
    form.fields.carrier.setInput('ups');
    form.load({ carrier: 'dhl', parcels: [{ id: '2', ...cake }] });
    expect(form.store.getChanges()).toEqual({ carrier: 'ups' });
  });
});

describe('a choice that follows a field with a `when`', () => {
  const REGIONS = { US: ['TX', 'NY'], CA: ['ON'] };
  const order = (regions) =>
    jane.form({
      delivery: jane.choice(['post', 'courier', 'pickup']),
      country: jane.choice(['US', 'CA']).when('delivery', ['post', 'courier']),
      region: jane
        .choice([])
        .offers('country', (one) => regions[one])
        .nullable(),
    });
  const stored = { delivery: 'post', country: 'US', region: 'TX' };
  it("takes a colleague's value, though what that `when` reads is edited", () => {
    const form = setUp(order(REGIONS), stored);
    form.fields.delivery.setInput('courier');
    form.load({ ...stored, region: 'NY' });
    expect(form.store.getChanges()).toEqual({ delivery: 'courier' });
  });
});

const ENGINES = { Golf: ['1.4', '2.0'], Octavia: ['1.4', '2.0'], Fiesta: ['1.25'] };
const LOADED = { Golf: ENGINES.Golf };
const car = (engines, more = {}) =>
  jane.form({
    model: jane.choice(Object.keys(ENGINES)),
    engine: jane
      .choice([])
      .offers('model', (one) => engines[one])
      .nullable(),
    ...more,
  });
const golf = { model: 'Golf', engine: '2.0' };

describe('a choice that is filled in with the option that it holds, for a value whose options load', () => {
  it('is there once they have loaded', () => {
    const options = { defaultValues: golf };
    const store = createFormStore(car(LOADED), options);
    store.fields.engine.setInput('1.4');
    store.fill({ model: 'Octavia', engine: '1.4' });
    store.configure(car(ENGINES), options);
    expect(store.getState().value).toEqual({ model: 'Octavia', engine: '1.4' });
  });
  it('is sent by a save meanwhile', async () => {
    const form = setUp(car(LOADED), golf);
    form.store.setValues({ model: 'Octavia', engine: '2.0' });
    expect(await form.save()).toEqual({ model: 'Octavia', engine: '2.0' });
  });
});

describe('a new row whose choice follows an edited field outside the list, while options load', () => {
  const row = { item: 'Cake', speed: 'night' };
  it('is saved with the choice that setValues gave it', async () => {
    const form = setUp(shipment({}), { parcels: [] });
    form.store.setValues({ carrier: 'ups', parcels: [row] });
    expect(await form.save()).toEqual({ carrier: 'ups', parcels: [row] });
  });
  it('is saved with the choice that append gave it', async () => {
    const form = setUp(shipment({}), { parcels: [] });
    form.fields.carrier.setInput('ups');
    form.fields.parcels.append(row);
    expect(await form.save()).toEqual({ carrier: 'ups', parcels: [row] });
  });
});

it('a dropped default comes back if the save was called off before it sent the blank', async () => {
  const onSubmit = vi.fn();
  const plate = jane.field().refineAsync(() => new Promise(() => {}));
  const store = createFormStore(car(ENGINES, { plate }), {
    defaultValues: { ...golf, plate: 'A' },
    onSubmit,
  });
  store.fields.plate.setInput('B');
  store.fields.model.setInput('Fiesta');
  const result = store.save();
  store.fields.model.setInput('Golf');
  expect(await result).toBe(false);
  expect(onSubmit).not.toHaveBeenCalled();
  expect(store.getChanges()).toEqual({ plate: 'B' });
});
