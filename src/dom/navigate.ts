/** The attributes of a `<form>` that say where and how it posts. */
export type Destination = Record<(typeof ATTRIBUTES)[number], string | undefined>;

const ATTRIBUTES = ['action', 'method', 'enctype', 'target', 'accept-charset', 'rel'] as const;

/** A button's `formaction` and the like stand in for the form's own. */
export const destinationOf = (form: Element | undefined, button: Element | undefined): Destination =>
  Object.fromEntries(
    ATTRIBUTES.map((name) => [
      name,
      button?.getAttribute(`form${name}`) ?? form?.getAttribute(name) ?? undefined,
    ]),
  ) as Destination;

/** React leaves a script in the attribute for a function. */
export const isScript = (action: string | undefined): boolean => !!action?.startsWith('javascript:');

/** Posts `data` as a `<form>` in `document` would, and so leaves that page. */
export function navigate(document: Document, destination: Destination, data: FormData): void {
  if (isScript(destination.action)) throw new TypeError('Give the action to useJaneForm, as `action`.');
  const form = document.createElement('form');
  for (const [name, value] of Object.entries(destination))
    if (value !== undefined) form.setAttribute(name, value);
  form.addEventListener('formdata', ({ formData }) =>
    data.forEach((value, name) => formData.append(name, value)),
  );
  form.hidden = true;
  document.body.append(form);
  form.submit();
  form.remove();
}
