import { validatorFrom, validatorLogic, type Validator } from '../../core/contracts/validator.js';
import { asTyped, composed, type Spelling } from '../../core/values/accents.js';

/** A validator that takes both spellings of an accent as one, but compares a secret exactly. */
export function comparing<T>(make: (spell: Spelling) => Validator<T>): Validator<T> {
  const { test, passes } = validatorLogic(make(asTyped))!;
  return validatorFrom<T>({ ...validatorLogic(make(composed))!, onSecret: { test, passes } });
}
