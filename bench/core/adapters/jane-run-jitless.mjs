import { jane } from '../../../dist/index.js';
import { answer } from './jane-jitless.mjs';

export { fields } from './jane-jitless.mjs';

export default (shape) => {
  const record = jane.form(shape);
  return async (input) => answer(await record.run(input));
};
