import { readdirSync, readFileSync } from 'node:fs';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

function expand(subpath, target) {
  if (!subpath.includes('*')) return [subpath];
  const [folder, extension] = target.split('*');
  const files = readdirSync(folder).filter((file) => file.endsWith(extension));
  return files.sort().map((file) => subpath.replace('*', file.slice(0, -extension.length)));
}

/** Every name that the built package can be imported by. */
export const entryPoints = () =>
  Object.entries(exports)
    .flatMap(([subpath, target]) => (target?.default ? expand(subpath, target.default) : []))
    .map((subpath) => name + subpath.slice(1));
