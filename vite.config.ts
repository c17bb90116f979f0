import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';
import { markPure } from './scripts/mark-pure.js';
import { sourceAliases } from './scripts/source-aliases.js';

const packs = readdirSync('src/locales').filter((file) => file.endsWith('.ts'));

export default defineConfig({
  plugins: [markPure()],
  resolve: { alias: sourceAliases },
  build: {
    target: 'es2022',
    minify: false,
    lib: {
      formats: ['es'],
      entry: [
        'src/index.ts',
        ...['react', 'rules', 'mini', 'text'].map((name) => `src/${name}/index.ts`),
        ...packs.map((file) => `src/locales/${file}`),
      ],
    },
    rolldownOptions: {
      external: [/^react($|\/)/],
      // A module for each source file lets a user's bundler drop whole files.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
});
