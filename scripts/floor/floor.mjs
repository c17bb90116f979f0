// The oldest browsers that the package supports, by their names in MDN's compatibility data.
export const FLOOR = { chrome: '112', edge: '112', firefox: '111', safari: '16.4', safari_ios: '16.4' };

/** The same as a bundler spells it. */
export const TARGETS = Object.entries(FLOOR).map(([name, version]) => name.replace('safari_', '') + version);

export const README_SENTENCE =
  `It needs Chrome ${FLOOR.chrome}, Edge ${FLOOR.edge}, Firefox ${FLOOR.firefox}, ` +
  `Safari ${FLOOR.safari} or iOS ${FLOOR.safari_ios}, or later.`;
