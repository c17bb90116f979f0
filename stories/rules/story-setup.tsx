import type { Meta } from '@storybook/react-vite';
import { entryOf } from '../../catalog/index.js';
import { RulePage } from './entry/rule-page.js';

export const wholeCanvas = { layout: 'fullscreen' };

/** Makes a story show the rule that it is named after. */
export const rulePage: Meta = {
  parameters: wholeCanvas,
  render: (_args, { name }) => <RulePage key={name} entry={entryOf(name)} />,
};
