import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { reportForms } from './report-forms.ts';

/** Vite reloads the page when it meets a dependency that it has not bundled, which fails a test in progress. */
const DEPENDENCIES = [
  'react',
  'react/jsx-dev-runtime',
  'react-dom',
  'react-dom/client',
  'storybook/internal/csf',
  'storybook/preview-api',
  'storybook/test',
  '@mui/material/TextField',
  '@radix-ui/react-checkbox',
  '@radix-ui/react-radio-group',
  '@radix-ui/react-select',
  '@radix-ui/react-slot',
  '@radix-ui/react-switch',
  'react-day-picker',
  'react-number-format',
  'react-select',
  'libphonenumber-js',
];

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  // No story has a table of props to fill.
  typescript: { reactDocgen: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [reportForms()],
      optimizeDeps: { include: DEPENDENCIES },
      // Each of MUI's modules says 'use client', which means nothing here.
      build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
    }),
};

export default config;
