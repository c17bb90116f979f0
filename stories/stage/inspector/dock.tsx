import { JaneInspector } from 'jane-forms/devtools';
import { useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react';
import './dock.css';
import { getReported, reportUnowned, subscribeToReported } from './reported.js';

function Inspectors() {
  const stores = useSyncExternalStore(subscribeToReported, getReported);
  return (
    <aside className="inspectors">
      {stores.map((store, at) => (
        <JaneInspector key={at} form={store} label={at ? `Form inspector ${at + 1}` : undefined} />
      ))}
    </aside>
  );
}

/** A story, and beside it an inspector for each of its forms. Opening it keeps what was typed. */
export function InspectorDock({ isOpen, children }: { isOpen: boolean; children: ReactNode }) {
  // A layout effect, so that it ends before the next story's effects make their store.
  useLayoutEffect(() => () => reportUnowned(undefined), []);
  return (
    <div className={isOpen ? 'inspector-dock' : undefined}>
      <div>{children}</div>
      {isOpen && <Inspectors />}
    </div>
  );
}
