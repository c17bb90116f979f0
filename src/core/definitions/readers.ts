import { LEFT_OUT, type Outcome } from '../runner/outcome.js';
import { NONE } from '../results/events.js';
import { asTyped, composed, type Spelling } from '../values/accents.js';
import { hasSameOptions, isSame } from '../values/same.js';
import type { Check, CustomCheck, Option, Reader } from './spec.js';

// The ways in which a field follows other fields.

/** What another field means to the one that reads it: `undefined` if it is blank or does not parse. */
const meaningOf = ({ typed, value }: Outcome): unknown => (typed ? value : undefined);

/** An array asks `choices` for just these options, in any order, and any other field for one of them. */
function matches(value: unknown, wanted: unknown, spell: Spelling): boolean {
  // A blank is `null` in a nullable field, and either spelling asks for it.
  const isValue = (one: unknown): boolean => isSame(value ?? null, one ?? null, spell);
  if (!Array.isArray(wanted)) return isValue(wanted);
  return Array.isArray(value) ? hasSameOptions(wanted, value) : wanted.some(isValue);
}

export const condition = (key: string, wanted: unknown): Reader => ({
  keys: [key],
  condition: { wanted },
  apply(plan, [source]) {
    if (source!.raw === LEFT_OUT) return undefined;
    const value = meaningOf(source!);
    const spell = source!.plan.holdsPrivate ? asTyped : composed;
    return (typeof wanted === 'function' ? wanted(value) : matches(value, wanted, spell)) ? plan : undefined;
  },
});

export const offer = (key: string, list: (value: unknown) => Iterable<Option> | undefined): Reader => ({
  keys: [key],
  apply(plan, [source]) {
    const value = meaningOf(source!);
    const options = list(value);
    const offer = { key, value, isAwaited: !options && (value ?? null) !== null };
    return { ...plan, spec: { ...plan.spec, options: [...(options ?? NONE)], offer } };
  },
});

const isWaiting = ({ settle, children }: Outcome): boolean => !!settle || children.some(isWaiting);

/** Gives the async check with these `reads` its values, and holds it back until those fields pass. */
export const checkReader = (keys: readonly string[]): Reader => ({
  keys,
  apply(plan, sources, canAwait) {
    const isHeld = sources.some((source) => source.decision !== 'accept' || (!canAwait && isWaiting(source)));
    const values = Object.fromEntries(keys.map((key, at) => [key, sources[at]!.value]));
    const awaited = isHeld ? NONE : sources.filter(({ settle }) => settle).map(settleOnce);

    const withValues = (check: CustomCheck): Check => ({
      ...check,
      values,
      test(value, outcome, signal) {
        const ask = (): ReturnType<CustomCheck['test']> => check.test(value, outcome, signal, values);
        if (!awaited.length) return ask();
        return Promise.all(awaited.map((settle) => settle(signal!))).then((settled) =>
          settled.every(({ decision }) => decision === 'accept') ? ask() : NONE,
        );
      },
    });
    const checks = plan.checks.flatMap((check) =>
      check.type || check.reads !== keys ? check : isHeld ? NONE : withValues(check),
    );
    return { ...plan, checks };
  },
});

const shared = new WeakSet<Outcome>();

/** Its group awaits it too, as may every row of a list, and it should be asked once. */
function settleOnce(outcome: Outcome): NonNullable<Outcome['settle']> {
  const settle = outcome.settle!;
  if (shared.has(outcome)) return settle;
  shared.add(outcome);
  let settled: Promise<Outcome> | undefined;
  return (outcome.settle = (signal) => (settled ??= settle(signal)));
}
