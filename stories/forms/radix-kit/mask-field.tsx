import { useJaneField, type FieldHandle } from 'jane-forms/react';
import { useRef, useState, type SyntheticEvent } from 'react';
import { NumberFormatBase, useNumericFormat } from 'react-number-format';

function maskFor(locale: string) {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.8);
  const mark = (type: string) => parts.find((part) => part.type === type)?.value ?? '';
  const [group, decimal] = [mark('group'), mark('decimal')];
  const isPlain = (keys: string) => /^-?\d*$/.test(keys.replace(decimal, ''));
  // Any other text stays as it was typed, for the form to read or refuse.
  const format = (keys: string) =>
    isPlain(keys) ? keys.replace(/(?<=^-?[1-9]\d*)(?=(\d{3})+(?!\d))/g, group) : keys;
  return { group, decimal, isPlain, format };
}

/** The box's text without the mask's own marks. A mark that this edit has brought stays. */
function keysIn(
  { currentTarget, nativeEvent }: SyntheticEvent<HTMLInputElement>,
  ownMark: string,
  before: string,
) {
  const { value, selectionEnd } = currentTarget;
  const { data, inputType }: Event & Partial<InputEvent> = nativeEvent;
  // The browser's history knows nothing of the mask's own writes, so Undo would splice in an old number.
  if (inputType?.startsWith('history')) return before;
  // Autofill does not say what it has put in.
  if (!data && !inputType?.startsWith('delete')) return value;
  const end = selectionEnd!;
  const start = Math.max(0, end - (data?.length ?? 0));
  const strip = (text: string) => text.replaceAll(ownMark, '');
  return strip(value.slice(0, start)) + value.slice(start, end) + strip(value.slice(end));
}

/** For `parse('numeric')`. `locale` is the form's. */
export function MaskField({ field, locale }: { field: FieldHandle<string, number | null>; locale: string }) {
  const { label, labelProps, controlProps, value, messageProps, userMessage } = useJaneField(field);
  const { ref, value: text, onChange, ...control } = controlProps;
  const { group, decimal, isPlain, format } = maskFor(locale);
  // The text alone cannot tell a typed 1.234 from a 1234 with the mask's mark in it.
  const [typed, setTyped] = useState({ keys: '', locale });
  const edited = useRef('');
  const isTyped = typed.locale === locale && format(typed.keys) === text;
  const keys = isTyped ? typed.keys : (value?.toString().replace('.', decimal) ?? text);
  const ownMark = isPlain(keys) ? group : '';
  const numeric = useNumericFormat({ thousandSeparator: ownMark, decimalSeparator: decimal });
  return (
    <div className="kit-field">
      <label {...labelProps} className="kit-label">
        {label}
      </label>
      <NumberFormatBase
        {...numeric}
        {...control}
        getInputRef={ref}
        className="control"
        inputMode="decimal"
        valueIsNumericString
        value={keys}
        format={format}
        isValidInputCharacter={(character) => character !== ownMark}
        onChangeCapture={(event) => (edited.current = keysIn(event, ownMark, keys))}
        removeFormatting={() => edited.current}
        onValueChange={(values, { event }) => {
          // With no event, the mask is only repeating what it was given.
          if (!event) return;
          setTyped({ keys: values.value, locale });
          onChange(values.formattedValue);
        }}
      />
      <p {...messageProps} className="message">
        {userMessage}
      </p>
    </div>
  );
}
