import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src that each folder may import. */
const MAY_IMPORT = {
  core: [],
  text: ['core'],
  rules: ['core', 'text'],
  analysis: ['core'],
  fluent: ['core', 'rules', 'analysis', 'store'],
  mini: ['core', 'rules', 'store'],
  store: ['core'],
  dom: ['store', 'core'],
  react: ['dom', 'store', 'core'],
  phone: ['core', 'rules'],
  devtools: ['react', 'store', 'core'],
  locales: ['core'],
};

/** What a browser has and Node has not. Only src/dom may use these. */
const DOM_GLOBALS = Object.keys(globals.browser)
  .filter((name) => !(name in globals['shared-node-browser']))
  .concat('navigator', 'localStorage', 'sessionStorage');

const importDirections = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/|^(\\.\\./)+index\\.js$|^jane-forms`,
      message: `src/${folder} may import only: ${allowed.join(', ') || 'its own files'}.`,
      // A pack's type is made of the codes that the rules declare.
      allowTypeImports: folder === 'locales',
    },
    ...(folder === 'react' || folder === 'devtools'
      ? []
      : [{ regex: '^react(-dom)?($|/)', message: 'Only src/react and src/devtools may import React.' }]),
    ...(folder === 'phone'
      ? []
      : [{ regex: '^libphonenumber-js', message: 'Only src/phone may import libphonenumber-js.' }]),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals':
        folder === 'dom' ? 'off' : ['error', { globals: [...new Set(DOM_GLOBALS)], checkGlobalObject: true }],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', 'storybook-static', 'coverage', 'bench/results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{tsx,jsx}', 'src/{react,devtools}/**'], ...reactHooks.configs.flat.recommended },
  {
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      // Globals differ by file, and the type checker knows them better.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  importDirections,
);
