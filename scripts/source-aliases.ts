import { fileURLToPath } from 'node:url';

// With TEST_BUILD set, tests run on the built package, whose internal names are shortened.
const [folder, extension] = process.env.TEST_BUILD ? ['dist', 'js'] : ['src', 'ts'];
const root = fileURLToPath(new URL(`../${folder}`, import.meta.url));

/** Lets tests and stories import the package by its own name, as users do. */
export const sourceAliases = [
  { find: /^jane-forms$/, replacement: `${root}/index.${extension}` },
  { find: /^jane-forms\/locales\/(.+)$/, replacement: `${root}/locales/$1.${extension}` },
  { find: /^jane-forms\/(.+)$/, replacement: `${root}/$1/index.${extension}` },
];
