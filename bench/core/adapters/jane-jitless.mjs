import { jane } from '../../../dist/index.js';
import { PHONE, PLANS } from '../fixtures.mjs';

const text = (min, max) => jane.field().minLength(min).maxLength(max);

export const fields = {
  username: text(3, 20),
  firstName: text(1, 50),
  lastName: text(1, 50),
  email: jane.field().email(),
  password: text(8, 64).secret(),
  age: jane.field().parse('numeric').integer().min(18).max(120),
  birthDate: jane.field().parse('isoDate'),
  plan: jane.choice(PLANS),
  website: jane.field().isUrl(),
  phone: jane.field().matches(PHONE).optional(),
};

export function answer({ ok, value, issues }) {
  if (ok) return { value };
  const errors = {};
  for (const issue of issues) errors[issue.path.segments[0]] ??= issue.userMessage;
  return { errors };
}

export default (shape) => {
  const record = jane.form(shape);
  return (input) => answer(record.check(input));
};
