import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** Lets tests and stories import the package by its own name, as users do. */
export const sourceAliases = [
  { find: /^jane-forms$/, replacement: `${src}/index.ts` },
  { find: /^jane-forms\/locales\/(.+)$/, replacement: `${src}/locales/$1.ts` },
  { find: /^jane-forms\/(.+)$/, replacement: `${src}/$1/index.ts` },
];
