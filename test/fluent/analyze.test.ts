import { createJane, jane, laxPolicy } from 'jane-forms';
import { expect, test, vi } from 'vitest';

const plain = (value) => JSON.parse(JSON.stringify(value));

test('diff, explain and replay tell what normalization did', async () => {
  const { diff, explain, replay } = plain(
    await jane(' 4x ').parse('numeric').withDiff().withExplain().withReplay().run(),
  );
  expect(diff.entries).toEqual([{ kind: 'changed', path: '$', before: ' 4x ', after: '4x' }]);
  expect(explain.steps.map(({ stage, kind }) => `${stage} ${kind}`)).toEqual([
    'normalize change',
    'normalize change',
    'parse error',
    'validate error',
  ]);
  expect(replay.steps.map(({ state }) => state)).toEqual(['4x']);
});

test('a form is analysed as a whole when one field asks', async () => {
  const { diff } = await jane
    .form({ a: jane.field().withDiff(), b: jane.list(jane.field()) })
    .run({ a: 'a ', b: [' b'] });
  expect(diff.entries.map(({ path }) => `${path}`)).toEqual(['$.a', '$.b[0]']);
});

test('a preset applied afterwards does not switch off what a method asked for', async () => {
  expect((await jane(' a').withDiff().withPolicy(laxPolicy).run()).diff.entries).toHaveLength(1);
});

test('a sink gets a record of each stage, with the names', async () => {
  const sink = vi.fn();
  await jane.boundary(
    { years: jane(' 42').named('age').parse('numeric').withTelemetry(sink) },
    { name: 'signUp' },
  );
  const records = sink.mock.calls.flat();
  expect(records.map(({ stage, events }) => [stage, ...events.map(({ code }) => code)])).toEqual([
    ['scan'],
    ['normalize', 'string.now.trimmed'],
    ['parse', 'string.now.number'],
    ['validate'],
    ['decide'],
  ]);
  expect(records.at(-1)).toMatchObject({ boundary: 'signUp', pipeline: 'age', decision: { code: 'accept' } });
});

test('a sink that throws or rejects changes nothing', async () => {
  const pipeline = jane('a')
    .withTelemetry((record) => record.no.such)
    .withTelemetry(() => Promise.reject(new Error()));
  expect(await pipeline.run()).toMatchObject({ ok: true, value: 'a' });
});

test("an instance's sink hears every run unless a policy silences it, and never a check", async () => {
  const telemetry = vi.fn();
  const watched = createJane({ telemetry });
  watched('a').check();
  await watched('a')
    .withPolicy({ analysis: { telemetry: false } })
    .run();
  expect(telemetry).not.toHaveBeenCalled();
  await watched('a').run();
  expect(telemetry).toHaveBeenCalledTimes(5);
});
