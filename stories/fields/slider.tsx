import { useJaneField, type FieldHandle } from 'jane-forms/react';
import { Frame } from './frame.js';

interface SliderProps {
  field: FieldHandle<string, number>;
  min: number;
  max: number;
}

/** A range, with its value beside it. */
export function Slider({ field, min, max }: SliderProps) {
  const slider = useJaneField(field);
  return (
    <Frame of={slider}>
      <div className="slider">
        <input {...slider.inputProps} type="range" min={min} max={max} />
        <span aria-hidden>{slider.value}</span>
      </div>
    </Frame>
  );
}
