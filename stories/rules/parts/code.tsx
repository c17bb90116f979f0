import type { ReactNode } from 'react';
import { printValue } from '../../../catalog/notation/print.js';

const TOKEN =
  /(?<string>'(?:[^'\\]|\\.)*')|\b(?:(?<keyword>import|from|const|await|new)\b(?!:)|(?<literal>\d[\w.]*|true|false|null|undefined|NaN|Infinity)\b|(?<call>\w+(?=\()))/g;
const UNSEEN = /( |\\u\{\w+\}|\\u\w{4}|\\.)/;

const NAMES: Record<string, string> = {
  '\\n': 'LF',
  '\\r': 'CR',
  '\\t': 'TAB',
  '\\u00a0': 'NBSP',
  '\\u200b': 'ZWSP',
  '\\u200d': 'ZWJ',
  '\\u202e': 'RLO',
  '\\ufeff': 'BOM',
};

/** A string literal with a dot on each space, and a badge for each escape. */
function reveal(literal: string): ReactNode[] {
  return literal.split(UNSEEN).map((part, index) => {
    if (part === ' ')
      return (
        <span key={index} className="space">
          {part}
        </span>
      );
    const name = NAMES[part] ?? (part.startsWith('\\u') && `U+${part.replace(/[\\u{}]/g, '').toUpperCase()}`);
    return name ? (
      <span key={index} className="unseen" title={part}>
        {name}
      </span>
    ) : (
      part
    );
  });
}

/** Coloured JavaScript. With `revealing`, invisible characters in strings are shown. */
export function Code({ source, revealing }: { source: string; revealing?: boolean }) {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: text, index, groups = {} } of source.matchAll(TOKEN)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    parts.push(
      source.slice(end, index),
      <span key={index} className={`token-${kind}`}>
        {revealing && kind === 'string' ? reveal(text) : text}
      </span>,
    );
    end = index + text.length;
  }
  return (
    <code className="source">
      {parts}
      {source.slice(end)}
    </code>
  );
}

/** Any value, with nothing about it hidden. */
export const Value = ({ of }: { of: unknown }) => <Code source={printValue(of)} revealing />;
