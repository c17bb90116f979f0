import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/rules-doc.js';

test.for(generatedFiles)('$path is what the catalog gives today', async ({ path, render }) => {
  await expect(await render()).toMatchFileSnapshot(`../../${path}`, 'Run `npm run docs:rules`.');
});
