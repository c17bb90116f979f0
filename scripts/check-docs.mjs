// Compiles each TypeScript block of the manual, or of the pages given, as a module against the build.
// A block that starts with `// file: name.ts` can be imported by others on its page.
import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { codeBlocks } from './code-blocks.mjs';
import { programPath, userProgram } from './user-program.mjs';

const manual = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
const pages = process.argv.length > 2 ? process.argv.slice(2) : manual.filter((name) => name.endsWith('.md'));

const samples = new Map();
const errors = [];

for (const page of pages) {
  for (const block of codeBlocks(page)) {
    const name = /^\s*\/\/ file: (\S+)/.exec(block.code)?.[1] ?? `line-${block.line}.${block.extension}`;
    const path = programPath(`${page}.samples`, name);
    if (samples.has(path)) errors.push(`${page}:${block.line + 1}: an earlier block is also named ${name}.`);
    else samples.set(path, { page, ...block });
  }
}

const program = userProgram(new Map([...samples].map(([path, { code }]) => [path, code])));

for (const { file, start, code, messageText } of ts.getPreEmitDiagnostics(program)) {
  const { page = file?.fileName, line = 0 } = samples.get(file?.fileName) ?? {};
  const place = file ? `${page}:${line + file.getLineAndCharacterOfPosition(start).line + 1}: ` : '';
  errors.push(`${place}TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}

console.log(errors.join('\n') || `All ${samples.size} samples compile.`);
process.exitCode = errors.length ? 1 : 0;
