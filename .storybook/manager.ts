import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'jane-forms', colorSecondary: '#4338ca' }),
  // A form is tall and so is its code, so they stand side by side.
  panelPosition: 'right',
  rightPanelWidth: 460,
  selectedPanel: 'storybook/docs/panel',
});
