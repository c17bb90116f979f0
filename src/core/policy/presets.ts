import type { BoundaryDecideConfig, Policy } from './policy.js';

const NO_PATTERNS = { reject: [], review: [], warn: [], override: {}, escalate: {} };
const NO_ANALYSIS = { diff: false, explain: false, replay: false, telemetry: false };
const NO_EXCEPTIONS = { bigint: false, map: false, set: false };

/** What applies when no policy is given: `moderate`, no scan, and errors reject. */
export const defaultPolicy: Policy = {
  mode: 'moderate',
  scan: false,
  decide: NO_PATTERNS,
  analysis: NO_ANALYSIS,
  exception: NO_EXCEPTIONS,
};

/** Normalizes freely and lowers every event by a level, so a failed rule is only a warning. */
export const laxPolicy: Policy = {
  mode: 'lax',
  scan: false,
  decide: { reject: [], review: [], warn: [], override: { '*': 1 }, escalate: {} },
  analysis: NO_ANALYSIS,
  exception: { bigint: true, map: true, set: true },
};

/** Scans, never normalizes, raises every event by a level, and turns all analysis on. */
export const strictPolicy: Policy = {
  mode: 'strict',
  scan: true,
  decide: {
    reject: [
      'value.was.contained',
      'object.has.circular-references',
      'number.not.finite',
      'number.not.number',
      'date.is.invalid',
      'string.has.unsafe-unicode',
      'array.is.deep',
      'object.is.deep',
    ],
    review: ['array.is.large', 'object.has.many-keys', 'string.is.long', 'bigint.is.large'],
    warn: [],
    override: {},
    escalate: { '*': 1 },
  },
  analysis: { diff: true, explain: true, replay: true, telemetry: true },
  exception: NO_EXCEPTIONS,
};

/** Every field must be accepted, and every boundary rule must pass. */
export const boundaryPolicyDefault: BoundaryDecideConfig = {
  accept: 'all',
  ignore: [],
  reject: [],
  review: [],
  hideEvents: [],
  hideIssues: [],
};

/** As the default, and a warning rejects too. */
export const boundaryPolicyStrict: BoundaryDecideConfig = {
  accept: 'strict',
  ignore: [],
  reject: ['*'],
  review: [],
  hideEvents: [],
  hideIssues: [],
};

/** One accepted field is enough, boundary rules have no effect, and events and issues are hidden. */
export const boundaryPolicyLax: BoundaryDecideConfig = {
  accept: 'any',
  ignore: ['*'],
  reject: [],
  review: [],
  hideEvents: ['*'],
  hideIssues: ['*'],
};
