import type { Entry, Parameter, Source } from '../../../catalog/entry.js';
import { readArguments, readValue } from '../../../catalog/notation/read.js';
import { attempt } from '../parts/attempt.js';
import { SourceBox } from '../parts/source-box.js';

function mistakeIn({ name }: Parameter, source: Source): string | undefined {
  if (name.startsWith('...')) return attempt(() => readArguments(source)).mistake;
  return name.endsWith('?') && !source.trim() ? undefined : attempt(() => readValue(source)).mistake;
}

export const areReadable = ({ parameters }: Entry, args: readonly Source[]): boolean =>
  parameters.every((parameter, index) => !mistakeIn(parameter, args[index]!));

interface Props {
  entry: Entry;
  args: readonly Source[];
  onChange(args: Source[]): void;
}

/** A box for each of a rule's arguments. */
export function Arguments({ entry, args, onChange }: Props) {
  if (!args.length) return null;
  return (
    <div className="arguments" role="group" aria-label="Arguments">
      {entry.parameters.map((parameter, index) => (
        <SourceBox
          key={parameter.name}
          label={
            <>
              {parameter.name} <span className="type">{parameter.type}</span>
            </>
          }
          text={args[index]!}
          placeholder={parameter.name.endsWith('?') ? 'Optional' : undefined}
          mistake={mistakeIn(parameter, args[index]!)}
          onChange={(text) => onChange(args.with(index, text))}
        />
      ))}
    </div>
  );
}
