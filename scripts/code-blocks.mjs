import { readFileSync } from 'node:fs';

const FENCED = /^( *)(`{3,})(\w*).*\n([^]*?)^\1\2 *$/gm;

/** The TypeScript blocks of a Markdown page. `line` is that of the opening fence. */
export function codeBlocks(page) {
  const text = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(FENCED)]
    .map(({ 3: language, 4: code, index }) => ({
      extension: language === 'typescript' ? 'ts' : language,
      code,
      line: text.slice(0, index).split('\n').length,
    }))
    .filter(({ extension }) => extension === 'ts' || extension === 'tsx');
}
