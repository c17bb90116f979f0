import { dateRange, jane, type Output } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { FormMessage, SubmitButton, TextField } from '../../fields/index.js';

const day = jane.field().parse('date').notPast();

const booking = jane.form(
  {
    checkIn: day.label('Check-in'),
    checkOut: day.label('Check-out'),
    guests: jane.field().label('Guests').parse('integer').min(1).max(6),
  },
  { rules: [dateRange('checkIn', 'checkOut')] },
);

export function Booking({ onSubmit }: { onSubmit: (value: Output<typeof booking>) => void }) {
  // A date is wrong until it is complete, so its message waits until the box is left.
  const form = useJaneForm(booking, { defaultValues: { guests: 2 }, showMessages: 'blur', onSubmit });
  return (
    <form className="card" {...form.formProps}>
      <h1>Book your stay</h1>
      <p className="lead">Write dates as you like: with the month’s name, or as year-month-day.</p>
      <div className="columns">
        <TextField field={form.fields.checkIn} />
        <TextField field={form.fields.checkOut} />
      </div>
      <TextField field={form.fields.guests} hint="A room sleeps up to six." />
      <FormMessage form={form} />
      <SubmitButton form={form}>Book</SubmitButton>
    </form>
  );
}
