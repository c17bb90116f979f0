import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

const sizes = { navSize: 250, rightPanelWidth: 500, bottomPanelHeight: 300 };

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'jane-forms', colorSecondary: '#4338ca' }),
  // A form is tall and so is its code, so they stand side by side.
  layout: { panelPosition: 'right', ...sizes, recentVisibleSizes: sizes },
  // The rule pages show their own code, and need the width.
  layoutCustomisations: { showPanel: ({ storyId }, isShown) => isShown && !storyId?.startsWith('rules') },
  selectedPanel: 'storybook/docs/panel',
});
