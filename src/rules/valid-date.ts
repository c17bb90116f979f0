import { isDateObject } from '../core/values/values.js';

export const isValidDate = (value: unknown): value is Date => isDateObject(value) && !Number.isNaN(+value);
