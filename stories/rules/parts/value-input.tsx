import { convert, draftOfFiles, type Draft } from './draft.js';
import { SourceBox } from './source-box.js';
import { Switch } from './switch.js';

const STARTERS = {
  number: '42',
  NaN: 'NaN',
  bigint: '42n',
  date: "new Date('2024-05-03')",
  array: "[1, 'two', null]",
  object: "{ id: 1, tags: ['a'] }",
  null: 'null',
};

interface Props {
  draft: Draft;
  onChange(draft: Draft): void;
  mistake: string | undefined;
}

/** Takes text as it is typed, any other value as a JavaScript literal, or files. */
export function ValueInput({ draft, onChange, mistake }: Props) {
  const { kind, text } = draft;
  return (
    <div className="value-input">
      <SourceBox
        label="Value"
        multiline
        text={text}
        mistake={mistake}
        placeholder={kind === 'Text' ? 'Empty text' : 'A JavaScript literal'}
        onChange={(next) => onChange({ kind, text: next })}
        aside={
          <Switch
            label="Enter the value as"
            hideLabel
            options={['Text', 'Any value']}
            value={kind}
            onChange={(next) => onChange(convert(draft, next))}
          />
        }
      />
      {kind === 'Any value' && (
        <div className="starters" role="group" aria-label="Start from">
          <span>Start from</span>
          {Object.entries(STARTERS).map(([name, source]) => (
            <button key={name} type="button" onClick={() => onChange({ kind, text: source })}>
              {name}
            </button>
          ))}
          <label>
            a file…
            <input
              type="file"
              multiple
              onChange={({ target }) => {
                if (target.files?.length) onChange(draftOfFiles([...target.files]));
                // Picking the same file again is a change too.
                target.value = '';
              }}
            />
          </label>
        </div>
      )}
    </div>
  );
}
