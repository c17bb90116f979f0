import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

test('the built declarations lead to every file that declares message codes', () => {
  const reached = new Set([join('src/rules/codes.ts')]);
  for (const file of reached) {
    for (const [, target] of readFileSync(file, 'utf8').matchAll(/^export [^;=]* from '(.+)\.js';/gm)) {
      reached.add(join(dirname(file), `${target}.ts`));
    }
  }
  const declaring = readdirSync('src/rules', { recursive: true })
    .map((name) => join('src/rules', name))
    .filter((file) => file.endsWith('.ts') && readFileSync(file, 'utf8').includes('declare module'));
  expect(declaring.length).toBeGreaterThan(0);
  expect(declaring.filter((file) => !reached.has(file))).toEqual([]);
});
