import type { Entry } from '../../../catalog/entry.js';
import { storyIdOf } from '../address.js';
import { Prose } from './prose.js';
import { StoryLink } from './story-link.js';

export const StageTag = ({ stage }: Pick<Entry, 'stage'>) => (
  <span className={`stage-tag ${stage}`}>{stage}</span>
);

/** Links to rules, each with what it does and its code. */
export function RuleCards({ entries }: { entries: readonly Entry[] }) {
  if (!entries.length) return null;
  return (
    <ul className="rule-cards">
      {entries.map((entry) => (
        <li key={entry.name}>
          <div className="card-head">
            <StoryLink to={storyIdOf(entry)}>{entry.name}</StoryLink>
            <StageTag stage={entry.stage} />
          </div>
          <p>
            <Prose text={entry.about + entry.aliases.map((alias) => ` Also \`${alias}\`.`).join('')} />
          </p>
          <code className="card-code">{entry.codes[0]}</code>
        </li>
      ))}
    </ul>
  );
}
