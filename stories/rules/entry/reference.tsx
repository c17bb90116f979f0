import { useMemo } from 'react';
import { MODES, type Entry } from '../../../catalog/entry.js';
import { messagesOf } from '../../../catalog/run.js';
import { signaturesOf } from '../../../catalog/signature.js';
import { useLanguage } from '../../stage/language.js';
import { Code } from '../parts/code.js';
import { Panel } from '../parts/panel.js';
import { Prose } from '../parts/prose.js';

function modesOf({ name, stage, modes, isRequested }: Entry): string {
  if (modes.length === MODES.length) return `Every mode: ${MODES.join(', ')}.`;
  const listed = modes.join(' and ');
  if (stage === 'scan') return `In ${listed} mode, and in the others after \`.scan()\`.`;
  if (isRequested) return `In ${listed} mode, once a pipeline calls \`.${name}()\`. Lossy.`;
  return `In ${listed} mode, by itself. ${modes.includes('moderate') ? 'Lossless' : 'Lossy'}.`;
}

/** The facts about a rule. Its messages come from running its examples. */
export function Reference({ entry }: { entry: Entry }) {
  const language = useLanguage();
  const codes = useMemo(() => messagesOf(entry, language), [entry, language]);
  const { method, plain } = signaturesOf(entry);
  return (
    <Panel title="Reference">
      <dl className="facts">
        <dt>Signature</dt>
        {method && (
          <dd className="signature">
            <Code source={method} />
          </dd>
        )}
        <dd className="signature">
          <Code source={plain} />
        </dd>
        {entry.aliases.length > 0 && <dt>Also named</dt>}
        {entry.aliases.map((alias) => (
          <dd key={alias}>
            <code>{alias}</code>
          </dd>
        ))}
        {entry.parameters.length > 0 && <dt>Arguments</dt>}
        {entry.parameters.map(({ name, about }) => (
          <dd key={name}>
            <code>{name}</code>: <Prose text={about} />
          </dd>
        ))}
        <dt>{entry.stage === 'parse' ? 'Gives' : 'Works on'}</dt>
        <dd>{entry.types.join(', ').replace('any', 'any value')}</dd>
        <dt>Modes</dt>
        <dd>
          <Prose text={modesOf(entry)} />
        </dd>
        <dt>Codes and messages</dt>
        {codes.map(({ code, messages }) => (
          <dd key={code}>
            <code>{code}</code>
            {messages.map((message) => (
              <p key={message} lang={language.locale}>
                {message}
              </p>
            ))}
          </dd>
        ))}
      </dl>
    </Panel>
  );
}
