import * as v from 'valibot';
import { PHONE, PLANS } from '../fixtures.mjs';

const text = (min, max) => v.pipe(v.string(), v.trim(), v.minLength(min), v.maxLength(max));
export const fields = {
  username: text(3, 20),
  firstName: text(1, 50),
  lastName: text(1, 50),
  email: v.pipe(v.string(), v.trim(), v.email()),
  password: v.pipe(v.string(), v.minLength(8), v.maxLength(64)),
  age: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(18), v.maxValue(120)),
  birthDate: v.pipe(v.string(), v.isoDate(), v.toDate()),
  plan: v.picklist(PLANS),
  website: v.pipe(v.string(), v.url()),
  phone: v.optional(v.pipe(v.string(), v.regex(PHONE))),
};

const parser = (schema) => (input) => {
  const result = v.safeParse(schema, input);
  if (result.success) return { value: result.output };
  const errors = {};
  for (const issue of result.issues) errors[issue.path[0].key] ??= issue.message;
  return { errors };
};

export default (shape) => parser(v.object(shape));
