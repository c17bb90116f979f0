import { Fragment, memo, type ReactElement } from 'react';
import type { FieldReport, StageReport } from '../report/report.js';
import { INDENT, styles, TONES } from './styles.js';
import { RemarkText, Value } from './visible.js';

function Stages({ stages }: { stages: readonly StageReport[] }): ReactElement {
  if (!stages.length) return <div style={styles.line}>Its stages have not run.</div>;
  return (
    <dl style={styles.stages}>
      {stages.map(({ title, gave, remarks }) => (
        <Fragment key={title}>
          <dt style={styles.term}>{title}</dt>
          <dd style={styles.definition}>
            <Value of={gave} />
            {remarks.map((remark, at) => (
              <div key={at}>
                <RemarkText of={remark} />
              </div>
            ))}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

function Reading({ field: { reading, hiddenAs } }: { field: FieldReport }): ReactElement | null {
  if (!reading) return null;
  if (hiddenAs) return <span style={styles.line}>{`Input and value hidden: ${hiddenAs} `}</span>;
  return (
    <span style={styles.line}>
      <span style={styles.muted}>Typed</span> <Value of={reading.typed} />{' '}
      <span style={styles.muted}>→ means</span> <Value of={reading.means} />{' '}
    </span>
  );
}

function Row({ field }: { field: FieldReport }): ReactElement {
  const { label, name, reading, issues, tone, why, stages } = field;
  const overview = (
    <>
      <bdi style={{ ...styles.strong, marginLeft: reading ? 0 : INDENT }}>{label}</bdi>{' '}
      <bdi style={{ ...styles.code, ...styles.muted }}>{name}</bdi> <Reading field={field} />
      {issues.map((issue, at) => (
        <span key={at} style={styles.line}>
          <span style={styles.muted}>Issue:</span> <RemarkText of={issue} />{' '}
        </span>
      ))}
      <span style={styles.line}>{why}</span>
    </>
  );
  // A group or list goes through no stages, so it has nothing to open.
  return (
    <li style={{ ...styles.row, boxShadow: `inset 3px 0 ${TONES[tone]}` }}>
      {reading ? (
        <details>
          <summary style={styles.opener}>{overview}</summary>
          <Stages stages={stages} />
        </details>
      ) : (
        overview
      )}
    </li>
  );
}

/** A field's report stays the same object until it changes, so a keystroke draws one row. */
export const FieldRow = memo(Row);
