import { jane, type Output } from 'jane-forms';
import { createJaneContext, useJaneForm, useJaneList, type Handle } from 'jane-forms/react';
import { useRef } from 'react';
import { FormMessage, OptionGroup, SubmitButton, TextField } from '../../fields/index.js';

const METHODS = [
  { value: 'card', label: 'Card' },
  { value: 'bank', label: 'Bank' },
  { value: 'voucher', label: 'Voucher' },
] as const;

const amount = jane.field().parse('numeric', { currency: 'EUR' }).positive().maxDecimals(2);

const payment = jane.variant('method', {
  card: { number: jane.field().label('Card number').isCreditCard(), amount },
  bank: { iban: jane.field().label('IBAN').upperCase().isIban(), amount },
  voucher: {
    code: jane
      .field()
      .label('Voucher code')
      .upperCase()
      .matches(/^[A-Z\d]{8}$/, 'Enter the 8 letters and digits on the voucher.'),
  },
});

const order = jane.form({ payments: jane.list(payment).required('Add a way to pay.') });

const Order = createJaneContext<typeof order>();

/** TextField shows only the chosen branch's fields. The others keep their text, and are neither checked nor sent. */
function Branches({ row: { card, bank, voucher } }: { row: Handle<typeof payment> }) {
  return (
    <div className="columns">
      <TextField field={card.number} autoComplete="cc-number" />
      <TextField field={card.amount} />
      <TextField field={bank.iban} />
      <TextField field={bank.amount} />
      <TextField field={voucher.code} />
    </div>
  );
}

function Payments() {
  const { fields, focus } = Order.useForm();
  const { rows, append, remove, messageProps, userMessage } = useJaneList(fields.payments);
  const addButton = useRef<HTMLButtonElement>(null);

  function addPayment() {
    append();
    const added = fields.payments.getState().rows.at(-1);
    if (added) focus(added.field);
  }

  function removePayment(index: number) {
    remove(index);
    // The pressed button goes with its row, and the focus needs somewhere to be.
    addButton.current?.focus();
  }

  return (
    <>
      {rows.map(({ key, field: row }, index) => (
        <fieldset key={key} className="line stacked" aria-label={`Payment ${index + 1}`}>
          <header>
            <h2>Payment {index + 1}</h2>
            <button type="button" className="button small" onClick={() => removePayment(index)}>
              Remove
            </button>
          </header>
          <OptionGroup field={row.method} options={METHODS} />
          <Branches row={row} />
        </fieldset>
      ))}
      <p {...messageProps} className="alert">
        {userMessage}
      </p>
      <button ref={addButton} type="button" className="button add" onClick={addPayment}>
        Add a payment
      </button>
    </>
  );
}

export function Payment({ onSubmit }: { onSubmit: (value: Output<typeof order>) => void }) {
  const form = useJaneForm(order, { defaultValues: { payments: [{ method: 'card' }] }, onSubmit });
  return (
    <Order.Provider form={form}>
      <form className="card wide" {...form.formProps}>
        <h1>Split the payment</h1>
        <p className="lead">
          Each payment asks for what its method needs. Try the card <code>4242 4242 4242 4242</code>.
        </p>
        <Payments />
        <FormMessage form={form} />
        <SubmitButton form={form}>Pay</SubmitButton>
      </form>
    </Order.Provider>
  );
}
