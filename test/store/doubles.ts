/** A function whose promises the test settles, in any order. */
export function slow() {
  const calls = [];
  const call = (...args) => new Promise((answer, fail) => calls.push({ args, answer, fail }));
  return { call, calls, asked: () => calls.map(({ args }) => args[0]) };
}

export const tick = () => new Promise((resolve) => setImmediate(resolve));

export const rowsOf = (list) => list.getState().rows.map(({ field }) => field);

export const messageOf = (handle) => handle.getState().userMessage;

export const REQUIRED = 'This field is required.';
