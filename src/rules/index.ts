export * from './boundary/index.js';
export * from './normalize/index.js';
export * from './parse/index.js';
export * from './scan/index.js';
export * from './validate/index.js';
