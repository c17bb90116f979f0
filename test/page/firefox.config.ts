import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/source-aliases.js';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  plugins: [react()],
  resolve: { alias: sourceAliases },
  test: {
    name: 'firefox',
    include: ['test/page/**/*.test.ts'],
    provide: { browser: 'firefox' },
    testTimeout: 30_000,
  },
});
