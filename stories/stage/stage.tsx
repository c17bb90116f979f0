import { useCallback, useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react';
import './forms.css';
import { print } from './print.js';

/** The page that a form story stands on. */
export function Stage({ children }: { children: ReactNode }) {
  return <main className="jane-forms">{children}</main>;
}

function Receipt({ value, scrolls }: { value: unknown; scrolls: boolean }) {
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    if (scrolls) element.current?.scrollIntoView({ block: 'nearest' });
  }, [value, scrolls]);
  return (
    <section ref={element} className="receipt" aria-label="Submitted value">
      <h2>Last accepted value, as your code gets it</h2>
      <pre>{print(value)}</pre>
    </section>
  );
}

interface Submits<Value> {
  onSubmit: (value: Value) => void;
}

/** A story's `render`: the form on a stage, and under it the value that it last submitted. */
export function withReceipt<Value>(Form: ComponentType<Submits<Value>>, { scrolls = true } = {}) {
  return function FormWithReceipt({ onSubmit }: Submits<Value>) {
    const [submitted, setSubmitted] = useState<Value>();
    const receive = useCallback(
      (value: Value) => {
        setSubmitted(value);
        onSubmit(value);
      },
      [onSubmit],
    );
    return (
      <Stage>
        <Form onSubmit={receive} />
        <div role="status">{submitted !== undefined && <Receipt value={submitted} scrolls={scrolls} />}</div>
      </Stage>
    );
  };
}
