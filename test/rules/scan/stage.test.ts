import { runInNewContext } from 'node:vm';
import { expect, it, vi } from 'vitest';
import { scanValue } from '../../../src/rules/scan/stage.js';

const found = (...args: Parameters<typeof scanValue>) =>
  scanValue(...args).findings.map(({ code, at = [] }) => [code, ...at].join(' '));

it('returns the very same value when there is nothing to contain', () => {
  const shared = { a: 1n };
  const value = {
    shared,
    again: shared,
    text: '[Circular]',
    bare: Object.create(null),
    file: new File([], 'a'),
    foreign: runInNewContext('({ a: [new Date(0)] })'),
  };
  const { safe, findings } = scanValue(value, { deep: true });
  expect(safe).toBe(value);
  expect(findings).toEqual([]);
});

it('replaces each hazard with its sentinel, and says where', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const value = { list: [() => 1, Symbol()], proxy, map: new Map(), set: new Set() };
  const { safe, findings } = scanValue(value, {});
  expect(safe).toEqual({
    list: ['[Function]', '[Symbol]'],
    proxy: '[Unreadable]',
    map: '[Map]',
    set: '[Set]',
  });
  expect(findings).toMatchObject(
    [['list', 0], ['list', 1], ['proxy'], ['map'], ['set']].map((at) => ({
      code: 'value.was.contained',
      phase: 'scan',
      kind: 'fatal',
      at,
    })),
  );
  expect(value.map).toBeInstanceOf(Map);
});

it('never runs a getter', () => {
  const get = vi.fn();
  const value = {
    list: Object.defineProperty([], 0, { get, enumerable: true }),
    hidden: Object.defineProperty({ b: 1 }, 'a', { get }),
  };
  expect(scanValue(value, { deep: true }).safe).toEqual({
    list: ['[Accessor]'],
    hidden: { a: '[Accessor]', b: 1 },
  });
  expect(get).not.toHaveBeenCalled();
});

it('contains a cycle and reports it as one, also in a root array', () => {
  const list: unknown[] = [];
  list.push({ list });
  expect(scanValue(list, {}).safe).toEqual([{ list: '[Circular]' }]);
  expect(found(list, {})).toEqual(['value.was.contained 0 list', 'object.has.circular-references']);
});

it('lets an excepted Map or Set through without a warning', () => {
  expect(found(new Map(), { exception: { map: true } })).toEqual([]);
  expect(found([new Map(), new Set()], { deep: true, exception: { set: true } })).toContain(
    'value.was.contained 0',
  );
  expect(found([new Set()], { deep: true, exception: { set: true } })).toEqual([]);
});

it('leaves a class instance alone, with a warning', () => {
  const value = new URL('https://example.com');
  expect(scanValue(value, {}).safe).toBe(value);
  expect(found(value, {})).toEqual(['unknown.not.scannable']);
});

it('scans nested values only with deep', () => {
  const value = { rows: [{ name: ' a', born: new Date(-1) }] };
  expect(found(value, {})).toEqual([]);
  expect(found(value, { deep: true })).toEqual([
    'string.has.whitespace-edges rows 0 name',
    'date.is.before-epoch rows 0 born',
  ]);
});

it('reports depth once, at the outermost value', () => {
  const nested = Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), 1);
  expect(found([nested], { deep: true })).toEqual(['object.is.deep 0']);
});
