export const REQUIRED = 'Required';
export const TOO_SHORT = 'Min 3 characters';
export const counter = { renders: 0 };

/** The markup of one field, whose input has an id in every library. A plain call, not a component: one call is one field render. */
export function row(inputProps, error) {
  counter.renders++;
  return (
    <div>
      <input id={inputProps.name} {...inputProps} />
      <p>{error}</p>
    </div>
  );
}

export function check(value) {
  const { length } = value.trim();
  return length === 0 ? REQUIRED : length < 3 ? TOO_SHORT : undefined;
}

export const mapValues = (object, fn) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, fn(value)]));
