// Compiles where React's types are not installed.
import { jane, type Messages, type Output } from 'jane-forms';
import de from 'jane-forms/locales/de';
import { field } from 'jane-forms/mini';
import { minLength } from 'jane-forms/rules';
import { fullTrim } from 'jane-forms/text';

// Exported, so that a library built on ours can write declarations for it.
export const form = jane.form({
  age: jane.field().parse('numeric').min(18),
  name: field().validate(minLength(2)),
});

export const value: Output<typeof form> = { age: 42, name: fullTrim(' Ada ') };
export const messages: Messages = { ...de, 'string.too.short': ({ min }) => min.toFixed() };

// @ts-expect-error The types have not decayed to `any`.
jane.field().parse('numeric').email();
