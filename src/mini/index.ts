export type { Input, Output } from '../core/definitions/definition.js';
export type {} from '../rules/codes.js';
export * from './builders.js';
export type { MiniField, MiniGroup, MiniList, MiniVariant } from './definitions.js';
