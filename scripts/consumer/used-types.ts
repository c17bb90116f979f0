// Everything is exported, so this compiles only if a declaration file can name what `use` makes.
import { createJane as createFullJane, type ValidationRule } from 'jane-forms';
import { createJane, file, list, variant } from 'jane-forms/mini';
import { arrayMinItems, email, min, minLength, parseNumeric, personName } from 'jane-forms/rules';

const isEven: ValidationRule<number> = () => [];

export const jane = createJane({
  use: {
    arrayMinItems,
    email,
    file,
    isEven,
    list,
    min,
    minLength,
    numeric: parseNumeric,
    personName,
    variant,
  },
});
export const name = jane.field().personName().minLength(2);
export const order = jane.form({
  name,
  seats: jane.list(jane.field().parse('numeric').min(1).isEven()).arrayMinItems(1),
  proof: jane.file().optional(),
  contact: jane.variant('by', { email: { address: jane.field().email() }, none: {} }),
});

export const fullJane = createFullJane({ use: { isEven, shortest: minLength } });
export const pair = fullJane.form({
  seats: fullJane.field().parse('integer').isEven(),
  contact: fullJane.variant('by', { post: { town: fullJane.field() }, none: {} }),
  names: fullJane.list(fullJane.field().shortest(2)),
});
