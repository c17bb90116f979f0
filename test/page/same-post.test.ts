import fc from 'fast-check';
import { expect, it } from 'vitest';
import { OPTIONS } from './fixtures/generated.js';
import { servePages } from './harness.js';

const open = servePages('generated.tsx');

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const textOf = (...more) => fc.string({ unit: fc.constantFrom(...'aZ1 &=+%"<é你😀', ...more), maxLength: 6 });

const line = textOf();
const number = fc.constantFrom('', '0', '7', '-1.50', '1234.5');
const date = fc.constantFrom('', '2024-02-29', '1999-12-31');
const option = fc.constantFrom('', ...OPTIONS);
const options = fc.subarray(OPTIONS);
const file = fc.record({ name: fc.constantFrom('a.txt', 'é "b".txt'), text: fc.constantFrom('x', 'a\nb') });
const none = fc.constant(undefined);

/** For each kind of control: its default, and what is entered in it. */
const KINDS = {
  text: [line, line],
  textarea: [textOf('\n'), textOf('\n')],
  secret: [none, line],
  number: [number, number],
  date: [date, date],
  checkbox: [fc.boolean(), fc.boolean()],
  'checkbox with a value': [fc.boolean(), fc.boolean()],
  radios: [option, fc.constantFrom(...OPTIONS)],
  checkboxes: [options, options],
  select: [option, option],
  'multi-select': [options, options],
  file: [none, fc.array(file, { maxLength: 1 })],
  files: [none, fc.array(file, { maxLength: 2 })],
};

const kinds = fc.constantFrom(...Object.keys(KINDS));

const controlOf = (kind) =>
  fc.record({
    kind: fc.constant(kind),
    initial: maybe(KINDS[kind][0]),
    entered: fc.option(KINDS[kind][1], { nil: undefined }),
  });

/** Where the browser posts nothing for a control in a row, we post a blank, so that the row is not lost. */
function postsSomething({ kind, initial, entered = initial }) {
  if (!/checkbox|radios|multi/.test(kind)) return true;
  return Array.isArray(entered) ? entered.length > 0 : !!entered;
}

const groupOf = (parts) => fc.record({ kind: fc.constant('group'), parts });
const cellOf = (kind) => controlOf(kind).filter(postsSomething);

const control = kinds.chain(controlOf);
const hidden = fc.record({
  kind: fc.constant('hidden'),
  name: fc.constantFrom('token', 'action', 'ids[]', '_charset_'),
  value: textOf('\n'),
});
const list = fc.array(kinds, { minLength: 1, maxLength: 2 }).chain((cells) => {
  const row = cells.length > 1 ? groupOf(fc.tuple(...cells.map(cellOf))) : cellOf(cells[0]);
  return fc.record({ kind: fc.constant('list'), rows: fc.array(row, { minLength: 1, maxLength: 3 }) });
});
const group = groupOf(fc.tuple(control, fc.oneof(control, hidden, list)));
const part = fc.oneof({ arbitrary: control, weight: 5 }, hidden, list, group);

const pages = fc.record({
  before: fc.tuple(control, fc.array(part, { maxLength: 6 })).map((parts) => parts.flat()),
  after: fc.array(part, { maxLength: 3 }),
  button: fc.record({
    name: maybe(fc.constantFrom('intent', 'token')),
    value: maybe(line),
    formAction: maybe(fc.constantFrom('/other', '/other?x=1#part', '../relative')),
    formMethod: maybe(fc.constantFrom('post', 'get', 'POST')),
    formEncType: maybe(fc.constantFrom('multipart/form-data', 'application/x-www-form-urlencoded')),
    formNoValidate: fc.boolean(),
  }),
});

/** Runs in the page. */
function enterAll() {
  for (const control of document.querySelectorAll('[data-enter]')) {
    const entered = JSON.parse(control.dataset.enter);
    const isChosen = ({ value }) => entered === true || [entered].flat().includes(value);
    if (control.type === 'checkbox' || control.type === 'radio') {
      if (control.type === 'radio' ? isChosen(control) : control.checked !== isChosen(control))
        control.click();
      continue;
    }
    if (control.options) for (const one of control.options) one.selected = isChosen(one);
    else if (control.type === 'file') {
      const transfer = new DataTransfer();
      for (const { name, text } of entered)
        transfer.items.add(new File([text], name, { type: 'text/plain' }));
      control.files = transfer.files;
    } else control.value = entered;
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

async function postOf(props, when) {
  const visit = await open('Generated', props, { hydrated: 'server', rendered: 'client' }[when] ?? 'html');
  await visit.page.evaluate(enterAll);
  if (when === 'before hydration') await visit.hydrate();
  const secrets = await visit.page.$$eval('[type=password]', (boxes) => boxes.map(({ name }) => name));
  const { method, address, type, entries } = await visit.post('Send');
  // The entries of a GET are its query.
  return {
    secrets,
    post: { method, address: method === 'GET' ? address.split('?')[0] : address, type, entries },
  };
}

it('posts what the browser posts from the same HTML with no script', { timeout: 180_000 }, async () => {
  const whenEntered = fc.constantFrom('before hydration', 'hydrated', 'rendered');
  const property = fc.asyncProperty(pages, whenEntered, async (props, when) => {
    const { post, secrets } = await postOf(props, 'with no script');
    if (post.method === 'GET') post.entries = post.entries.filter(([name]) => !secrets.includes(name));
    expect((await postOf(props, when)).post).toEqual(post);
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 30),
    // Shrinking takes two page loads a step.
    interruptAfterTimeLimit: 150_000,
    markInterruptAsFailure: true,
  });
});
