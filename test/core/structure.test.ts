import { dateRange, jane, noUnknownFields, requireAll, requireOne, sameAs } from 'jane-forms';
import { describe, expect, test, vi } from 'vitest';

const places = ({ issues }) => issues?.map(({ path, code }) => `${path} ${code}`);

const trip = jane.form({
  title: jane.field(),
  address: jane.group({ city: jane.field(), zip: jane.field().optional() }),
  guests: jane
    .list(jane.group({ name: jane.field(), age: jane.field().parse('integer').optional() }))
    .arrayMinItems(1),
  start: jane.field().parse('date'),
  floor: jane.choice([0, 1]),
  pets: jane.choice([false, true]),
  extras: jane.choices(['cot', 'parking']),
  news: jane.checkbox(),
});

const output = {
  title: 'Oslo',
  address: { city: 'Oslo' },
  guests: [{ name: 'Ada', age: 36 }, { name: 'Bo' }],
  start: new Date('2024-05-03'),
  floor: 0,
  pets: false,
  extras: [],
  news: false,
};

const posted =
  'title=+Oslo&address.city=Oslo&address.zip=&guests[0].name=Ada&guests[0].age=36&guests[1].name=Bo&start=2024-05-03&floor=0&pets=false';

describe('a form', () => {
  test('reads URLSearchParams and FormData alike, and drops unknown keys', async () => {
    const params = new URLSearchParams(`${posted}&admin=true`);
    const data = new FormData();
    for (const [name, value] of params) data.append(name, value);
    expect(trip.check(params).value).toStrictEqual(output);
    expect((await trip.run(data)).value).toStrictEqual(output);
  });

  test('reads ticked boxes and repeated names', () => {
    const { value } = trip.check(new URLSearchParams(`${posted}&news=off&news=on&extras=cot&extras=parking`));
    expect(value).toMatchObject({ news: true, extras: ['cot', 'parking'] });
  });

  test('accepts its own output, also after JSON', () => {
    expect(trip.check(output).value).toStrictEqual(output);
    expect(trip.check(JSON.parse(JSON.stringify(output))).value).toStrictEqual(output);
  });

  test('gives each issue its path, also in JSON', () => {
    const result = trip.check({ ...output, address: {}, guests: [{ name: 'Ada' }, {}], floor: 2 });
    expect(places(result)).toEqual([
      '$.address.city value.is.required',
      '$.guests[1].name value.is.required',
      '$.floor value.not.option',
    ]);
    expect(result.issues[1].path.segments).toEqual(['guests', 1, 'name']);
    expect(JSON.parse(JSON.stringify(result)).issues[1].path).toBe('$.guests[1].name');
  });

  test('refuses a value of the wrong shape', () => {
    expect(places(trip.check('text'))).toEqual(['$ type.not.valid']);
    expect(places(trip.check({ ...output, address: [], guests: {}, news: 'maybe' }))).toEqual([
      '$.address type.not.valid',
      '$.guests type.not.valid',
      '$.news type.not.valid',
    ]);
  });

  test('reports unknown keys under noUnknownFields, at their own level', () => {
    const rules = [noUnknownFields('csrf')];
    const form = jane.form({ a: jane.group({ b: jane.field() }, { rules }) }, { rules });
    const expected = ['$.a.c boundary.cannot.allow-unknown', '$.d boundary.cannot.allow-unknown'];
    expect(places(form.check({ a: { b: 'x', c: 1 }, d: 1, csrf: 't' }))).toEqual(expected);
    expect(places(form.check(new URLSearchParams('a.b=x&a.c=1&d=1&csrf=t&$ACTION_KEY=k')))).toEqual(expected);
  });

  test('takes a form-level refinement only once every field passes', async () => {
    const predicate = vi.fn(async ({ a }) => a === 'yes');
    const form = jane.form({ a: jane.field().refineAsync(async (a) => a !== 'bad') }).refineAsync(predicate);
    expect(places(await form.run({ a: 'bad' }))).toEqual(['$.a value.not.valid']);
    expect(predicate).not.toHaveBeenCalled();
    expect(places(await form.run({ a: 'no' }))).toEqual(['$ value.not.valid']);
  });

  test('lets boundary rules see the answers of async checks', async () => {
    const form = jane.form({ a: jane.field().refineAsync(async () => false) }, { rules: [requireOne('a')] });
    expect(places(await form.run({ a: 'x' }))).toEqual([
      '$.a value.not.valid',
      '$ boundary.does.require-one',
    ]);
  });
});

describe('a list', () => {
  test('counts its rows even when one of them fails', () => {
    const tags = jane.list(jane.field()).arrayMinItems(2).hasUniqueItems();
    expect(places(tags.check(['']))).toEqual(['$[0] value.is.required', '$ array.too.short']);
    expect(places(tags.check(['a', ' a']))).toEqual(['$ array.not.unique']);
  });

  test('may be empty unless it is required', () => {
    expect(jane.list(jane.field()).check(undefined).value).toEqual([]);
    expect(places(jane.list(jane.field()).required().check([]))).toEqual(['$ value.is.required']);
    expect(jane.list(jane.field()).arrayMinItems(2).optional().check([]).value).toEqual([]);
  });

  test('nests, and applies boundary rules row by row', () => {
    const day = jane.field().parse('date');
    const stay = jane.group({ from: day, to: day }, { rules: [dateRange('from', 'to')] });
    const form = jane.form({ rooms: jane.list(jane.list(stay)) });
    const query =
      'rooms[0][0].from=2024-01-01&rooms[0][0].to=2024-01-02&rooms[1][0].from=2024-02-02&rooms[1][0].to=2024-01-02';
    expect(places(form.check(new URLSearchParams(query)))).toEqual([
      '$.rooms[1][0] boundary.does.require-date-range',
    ]);
  });
});

describe('conditions', () => {
  const form = jane.form({
    branch: jane.field().when('vat', (vat) => vat?.startsWith('DE')),
    vat: jane.field().when('company', true),
    company: jane.checkbox(),
  });

  test('leave a field out, and the fields that depend on it, wherever they are declared', () => {
    expect(form.check({ vat: 'DE1', branch: 'x' }).value).toStrictEqual({ company: false });
    expect(places(form.check({ company: true }))).toEqual(['$.vat value.is.required']);
    expect(places(form.check({ company: 'on', vat: 'DE1' }))).toEqual(['$.branch value.is.required']);
  });

  test('an optional group is absent when wholly blank, and checked in full otherwise', () => {
    const address = jane.form({
      at: jane.group({ city: jane.field(), zip: jane.field(), box: jane.checkbox() }).optional(),
    });
    expect(address.check(new URLSearchParams('at.city=+&at.zip=')).value).toStrictEqual({});
    expect(places(address.check({ at: { city: 'Oslo' } }))).toEqual(['$.at.zip value.is.required']);
  });
});

describe('a field that when leaves out', () => {
  const hidden = jane.field().when('shown', true);
  const shown = jane.checkbox();

  test('does not make an optional group count as filled in, and nor does a posted "unticked"', () => {
    const form = jane.form({ firm: jane.group({ name: jane.field(), shown, vat: hidden }).optional() });
    expect(form.check({ firm: { shown: false, vat: 'old text' } }).value).toStrictEqual({});
    expect(form.check(new URLSearchParams('firm.name=&firm.shown=0')).value).toStrictEqual({});
  });

  test.each([sameAs('a', 'c'), requireAll('a', 'c'), requireOne('a', 'b')])(
    'is asked for by no boundary rule (%#)',
    (rule) => {
      const form = jane.form(
        { shown, a: hidden.optional(), b: hidden.optional(), c: jane.field() },
        { rules: [rule] },
      );
      expect([form.check({ c: 'c' }).ok, form.check({ c: 'c', shown: true }).ok]).toEqual([true, false]);
    },
  );
});

test('an array in when asks choices for those options in any order, and a choice for one of them', () => {
  const form = (sibling) => jane.form({ sibling, note: jane.field().when('sibling', ['a', 'b']) });
  const asksForNote = (sibling, value) => !form(sibling(['a', 'b', 'c'])).check({ sibling: value }).ok;
  expect([asksForNote(jane.choices, ['b', 'a']), asksForNote(jane.choices, ['a'])]).toEqual([true, false]);
  expect([asksForNote(jane.choice, 'b'), asksForNote(jane.choice, 'c')]).toEqual([true, false]);
});

test('a group with nothing in it is absent to boundary rules', () => {
  const form = jane.form(
    { post: jane.group({ city: jane.field().optional() }) },
    { rules: [requireOne('post')] },
  );
  expect([form.check({}).ok, form.check({ post: { city: 'Oslo' } }).ok]).toEqual([false, true]);
});

test('a rule on the text does not refuse a date that has been through JSON', () => {
  const day = jane.field().maxLength(10).parse('date');
  expect(day.check(day.check('2024-05-03').value.toJSON()).ok).toBe(true);
});

describe('controls', () => {
  test('a checkbox is mandatory with isTrue, and keeps false when optional', () => {
    expect(places(jane.checkbox().isTrue().check(undefined))).toEqual(['$ boolean.not.true']);
    expect(jane.checkbox().optional().check(undefined).value).toBe(false);
  });

  test('an empty file input is blank', () => {
    const nothing = new File([], '');
    const csv = new File(['a'], 'DATA.CSV');
    expect(places(jane.file().check(nothing))).toEqual(['$ value.is.required']);
    expect(jane.files().optional().check([nothing]).value).toBeUndefined();
    expect(jane.files().accept(['.csv']).check([csv]).value).toEqual([csv]);
    expect(places(jane.file().check('DATA.CSV'))).toEqual(['$ type.not.valid']);
  });

  test('a rejected form does not send its files back', async () => {
    const form = jane.form({ name: jane.field(), cv: jane.file() });
    const { value, metadata } = await form.run({ cv: new File(['a'], 'cv.pdf') });
    expect([value, metadata.raw]).toEqual([{}, {}]);
  });
});
