import { useMemo, useState } from 'react';
import { MODES } from '../../../catalog/entry.js';
import { entryOf } from '../../../catalog/index.js';
import { useLanguage } from '../../stage/language.js';
import { PLAYGROUND_ID } from '../address.js';
import { attempt } from '../parts/attempt.js';
import { valueOf } from '../parts/draft.js';
import { Page } from '../parts/page.js';
import { Panel } from '../parts/panel.js';
import { Snippets } from '../parts/snippets.js';
import { Switch } from '../parts/switch.js';
import { useSettled } from '../parts/use-settled.js';
import { ValueInput } from '../parts/value-input.js';
import { Analysis } from './analysis.js';
import { codeOf, EXTRAS, mistakeIn, POLICIES, runRecipe, type Recipe } from './recipe.js';
import { SAMPLES } from './samples.js';
import { Steps } from './steps.js';
import { Track } from './track.js';

const POLICY_NOTES: Record<Recipe['policy'], string> = {
  default: 'An error rejects, and a warning does not.',
  lax: 'Lowers every event a level, so a failed rule only warns.',
  strict: 'Scans, raises every event a level, and sends some hazards to review.',
};

function Settings({ recipe, change }: { recipe: Recipe; change(part: Partial<Recipe>): void }) {
  const { mode, policy, extras } = recipe;
  const toggle = (extra: string) =>
    change({
      extras: extras.includes(extra) ? extras.filter((other) => other !== extra) : [...extras, extra],
    });
  return (
    <div className="settings">
      <Switch label="Mode" options={MODES} value={mode} onChange={(next) => change({ mode: next })} />
      <Switch
        label="Policy"
        options={['strict', 'default', 'lax']}
        value={policy}
        onChange={(next) => change({ policy: next, mode: POLICIES[next].mode })}
      />
      <p className="muted">{POLICY_NOTES[policy]}</p>
      <div className="extras">
        {Object.entries(EXTRAS).map(([extra, label]) => (
          <label key={extra}>
            <input type="checkbox" checked={extras.includes(extra)} onChange={() => toggle(extra)} /> {label}
          </label>
        ))}
      </div>
    </div>
  );
}

interface Props {
  initial?: Recipe;
  onChange?(recipe: Recipe): void;
}

/** Composes a pipeline, and follows a value through it. */
export function Playground({ initial = SAMPLES['A pasted price'], onChange }: Props) {
  const language = useLanguage();
  const [recipe, setRecipe] = useState(initial);
  const { value, mistake } = useMemo(() => attempt(() => valueOf(recipe.draft)), [recipe.draft]);
  const canRun = !mistake && !recipe.steps.some(mistakeIn);
  const running = useMemo(
    () => (canRun ? attempt(() => runRecipe(recipe, value, language)) : undefined),
    [canRun, recipe, value, language],
  );
  const result = useSettled(running?.value);

  function change(part: Partial<Recipe>) {
    setRecipe({ ...recipe, ...part });
    onChange?.({ ...recipe, ...part });
  }

  return (
    <Page current={PLAYGROUND_ID}>
      <header className="page-head">
        <h1>Playground</h1>
        <p>Compose a pipeline, and watch a value pass through its five stages.</p>
        <div className="chips" role="group" aria-label="Samples">
          {Object.entries(SAMPLES).map(([name, sample]) => (
            <button key={name} type="button" onClick={() => change(sample)}>
              {name}
            </button>
          ))}
        </div>
      </header>
      <div className="columns playground">
        <Panel title="Pipeline">
          <ValueInput draft={recipe.draft} onChange={(draft) => change({ draft })} mistake={mistake} />
          <Steps steps={recipe.steps} onChange={(steps) => change({ steps })} />
        </Panel>
        <Panel title="Stages">
          <Settings recipe={recipe} change={change} />
          {result ? (
            <Track
              result={result}
              mode={recipe.mode}
              hasParser={recipe.steps.some(({ rule }) => entryOf(rule).stage === 'parse')}
            />
          ) : (
            !running?.value && (
              <p className="outcome idle">Not run. {running?.mistake ?? 'Mend the marked box first.'}</p>
            )
          )}
        </Panel>
        {result && (
          <>
            <div className="column">
              <Analysis result={result} />
            </div>
            <Snippets snippets={[{ title: 'On one value', code: codeOf(recipe) }]} />
          </>
        )}
      </div>
    </Page>
  );
}
