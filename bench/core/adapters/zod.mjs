import * as z from 'zod';
import { PHONE, PLANS } from '../fixtures.mjs';

export const fields = {
  username: z.string().trim().min(3).max(20),
  firstName: z.string().trim().min(1).max(50),
  lastName: z.string().trim().min(1).max(50),
  email: z.string().trim().check(z.email()),
  password: z.string().min(8).max(64),
  age: z.coerce.number().int().min(18).max(120),
  birthDate: z.iso.date().transform((text) => new Date(text)),
  plan: z.enum(PLANS),
  website: z.url(),
  phone: z.string().regex(PHONE).optional(),
};

export const parser = (schema) => (input) => {
  const result = schema.safeParse(input);
  if (result.success) return { value: result.data };
  const errors = {};
  for (const issue of result.error.issues) errors[issue.path[0]] ??= issue.message;
  return { errors };
};

export default (shape) => parser(z.object(shape));
