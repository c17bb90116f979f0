import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../../scripts/source-aliases.js';

const near = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: near('../../..'),
  plugins: [react()],
  resolve: {
    alias: [
      ...sourceAliases,
      {
        find: /^(react|react-dom|@testing-library\/react)(?=$|\/)/,
        replacement: `${near('node_modules')}/$1`,
      },
    ],
  },
  test: {
    name: 'react18',
    environment: 'jsdom',
    testTimeout: 30_000,
    include: ['test/react/**/*.test.tsx'],
    exclude: ['**/*.browser.test.tsx', '**/*.react19.test.tsx'],
    setupFiles: ['test/setup.ts', near('../assert-react18.ts')],
  },
});
