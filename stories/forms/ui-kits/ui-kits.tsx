import { jane, type Output } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { FormMessage, SubmitButton } from '../../fields/index.js';
import { MuiField } from './mui-field.js';
import { RadixField } from './radix-field.js';
import { ReactSelectField } from './react-select-field.js';

const PLANS = ['Free', 'Team', 'Enterprise'] as const;

const REGIONS = [
  { value: 'fra', label: 'Frankfurt' },
  { value: 'gru', label: 'São Paulo' },
  { value: 'nrt', label: 'Tokyo' },
];

const project = jane.form({
  name: jane.field().label('Project name').minLength(3),
  plan: jane.choice(PLANS),
  // react-select deals in whole options, and a custom field holds any value.
  region: jane.custom<{ value: string; label: string }>(),
});

export function UiKits({ onSubmit }: { onSubmit: (value: Output<typeof project>) => void }) {
  const form = useJaneForm(project, { onSubmit });
  return (
    <form className="card" {...form.formProps}>
      <h1>New project</h1>
      <p className="lead">
        MUI’s TextField, Radix Select and react-select, each bound with <code>controlProps</code>.
      </p>
      <MuiField field={form.fields.name} />
      <RadixField field={form.fields.plan} options={PLANS} />
      <ReactSelectField field={form.fields.region} options={REGIONS} />
      <FormMessage form={form} />
      <SubmitButton form={form}>Create project</SubmitButton>
    </form>
  );
}
