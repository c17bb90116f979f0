import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Filter } from '../../catalog/search.js';
import { Playground as PlaygroundPage } from './playground/playground.js';
import type { Recipe } from './playground/recipe.js';
import { RuleIndex } from './rule-index.js';
import { wholeCanvas } from './story-setup.js';

export default { title: 'Rules', parameters: wholeCanvas } satisfies Meta;

// Opening a rule unmounts these pages, and coming back should find them as they were left.
let filter: Filter | undefined;
let recipe: Recipe | undefined;

export const Browser: StoryObj = {
  render: () => <RuleIndex initial={filter} onFilter={(next) => (filter = next)} />,
};

export const Playground: StoryObj = {
  render: () => <PlaygroundPage initial={recipe} onChange={(next) => (recipe = next)} />,
};
