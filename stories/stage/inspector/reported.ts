import type { AnyDefinition, FormStore } from 'jane-forms';

// The forms of the story that is showing.

export type Store = FormStore<AnyDefinition>;

let stores: readonly Store[] = [];
const listeners = new Set<() => void>();

function setStores(next: readonly Store[]): void {
  stores = next;
  // A story may make a store while it renders, when React lets no other component update.
  queueMicrotask(() => listeners.forEach((listener) => listener()));
}

export const getReported = () => stores;

export function subscribeToReported(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Returns the function that takes it back. */
export function report(store: Store): () => void {
  setStores([...stores, store]);
  return () => setStores(stores.filter((other) => other !== store));
}

let withdrawUnowned: (() => void) | undefined;

/** A store made outside React never says that it is done, so it lasts until the next call. */
export function reportUnowned(store: Store | undefined): void {
  withdrawUnowned?.();
  withdrawUnowned = store && report(store);
}
