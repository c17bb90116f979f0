import type { JaneEvent, JaneResult, Mode, Phase } from 'jane-forms';
import type { ReactNode } from 'react';
import { Badge } from '../parts/badge.js';
import { Value } from '../parts/code.js';
import { Events } from '../parts/events.js';

const DECISIONS = {
  accept: { tone: 'good', text: 'The value is accepted.' },
  review: { tone: 'warn', text: 'The policy holds the value for a person to review.' },
  reject: { tone: 'bad', text: 'The value is rejected.' },
};

function toneOf(events: readonly JaneEvent[]): string {
  const kinds = new Set(events.map(({ kind }) => kind));
  if (kinds.has('error') || kinds.has('fatal')) return 'bad';
  return kinds.has('warn') ? 'warn' : kinds.size ? 'info' : 'idle';
}

interface StopProps {
  name: string;
  events?: readonly JaneEvent[];
  tone?: string;
  children: ReactNode;
}

function Stop({ name, events = [], tone = toneOf(events), children }: StopProps) {
  return (
    <li className={`stop-${tone}`} aria-label={name}>
      <h3>{name}</h3>
      <div>
        {children}
        <Events events={events} />
      </div>
    </li>
  );
}

const Note = ({ children }: { children: ReactNode }) => <p className="muted">{children}</p>;
const Carried = ({ value }: { value: unknown }) => (
  <p className="carried">
    <Value of={value} />
  </p>
);

interface Props {
  result: JaneResult;
  mode: Mode;
  hasParser: boolean;
}

/** The value as it leaves each stage, with that stage's events. */
export function Track({ result: { events, metadata, decision }, mode, hasParser }: Props) {
  const isSkipNotice = ({ code }: JaneEvent) => code === 'scan.is.disabled';
  const eventsOf = (stage: Phase) => events.filter((event) => event.phase === stage && !isSkipNotice(event));
  const { tone, text } = DECISIONS[decision.code];
  const checks = eventsOf('validate');
  return (
    <ol className="track">
      <Stop name="Input">
        <Carried value={metadata.raw} />
      </Stop>
      <Stop name="Scan" events={eventsOf('scan')}>
        {events.some(isSkipNotice) ? <Note>Off in {mode} mode.</Note> : <Carried value={metadata.safe} />}
      </Stop>
      <Stop name="Normalize" events={eventsOf('normalize')}>
        {mode === 'strict' ? <Note>Off in strict mode.</Note> : <Carried value={metadata.normalized} />}
      </Stop>
      <Stop name="Parse" events={eventsOf('parse')}>
        {hasParser ? <Carried value={metadata.final} /> : <Note>No parser in this pipeline.</Note>}
      </Stop>
      <Stop name="Validate" events={checks} tone={checks.length ? undefined : 'good'}>
        {!checks.length && <Note>Nothing to report.</Note>}
      </Stop>
      <Stop name="Decide" events={eventsOf('decide')} tone={tone}>
        <p className={`decision ${tone}`} role="status" aria-label="Decision">
          <Badge of={decision.code} /> {text}
        </p>
      </Stop>
    </ol>
  );
}
