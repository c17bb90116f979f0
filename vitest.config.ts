import { defineConfig } from 'vitest/config';
export default defineConfig({
  resolve: { alias: [
    { find: /^jane-forms$/, replacement: import.meta.dirname + '/src/index.ts' },
    { find: /^jane-forms\/locales\/(.+)$/, replacement: import.meta.dirname + '/src/locales/$1.ts' },
    { find: /^jane-forms\/(.+)$/, replacement: import.meta.dirname + '/src/$1/index.ts' } ] },
  test: { projects: [{ extends: true, test: { name: 'node', include: ['test/**/*.test.ts'] } }] },
});
