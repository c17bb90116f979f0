export * from './boundary/index.js';
export * from './normalize/index.js';
export * from './parse/index.js';
export * from './scan/index.js';
export * from './validate/index.js';

// An app that writes declaration files needs these names for what `createJane({ use })` makes.
export type { Normalizer } from '../core/contracts/normalizer.js';
export type { Parser } from '../core/contracts/parser.js';
export type { Validator } from '../core/contracts/validator.js';
