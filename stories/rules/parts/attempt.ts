export type Attempt<T> = { value: T; mistake?: undefined } | { value?: undefined; mistake: string };

/** Runs something made from what was typed, and turns an exception into a message. */
export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return { value: work() };
  } catch (cause) {
    return { mistake: cause instanceof Error ? cause.message : String(cause) };
  }
}
