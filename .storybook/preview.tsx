import type { Preview } from '@storybook/react-vite';
import { JaneProvider } from 'jane-forms/react';
import { configure } from 'storybook/test';
import { ENGLISH, LanguageContext, LANGUAGES } from '../stories/stage/language.js';
import '../stories/tokens.css';

// Some stories wait for a debounce and a slow answer, which a busy machine stretches.
configure({ asyncUtilTimeout: 10_000 });

const preview: Preview = {
  globalTypes: {
    locale: {
      description: 'How numbers and dates are read, and the language of messages',
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: Object.keys(LANGUAGES).map((value) => ({
          value,
          title: new Intl.DisplayNames(value, { type: 'language' }).of(value),
          right: value,
        })),
      },
    },
  },
  initialGlobals: { locale: 'en' },
  decorators: [
    (Story, { globals }) => {
      const language = LANGUAGES[globals.locale] ?? ENGLISH;
      return (
        <LanguageContext value={language}>
          <JaneProvider {...language}>
            <Story />
          </JaneProvider>
        </LanguageContext>
      );
    },
  ],
  parameters: {
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Forms',
          [
            'Sign-up',
            'Booking',
            'Typed and meant',
            'All controls',
            'Username availability',
            'Invoice',
            'Company VAT',
            'Wizard',
            'Settings',
            'Payment',
            'Team invitations',
            'Article',
            'Dialog',
            'Built at run time',
            'Server errors',
            'UI kits',
            'Radix kit',
            'Without React',
          ],
          'Rules',
          ['Browser', 'Playground', 'Scans', 'Normalizers', 'Parsers', 'Validators', 'Boundary rules'],
        ],
      },
    },
  },
};

export default preview;
