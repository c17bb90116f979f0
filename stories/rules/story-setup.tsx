import type { Meta } from '@storybook/react-vite';
import { entryOf } from '../../catalog/index.js';
import { RulePage } from './entry/rule-page.js';

/** These pages show their own code, and need the width. */
export const wholeCanvas = { layout: 'fullscreen', options: { showPanel: false } };

/** Makes a story show the rule that it is named after. */
export const rulePage: Meta = {
  parameters: wholeCanvas,
  render: (_args, { name }) => <RulePage key={name} entry={entryOf(name)} />,
};
