// Checks, then times, one adapter in a process of its own. An adapter exports its `fields`, and by
// default a function that makes of such fields
//   (input) => ({ value }) or ({ errors: { field: message } }), or an async function that gives the same
import assert from 'node:assert/strict';
import { Bench } from 'tinybench';
import { expected, invalid, rejected, valid } from './fixtures.mjs';

const { default: define, fields } = await import(process.argv[2]);

// A real server has more than one definition, and V8 optimizes code that has met many shapes less well.
for (let other = 1; other <= 8; other++) {
  const some = (record) =>
    Object.fromEntries(
      Object.entries(record)
        .filter((_, at) => at % (other + 2) !== other % 3)
        .map(([key, part]) => [`other${other}${key}`, part]),
    );
  const parseOther = define(some(fields));
  const inputs = [...valid, ...invalid].map((input) => JSON.parse(JSON.stringify(some(input))));
  for (let i = 0; i < 4000; i++) await parseOther(inputs[i & 31]);
}

const parse = define(fields);
const before = JSON.stringify([valid, invalid]);

for (const input of valid) assert.deepEqual({ ...(await parse(input)).value }, expected(input));
for (const input of invalid)
  assert.deepEqual(Object.keys((await parse(input)).errors).sort(), ['age', 'email', 'password']);

const BATCH = 32; // calls per sample, so the clock's own cost is negligible
const isAsync = parse(valid[0]) instanceof Promise;
const read = ({ email, password, age }) => email.charCodeAt(1) + password.charCodeAt(1) + age.charCodeAt(1);
const cases = isAsync
  ? {
      async valid() {
        for (let i = 0; i < BATCH; i++) globalThis.sink = (await parse(valid[i & 15])).value;
      },
      async invalid() {
        for (let i = 0; i < BATCH; i++) globalThis.sink = read((await parse(invalid[i & 15])).errors);
      },
    }
  : {
      valid() {
        for (let i = 0; i < BATCH; i++) globalThis.sink = parse(valid[i & 15]).value;
      },
      invalid() {
        for (let i = 0; i < BATCH; i++) globalThis.sink = read(parse(invalid[i & 15]).errors);
      },
    };

// Each message is a slice length in ms; the reply is ops/s per case (from the mean, so GC counts).
process.on('message', async (time) => {
  const bench = new Bench({ time, iterations: 4, warmup: false, throws: true });
  for (const [name, fn] of Object.entries(cases)) bench.add(name, fn, { async: isAsync });
  const tasks = isAsync ? await bench.run() : bench.runSync();
  process.send(
    Object.fromEntries(tasks.map((task) => [task.name, (BATCH * 1000) / task.result.latency.mean])),
  );
});
process.send('ready');

// These run last so that their odd inputs do not affect how V8 optimises the timed code.
process.on('disconnect', async () => {
  assert.equal(JSON.stringify([valid, invalid]), before, 'The adapter changed its input');
  for (const [field, values] of Object.entries(rejected)) {
    for (const value of values) {
      assert.deepEqual(
        Object.keys((await parse({ ...valid[0], [field]: value })).errors ?? {}),
        [field],
        `${field}="${value}" must fail`,
      );
    }
  }
});
