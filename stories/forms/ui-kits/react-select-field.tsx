import { useJaneField, type FieldHandle } from 'jane-forms/react';
import Select, { type CSSObjectWithLabel } from 'react-select';
import { Frame } from '../../fields/index.js';

interface ReactSelectFieldProps<Option> {
  field: FieldHandle<Option | null>;
  options: readonly Option[];
}

export function ReactSelectField<Option>({ field, options }: ReactSelectFieldProps<Option>) {
  const select = useJaneField(field);
  const {
    id,
    'aria-required': isRequired,
    'aria-describedby': describedBy,
    ...control
  } = select.controlProps;
  const box = (base: CSSObjectWithLabel) => ({
    ...base,
    minHeight: 42,
    borderRadius: 'var(--radius)',
    borderColor: select.userMessage ? 'var(--bad)' : 'var(--control-line)',
  });
  return (
    <Frame of={select}>
      <Select
        {...control}
        inputId={id}
        required={isRequired}
        // react-select keeps `aria-describedby` for its own announcements.
        aria-errormessage={describedBy}
        options={options}
        placeholder="Search…"
        styles={{ control: box, placeholder: (base) => ({ ...base, color: 'var(--muted)' }) }}
      />
    </Frame>
  );
}
