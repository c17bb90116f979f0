const TAKEN = new Set(['admin', 'jane', 'support']);

/** Stands in for a request: it takes a moment to answer, and can be aborted as `fetch` can. */
export function isAvailable(username: string, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(!TAKEN.has(username)), 500);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}
