import { startTransition, useInsertionEffect, useMemo, useState } from 'react';
import { isThenable } from '../core/values/values.js';
import { cancelNextReset } from '../dom/page.js';
import type { FormPage, Transitions } from '../dom/state.js';
import { takeResult } from '../store/server-issues.js';
import { refuse } from '../store/submit.js';

/** React 19 keeps a transition pending until the promise settles. React 18's types allow none. */
const pendUntil = (promise: Promise<unknown>): void => promise.catch(() => {}) as never;

/** Runs a page's React 19 actions. Calling them ourselves keeps React from resetting the controls afterwards. */
export function useTransitions(page: FormPage): void {
  // State that is set in a transition is committed when that transition's actions have finished.
  const [finished, setFinished] = useState<{ end(): void }>();
  const [kept, setKept] = useState<object>();
  const [committed, setCommitted] = useState<{ end(): void }>();

  const mount = useMemo(() => createTransitions(page, setFinished, setKept, setCommitted), [page]);
  // Also in a hidden <Activity>, where no other effect runs. React allows no update this early.
  useInsertionEffect(() => finished && queueMicrotask(finished.end), [finished]);
  useInsertionEffect(() => committed?.end(), [committed]);
  useInsertionEffect(() => kept && cancelNextReset(page), [kept, page]);
  useInsertionEffect(() => mount(), [mount]);
}

/** Returns the function that gives the page its transitions, which returns the one for unmounting. */
function createTransitions(
  page: FormPage,
  setFinished: (waiter: { end(): void }) => void,
  setKept: (token: object) => void,
  setCommitted: (waiter: { end(): void }) => void,
): () => () => void {
  const { form } = page;
  let isMounted = false;
  let onRun: (() => void) | undefined;
  let onCommit: (() => void) | undefined;
  let running: Promise<unknown> | undefined;
  /** Ends the action that is running, if one is. */
  let giveUp: (() => void) | undefined;

  const transitions: Transitions = {
    run(action, attempt) {
      // The action of another record may still be running, and React commits only the later waiter.
      giveUp?.();
      const result = (running = new Promise((resolve, reject) => {
        giveUp = () => {};
        startTransition(() => {
          try {
            const reply = action();
            if (isThenable(reply)) {
              resolve(reply);
              return pendUntil(Promise.resolve(reply));
            }
            // The function from `useActionState` returns nothing. Its answer comes with a commit,
            // and never if the form is unmounted first.
            giveUp = () => resolve(refuse(attempt));
            if (!isMounted) giveUp();
            setFinished({
              end() {
                takeResult(form);
                resolve(reply);
              },
            });
          } catch (cause) {
            reject(cause);
          }
        });
        onRun?.();
      }));
      return result.finally(() => result === running && (giveUp = undefined));
    },

    // React lets a transition make `useFormStatus` pending only in the submit event itself.
    pendUntil(submit) {
      if (giveUp) return;
      const run = new Promise<void>((resolve) => (onRun = resolve));
      startTransition(() => pendUntil(Promise.race([run, submit])));
    },

    keepInput: () => startTransition(() => setKept({})),

    afterCommit(end) {
      if (isMounted) setCommitted({ end: (onCommit = end) });
      else end();
    },
  };

  return () => {
    page.transitions = transitions;
    isMounted = true;
    return () => {
      isMounted = false;
      giveUp?.();
      onCommit?.();
    };
  };
}
