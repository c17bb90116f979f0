import { factory } from '../../core/contracts/factory.js';
import { finding } from '../../core/messages/finding.js';
import type { Spelling } from '../../core/values/accents.js';
import { isSame } from '../../core/values/same.js';
import { validator, type Validator, type ValueType } from '../../core/contracts/validator.js';
import { typeOf, type PlainObject } from '../../core/values/values.js';
import { isContainer } from '../../text/walk.js';
import { comparing } from './comparing.js';
import { objects } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'object.not.deeply-equal': NoParams;
    'object.has.missing-value': NoParams;
    'value.not.found': NoParams;
  }
}

type Container = PlainObject | readonly unknown[];
type Data = Container | string | number | bigint | boolean | null | undefined;

const containers: ValueType<Container> = {
  name: 'object',
  is: isContainer,
  mismatch: () =>
    finding({
      code: 'object.has.missing-value',
      text: 'Please enter a list or a group of fields.',
      firm: true,
    }),
};

const data: ValueType<Data> = {
  name: 'value',
  is: (value): value is Data => !['date', 'unknown'].includes(typeOf(value)),
  mismatch: (value) => objects.mismatch(value),
};

function holds(root: Container, target: unknown, spell: Spelling): boolean {
  // A set visits what is added to it on the way, and each thing once.
  const inside = new Set(Object.values(root));
  for (const value of inside) {
    if (isSame(target, value, spell)) return true;
    if (isContainer(value)) for (const item of Object.values(value)) inside.add(item);
  }
  return false;
}

/** A primitive, array or plain object with the same contents as `expected`. Dates inside compare by time. */
export const deepEquals = factory((expected: unknown, userMessage?: string): Validator<Data> =>
  comparing((spell) =>
    validator({
      type: data,
      passes: (value) => isSame(expected, value, spell),
      code: 'object.not.deeply-equal',
      text: 'Enter exactly the expected value.',
      userMessage,
    }),
  ),
);

/** An array or plain object that holds, at any depth, a value with the same contents as `target`. */
export const hasValue = factory((target: unknown, userMessage?: string): Validator<Container> =>
  comparing((spell) =>
    validator({
      type: containers,
      passes: (root) => holds(root, target, spell),
      code: 'value.not.found',
      text: 'Include the required value.',
      userMessage,
    }),
  ),
);
