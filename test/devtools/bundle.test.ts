import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** Every file of the inspector that a bundler so much as reads for these entries. */
async function inspectorFilesIn(...entries: string[]): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: entries.map((entry) => `src/${entry}index.ts`),
    bundle: true,
    packages: 'external',
    format: 'esm',
    outdir: 'dist',
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs).filter((file) => file.includes('devtools'));
}

test('only its own entry brings the inspector into a bundle', async () => {
  expect(await inspectorFilesIn('', 'react/', 'rules/', 'mini/', 'text/')).toEqual([]);
  expect(await inspectorFilesIn('devtools/')).toContain('src/devtools/inspector.tsx');
});
