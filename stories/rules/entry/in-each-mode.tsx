import { useMemo } from 'react';
import { MODES, type Entry, type Source } from '../../../catalog/entry.js';
import { runInMode } from '../../../catalog/run.js';
import { Badge } from '../parts/badge.js';
import { Value } from '../parts/code.js';
import { useLanguage } from '../../stage/language.js';
import { useSettled } from '../parts/use-settled.js';

/** The same value in a whole pipeline, where each mode scans or cleans it before the rule sees it. */
export function InEachMode({ entry, value, args }: { entry: Entry; value: unknown; args: Source }) {
  const language = useLanguage();
  const results = useSettled(
    useMemo(
      () => Promise.all(MODES.map((mode) => runInMode(entry, value, args, mode, language))),
      [entry, value, args, language],
    ),
  );
  return (
    <div role="group" aria-label="In a whole pipeline">
      <span className="caption">In a whole pipeline</span>
      <ul className="modes">
        {results?.map((result, index) => (
          <li key={index}>
            <strong>{MODES[index]}</strong>
            <span>
              <Value of={result.value} />
              {result.events.some(({ kind }) => kind === 'warn') && (
                <span className="muted"> with a warning</span>
              )}
              {!entry.modes.includes(MODES[index]!) && <span className="muted"> rule not run</span>}
            </span>
            <Badge of={result.decision.code} />
          </li>
        ))}
      </ul>
    </div>
  );
}
