import type { ReactNode } from 'react';
import { argumentsOf, joinArguments } from '../../../catalog/chain.js';
import type { Entry, Source } from '../../../catalog/entry.js';
import { snippetsOf } from '../../../catalog/snippets.js';
import { Panel } from '../parts/panel.js';
import { Snippets } from '../parts/snippets.js';
import { Reference } from './reference.js';

interface Props {
  entry: Entry;
  /** What last ran, for the code. Without it, the code shows the first example. */
  ran: { value: Source; args: Source } | undefined;
  children: ReactNode;
}

/** The live controls, beside the reference and the code. */
export function Workbench({ entry, ran, children }: Props) {
  const { value, args } = ran ?? { value: entry.examples[0].value, args: joinArguments(argumentsOf(entry)) };
  return (
    <div className="columns">
      <div className="column">
        <Panel title="Try it">{children}</Panel>
      </div>
      <div className="column">
        <Snippets snippets={snippetsOf(entry, value, args)} />
        <Reference entry={entry} />
      </div>
    </div>
  );
}
