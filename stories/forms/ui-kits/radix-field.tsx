import * as Select from '@radix-ui/react-select';
import { useJaneField, type FieldHandle } from 'jane-forms/react';
import { Frame } from '../../fields/index.js';
import './radix-field.css';

export function RadixField({ field, options }: { field: FieldHandle<string>; options: readonly string[] }) {
  const select = useJaneField(field);
  const { name, value, onChange, ...trigger } = select.controlProps;
  return (
    <Frame of={select}>
      <Select.Root name={name} value={value} onValueChange={(next) => next && onChange(next)}>
        <Select.Trigger {...trigger} className="control radix-trigger">
          <Select.Value placeholder="Choose…" />
          <Select.Icon>▾</Select.Icon>
        </Select.Trigger>
        <Select.Content position="popper" sideOffset={4} className="radix-menu" aria-label={select.label}>
          <Select.Viewport>
            {options.map((option) => (
              <Select.Item key={option} value={option}>
                <Select.ItemText>{option}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Root>
    </Frame>
  );
}
