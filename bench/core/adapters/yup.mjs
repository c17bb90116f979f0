import * as yup from 'yup';
import { PHONE, PLANS } from '../fixtures.mjs';

const text = (min, max) => yup.string().trim().required().min(min).max(max);
export const fields = {
  username: text(3, 20),
  firstName: text(1, 50),
  lastName: text(1, 50),
  email: yup.string().trim().required().email(),
  password: yup.string().required().min(8).max(64),
  age: yup.number().required().integer().min(18).max(120),
  birthDate: yup.date().required(),
  plan: yup.string().required().oneOf(PLANS),
  website: yup.string().required().url(),
  phone: yup.string().matches(PHONE),
};

const parser = (schema) => (input) => {
  try {
    return { value: schema.validateSync(input, { abortEarly: false, disableStackTrace: true }) };
  } catch (error) {
    const errors = {};
    for (const issue of error.inner) errors[issue.path] ??= issue.message;
    return { errors };
  }
};

export default (shape) => parser(yup.object(shape));
