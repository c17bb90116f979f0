import { jane, type Output } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { FormMessage, OptionGroup, SubmitButton, TextField } from '../../fields/index.js';

const BUYERS = [
  { value: 'person', label: 'A person' },
  { value: 'company', label: 'A company' },
] as const;

const billing = jane.form({
  buyer: jane.choice(BUYERS.map(({ value }) => value)).label('Who is buying?'),
  name: jane.field().label('Full name').personName(),
  // While the buyer is a person, these two are neither checked nor submitted. What was typed is kept.
  company: jane.field().label('Company name').when('buyer', 'company'),
  vatNumber: jane
    .field()
    .label('VAT number')
    .upperCase()
    .matches(/^[A-Z]{2}[A-Z\d]{2,12}$/, 'Enter the country’s two letters, then the number, with no spaces.')
    .when('buyer', 'company'),
});

export function CompanyVat({ onSubmit }: { onSubmit: (value: Output<typeof billing>) => void }) {
  const form = useJaneForm(billing, { defaultValues: { buyer: 'person' }, onSubmit });
  return (
    <form className="card" {...form.formProps}>
      <h1>Billing details</h1>
      <p className="lead">Only a company is asked for a VAT number.</p>
      <OptionGroup field={form.fields.buyer} options={BUYERS} />
      <TextField field={form.fields.name} autoComplete="name" />
      {/* TextField shows nothing while its field's `isApplicable` is false. */}
      <TextField field={form.fields.company} autoComplete="organization" />
      <TextField field={form.fields.vatNumber} hint="Such as DE123456789." />
      <FormMessage form={form} />
      <SubmitButton form={form}>Save</SubmitButton>
    </form>
  );
}
