import * as z from 'zod';

z.config({ jitless: true }); // must come before the schema is built
export default (await import('./zod.mjs')).default;
