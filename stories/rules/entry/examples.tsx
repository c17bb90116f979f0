import { useMemo } from 'react';
import { argumentsOf, joinArguments } from '../../../catalog/chain.js';
import type { Entry, Example } from '../../../catalog/entry.js';
import { runExample } from '../../../catalog/run.js';
import { useLanguage } from '../../stage/language.js';
import { Code } from '../parts/code.js';
import { Mark, summarize } from './outcome.js';

/** A rule's examples to click, each marked with what the rule makes of it in this locale. */
export function Examples({ entry, onPick }: { entry: Entry; onPick(example: Example): void }) {
  const language = useLanguage();
  const summaries = useMemo(
    () => entry.examples.map((example) => summarize(entry, runExample(entry, example, language))),
    [entry, language],
  );
  const usual = joinArguments(argumentsOf(entry));
  return (
    <div role="group" aria-label="Examples">
      <span className="caption">Examples</span>
      <div className="chips">
        {entry.examples.map((example, index) => {
          const args = joinArguments(argumentsOf(entry, example));
          return (
            <button key={index} type="button" onClick={() => onPick(example)}>
              <Mark tone={summaries[index]!.tone} />
              <span className="visually-hidden">{summaries[index]!.word}: </span>
              <span>
                <Code source={example.value} revealing />
                {args !== usual && (
                  <>
                    {' '}
                    <span className="muted">with</span> <Code source={args} />
                  </>
                )}
              </span>
            </button>
          );
        })}
      </div>
    </div>
  );
}
