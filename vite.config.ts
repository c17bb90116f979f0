import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';
import { TARGETS } from './scripts/floor/floor.mjs';
import { markPure } from './scripts/mark-pure.js';
import { shortenNames } from './scripts/shorten-names.js';
import { sourceAliases } from './scripts/source-aliases.js';

const packs = readdirSync('src/locales').filter((file) => file.endsWith('.ts'));

export default defineConfig({
  logLevel: 'warn',
  plugins: [markPure(), shortenNames()],
  resolve: { alias: sourceAliases },
  build: {
    target: ['es2022', ...TARGETS],
    minify: false,
    sourcemap: true,
    reportCompressedSize: false,
    lib: {
      formats: ['es'],
      entry: [
        'src/index.ts',
        ...['react', 'devtools', 'rules', 'mini', 'text', 'phone'].map((name) => `src/${name}/index.ts`),
        ...packs.map((file) => `src/locales/${file}`),
      ],
    },
    rolldownOptions: {
      external: [/^react($|\/)/, 'libphonenumber-js'],
      // An inlined constant leaves a bare import behind, which a user's bundler warns about.
      optimization: { inlineConst: false },
      // Each React entry stays a module, so it keeps its 'use client'. Timings are no fault.
      checks: { moduleLevelDirective: false, bundlerTimings: false },
      // A module for each source file lets a user's bundler drop whole files.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
});
