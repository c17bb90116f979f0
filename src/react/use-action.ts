import { startTransition, useEffect, useMemo, useState } from 'react';
import { isThenable } from '../core/values/values.js';

/** Runs a React 19 action. Calling it ourselves keeps React from resetting the controls afterwards. */
interface ActionRunner {
  /** Runs `action` in a transition, and settles when it has finished. */
  run(action: () => unknown): Promise<unknown>;
  /** Keeps `useFormStatus` pending until the action runs or `submit` ends. React allows this only in the submit event. */
  awaitRun(submit: Promise<unknown>): void;
}

export function useAction(): ActionRunner {
  const [committed, setCommitted] = useState<{ resolve(): void }>();
  useEffect(() => committed?.resolve(), [committed]);
  return useMemo(() => createRunner(setCommitted), []);
}

function createRunner(onCommit: (waiter: { resolve(): void }) => void): ActionRunner {
  let isRunning = false;
  let onRun: (() => void) | undefined;
  // React 19 keeps a transition pending until the promise settles. React 18's types allow none.
  const pendUntil = (promise: Promise<unknown>): void => promise.catch(() => {}) as never;

  return {
    run(action) {
      isRunning = true;
      return new Promise((resolve, reject) => {
        startTransition(() => {
          try {
            const reply = action();
            // The function from `useActionState` returns nothing, and only the commit tells that it has finished.
            if (!isThenable(reply)) return onCommit({ resolve: () => resolve(reply) });
            resolve(reply);
            return pendUntil(Promise.resolve(reply));
          } catch (cause) {
            reject(cause);
          }
        });
        onRun?.();
      }).finally(() => (isRunning = false));
    },

    awaitRun(submit) {
      if (isRunning) return;
      const run = new Promise<void>((resolve) => (onRun = resolve));
      startTransition(() => pendUntil(Promise.race([run, submit])));
    },
  };
}
