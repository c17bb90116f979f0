export type { Input, Output } from '../core/definitions/definition.js';
export type {} from '../rules/codes.js';
export {
  checkbox,
  choice,
  choices,
  custom,
  field,
  file,
  files,
  form,
  group,
  list,
  variant,
} from './builders.js';
export { createJane, type MiniJane, type MiniJaneOptions } from './jane.js';
export type { MiniField, MiniGroup, MiniList, MiniVariant } from './definitions.js';

// An app that writes declaration files needs these names for what `createJane({ use })` makes.
export type { StartVariant, Usable } from './builders.js';
export type { UsedField, UsedList } from './definitions.js';
