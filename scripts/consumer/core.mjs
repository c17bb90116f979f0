// Runs where the package is installed and its optional peers are not. The arguments are the package's entry points.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { createFormStore, jane } from 'jane-forms';
import de from 'jane-forms/locales/de';
import { field } from 'jane-forms/mini';
import { minLength } from 'jane-forms/rules';
import { fullTrim } from 'jane-forms/text';

await assert.rejects(import('react'), { code: 'ERR_MODULE_NOT_FOUND' });
await assert.rejects(import('jane-forms/phone'), {
  code: 'ERR_MODULE_NOT_FOUND',
  message: /libphonenumber-js/,
});

const form = jane.form({ age: jane.field().parse('numeric').min(18) });
assert.deepEqual((await form.run(new URLSearchParams('age=+42'))).value, { age: 42 });
assert.equal(form.check({}, { messages: de }).issues[0].userMessage, 'Füllen Sie dieses Feld aus.');
assert.equal(createFormStore(form, { defaultValues: { age: '17' } }).fields.age.getState().status, 'invalid');
assert.equal(field().validate(minLength(2)).check('a').issues[0].code, 'string.too.short');
assert.equal(fullTrim(' a  b '), 'a b');
assert.equal(createRequire(import.meta.url)('jane-forms').jane, jane);

for (const entry of process.argv.slice(2).filter((name) => name.includes('/locales/'))) {
  const { default: pack, ...others } = await import(entry);
  assert.ok(
    pack?.['value.is.required'] && !Object.keys(others).length,
    `${entry} is more or less than a pack.`,
  );
}

for (const inner of [
  'core',
  'store',
  'fluent',
  'analysis',
  'rules/validate',
  'locales/shared/pack',
  'dist/index.js',
  'src/index.ts',
]) {
  await assert.rejects(import(`jane-forms/${inner}`), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
}
