import * as z from 'zod';
import { parser } from './zod.mjs';

export { fields } from './zod.mjs';

// strict: throw instead of falling back
export default (shape) => parser(z.compile(z.object(shape), { strict: true }));
