import type { Entry } from '../../../catalog/entry.js';
import type { Verdict } from '../../../catalog/run.js';
import type { Attempt } from '../parts/attempt.js';
import { Value } from '../parts/code.js';
import { Events } from '../parts/events.js';

const MARKS = { good: '✓', info: '→', warn: '!', bad: '✕', idle: '–' };

interface Summary {
  tone: keyof typeof MARKS;
  word: string;
}

/** A verdict in a word. */
export function summarize({ stage }: Entry, { events, step }: Verdict): Summary {
  if (stage === 'normalize')
    return step ? { tone: 'info', word: 'Changed' } : { tone: 'idle', word: 'Left alone' };
  if (stage === 'parse') return step ? { tone: 'good', word: 'Read' } : { tone: 'bad', word: 'Refused' };
  if (!events.length) return { tone: 'good', word: stage === 'scan' ? 'No hazard' : 'Passes' };
  return { tone: events[0]!.kind === 'warn' ? 'warn' : 'bad', word: stage === 'scan' ? 'Hazard' : 'Fails' };
}

export const Mark = ({ tone }: Pick<Summary, 'tone'>) => (
  <span className={`mark ${tone}`} aria-hidden="true">
    {MARKS[tone]}
  </span>
);

interface Props {
  entry: Entry;
  value: unknown;
  /** Absent while a box cannot be read. */
  verdict: Attempt<Verdict> | undefined;
}

/** What the rule made of the value. */
export function Outcome({ entry, value, verdict }: Props) {
  const found = verdict?.value;
  const { tone, word }: Summary = found ? summarize(entry, found) : { tone: 'idle', word: 'Not run' };
  return (
    <div className={`outcome ${tone}`} role="status" aria-label="Result">
      <p className="outcome-head">
        <Mark tone={tone} />
        <strong>{word}</strong>
        {found && (
          <span>
            <Value of={value} />
            {found.step && (
              <>
                {' '}
                → <Value of={found.step.nextValue} />
              </>
            )}
          </span>
        )}
      </p>
      {found ? (
        <Events events={found.events} withMetadata={!found.step} />
      ) : (
        <p className="mistake">{verdict?.mistake ?? 'Mend the marked box first.'}</p>
      )}
    </div>
  );
}
