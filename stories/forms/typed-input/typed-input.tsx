import { jane } from 'jane-forms';
import { useJaneField } from 'jane-forms/react';
import { Frame } from '../../fields/index.js';
import './typed-input.css';

const amount = jane.field().label('Amount').parse('numeric').positive();

const EXAMPLES = ['  1,234.5 ', '1.234,5', '1 234', '４２', '−5', '12abc'];

/** Spaces at the ends of a text are hard to see. */
const visible = (text: string) => text.replace(/\s/g, '␣');

export function TypedInput() {
  // A definition in place of a handle makes a field that needs no form.
  const field = useJaneField(amount, { defaultValue: '' });
  const notices = field.events.filter((event) => event.kind === 'info');
  return (
    <div className="card">
      <h1>Typed, and meant</h1>
      <p className="lead">
        The box keeps what was typed, and your code gets what it means. Change the locale in the toolbar to
        see the same text read differently.
      </p>
      <Frame of={field}>
        <input className="control" {...field.inputProps} />
      </Frame>
      <div className="examples" role="group" aria-label="Examples">
        {EXAMPLES.map((text) => (
          <button key={text} className="button small" onClick={() => field.setInput(text)}>
            <code>{visible(text)}</code>
          </button>
        ))}
      </div>
      <dl className="reading">
        <div>
          <dt>Typed</dt>
          <dd>“{visible(field.input)}”</dd>
        </div>
        <div data-status={field.input ? field.status : undefined}>
          <dt>Means</dt>
          <dd>{field.value ?? 'nothing'}</dd>
        </div>
      </dl>
      <h2>What was done</h2>
      <ul className="notices">
        {notices.map(({ code, userMessage, message }) => (
          <li key={code}>
            {userMessage ?? message} <code>{code}</code>
          </li>
        ))}
        {notices.length === 0 && <li>Nothing was changed.</li>}
      </ul>
    </div>
  );
}
