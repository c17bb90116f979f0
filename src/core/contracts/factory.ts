/**
 * Marks a function that makes a rule from its arguments, as `minLength` does. `createJane` could not
 * otherwise tell it from a validator of the app's own without calling it.
 */
export const factory = <Make extends (...args: never[]) => object>(make: Make): Make =>
  Object.assign(make, { '~factory': true });

export const isFactory = (rule: object): boolean => '~factory' in rule;
