import { useMemo, useState } from 'react';
import { argumentsOf, joinArguments } from '../../../catalog/chain.js';
import type { Entry, Example } from '../../../catalog/entry.js';
import { runRule } from '../../../catalog/run.js';
import { useLanguage } from '../../stage/language.js';
import { attempt } from '../parts/attempt.js';
import { draftOf, sourceOf, valueOf } from '../parts/draft.js';
import { ValueInput } from '../parts/value-input.js';
import { areReadable, Arguments } from './arguments.js';
import { Examples } from './examples.js';
import { InEachMode } from './in-each-mode.js';
import { Outcome } from './outcome.js';
import { Workbench } from './workbench.js';

/** Runs a rule on one value as it is typed. */
export function LiveValue({ entry }: { entry: Entry }) {
  const language = useLanguage();
  const [draft, setDraft] = useState(() => draftOf(entry.examples[0].value));
  const [boxes, setBoxes] = useState(() => argumentsOf(entry, entry.examples[0]));
  const { value, mistake } = useMemo(() => attempt(() => valueOf(draft)), [draft]);
  const args = joinArguments(boxes);
  const verdict =
    !mistake && areReadable(entry, boxes) ? attempt(() => runRule(entry, value, args, language)) : undefined;

  function pick(example: Example) {
    setDraft(draftOf(example.value));
    setBoxes(argumentsOf(entry, example));
  }

  return (
    <Workbench entry={entry} ran={verdict?.value && { value: sourceOf(draft), args }}>
      <Arguments entry={entry} args={boxes} onChange={setBoxes} />
      <ValueInput draft={draft} onChange={setDraft} mistake={mistake} />
      <Examples entry={entry} onPick={pick} />
      <Outcome entry={entry} value={value} verdict={verdict} />
      {verdict?.value && <InEachMode entry={entry} value={value} args={args} />}
    </Workbench>
  );
}
