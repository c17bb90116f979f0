import { configure } from 'arktype/config';

configure({ jitless: true }); // must come before arktype is imported
export default (await import('./arktype.mjs')).default;
