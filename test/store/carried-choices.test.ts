// A choice that stays, or is filled in, while the field that it follows is edited.
import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { answer, setUp } from './saving-store.js';

const REGIONS = { US: ['TX', 'NY'], CA: ['ON'] };
const SPEEDS = { dhl: ['standard', 'express', 'saturday'], ups: ['standard', 'express', 'night'] };
const shipment = (speeds, more = {}) =>
  jane.form({
    carrier: jane.choice(['dhl', 'ups']),
    parcels: jane.list(
      jane.group({
        ...more,
        item: jane.field(),
        speed: jane
          .choice([])
          .offers('$.carrier', (one) => speeds[one])
          .nullable(),
      }),
    ),
  });

const books = { item: 'Books', speed: 'standard' };
const cake = { item: 'Cake', speed: 'express' };

describe('rows whose choice follows an edited field outside the list', () => {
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

  it("gives way to a newer record's, though what a `when` reads is edited", () => {
    const form = setUp(order(REGIONS), stored);
    form.fields.delivery.setInput('courier');
    form.fields.region.setInput('NY');
    form.load({ delivery: 'post', country: 'CA', region: 'ON' });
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

it("a row's carried choice is not blanked by a colleague's choice for the carrier that was left", async () => {
  const form = setUp(shipment(SPEEDS), { carrier: 'dhl', parcels: [books, cake] });
  form.fields.carrier.setInput('ups');
  form.load({ carrier: 'dhl', parcels: [{ ...books, speed: 'saturday' }, cake] });
  expect((await form.save()).parcels).toEqual([books, cake]);
});

it("a row's filled-in choice outlasts a colleague's edit of another cell while options load", async () => {
  const form = setUp(shipment({ dhl: SPEEDS.dhl }), { carrier: 'dhl', parcels: [books, cake] });
  form.store.setValues({ carrier: 'ups', parcels: [books, cake] });
  form.load({ carrier: 'dhl', parcels: [{ ...books, item: 'Old books' }, cake] });
  expect((await form.save()).parcels[0].speed).toBe('standard');
});

it('a dropped default comes back if options arrived during a save that was then called off', async () => {
  const plate = jane.field().refineAsync(() => new Promise(() => {}));
  const options = { defaultValues: { ...golf, plate: 'A' }, onSubmit() {} };
  const store = createFormStore(car(LOADED, { plate }), options);
  store.fields.plate.setInput('B');
  store.fields.model.setInput('Octavia');
  const result = store.save();
  store.configure(car(ENGINES, { plate }), options);
  store.fields.model.setInput('Golf');
  expect(await result).toBe(false);
  expect(store.getChanges()).toEqual({ plate: 'B' });
});

it('a choice that a row was added with is dropped when the carrier goes back to one whose options load', async () => {
  const form = setUp(shipment({ ups: SPEEDS.ups }), { carrier: 'dhl', parcels: [] });
  form.fields.carrier.setInput('ups');
  form.fields.parcels.append({ item: 'Cake', speed: 'night' });
  form.fields.carrier.setInput('dhl');
  expect((await form.save()).parcels[0].speed).toBe(null);
});

it('a choice is kept when the model is put back during a save whose answer clears it', async () => {
  const form = setUp(car(ENGINES), golf);
  form.fields.model.setInput('Octavia');
  const result = form.store.save();
  form.fields.model.setInput('Golf');
  await answer(form, result, { model: 'Octavia', engine: null });
  expect(form.store.getState().value).toEqual(golf);
});

it("a carried choice is kept when the server's answer changes it for a model that has been left", async () => {
  const form = setUp(car({ ...ENGINES, Fiesta: ['2.0'] }), golf);
  form.fields.model.setInput('Octavia');
  const result = form.store.save();
  form.fields.model.setInput('Fiesta');
  await answer(form, result, { model: 'Octavia', engine: '1.4' });
  expect(form.store.getState().value).toEqual({ model: 'Fiesta', engine: '2.0' });
});

it("a carried choice does not make a row lose its hidden text at a colleague's edit of another cell", () => {
  const more = { gift: jane.checkbox(), note: jane.field().optional().when('gift', true) };
  const form = setUp(shipment(SPEEDS, more), { carrier: 'dhl', parcels: [books] });
  form.fields.parcels.update(0, { gift: true, note: 'For Ada' });
  form.fields.parcels.update(0, { gift: false });
  form.fields.carrier.setInput('ups');
  form.load({ carrier: 'dhl', parcels: [{ ...books, item: 'Old books' }] });
  form.fields.parcels.update(0, { gift: true });
  expect(form.store.getState().value.parcels[0].note).toBe('For Ada');
});

describe('a choice whose options are the rows of a list', () => {
  const team = jane.form({
    title: jane.field(),
    members: jane.list(jane.group({ id: jane.field().optional(), name: jane.field() })),
    lead: jane
      .choice([])
      .offers('members', (members) => members?.map((one) => one.name).filter(Boolean))
      .nullable(),
  });
  const [ada, bob, cy] = ['Ada', 'Bob', 'Cy'].map((name, at) => ({ id: `m${at}`, name }));
  const stored = { title: 'A', members: [ada, bob], lead: 'Ada' };
  it("takes the value in a save's answer that also brings a row", async () => {
    const form = setUp(team, stored);
    form.fields.title.setInput('B');
    await answer(form, form.store.save(), { title: 'B', members: [ada, bob, cy], lead: 'Cy' });
    expect(form.store.getChanges()).toEqual({});
  });
  it("takes the value in a save's answer that also drops a row", async () => {
    const form = setUp(team, stored);
    form.fields.title.setInput('B');
    await answer(form, form.store.save(), { title: 'B', members: [bob], lead: 'Bob' });
    expect(form.store.getChanges()).toEqual({});
  });
  it("takes the server's correction in an answer that also sorts the rows", async () => {
    const form = setUp(team, { ...stored, members: [cy, ada, bob] });
    form.fields.lead.setInput('Bob');
    await answer(form, form.store.save(), { title: 'A', members: [ada, bob, cy], lead: 'Cy' });
    expect(form.store.getChanges()).toEqual({});
  });
  it("takes a colleague's value after a refetch, though a row has been added", () => {
    const form = setUp(team, stored);
    form.fields.members.append({ name: 'Cy' });
    form.load({ ...stored, lead: 'Bob' });
    expect(form.store.getChanges().lead).toBeUndefined();
  });
  it("takes the value in a save's answer, though a row has been added since", async () => {
    const form = setUp(team, stored);
    form.fields.title.setInput('B');
    const result = form.store.save();
    form.fields.members.append({ name: 'Cy' });
    await answer(form, result, { ...stored, title: 'B', lead: 'Bob' });
    expect(form.store.getChanges().lead).toBeUndefined();
  });
  it('is not blanked when a colleague adds a row and chooses it', () => {
    const form = setUp(team, stored);
    form.fields.members.append({ name: 'Di' });
    form.load({ title: 'A', members: [ada, bob, cy], lead: 'Cy' });
    expect(form.store.getState().value.lead).toBe('Ada');
  });

  it('is not blanked by the answer to a save during which the list was edited', async () => {
    const form = setUp(team, stored);
    form.fields.members.append({ name: 'cy' });
    form.fields.lead.setInput('cy');
    const result = form.store.save();
    form.fields.members.append({ name: 'Di' });
    await answer(form, result, { title: 'A', members: [ada, bob, cy], lead: 'Cy' });
    expect(form.store.getState().value.lead).toBe('Cy');
  });

  it('takes the spelling that the server gave its row', async () => {
    const form = setUp(team, stored);
    form.fields.members.append({ name: 'cy' });
    form.fields.lead.setInput('cy');
    await answer(form, form.store.save(), { title: 'A', members: [ada, bob, cy], lead: 'Cy' });
    expect(form.store.getState().value.lead).toBe('Cy');
  });

  it('is not blanked by an answer that names a row removed during the save', async () => {
    const form = setUp(team, stored);
    form.fields.title.setInput('B');
    const result = form.store.save();
    form.fields.members.remove(1);
    await answer(form, result, { title: 'B', members: [ada, bob], lead: 'Bob' });
    expect(form.store.getState().value.lead).toBe('Ada');
  });
});

it('a stored choice comes back with its carrier while options load, in a list that kept its rows', async () => {
  const form = setUp(shipment({}), { carrier: 'dhl', parcels: [books, cake] });
  form.fields.parcels.update(1, { item: 'Pie' });
  form.load({ carrier: 'dhl', parcels: [books] });
  form.fields.carrier.setInput('ups');
  form.fields.carrier.setInput('dhl');
  expect((await form.save()).parcels[0]).toEqual(books);
});

it('a row that the server dropped goes, though the carrier was changed during the save', async () => {
  const form = setUp(shipment(SPEEDS, { id: jane.field().optional() }), {
    carrier: 'dhl',
    parcels: [{ id: 'a', ...books }],
  });
  form.fields.parcels.append(cake);
  const result = form.store.save();
  form.fields.carrier.setInput('ups');
  await answer(form, result, { carrier: 'dhl', parcels: [{ id: 'b', ...cake }] });
  expect(form.store.getChanges()).toEqual({ carrier: 'ups' });
});

describe('a list that has kept its rows', () => {
  const books = { id: 'a', item: 'Books', speed: 'saturday' };
  const cake = { id: 'b', item: 'Cake', speed: 'express' };

  it("a kept row's choice for the old carrier is not sent with a colleague's carrier while options load", async () => {
    const form = setUp(shipment({ dhl: SPEEDS.dhl }, { id: jane.field().optional() }), {
      carrier: 'dhl',
      parcels: [books, cake],
    });
    form.fields.parcels.update(1, { item: 'Pie' });
    form.load({ carrier: 'ups', parcels: [{ ...books, speed: 'night' }] });
    const sent = await form.save();
    expect([sent.carrier, sent.parcels[0].speed]).toEqual(['ups', null]);
  });

  it('a row that was added and saved gets its choice back with its carrier, in a list that kept its rows', async () => {
    const form = setUp(shipment({}, { id: jane.field().optional() }), { carrier: 'dhl', parcels: [cake] });
    form.fields.parcels.append({ item: 'Books', speed: 'saturday' });
    await answer(form, form.store.save(), { carrier: 'dhl', parcels: [cake, books] });
    form.fields.parcels.update(0, { item: 'Pie' });
    form.load({ carrier: 'dhl', parcels: [books] });
    form.fields.carrier.setInput('ups');
    form.fields.carrier.setInput('dhl');
    expect((await form.save()).parcels[1]).toEqual(books);
  });
});

const grouped = jane.form({
  title: jane.field(),
  route: jane.group({ carrier: jane.choice(['dhl', 'ups']) }),
  speed: jane
    .choice([])
    .offers('route', (one) => SPEEDS[one?.carrier])
    .nullable(),
});

it("a choice that follows an edited group is not blanked by a colleague's value for the old offer", () => {
  const stored = { title: 'A', route: { carrier: 'dhl' }, speed: 'standard' };
  const form = setUp(grouped, stored);
  form.fields.route.carrier.setInput('ups');
  form.load({ ...stored, speed: 'saturday' });
  expect(form.store.getChanges()).toEqual({ route: { carrier: 'ups' }, speed: 'standard' });
});
