import { useJaneField, type FieldHandle } from 'jane-forms/react';
import { useRef, useState } from 'react';
import { DayPicker, labelDayButton, type Labels } from 'react-day-picker';

// A field's day is midnight in UTC, and the picker's is midnight where the browser is.
const toPicker = (day: Date) => new Date(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate());
const fromPicker = (day: Date) => new Date(Date.UTC(day.getFullYear(), day.getMonth(), day.getDate()));

// Voice control finds a button by the text that it shows, which is "3" and not "3rd".
const labels: Partial<Labels> = {
  labelDayButton: (...day) => labelDayButton(...day).replace(/(\d)(st|nd|rd|th)/, '$1'),
};

/** For `parse('date')`: a box to type in, and a calendar that writes to it. */
export function DayField({ field }: { field: FieldHandle<string, Date | null> }) {
  const { label, labelProps, inputProps, value, setInput, messageProps, userMessage } = useJaneField(field);
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const selected = value ? toPicker(value) : undefined;
  function close() {
    setOpen(false);
    opener.current?.focus();
  }
  return (
    <div className="kit-field" onKeyDown={({ key }) => key === 'Escape' && isOpen && close()}>
      <label {...labelProps} className="kit-label">
        {label}
      </label>
      <div className="kit-day">
        <input {...inputProps} className="control" />
        <button
          ref={opener}
          type="button"
          className="button"
          aria-expanded={isOpen}
          aria-describedby={labelProps.id}
          onClick={() => setOpen(!isOpen)}
        >
          Calendar
        </button>
      </div>
      {isOpen && (
        <DayPicker
          // The picker reads `defaultMonth` only when it mounts.
          key={value?.getTime()}
          mode="single"
          required
          labels={labels}
          selected={selected}
          defaultMonth={selected ?? new Date()}
          onSelect={(day) => {
            setInput(fromPicker(day));
            close();
          }}
        />
      )}
      <p {...messageProps} className="message">
        {userMessage}
      </p>
    </div>
  );
}
