// What a form story gets for `jane-forms`. See .storybook/report-forms.ts.
import { createFormStore as create } from 'jane-forms';
import { reportUnowned, type Store } from './reported.js';

export * from 'jane-forms';

export const createFormStore: typeof create = (definition, options) => {
  const store = create(definition, options);
  reportUnowned(store as Store);
  return store;
};
