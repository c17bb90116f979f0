import type { ReactElement } from 'react';
import type { Blocker } from '../report/report.js';
import { styles } from './styles.js';
import { Visible } from './visible.js';

const MOST_BLOCKERS = 8;

export function Blockers({ blockers }: { blockers: readonly Blocker[] }): ReactElement {
  const more = blockers.length - MOST_BLOCKERS;
  return (
    <div style={styles.blockers}>
      <div style={styles.heading}>What blocks a submit</div>
      <ul aria-label="What blocks a submit" style={styles.list}>
        {blockers.slice(0, MOST_BLOCKERS).map(({ subject, reason }, at) => (
          <li key={at}>
            <bdi style={styles.strong}>{subject}</bdi>: <Visible text={reason} />
          </li>
        ))}
        {more > 0 && <li>and {more} more</li>}
        {!blockers.length && <li>Nothing</li>}
      </ul>
    </div>
  );
}
