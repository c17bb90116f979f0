// Writes dist/cjs, a CommonJS copy of the build, for tools that cannot load an ES module, such as Jest.
// Node and bundlers get the ES modules even from `require`, so that an app has one copy of the package.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const compilerOptions = { module: 'commonjs', target: 'es2022', removeComments: true };

for (const file of readdirSync('dist', { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(file)) continue;
  const text = readFileSync(`dist/${file}`, 'utf8');
  const copy = file.endsWith('.js') ? ts.transpileModule(text, { compilerOptions }).outputText : text;
  ts.sys.writeFile(`dist/cjs/${file}`, copy);
}
ts.sys.writeFile('dist/cjs/package.json', JSON.stringify({ type: 'commonjs' }));
