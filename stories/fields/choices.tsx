import { useJaneField, type FieldHandle } from 'jane-forms/react';
import { Frame, Message } from './frame.js';

type Value = string | number | boolean;
type OptionOf<In> = In extends readonly (infer Item)[] ? Item : Exclude<In, ''>;

interface ChoiceProps<In> {
  /** A `jane.choice` or a `jane.choices`. */
  field: FieldHandle<In>;
  options: readonly { value: OptionOf<In> & Value; label: string }[];
}

/** One checkbox. */
export function Checkbox({ field }: { field: FieldHandle<boolean> }) {
  const box = useJaneField(field);
  return (
    <div className="field">
      <label className="tick" {...box.labelProps}>
        <input {...box.inputProps} />
        {box.label}
      </label>
      <Message of={box} />
    </div>
  );
}

/** Radios for a `choice`, and checkboxes for `choices`. */
export function OptionGroup<In extends Value | Value[]>({ field, options }: ChoiceProps<In>) {
  const group = useJaneField<Value | Value[], unknown>(field);
  return (
    <fieldset className="field">
      <legend className="caption">
        {group.label} {!group.isRequired && <span>Optional</span>}
      </legend>
      <div className="options">
        {options.map(({ value, label }) => (
          <label key={label} className="tick">
            <input {...group.optionProps(value)} />
            {label}
          </label>
        ))}
      </div>
      <Message of={group} />
    </fieldset>
  );
}

/** A select for a `choice`, and a multi-select for `choices`. */
export function Select<In extends Value | Value[]>({ field, options }: ChoiceProps<In>) {
  const select = useJaneField<Value | Value[], unknown>(field);
  return (
    <Frame of={select}>
      <select className="control" {...select.inputProps}>
        {!select.inputProps.multiple && <option value="">Choose…</option>}
        {options.map(({ value, label }) => (
          <option key={label} value={String(value)}>
            {label}
          </option>
        ))}
      </select>
    </Frame>
  );
}
