import { jane, type Output } from 'jane-forms';
import { createJaneContext, useJaneForm } from 'jane-forms/react';
import 'react-day-picker/style.css';
import { FormMessage, SubmitButton } from '../../fields/index.js';
import { useLanguage } from '../../stage/language.js';
import { DayField } from './day-field.js';
import { CheckboxField, InputField, RadioGroupField, SelectField, SwitchField } from './form-fields.js';
import { MaskField } from './mask-field.js';
import './radix-kit.css';

const campaign = jane.form({
  name: jane.field().label('Campaign name').minLength(3),
  audience: jane.choice(['all', 'trial', 'lapsed']),
  channel: jane.choice(['Email', 'Push', 'SMS']),
  budget: jane.field().label('Budget in euros').parse('numeric', { currency: 'EUR' }).min(50),
  start: jane.field().label('First day').parse('date'),
  report: jane.checkbox().label('Weekly report'),
  consent: jane.checkbox().label('This audience has opted in').isTrue().userMessage('Confirm this to go on.'),
});

const AUDIENCES = { all: 'All customers', trial: 'People on a trial', lapsed: 'Lapsed customers' };

const Campaign = createJaneContext<typeof campaign>();

function Reach() {
  const { fields } = Campaign.useForm();
  return (
    <>
      <InputField field={fields.name} description="Only your team sees it." />
      <SelectField field={fields.audience} labels={AUDIENCES} description="Counted again before each send." />
      <RadioGroupField field={fields.channel} description="SMS is charged by the message." />
    </>
  );
}

function Delivery() {
  const { fields } = Campaign.useForm();
  const { locale } = useLanguage();
  return (
    <>
      <MaskField field={fields.budget} locale={locale} />
      <DayField field={fields.start} />
      <SwitchField field={fields.report} description="Opens, clicks and spend, each Monday." />
      <CheckboxField field={fields.consent} description="They agreed to get marketing from you." />
    </>
  );
}

export function NewCampaign({ onSubmit }: { onSubmit: (value: Output<typeof campaign>) => void }) {
  const form = useJaneForm(campaign, { defaultValues: { report: true }, onSubmit });
  return (
    <Campaign.Provider form={form}>
      <form className="card" {...form.formProps}>
        <h1>New campaign</h1>
        <p className="lead">Choose who hears from you, and when.</p>
        <Reach />
        <Delivery />
        <FormMessage form={form} />
        <div className="actions">
          <button type="reset" className="button">
            Reset
          </button>
          <SubmitButton form={form}>Schedule</SubmitButton>
        </div>
      </form>
    </Campaign.Provider>
  );
}
