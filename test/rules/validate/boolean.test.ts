import * as rules from '../../../src/rules/validate/index.js';
import { verdictsFor } from './verdicts.js';

const booleanRule = verdictsFor('boolean.not.boolean', ['true', 1, 0, null]);

booleanRule('isTrue takes only true', rules.isTrue, [true], 'boolean.not.true', [false]);
booleanRule('isFalse takes only false', rules.isFalse, [false], 'boolean.not.false', [true]);
