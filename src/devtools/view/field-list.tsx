import { useState, type KeyboardEvent, type ReactElement } from 'react';
import type { FieldReport } from '../report/report.js';
import { FieldRow } from './field-row.js';
import { styles } from './styles.js';

const PAGE_SIZE = 25;

/**
 * A control whose `form` attribute names no form belongs to none. So a `<form>` around the inspector
 * neither posts nor resets it, and Enter in it submits nothing.
 */
const NO_FORM = 'jane-inspector-no-form';

/** For a `<form>` whose own key handler submits it. */
function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.stopPropagation();
}

function PageButton({ name, onPress }: { name: string; onPress: (() => void) | undefined }): ReactElement {
  // `disabled` would drop the focus when a press reaches the last page.
  return (
    <button
      type="button"
      form={NO_FORM}
      aria-disabled={!onPress}
      style={{ ...styles.button, opacity: onPress ? 1 : 0.5 }}
      onClick={onPress}
    >
      {name}
    </button>
  );
}

/** The fields that match the filter, a page at a time. */
export function FieldList({ fields }: { fields: readonly FieldReport[] }): ReactElement {
  const [filter, setFilter] = useState('');
  const [onlyIssues, setOnlyIssues] = useState(false);
  const [wantedPage, setPage] = useState(0);

  const sought = filter.trim().toLowerCase();
  const matches = fields.filter(
    ({ label, name, tone }) =>
      (!onlyIssues || tone === 'bad') && (!sought || `${label}\n${name}`.toLowerCase().includes(sought)),
  );
  const lastPage = Math.max(0, Math.ceil(matches.length / PAGE_SIZE) - 1);
  const page = Math.min(wantedPage, lastPage);
  const start = page * PAGE_SIZE;
  const rows = matches.slice(start, start + PAGE_SIZE);

  return (
    <div style={styles.stack} onKeyDown={keepEnter}>
      <div style={styles.bar}>
        <label style={{ ...styles.labelled, flex: '1 1 180px' }}>
          Filter
          <input
            type="search"
            form={NO_FORM}
            autoComplete="off"
            size={8}
            style={styles.filter}
            value={filter}
            onChange={({ target }) => {
              setFilter(target.value);
              setPage(0);
            }}
          />
        </label>
        <label style={styles.labelled}>
          <input
            type="checkbox"
            role="switch"
            form={NO_FORM}
            checked={onlyIssues}
            onChange={({ target }) => {
              setOnlyIssues(target.checked);
              setPage(0);
            }}
          />
          Only with issues
        </label>
      </div>
      {lastPage > 0 && (
        <div style={styles.bar}>
          <PageButton name="Previous" onPress={page > 0 ? () => setPage(page - 1) : undefined} />
          <PageButton name="Next" onPress={page < lastPage ? () => setPage(page + 1) : undefined} />
          <span aria-live="polite">{`${start + 1}–${start + rows.length} of ${matches.length}`}</span>
        </div>
      )}
      {rows.length ? (
        <ul aria-label="Fields" style={styles.list}>
          {rows.map((field) => (
            <FieldRow key={field.id} field={field} />
          ))}
        </ul>
      ) : (
        <div>No field matches.</div>
      )}
    </div>
  );
}
