import {
  validatorFrom,
  validatorLogic,
  type Validator,
  type ValidatorLogic,
} from '../../core/contracts/validator.js';
import { asTyped, composed, type Spelling } from '../../core/values/accents.js';

/** A validator that takes both spellings of an accent as one, but compares a secret exactly. */
export function comparing<T>(make: (spell: Spelling) => Validator<T>): Validator<T> {
  const logicWith = (spell: Spelling): ValidatorLogic<T> => validatorLogic(make(spell)) as ValidatorLogic<T>;
  const { test, passes } = logicWith(asTyped);
  return validatorFrom<T>({ ...logicWith(composed), onSecret: { test, passes } });
}
