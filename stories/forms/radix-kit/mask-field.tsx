import { useJaneField, type FieldHandle } from 'jane-forms/react';
import { useState } from 'react';
import { NumericFormat, type NumberFormatValues } from 'react-number-format';

function marksOf(locale: string) {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.8);
  const mark = (type: string) => parts.find((part) => part.type === type)?.value;
  return { group: mark('group') ?? false, decimal: mark('decimal') ?? '.' };
}

/** For `parse('numeric')`. `locale` is the form's. */
export function MaskField({ field, locale }: { field: FieldHandle<string, number>; locale: string }) {
  const { label, labelProps, controlProps, value, messageProps, userMessage } = useJaneField(field);
  const { ref, value: text, onChange, ...control } = controlProps;
  const { group, decimal } = marksOf(locale);
  // A number cannot hold the "1." or "1.50" that is being typed.
  const [typed, setTyped] = useState<NumberFormatValues>();
  return (
    <div className="kit-field">
      <label {...labelProps} className="kit-label">
        {label}
      </label>
      <NumericFormat
        {...control}
        getInputRef={ref}
        className="control"
        inputMode="decimal"
        thousandSeparator={group}
        decimalSeparator={decimal}
        // By default a point is always a decimal mark, which makes a German 1.234 into 1,234.
        allowedDecimalSeparators={[decimal]}
        valueIsNumericString
        value={typed?.formattedValue === text ? typed.value : (value ?? '')}
        onValueChange={(values, { event }) => {
          // With no event, the mask is only repeating what it was given.
          if (!event) return;
          setTyped(values);
          onChange(values.formattedValue);
        }}
      />
      <p {...messageProps} className="message">
        {userMessage}
      </p>
    </div>
  );
}
