// Asks MDN's compatibility data about a feature, which is a path in it such as `api.FormData.FormData`.
import { createRequire } from 'node:module';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const entryOf = (feature) =>
  feature
    .split('.')
    .reduce((entry, key) => (entry && Object.hasOwn(entry, key) ? entry[key] : undefined), data);

export const isFeature = (feature) => !!entryOf(feature)?.__compat;

/** The features under this one, at any depth. */
export const partsOf = (feature) =>
  Object.keys(entryOf(feature) ?? {})
    .filter((key) => key !== '__compat')
    .flatMap((key) => [`${feature}.${key}`, ...partsOf(`${feature}.${key}`)]);

/** A number that sorts as the version does, so that 16.10 comes after 16.4. */
export function rank(version) {
  const [, major, minor = 0] = /^≤?(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return major ? major * 1000 + Number(minor) : Infinity;
}

/** The first version that has the feature under its own name and with no flag, if any has. */
export function firstVersion(feature, browser) {
  return [entryOf(feature).__compat.support[browser] ?? []]
    .flat()
    .filter(({ flags, prefix, alternative_name }) => !flags && !prefix && !alternative_name)
    .filter(({ version_removed, partial_implementation }) => !version_removed && !partial_implementation)
    .map(({ version_added }) => version_added)
    .find((version) => rank(version) < Infinity);
}
