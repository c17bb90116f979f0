import type { Entry } from '../../../catalog/entry.js';
import { catalog } from '../../../catalog/index.js';
import { useLanguage } from '../../stage/language.js';
import { addressOf, storyIdOf } from '../address.js';
import { CopyButton } from '../parts/copy-button.js';
import { Page } from '../parts/page.js';
import { Prose } from '../parts/prose.js';
import { RuleCards, StageTag } from '../parts/rule-cards.js';
import { LiveForm } from './live-form.js';
import { LiveValue } from './live-value.js';

/** The catalog keeps like rules together, so a rule's neighbours are its nearest kin. */
function neighboursOf(entry: Entry): Entry[] {
  const distance = (other: Entry): number => Math.abs(catalog.indexOf(other) - catalog.indexOf(entry));
  return catalog
    .filter((other) => other !== entry && other.stage === entry.stage)
    .filter((other) => entry.stage !== 'validate' || other.types[0] === entry.types[0])
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 3);
}

/** One rule's own page. */
export function RulePage({ entry }: { entry: Entry }) {
  const { locale } = useLanguage();
  const Live = entry.stage === 'boundary' ? LiveForm : LiveValue;
  return (
    <Page>
      <header className="page-head">
        <div className="title-row">
          <h1 className="rule-name">{entry.name}</h1>
          <StageTag stage={entry.stage} />
          <CopyButton label="Copy link" text={addressOf(storyIdOf(entry), locale)} />
        </div>
        <p>
          <Prose text={entry.about} />
        </p>
      </header>
      <Live entry={entry} />
      <section className="index-group">
        <h2>See also</h2>
        <RuleCards entries={neighboursOf(entry)} />
      </section>
    </Page>
  );
}
