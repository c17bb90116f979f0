import type { CSSProperties } from 'react';
import type { Tone } from '../report/report.js';

// Text takes the page's colour and every fill is translucent, so it reads on light and dark pages alike.

const LINE = '1px solid rgba(128, 128, 128, 0.4)';
const FILL = 'rgba(128, 128, 128, 0.12)';
const MONO = 'ui-monospace, Menlo, Consolas, monospace';

/** The width of a disclosure triangle. */
export const INDENT = 14;

/** Colour only repeats what the words beside it say. */
export const TONES: Record<Tone, string> = {
  good: '#2f9e5b',
  bad: '#e5484d',
  waiting: '#d98a00',
  idle: '#8b8d98',
};

export const styles = {
  panel: {
    boxSizing: 'border-box',
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    gap: 12,
    padding: 12,
    border: LINE,
    borderRadius: 8,
    font: '13px/1.5 system-ui, sans-serif',
    textAlign: 'left',
    overflowWrap: 'anywhere',
  },
  stack: { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 8 },
  title: { fontSize: 15, fontWeight: 600 },
  heading: { marginBottom: 4, paddingBottom: 4, borderBottom: LINE, fontWeight: 600 },
  strong: { fontWeight: 600 },
  muted: { opacity: 0.8 },
  code: { fontFamily: MONO, fontSize: 12 },
  mark: {
    margin: '0 1px',
    padding: '0 2px',
    borderRadius: 3,
    background: 'rgba(217, 138, 0, 0.3)',
    whiteSpace: 'nowrap',
  },
  list: { margin: 0, padding: 0, listStyle: 'none' },
  blockers: { padding: '8px 10px', borderRadius: 6, background: FILL },
  bar: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '6px 12px' },
  filter: {
    boxSizing: 'border-box',
    flex: '1 1 140px',
    minWidth: 0,
    padding: '4px 8px',
    border: '1px solid rgb(128, 128, 128)',
    borderRadius: 6,
    background: 'transparent',
    color: 'inherit',
    font: 'inherit',
  },
  labelled: { display: 'flex', alignItems: 'center', gap: 6, minHeight: 24, whiteSpace: 'nowrap' },
  button: {
    width: 'auto',
    padding: '4px 10px',
    border: LINE,
    borderRadius: 6,
    background: FILL,
    color: 'inherit',
    font: 'inherit',
  },
  row: { padding: '6px 0 6px 10px', borderTop: LINE },
  // Without the offset, the focus ring runs through the triangle.
  opener: { cursor: 'pointer', outlineOffset: 3 },
  line: { display: 'block', paddingLeft: INDENT },
  stages: {
    display: 'grid',
    gridTemplateColumns: 'max-content minmax(0, 1fr)',
    gap: '2px 12px',
    margin: `6px 0 2px ${INDENT}px`,
    padding: '6px 10px',
    borderRadius: 6,
    background: FILL,
  },
  term: { margin: 0, fontWeight: 600 },
  definition: { margin: 0 },
} satisfies Record<string, CSSProperties>;
