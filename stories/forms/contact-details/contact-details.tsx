import { jane, type Output } from 'jane-forms';
import { phone } from 'jane-forms/phone';
import { useJaneField, useJaneForm, type FieldHandle } from 'jane-forms/react';
import { FormMessage, Frame, SubmitButton } from '../../fields/index.js';
import './contact-details.css';

const contact = jane.form({
  name: jane.field().label('Full name').plainText().personName(),
  phone: jane.field().label('Phone').parse(phone, { country: 'GB' }),
  email: jane.field().label('Email').parse('email'),
  website: jane
    .field()
    .label('Website')
    .parse('url', { protocols: ['https', 'http'] })
    .optional(),
  iban: jane.field().label('IBAN').parse('iban'),
  callAt: jane.field().label('Best time to call').parse('time'),
});

/** As it might be copied from the foot of an email. */
const PASTED = {
  name: ' Ann\u00a0O’Bri\u200ben',
  phone: '(020) 7946 0018',
  email: 'Ann <Ann@Example.COM>;',
  website: 'www.Example.com/ann',
  iban: 'gb82 west 1234 5698 7654 32',
  callAt: '2.30pm',
};

/** A box, and beside it the value that would be saved. */
function Detail({
  field,
  autoComplete,
}: {
  field: FieldHandle<string, string | undefined>;
  autoComplete?: string;
}) {
  const text = useJaneField(field);
  return (
    <Frame of={text}>
      <div className="detail">
        <input className="control" {...text.inputProps} autoComplete={autoComplete} />
        <p className="saved" data-filled={!!text.value}>
          <span>Saved as</span> <samp>{text.value ?? '—'}</samp>
        </p>
      </div>
    </Frame>
  );
}

export function ContactDetails({ onSubmit }: { onSubmit: (value: Output<typeof contact>) => void }) {
  const form = useJaneForm(contact, { onSubmit });
  return (
    <form className="card wide contact" {...form.formProps}>
      <h1>Contact details</h1>
      <p className="lead">Paste a supplier’s details just as you got them. We tidy them up when you save.</p>
      <button type="button" className="button small" onClick={() => form.fill(PASTED)}>
        Paste an example
      </button>
      <Detail field={form.fields.name} autoComplete="name" />
      <Detail field={form.fields.phone} autoComplete="tel" />
      <Detail field={form.fields.email} autoComplete="email" />
      <Detail field={form.fields.website} autoComplete="url" />
      <Detail field={form.fields.iban} />
      <Detail field={form.fields.callAt} />
      <FormMessage form={form} />
      <SubmitButton form={form}>Save contact</SubmitButton>
    </form>
  );
}
