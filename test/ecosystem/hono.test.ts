import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { jane } from 'jane-forms';
import { expect, test } from 'vitest';

const order = jane.form({
  name: jane.field().refineAsync(async (name) => name !== 'root', 'Taken.'),
  quantity: jane.field().parse('integer').min(1),
  gift: jane.checkbox(),
  sizes: jane.choices([38, 40, 42]),
});

const app = new Hono()
  .post('/json', sValidator('json', order), (c) => c.json(c.req.valid('json')))
  .post('/form', sValidator('form', order), (c) => c.json(c.req.valid('form')))
  .get('/query', sValidator('query', order), (c) => c.json(c.req.valid('query')));

const postJson = (body) =>
  app.request('/json', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });

const posted = new URLSearchParams('name=+Ada+&quantity=1,200&gift=on&sizes=38&sizes=42&admin=1');
const parsed = { name: 'Ada', quantity: 1200, gift: true, sizes: [38, 42] };

test.each([
  ['JSON', () => postJson({ name: ' Ada ', quantity: 1200, gift: true, sizes: [38, 42], admin: 1 })],
  ['a posted form', () => app.request('/form', { method: 'POST', body: posted })],
  ['a query', () => app.request(`/query?${posted}`)],
])('a route gets the parsed value of %s, without unknown keys', async (_, request) => {
  expect(await (await request()).json()).toEqual(parsed);
});

test('a rejected body gets a 400 with a message for each path', async () => {
  const response = await postJson({ name: 'root', quantity: 'many' });
  expect(response.status).toBe(400);
  expect((await response.json()).error).toEqual([
    { path: ['name'], message: 'Taken.' },
    { path: ['quantity'], message: expect.stringContaining('number') },
  ]);
});

test.each([[null], [[]], ['text'], [7]])('the JSON body %j gets a 400', async (body) => {
  expect((await postJson(body)).status).toBe(400);
});
