import { jane, type Output } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { useRef, useState, type SyntheticEvent } from 'react';
import { Checkbox, FormMessage, OptionGroup, SubmitButton, TextField } from '../../fields/index.js';
import './wizard.css';

const SPEEDS = [
  { value: 'standard', label: 'Standard' },
  { value: 'express', label: 'Express' },
] as const;

const checkout = jane.form({
  contact: jane.group({
    name: jane.field().label('Full name').personName(),
    email: jane.field().email(),
  }),
  address: jane.group({
    street: jane.field(),
    postcode: jane.field().upperCase().maxLength(10),
    city: jane.field(),
  }),
  delivery: jane.group({
    speed: jane.choice(SPEEDS.map(({ value }) => value)),
    terms: jane.checkbox().label('I accept the terms of sale').isTrue(),
  }),
});

const STEPS = ['Contact', 'Address', 'Delivery'];

export function Wizard({ onSubmit }: { onSubmit: (value: Output<typeof checkout>) => void }) {
  // The definition says which fields exist, so a step keeps its input while it is not mounted.
  const form = useJaneForm(checkout, { onSubmit });
  const { contact, address, delivery } = form.fields;
  const [step, setStep] = useState(0);
  const heading = useRef<HTMLHeadingElement>(null);
  const isLast = step === STEPS.length - 1;

  function goTo(next: number) {
    setStep(next);
    heading.current?.focus();
  }

  // It stands in for submit until the last step, so Enter goes on too.
  async function goOn(event: SyntheticEvent) {
    event.preventDefault();
    if (await form.validate(step === 0 ? contact : address)) goTo(step + 1);
  }

  return (
    <form className="card" {...form.formProps} onSubmit={isLast ? form.formProps.onSubmit : goOn}>
      <h1>Checkout</h1>
      <ol className="steps">
        {STEPS.map((title, index) => (
          <li key={title} aria-current={index === step && 'step'} data-reached={index <= step}>
            {title}
          </li>
        ))}
      </ol>
      <h2 ref={heading} tabIndex={-1}>
        Step {step + 1} of {STEPS.length}: {STEPS[step]}
      </h2>
      {step === 0 && (
        <>
          <TextField field={contact.name} autoComplete="name" />
          <TextField field={contact.email} autoComplete="email" />
        </>
      )}
      {step === 1 && (
        <>
          <TextField field={address.street} autoComplete="address-line1" />
          <div className="columns">
            <TextField field={address.postcode} autoComplete="postal-code" />
            <TextField field={address.city} autoComplete="address-level2" />
          </div>
        </>
      )}
      {step === 2 && (
        <>
          <OptionGroup field={delivery.speed} options={SPEEDS} />
          <Checkbox field={delivery.terms} />
        </>
      )}
      <FormMessage form={form} />
      <div className="actions">
        {step > 0 && (
          <button type="button" className="button" onClick={() => goTo(step - 1)}>
            Back
          </button>
        )}
        <SubmitButton form={form}>{isLast ? 'Place order' : 'Continue'}</SubmitButton>
      </div>
    </form>
  );
}
