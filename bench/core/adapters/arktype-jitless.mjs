import { configure } from 'arktype/config';

configure({ jitless: true }); // must come before arktype is imported
const adapter = await import('./arktype.mjs');
export const { fields } = adapter;
export default adapter.default;
