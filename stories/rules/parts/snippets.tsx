import { useState } from 'react';
import type { Snippet } from '../../../catalog/snippets.js';
import { Code } from './code.js';
import { CopyButton } from './copy-button.js';
import { Panel } from './panel.js';
import { Switch } from './switch.js';

// A pasted value can be huge. It is cut on screen, and copied whole.
const LONGEST_LINE = 400;

/** Code to copy, in each of the ways that it can be written. */
export function Snippets({ snippets }: { snippets: readonly Snippet[] }) {
  const [chosen, choose] = useState('');
  const { title, code } = snippets.find((snippet) => snippet.title === chosen) ?? snippets[0]!;
  return (
    <Panel title="Code" aside={<CopyButton label="Copy code" text={code} />}>
      {snippets.length > 1 && (
        <Switch
          label="Way of use"
          hideLabel
          options={snippets.map((snippet) => snippet.title)}
          value={title}
          onChange={choose}
        />
      )}
      <pre className="snippet" tabIndex={0}>
        {code.split('\n').map((line, index) => (
          <span key={index}>
            <Code source={line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line} />
            {'\n'}
          </span>
        ))}
      </pre>
    </Panel>
  );
}
