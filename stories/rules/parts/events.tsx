import type { AnyEvent } from '../../../catalog/run.js';
import { Badge } from './badge.js';
import { Capped } from './capped.js';
import { Value } from './code.js';
import { Message } from './message.js';

/** Events, each with its message for people and, if asked, its metadata. */
export function Events({ events, withMetadata }: { events: readonly AnyEvent[]; withMetadata?: boolean }) {
  return (
    <Capped items={events} className="events">
      {({ kind, code, path, userMessage, message, metadata }) => {
        const facts = Object.entries(metadata).filter(([, fact]) => fact !== undefined);
        return (
          <>
            <p className="message">
              <Message text={userMessage ?? message} />
            </p>
            <p className="event-facts">
              <Badge of={kind} /> <code>{code}</code>
              {String(path) !== '$' && <code>at {String(path)}</code>}
              {withMetadata && facts.length > 0 && <Value of={Object.fromEntries(facts)} />}
            </p>
          </>
        );
      }}
    </Capped>
  );
}
