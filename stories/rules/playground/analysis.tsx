import type { JaneResult } from 'jane-forms';
import { Capped } from '../parts/capped.js';
import { Value } from '../parts/code.js';
import { Panel } from '../parts/panel.js';

/** A result's diff and explanation. */
export function Analysis({ result: { diff, explain } }: { result: JaneResult }) {
  return (
    <>
      <Panel title="Diff">
        {!diff?.entries.length && <p className="muted">Normalization changed nothing.</p>}
        <Capped items={diff?.entries ?? []} className="diff">
          {({ kind, path, before, after }) => (
            <>
              <p>
                <code>{String(path)}</code> {kind}
              </p>
              {kind !== 'added' && (
                <p className="before">
                  <span>before</span> <Value of={before} />
                </p>
              )}
              {kind !== 'removed' && (
                <p className="after">
                  <span>after</span> <Value of={after} />
                </p>
              )}
            </>
          )}
        </Capped>
      </Panel>
      <Panel title="Explanation">
        {!explain?.steps.length && <p className="muted">Nothing happened to the value.</p>}
        <Capped items={explain?.steps ?? []} className="explanation">
          {({ stage, message }) => (
            <>
              <span className={`stage-tag ${stage}`}>{stage}</span> <span>{message}</span>
            </>
          )}
        </Capped>
      </Panel>
    </>
  );
}
