import * as z from 'zod';
import { parser, schema } from './zod.mjs';

export default parser(z.compile(schema, { strict: true })); // strict: throw instead of falling back
