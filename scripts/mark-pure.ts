import ts from 'typescript';
import type { Plugin } from 'vite';

/**
 * Marks the calls that make top-level constants as pure, so that a bundler drops the rules an app
 * does not use. No module in src has an effect on import, and this keeps the marks out of the source.
 */
export function markPure(): Plugin {
  return {
    name: 'mark-pure',
    enforce: 'pre',
    apply: (config) => !!config.build?.lib,
    transform(code, id) {
      if (!/\.tsx?$/.test(id)) return undefined;
      const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest);
      const starts = new Set<number>();
      const visit = (node: ts.Node): void => {
        if (ts.isFunctionLike(node) || ts.isClassLike(node)) return;
        if (ts.isCallExpression(node) || ts.isNewExpression(node)) starts.add(node.getStart(file));
        ts.forEachChild(node, visit);
      };
      file.statements.filter(ts.isVariableStatement).forEach(visit);
      const marked = [...starts]
        .sort((a, b) => b - a)
        .reduce((text, start) => `${text.slice(0, start)}/* @__PURE__ */ ${text.slice(start)}`, code);
      // No line moves, so the source map stays right enough.
      return { code: marked, map: null };
    },
  };
}
