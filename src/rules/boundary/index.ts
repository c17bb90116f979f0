export * from './comparison.js';
export * from './presence.js';
export * from './unknown-fields.js';
