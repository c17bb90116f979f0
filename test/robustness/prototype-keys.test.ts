import { jane, noUnknownFields } from 'jane-forms';
import { afterEach, expect, it } from 'vitest';

const prototypes = () =>
  [Object.prototype, Array.prototype, Function.prototype].map((shared) => Reflect.ownKeys(shared));
const before = prototypes();
afterEach(() => expect(prototypes()).toEqual(before));

const NAMES = ['__proto__', 'constructor', 'constructor.prototype.x', 'toString', 'hasOwnProperty'];
const STRAYS = [
  ...NAMES,
  '__proto__.x',
  '__proto__[x]',
  'rows.__proto__.x',
  'rows[0].__proto__.x',
  'rows.length',
];

function post(entries: string[][]) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name!, value!);
  return data;
}

it.each(NAMES)('takes %s as the name of a field like any other', async (name) => {
  const form = jane.form({ [name]: jane.field() }).withReplay();
  for (const input of [{ [name]: ' a ' }, post([[name, ' a ']]), new URLSearchParams([[name, ' a ']])]) {
    const result = await form.run(input);
    for (const value of [result.value, result.replay?.steps.at(-1)?.state]) {
      expect(Object.entries(value as object)).toEqual([[name, 'a']]);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    }
  }
});

it.each(NAMES)('finds no value for a field named %s on the prototype', (name) => {
  for (const input of [{}, post([])]) {
    const { issues } = jane.form({ [name]: jane.field() }).check(input);
    expect(issues?.map(({ code, path }) => [code, path.segments])).toEqual([['value.is.required', [name]]]);
    expect(Object.keys(jane.form({ [name]: jane.field().optional() }).check(input).value as object)).toEqual(
      [],
    );
  }
});

it('keeps a group named __proto__ as an own key', () => {
  const form = jane.form({ ['__proto__']: jane.group({ x: jane.field() }) });
  expect(JSON.stringify(form.check(post([['__proto__.x', 'a']])).value)).toBe('{"__proto__":{"x":"a"}}');
});

it.each(STRAYS)('drops the posted key %s, or reports it when asked', async (name) => {
  const fields = { rows: jane.list(jane.group({ a: jane.field() })) };
  const data = post([
    ['rows[0].a', 'a'],
    [name, 'b'],
  ]);
  expect((await jane.form(fields).run(data)).value).toStrictEqual({ rows: [{ a: 'a' }] });

  const rules = [noUnknownFields('rows', 'a')];
  const closed = jane.form({ rows: jane.list(jane.group({ a: jane.field() }, { rules })) }, { rules });
  expect(closed.check(data).issues?.map(({ code }) => code)).toEqual(['boundary.cannot.allow-unknown']);
});

it('keeps __proto__ an own key when JSON is cleaned, even if trimming makes it', () => {
  const json = jane.field().parse('json').lax().scan().deep({ keys: true });
  const { value } = json.check('{" __proto__ ":{"x":" a "},"constructor":{"prototype":{"x":1}},"b":null}');
  expect(JSON.stringify(value)).toBe('{"__proto__":{"x":"a"},"constructor":{"prototype":{"x":1}}}');
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});
