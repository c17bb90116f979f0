import { resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  verbatimModuleSyntax: true,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
};

/** A path in the checkout, as TypeScript spells it. */
export const programPath = (...parts) => resolve(...parts).replaceAll('\\', '/');

/**
 * Compiles a map of paths to code that is not on disk. From a path in the checkout,
 * `jane-forms` resolves through the package's own `exports` to the build.
 */
export function userProgram(files) {
  const host = ts.createCompilerHost(OPTIONS, true);
  const paths = [...files.keys()];
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) =>
    paths.some((file) => file.startsWith(path)) || ts.sys.directoryExists(path);
  return ts.createProgram(paths, OPTIONS, host);
}
