// node --expose-gc scale.mjs
// The store at 10,000 fields or rows against 1,000: time, memory, and whether anything outlives a form.
import { setTimeout } from 'node:timers/promises';
import { createFormStore, jane, requireOne } from '../dist/index.js';
import { withBrowser } from './lib/browser.mjs';
import { bundle, fmt, median, printTable } from './lib/util.mjs';

const text = jane.field().minLength(3);

const shapes = {
  fields(n) {
    const names = Array.from({ length: n }, (_, i) => `f${i}`);
    const of = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const store = createFormStore(jane.form(of(text), { rules: [requireOne('f0', 'f1')] }), {
      defaultValues: of(' hello '),
    });
    return { store, handles: Object.values(store.fields) };
  },
  rows(n) {
    const definition = jane.form({ rows: jane.list(jane.group({ name: text })).arrayMinItems(1) });
    const store = createFormStore(definition, {
      defaultValues: { rows: Array(n).fill({ name: ' hello ' }) },
    });
    return { store, handles: store.fields.rows.getState().rows.map(({ field }) => field.name) };
  },
};

function time(work) {
  const start = performance.now();
  return [work(), performance.now() - start];
}

/** After a pause, since a submit's promise keeps its form alive until it has settled. */
async function heap() {
  await setTimeout(10);
  gc();
  return process.memoryUsage().heapUsed;
}

function mount(shape, n) {
  const form = shape(n);
  for (const handle of form.handles) handle.subscribe(() => handle.getState());
  return form;
}

/** Every size does 10,000 fields' worth of work, so that each pays the same share of garbage collection. */
async function sample(shape, n) {
  const copies = 10_000 / n;
  const before = await heap();
  const [forms, create] = time(() => Array.from({ length: copies }, () => mount(shape, n)));
  const bytes = (await heap()) - before;
  const [, submit] = time(() => forms.forEach(({ store }) => store.submit()));
  const [, keys] = time(() => {
    for (let i = 0; i < 5000; i++) forms[0].handles[0].setInput(i % 2 ? 'abc' : 'ab');
  });
  return {
    'create ms': create / copies,
    'memory kB': bytes / copies / 1000,
    'submit ms': submit / copies,
    'keystroke µs': keys / 5,
  };
}

const rows = [];
for (const [name, shape] of Object.entries(shapes)) {
  const passes = [];
  while (passes.length < 24) passes.push([await sample(shape, 1000), await sample(shape, 10_000)]);
  passes.splice(0, 3); // warm-up
  for (const measure of Object.keys(passes[0][0])) {
    const [small, large] = [0, 1].map((size) => median(passes.map((pass) => pass[size][measure])));
    rows.push({
      shape: name,
      measure,
      'at 1,000': fmt(small),
      'at 10,000': fmt(large),
      ratio: fmt(large / small),
    });
  }
}
printTable(rows);

async function heapOverMounts(open, adapter) {
  const page = await open(
    await bundle(`
    import { flushSync } from 'react-dom'
    import { createRoot } from 'react-dom/client'
    import createForm from './forms/adapters/${adapter}.jsx'
    const names = Array.from({ length: 20 }, (_, i) => 'f' + i)
    const Form = createForm({ names, defaults: Object.fromEntries(names.map((name) => [name, ' hello '])), onSubmit() {} })
    const root = createRoot(document.getElementById('root'))
    window.cycle = (times) => {
      for (let i = 0; i < times; i++) for (const element of [<Form />, null]) flushSync(() => root.render(element))
    }`),
  );
  const session = await page.context().newCDPSession(page);
  async function heapAfterCycles() {
    await page.evaluate(() => cycle(1000));
    for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  }
  const sizes = [];
  while (sizes.length < 8) sizes.push(await heapAfterCycles());
  return sizes.map((size) => Math.round(size / 1000)).join(', ');
}

console.log('\nHeap in kB after each 1,000 mounts and unmounts of 20 fields');
await withBrowser(async (open) => {
  for (const adapter of ['floor', 'jane']) console.log(`${adapter}: ${await heapOverMounts(open, adapter)}`);
});
