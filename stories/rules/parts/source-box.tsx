import { useId, type ReactNode } from 'react';

interface Props {
  label: ReactNode;
  text: string;
  onChange(text: string): void;
  mistake?: string | undefined;
  placeholder?: string;
  multiline?: boolean;
  /** Stands opposite the label. */
  aside?: ReactNode;
}

/** A box for a value or for arguments, with what is wrong with it underneath. */
export function SourceBox({ label, text, onChange, mistake, placeholder, multiline, aside }: Props) {
  const id = useId();
  const Box = multiline ? 'textarea' : 'input';
  return (
    <div className="box">
      <div className="box-head">
        <label htmlFor={id}>{label}</label>
        {aside}
      </div>
      <Box
        id={id}
        value={text}
        placeholder={placeholder}
        onChange={(event) => onChange(event.target.value)}
        aria-invalid={!!mistake}
        aria-describedby={`${id}-mistake`}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
      />
      <p id={`${id}-mistake`} className="mistake" aria-live="polite">
        {mistake}
      </p>
    </div>
  );
}
