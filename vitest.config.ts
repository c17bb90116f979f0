import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium, QUIET } from './scripts/chromium.mjs';
import { sourceAliases } from './scripts/source-aliases.js';

const inChromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: playwright({ launchOptions: { executablePath: findChromium(), args: QUIET } }),
  instances: [{ browser: 'chromium' as const }],
});

export default defineConfig({
  plugins: [react()],
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['test/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            include: ['test/**/*.test-d.{ts,tsx}'],
            tsconfig: 'test/tsconfig.json',
          },
        },
      },
      {
        extends: true,
        test: {
          name: 'dom',
          environment: 'jsdom',
          include: ['test/**/*.test.tsx'],
          exclude: ['**/*.browser.test.tsx'],
          setupFiles: ['test/setup.ts'],
        },
      },
      {
        extends: true,
        // Found only while the tests run, these would make Vite reload the page under them.
        optimizeDeps: {
          include: [
            '@mui/material/Checkbox',
            '@mui/material/MenuItem',
            '@mui/material/TextField',
            '@radix-ui/react-checkbox',
            '@radix-ui/react-radio-group',
            '@radix-ui/react-select',
            '@radix-ui/react-slot',
            '@radix-ui/react-switch',
            '@testing-library/jest-dom/vitest',
            '@testing-library/react',
            'axe-core',
            'react',
            'react-day-picker',
            'react-dom',
            'react-dom/client',
            'react-dom/server',
            'react-number-format',
            'react-select',
            'react/jsx-dev-runtime',
          ],
        },
        test: {
          name: 'browser',
          include: ['test/**/*.browser.test.tsx'],
          setupFiles: ['test/setup.ts'],
          // Real key presses go to whichever page has the focus.
          fileParallelism: false,
          browser: inChromium(),
        },
      },
      { extends: true, plugins: [storybookTest()], test: { name: 'stories', browser: inChromium() } },
    ],
  },
});
