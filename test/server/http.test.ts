import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { createFormStore, jane, requireOne } from 'jane-forms';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const booking = jane.form(
  {
    email: jane.field().email().optional(),
    phone: jane.field().isPhone().optional(),
    password: jane.field().secret().minLength(8),
    budget: jane.field().parse('numeric'),
    notes: jane.field().maxLength(7).optional(),
    terms: jane.checkbox().isTrue(),
    news: jane.checkbox(),
    floor: jane.choice([0, 1, 2]),
    meals: jane.choices(['breakfast', 'lunch', 'dinner']),
    address: jane.group({ city: jane.field() }),
    guests: jane.list(jane.group({ name: jane.field(), born: jane.field().parse('date').optional() })),
    passport: jane.file().accept(['image/*']).maxSize(10).optional(),
    tickets: jane.files().optional(),
  },
  { rules: [requireOne('email', 'phone')] },
);

let accepted;

const server = createServer(async (request, response) => {
  const data = await new Response(await buffer(request), { headers: request.headers }).formData();
  const result = await booking.run(data, { locale: request.headers['content-language'] });
  accepted = result.ok ? result.value : undefined;
  if (result.ok) response.writeHead(204).end();
  else response.writeHead(422, { 'content-type': 'application/json' }).end(JSON.stringify(result));
});

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

const GOOD = {
  email: ' zoë@example.com ',
  phone: '',
  password: ' pass & word+ ',
  budget: '1,200.50',
  terms: 'on',
  floor: '0',
  'address.city': 'São Paulo',
};

const send = (body, headers) =>
  fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body, headers });

/** Posts a good form with `changes`, in which an array is a repeated name. */
function post(Body, changes, headers) {
  const body = new Body();
  for (const [name, values] of Object.entries({ ...GOOD, ...changes })) {
    for (const value of [values].flat()) body.append(name, value);
  }
  return send(body, headers);
}

const issuesIn = async (response) => (await response.json()).issues.map(({ path, code }) => [path, code]);

describe.each([
  ['urlencoded', URLSearchParams],
  ['multipart', FormData],
])('a %s post', (_, Body) => {
  test('gives the typed value, with no key for a blank or an unknown name', async () => {
    expect((await post(Body, { admin: 'true', '__proto__.admin': 'true' })).status).toBe(204);
    expect(accepted).toStrictEqual({
      email: 'zoë@example.com',
      password: ' pass & word+ ',
      budget: 1200.5,
      terms: true,
      news: false,
      floor: 0,
      meals: [],
      address: { city: 'São Paulo' },
      guests: [],
    });
  });

  test('gives rows in the order of their indexes', async () => {
    await post(Body, { 'guests[1].name': 'Bo', 'guests[0].name': 'Al', 'guests[0].born': '1990-02-01' });
    expect(accepted.guests).toEqual([{ name: 'Al', born: new Date('1990-02-01') }, { name: 'Bo' }]);
  });

  test.each([[['lunch']], [['breakfast', 'dinner']]])('gives the choices %j as an array', async (meals) => {
    await post(Body, { meals });
    expect(accepted.meals).toEqual(meals);
  });

  test('reads a checkbox that follows a hidden input of the same name', async () => {
    await post(Body, { news: ['0', 'on'] });
    expect(accepted.news).toBe(true);
  });

  test('counts the CRLF of a textarea as the one character that the page saw', async () => {
    await post(Body, { notes: 'one\r\ntwo' });
    expect(accepted.notes).toBe('one\ntwo');
  });

  test('is read in the locale that the server passes', async () => {
    await post(Body, { budget: '1.200,50' }, { 'content-language': 'de' });
    expect(accepted.budget).toBe(1200.5);
  });

  test('that is rejected gets each issue at its path', async () => {
    const changes = { email: '', terms: [], floor: '9', 'address.city': ' ', 'guests[1].name': 'Bo' };
    expect(await issuesIn(await post(Body, changes))).toEqual([
      ['$.terms', 'boolean.not.true'],
      ['$.floor', 'value.not.option'],
      ['$.address.city', 'value.is.required'],
      ['$.guests[0].name', 'value.is.required'],
      ['$', 'boundary.does.require-one'],
    ]);
  });

  test('that names a row far past the limit gets one issue', async () => {
    const response = await post(Body, { 'guests[4000000000].name': 'Bo' });
    expect(await issuesIn(response)).toEqual([['$.guests', 'value.is.too-large']]);
  });

  test.each(['qzx', 'qzx-long-enough'])(
    'that is rejected does not get the secret %j back',
    async (password) => {
      const response = await post(Body, { password, budget: 'lots' });
      expect(response.status).toBe(422);
      expect(await response.text()).not.toContain('qzx');
    },
  );

  test('that is rejected refills a form from the JSON, with its messages', async () => {
    const response = await post(Body, { budget: ' lots ', meals: 'lunch', 'guests[0].name': 'Al' });
    const { fields } = createFormStore(booking, { lastResult: await response.json() });
    expect(fields.budget.getState()).toMatchObject({ input: ' lots ', userMessage: 'Enter a number.' });
    expect(fields.guests.getState().rows[0].field.name.getState().input).toBe('Al');
    const inputs = ['terms', 'floor', 'meals', 'password'].map((key) => fields[key].getState().input);
    expect(inputs).toEqual([true, 0, ['lunch'], '']);
  });
});

describe('files', () => {
  const png = (content) => new File([content], 'me.png', { type: 'image/png' });

  test('arrive with their names and content', async () => {
    await post(FormData, { passport: png('pixels'), tickets: [png('there'), png('back')] });
    expect(accepted.passport.name).toBe('me.png');
    const contents = await Promise.all([accepted.passport, ...accepted.tickets].map((file) => file.text()));
    expect(contents).toEqual(['pixels', 'there', 'back']);
  });

  test('are left out when the browser posts an empty file input', async () => {
    const parts = Object.entries(GOOD).map(([name, text]) => `name="${name}"\r\n\r\n${text}`);
    parts.push('name="passport"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n');
    const body = parts.map((part) => `--B\r\nContent-Disposition: form-data; ${part}\r\n`).join('');
    const response = await send(`${body}--B--\r\n`, { 'content-type': 'multipart/form-data; boundary=B' });
    expect(response.status).toBe(204);
    expect(accepted).not.toHaveProperty('passport');
  });

  test.each([
    ['is too large', png('more than ten bytes'), 'file.too.large'],
    ['has another type', new File(['x'], 'me.txt', { type: 'text/plain' }), 'file.not.accepted'],
    ['is only a name, as a form without multipart posts', 'me.png', 'type.not.valid'],
  ])('are refused when one %s', async (_, passport, code) => {
    expect(await issuesIn(await post(FormData, { passport }))).toEqual([['$.passport', code]]);
  });
});
