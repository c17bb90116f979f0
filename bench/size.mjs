// node size.mjs [--libs=rhf,formik-yup] [--check] [--budgets] [--json=file]
// An adapter's default export is a sign-up form component (name, email, password) taking { onSubmit }.
import assert from 'node:assert/strict';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { withBrowser } from './lib/browser.mjs';
import { adapters, bundle, options, printTable, saveJson } from './lib/util.mjs';

const opts = options({ check: false, budgets: false });
const libs = adapters('size', opts.libs);

const rows = [];
for (const { name, file } of libs) {
  const js = await bundle(`export { default } from ${JSON.stringify(file)}`, {
    external: ['react', 'react-dom'],
  });
  rows.push({
    stack: name,
    min: Buffer.byteLength(js),
    gzip: gzipSync(js, { level: 9 }).length,
    brotli: brotliCompressSync(js).length,
  });
}
printTable(rows.sort((a, b) => a.gzip - b.gzip));
saveJson(opts.json, rows);

// --budgets: our bundles may not outgrow the sizes that they have reached.
const BUDGETS = { jane: 79_750, 'jane-create': 42_100, 'jane-mini': 41_200 };
if (opts.budgets)
  for (const { stack, gzip } of rows.filter(({ stack }) => stack in BUDGETS)) {
    assert.ok(gzip <= BUDGETS[stack], `${stack} is ${gzip} B, over its budget of ${BUDGETS[stack]} B`);
  }

// --check: in Chromium, each form must show three errors for bad input and submit good input.
if (opts.check)
  await withBrowser(async (open) => {
    for (const { name, file } of libs) {
      const page = await open(
        await bundle(`
      import { createRoot } from 'react-dom/client'
      import SignUp from ${JSON.stringify(file)}
      createRoot(document.getElementById('root')).render(<SignUp onSubmit={(values) => { window.submitted = values }} />)`),
      );
      async function submit(values) {
        for (const [i, value] of Object.values(values).entries())
          await page.locator('input').nth(i).fill(value);
        await page.keyboard.press('Enter');
      }
      await submit({ name: '', email: 'nope', password: 'short' });
      for (const text of ['Required', 'Invalid email', 'Too short'])
        await page.getByText(text, { exact: true }).waitFor();
      const good = { name: 'Ada', email: 'ada@example.com', password: 'correct horse' };
      await submit(good);
      assert.deepEqual(await (await page.waitForFunction(() => window.submitted)).jsonValue(), good);
      console.log(`${name}: works`);
      await page.close();
    }
  });
