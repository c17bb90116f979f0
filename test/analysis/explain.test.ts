import { expect, it } from 'vitest';
import { diff } from '../../src/analysis/diff.js';
import { explain } from '../../src/analysis/explain.js';
import type { EventKind, Phase } from '../../src/core/results/events.js';
import { toEvent } from '../../src/core/messages/finding.js';
import { FieldPath } from '../../src/core/results/path.js';

const path = new FieldPath([]);
const event = (phase: Phase, kind: EventKind, code: string) =>
  toEvent({ phase, kind, code, text: 'Text.' }, path);

it('tells the stages in order, with the diff after normalization', () => {
  const events = [
    event('decide', 'error', 'boundary.does.require-one'),
    event('validate', 'error', 'number.too.low'),
    event('scan', 'warn', 'string.has.whitespace-edges'),
    event('normalize', 'info', 'string.now.trimmed'),
    event('parse', 'info', 'string.now.number'),
  ];
  const { steps } = explain(events, diff(' 1', '1', path));
  expect(steps.map(({ stage, kind, code }) => `${stage} ${kind} ${code}`)).toEqual([
    'scan hazard string.has.whitespace-edges',
    'normalize change string.now.trimmed',
    'normalize change value.was.changed',
    'parse change string.now.number',
    'validate error number.too.low',
    'decide error boundary.does.require-one',
  ]);
  expect(steps[0]).toMatchObject({ path, message: 'Text.' });
});

it('leaves out the notice that scan is off', () => {
  expect(explain([event('scan', 'info', 'scan.is.disabled')])).toEqual({ steps: [] });
});
