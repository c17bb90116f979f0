import { finding } from '../../core/messages/finding.js';
import { isPlainObject } from '../../core/values/values.js';
import { contain, depthsOf } from './containment.js';
import { scan, scanFrom } from './scan.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'object.is.deep': { max: number };
    'object.has.many-keys': { maxKeys: number };
    'object.has.circular-references': NoParams;
  }
}

const MAX_DEPTH = 50;
const MAX_KEYS = 500;

export const CIRCULAR = finding({
  code: 'object.has.circular-references',
  phase: 'scan',
  kind: 'warn',
  text: 'This value contains itself. Remove the part that repeats it.',
});

/** Warns about a plain object with more than 50 levels of objects and arrays. */
export const objectIsDeep = scan({
  type: 'object',
  code: 'object.is.deep',
  params: { max: MAX_DEPTH },
  text: (format) => `Use at most ${format.number(MAX_DEPTH)} levels of groups inside groups.`,
  detect: (value, { deepest } = depthsOf(value)) => deepest > MAX_DEPTH && { depth: deepest },
});

/** Warns about a plain object with more than 500 keys. */
export const objectHasManyKeys = scan({
  type: 'object',
  code: 'object.has.many-keys',
  params: { maxKeys: MAX_KEYS },
  text: (format) => `Use at most ${format.number(MAX_KEYS)} entries.`,
  detect(value) {
    const count = Object.keys(value).length;
    return count > MAX_KEYS && { count };
  },
});

/** Warns about a plain object with a cycle in it. A reference that is only shared is fine. */
export const objectHasCircularReferences = scanFrom((value) =>
  isPlainObject(value) && contain(value).hasCycle ? [CIRCULAR] : [],
);
