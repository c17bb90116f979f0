import { useId } from 'react';

interface Props<Option> {
  label: string;
  options: readonly Option[];
  value: Option;
  onChange(option: Option): void;
  /** Wrapping pills, for many options. */
  pills?: boolean;
  hideLabel?: boolean;
}

/** One choice out of a few: native radios, so the arrow keys work. */
export function Switch<Option extends string>({
  label,
  options,
  value,
  onChange,
  pills,
  hideLabel,
}: Props<Option>) {
  const name = useId();
  return (
    <div className={pills ? 'switch pills' : 'switch'} role="radiogroup" aria-label={label}>
      {!hideLabel && <span className="caption">{label}</span>}
      <div>
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            {option}
          </label>
        ))}
      </div>
    </div>
  );
}
