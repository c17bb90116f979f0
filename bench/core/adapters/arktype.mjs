import { type } from 'arktype';
import { PHONE, PLANS } from '../fixtures.mjs';

const trimmed = type('string.trim');
export const fields = {
  username: trimmed.to('3 <= string <= 20'),
  firstName: trimmed.to('1 <= string <= 50'),
  lastName: trimmed.to('1 <= string <= 50'),
  email: trimmed.to('string.email'),
  password: '8 <= string <= 64',
  age: type('string.integer.parse').to('18 <= number <= 120'),
  birthDate: 'string.date.iso.parse',
  plan: type.enumerated(...PLANS),
  website: 'string.url',
  'phone?': PHONE,
};

const parser = (schema) => (input) => {
  const result = schema(input);
  if (!(result instanceof type.errors)) return { value: result };
  const errors = {};
  for (const issue of result) errors[issue.path[0]] ??= issue.message;
  return { errors };
};

export default (shape) => parser(type(shape));
