import { jane, type Output } from 'jane-forms';
import { useJaneForm, useJaneFormState, useJaneList, type JaneForm, type ListHandle } from 'jane-forms/react';
import { useRef, useState } from 'react';
import { FormMessage, SubmitButton, TextField } from '../../fields/index.js';
import { useLanguage } from '../../stage/language.js';

const line = jane.group({
  description: jane.field().maxLength(80),
  quantity: jane.field().parse('integer').min(1),
  unitPrice: jane.field().parse('numeric', { currency: 'EUR' }).nonNegative().maxDecimals(2),
});

const invoice = jane.form({
  customer: jane.field(),
  lines: jane.list(line).arrayMinItems(1),
});

const defaultValues = {
  lines: [
    { description: 'Design workshop', quantity: 2, unitPrice: 450 },
    { description: 'Travel', quantity: 1, unitPrice: 89.95 },
  ],
};

/** Renders when a row comes, goes or moves, and not when one is edited. */
function Lines({ field }: { field: ListHandle<typeof line> }) {
  const { rows, append, remove, move, messageProps, userMessage } = useJaneList(field);
  const [hasAdded, setHasAdded] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);

  function addLine() {
    setHasAdded(true);
    append({ quantity: 1 });
  }

  function removeLine(index: number) {
    remove(index);
    // The pressed button goes with its row, and the focus needs somewhere to be.
    addButton.current?.focus();
  }

  const moveButton = (from: number, to: number) => (
    <button
      type="button"
      className="button small"
      aria-label={to < from ? 'Move up' : 'Move down'}
      aria-disabled={!rows[to]}
      onClick={() => rows[to] && move(from, to)}
    >
      {to < from ? '↑' : '↓'}
    </button>
  );

  return (
    <>
      {rows.map(({ key, field: row }, index) => (
        <fieldset key={key} className="line" aria-label={`Line ${index + 1}`}>
          <header>
            <h2>Line {index + 1}</h2>
            {moveButton(index, index - 1)}
            {moveButton(index, index + 1)}
            <button type="button" className="button small" onClick={() => removeLine(index)}>
              Remove
            </button>
          </header>
          <TextField field={row.description} autoFocus={hasAdded} />
          <TextField field={row.quantity} />
          <TextField field={row.unitPrice} />
        </fieldset>
      ))}
      <p {...messageProps} className="alert">
        {userMessage}
      </p>
      <button ref={addButton} type="button" className="button" onClick={addLine}>
        Add a line
      </button>
    </>
  );
}

/** Renders only when the sum changes. A line that does not parse yet counts as nothing. */
function Total({ form }: { form: JaneForm<typeof invoice> }) {
  const { locale } = useLanguage();
  const total = useJaneFormState(form, ({ value: { lines = [] } }) =>
    lines.reduce((sum, { quantity = 0, unitPrice = 0 }) => sum + quantity * unitPrice, 0),
  );
  return (
    <label className="total">
      Total <output>{total.toLocaleString(locale, { style: 'currency', currency: 'EUR' })}</output>
    </label>
  );
}

export function Invoice({ onSubmit }: { onSubmit: (value: Output<typeof invoice>) => void }) {
  const form = useJaneForm(invoice, { defaultValues, onSubmit });
  return (
    <form className="card wide" {...form.formProps}>
      <h1>New invoice</h1>
      <p className="lead">What is typed in a line, and its messages, follow it when it moves.</p>
      <TextField field={form.fields.customer} />
      <Lines field={form.fields.lines} />
      <Total form={form} />
      <FormMessage form={form} />
      <SubmitButton form={form}>Send invoice</SubmitButton>
    </form>
  );
}
