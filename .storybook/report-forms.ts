import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

const pathTo = (file: string) => normalizePath(fileURLToPath(new URL(`../${file}`, import.meta.url)));

/** By the time a plugin sees them, the package's names have become these paths. */
const STAND_INS = new Map([
  [pathTo('src/index.ts'), pathTo('stories/stage/inspector/reporting-core.ts')],
  [pathTo('src/react/index.ts'), pathTo('stories/stage/inspector/reporting-react.ts')],
]);

/**
 * Gives the form stories a `jane-forms` that reports each form to the inspector's dock. Their own code,
 * which readers copy from the Code panel, then needs no word about it.
 */
export function reportForms(): Plugin {
  const formStories = pathTo('stories/forms/');
  return {
    name: 'report-forms',
    enforce: 'pre',
    resolveId: (id, importer) =>
      importer?.startsWith(formStories) ? STAND_INS.get(normalizePath(id)) : undefined,
  };
}
