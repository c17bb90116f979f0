// Each rule's file adds its codes to `MessageParams`, and a built declaration sees only the files that
// it leads to. An empty export, unlike an import, stays in the declaration, and costs no bytes.
export type {} from './index.js';
export type {} from './normalize/deep.js';
export type {} from './parse/json-faults.js';
export type {} from './scan/containment.js';
export type {} from './validate/calendar.js';
export type {} from './validate/value-types.js';
export type {} from './parse/refusals.js';
export type {} from './phone-codes.js';
