import { useRef, useState } from 'react';
import { callOf } from '../../../catalog/chain.js';
import { STAGE_NOTES, type Entry } from '../../../catalog/entry.js';
import { catalog, entryOf } from '../../../catalog/index.js';
import { storyIdOf } from '../address.js';
import { StageTag } from '../parts/rule-cards.js';
import { SourceBox } from '../parts/source-box.js';
import { StoryLink } from '../parts/story-link.js';
import { mistakeIn, stepOf, type Step } from './recipe.js';

const METHODS = catalog.filter((entry) => callOf(entry, ''));

const groupOf = ({ stage, types }: Entry): string =>
  STAGE_NOTES[stage].title + (stage === 'validate' ? `: ${types[0]}` : '');

const GROUPS = [...new Set(METHODS.map(groupOf))];

const nameOf = (entry: Entry): string => (entry.stage === 'parse' ? callOf(entry, '').slice(1) : entry.name);

/** The pipeline's steps: added, edited, moved and removed. */
export function Steps({ steps, onChange }: { steps: readonly Step[]; onChange(steps: Step[]): void }) {
  const [chosen, choose] = useState('minLength');
  const menu = useRef<HTMLSelectElement>(null);

  function remove(step: Step) {
    onChange(steps.filter((other) => other !== step));
    menu.current?.focus();
  }

  return (
    <>
      {steps.length > 0 && (
        <ol className="steps">
          {steps.map((step, index) => {
            const entry = entryOf(step.rule);
            const name = nameOf(entry);
            const takesMessage = entry.stage !== 'normalize';
            return (
              <li key={step.key}>
                <div className="step-head">
                  <StoryLink to={storyIdOf(entry)}>{name}</StoryLink>
                  <StageTag stage={entry.stage} />
                  <button
                    type="button"
                    className="button"
                    aria-label={`Move ${name} up`}
                    aria-disabled={!index}
                    onClick={() => index && onChange(steps.toSpliced(index - 1, 2, step, steps[index - 1]!))}
                  >
                    ↑
                  </button>
                  <button
                    type="button"
                    className="button"
                    aria-label={`Remove ${name}`}
                    onClick={() => remove(step)}
                  >
                    ✕
                  </button>
                </div>
                {(takesMessage || entry.parameters.length > 0) && (
                  <SourceBox
                    label={<span className="visually-hidden">Arguments of {name}</span>}
                    text={step.args}
                    placeholder={[
                      ...entry.parameters.map((parameter) => parameter.name),
                      ...(takesMessage ? ['message?'] : []),
                    ].join(', ')}
                    mistake={mistakeIn(step)}
                    onChange={(args) => onChange(steps.with(index, { ...step, args }))}
                  />
                )}
              </li>
            );
          })}
        </ol>
      )}
      <div className="add-step">
        <select
          ref={menu}
          aria-label="Rule to add"
          value={chosen}
          onChange={(event) => choose(event.target.value)}
        >
          {GROUPS.map((group) => (
            <optgroup key={group} label={group}>
              {METHODS.filter((entry) => groupOf(entry) === group).map((entry) => (
                <option key={entry.name} value={entry.name}>
                  {nameOf(entry)}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
        <button type="button" className="button primary" onClick={() => onChange([...steps, stepOf(chosen)])}>
          Add step
        </button>
      </div>
    </>
  );
}
