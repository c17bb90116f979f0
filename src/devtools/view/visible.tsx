import type { ReactElement } from 'react';
import type { Printed, Remark } from '../report/report.js';
import { styles } from './styles.js';

/** Spaces at an edge or in a run; and any other space, control, or character that draws nothing. */
const INVISIBLE = /(^ +| +$| {2,}|(?! )[\p{Z}\p{Cc}\p{Cf}\p{Cs}\p{Default_Ignorable_Code_Point}\u2800])/u;

const SIGNS: Record<string, string> = { ' ': '·', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

const signOf = (character: string): string =>
  SIGNS[character] ?? `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

/** Text with its invisible characters spelt out. `<bdi>` keeps right-to-left text from reordering ours. */
export function Visible({ text }: { text: string }): ReactElement {
  // Splitting on a capturing group puts each match at an odd position.
  const pieces = text.split(INVISIBLE).map((piece, at) =>
    at % 2
      ? [...piece].map((character, within) => (
          <span key={`${at}.${within}`} dir="ltr" style={styles.mark}>
            {signOf(character)}
          </span>
        ))
      : piece,
  );
  return <bdi>{pieces}</bdi>;
}

/** A string is in quotes, so that "42" differs from 42. */
export function Value({ of }: { of: Printed }): ReactElement {
  if ('instead' in of) return <span>{of.instead}</span>;
  const quote = of.isString ? '"' : '';
  return (
    <span style={styles.code}>
      {quote}
      <Visible text={of.text} />
      {of.isCut ? '… (cut)' : quote}
    </span>
  );
}

export function RemarkText({ of: { code, wording } }: { of: Remark }): ReactElement {
  return (
    <>
      {wording === undefined ? 'Wording hidden' : <Visible text={wording} />}{' '}
      <span style={{ ...styles.code, ...styles.muted }}>
        <Visible text={code} />
      </span>
    </>
  );
}
