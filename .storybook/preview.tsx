import type { Preview } from '@storybook/react-vite';
import { JaneProvider } from 'jane-forms/react';
import { configure } from 'storybook/test';
import { InspectorDock } from '../stories/stage/inspector/dock.js';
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
    inspector: {
      description: 'Show the inspector beside each form',
      toolbar: {
        icon: 'search',
        dynamicTitle: true,
        items: [
          { value: 'off', title: 'Inspector off' },
          { value: 'on', title: 'Inspector on' },
        ],
      },
    },
  },
  initialGlobals: { locale: 'en', inspector: 'off' },
  decorators: [
    (Story, { globals, id, title }) =>
      title.startsWith('Forms/') ? (
        <InspectorDock key={id} isOpen={globals.inspector === 'on'}>
          <Story />
        </InspectorDock>
      ) : (
        <Story />
      ),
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
            'Contact details',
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
            'Inspector',
          ],
          'Rules',
          ['Browser', 'Playground', 'Scans', 'Normalizers', 'Parsers', 'Validators', 'Boundary rules'],
        ],
      },
    },
  },
};

export default preview;
