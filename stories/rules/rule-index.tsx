import { useState } from 'react';
import { STAGE_NOTES, STAGES, VALUE_TYPES, type Entry, type Stage } from '../../catalog/entry.js';
import { catalog } from '../../catalog/index.js';
import { search, type Filter } from '../../catalog/search.js';
import { INDEX_ID } from './address.js';
import { Page } from './parts/page.js';
import { Prose } from './parts/prose.js';
import { RuleCards } from './parts/rule-cards.js';
import { Switch } from './parts/switch.js';

/** Most visitors come for a validator, and few for a scan. */
const BY_DEMAND: readonly Stage[] = ['validate', 'boundary', 'parse', 'normalize', 'scan'];

const NO_FILTER: Filter = { query: '' };

function ByStage({ entries }: { entries: readonly Entry[] }) {
  return BY_DEMAND.map((stage) => {
    const ofStage = entries.filter((entry) => entry.stage === stage);
    return (
      ofStage.length > 0 && (
        <section key={stage} className="index-group">
          <h2>
            {STAGE_NOTES[stage].title} <span className="count">{ofStage.length}</span>
          </h2>
          <p className="muted">
            <Prose text={STAGE_NOTES[stage].about} />
          </p>
          <RuleCards entries={ofStage} />
        </section>
      )
    );
  });
}

interface Props {
  initial?: Filter;
  onFilter?(filter: Filter): void;
}

/** Every rule, searchable and filtered. */
export function RuleIndex({ initial = NO_FILTER, onFilter }: Props) {
  const [filter, setFilter] = useState(initial);
  const found = search(filter);
  function change(next: Filter) {
    setFilter(next);
    onFilter?.(next);
  }

  return (
    <Page current={INDEX_ID}>
      <header className="page-head">
        <h1>Rule browser</h1>
        <p>
          Find a rule, try it on your own values, and copy the code. Every answer here comes from the real
          rule.
        </p>
      </header>
      <div className="panel filters" role="search">
        <input
          type="search"
          aria-label="Search the rules"
          placeholder="Name, purpose or event code"
          spellCheck={false}
          autoCapitalize="off"
          value={filter.query}
          onChange={(event) => change({ ...filter, query: event.target.value })}
        />
        <Switch
          pills
          label="Stage"
          options={['all', ...STAGES]}
          value={filter.stage ?? 'all'}
          onChange={(stage) => change({ ...filter, stage: stage === 'all' ? undefined : stage })}
        />
        <Switch
          pills
          label="Value type"
          options={['all', ...VALUE_TYPES]}
          value={filter.type ?? 'all'}
          onChange={(type) => change({ ...filter, type: type === 'all' ? undefined : type })}
        />
      </div>
      <div className="tally">
        <p role="status">
          {found.length
            ? `${found.length} of ${catalog.length} rules`
            : 'No rule matches. Try fewer words, or another stage or type.'}
        </p>
        {(filter.query || filter.stage || filter.type) && (
          <button type="button" className="button" onClick={() => change(NO_FILTER)}>
            Show all
          </button>
        )}
      </div>
      {filter.query.trim() ? <RuleCards entries={found} /> : <ByStage entries={found} />}
    </Page>
  );
}
