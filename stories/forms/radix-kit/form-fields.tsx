import * as Checkbox from '@radix-ui/react-checkbox';
import * as RadioGroup from '@radix-ui/react-radio-group';
import * as Select from '@radix-ui/react-select';
import * as Switch from '@radix-ui/react-switch';
import type { FieldHandle } from 'jane-forms/react';
import {
  FormControl,
  FormDescription,
  FormField,
  FormLabel,
  FormMessage,
  type FieldProps,
} from './form-parts.js';

export function InputField(props: FieldProps<FieldHandle<string>>) {
  return (
    <FormField {...props}>
      {({ inputProps }) => (
        <>
          <FormLabel />
          <FormDescription />
          <FormControl>
            <input {...inputProps} className="control" />
          </FormControl>
          <FormMessage />
        </>
      )}
    </FormField>
  );
}

export function CheckboxField(props: FieldProps<FieldHandle<boolean>>) {
  return (
    <FormField {...props}>
      {({ checkedProps: { name, checked, onCheckedChange } }) => (
        <>
          <FormControl>
            <Checkbox.Root
              name={name}
              checked={checked}
              onCheckedChange={onCheckedChange}
              className="kit-checkbox"
            >
              <Checkbox.Indicator className="kit-tick" />
            </Checkbox.Root>
          </FormControl>
          <FormLabel />
          <FormDescription />
          <FormMessage />
        </>
      )}
    </FormField>
  );
}

export function SwitchField(props: FieldProps<FieldHandle<boolean>>) {
  return (
    <FormField {...props}>
      {({ checkedProps: { name, checked, onCheckedChange } }) => (
        <>
          <FormControl>
            <Switch.Root
              name={name}
              checked={checked}
              onCheckedChange={onCheckedChange}
              className="kit-switch"
            >
              <Switch.Thumb className="kit-thumb" />
            </Switch.Root>
          </FormControl>
          <FormLabel />
          <FormDescription />
          <FormMessage />
        </>
      )}
    </FormField>
  );
}

interface ChoiceProps extends FieldProps<FieldHandle<string | number | boolean>> {
  /** The text for each option. Default: the option itself. */
  labels?: Readonly<Record<string, string>>;
}

export function RadioGroupField({ labels, ...props }: ChoiceProps) {
  return (
    <FormField {...props}>
      {({ options, controlProps: { name, value, onChange } }) => (
        <>
          <FormLabel forGroup />
          <FormDescription />
          <FormControl>
            <RadioGroup.Root
              name={name}
              value={String(value)}
              onValueChange={onChange}
              className="kit-radios"
            >
              {options.map(String).map((option) => (
                <label key={option}>
                  <RadioGroup.Item value={option} className="kit-radio" />
                  {labels?.[option] ?? option}
                </label>
              ))}
            </RadioGroup.Root>
          </FormControl>
          <FormMessage />
        </>
      )}
    </FormField>
  );
}

export function SelectField({ labels, ...props }: ChoiceProps) {
  return (
    <FormField {...props}>
      {({ label, options, controlProps: { name, value, onChange } }) => (
        <>
          <FormLabel />
          <FormDescription />
          <Select.Root name={name} value={String(value)} onValueChange={(next) => next && onChange(next)}>
            <FormControl>
              <Select.Trigger className="control kit-trigger">
                <Select.Value placeholder="Choose…" />
              </Select.Trigger>
            </FormControl>
            <Select.Content position="popper" sideOffset={4} aria-label={label} className="kit-menu">
              <Select.Viewport>
                {options.map(String).map((option) => (
                  <Select.Item key={option} value={option}>
                    <Select.ItemText>{labels?.[option] ?? option}</Select.ItemText>
                  </Select.Item>
                ))}
              </Select.Viewport>
            </Select.Content>
          </Select.Root>
          <FormMessage />
        </>
      )}
    </FormField>
  );
}
