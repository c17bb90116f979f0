import * as z from 'zod';

z.config({ jitless: true }); // must come before the schema is built
const adapter = await import('./zod.mjs');
export const { fields } = adapter;
export default adapter.default;
