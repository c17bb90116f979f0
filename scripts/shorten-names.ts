import { transform } from 'esbuild';
import type { Plugin } from 'vite';
import shortNames from './short-names.json' with { type: 'json' };

/** Shortens the names of internal properties, which an app's minifier has to leave as they are. */
export function shortenNames(): Plugin {
  const mangleProps = new RegExp(`^(${Object.keys(shortNames).join('|')})$`);
  return {
    name: 'shorten-names',
    apply: (config) => !!config.build?.lib,
    renderChunk: (code) =>
      transform(code, { mangleProps, mangleCache: shortNames, sourcemap: true, charset: 'utf8' }),
  };
}
