import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, type AnyFieldHandle } from 'jane-forms/react';
import { useEffect, useMemo, useState } from 'react';
import { FormMessage, Frame, Message, SubmitButton, TextField } from '../../fields/index.js';
import { fetchQuestions, type Question } from './questions.js';

function startOf(question: Question) {
  switch (question.kind) {
    case 'text':
      return jane.field();
    case 'number':
      return jane.field().parse('integer').min(0).max(question.max);
    case 'select':
      return jane.choice(question.options);
    case 'tick':
      return jane.checkbox();
  }
}

function fieldOf(question: Question) {
  const field = startOf(question).label(question.label);
  return question.isOptional ? field.optional() : field.required();
}

const registrationOf = (questions: readonly Question[]) =>
  jane.form({
    email: jane.field().email(),
    answers: jane.group(Object.fromEntries(questions.map((question) => [question.key, fieldOf(question)]))),
  });

/** Any kind of field. Its state and its props say which control it needs. */
function Answer({ field }: { field: AnyFieldHandle }) {
  const answer = useJaneField(field);
  if (answer.inputProps.type === 'checkbox') {
    return (
      <div className="field">
        <label className="tick" {...answer.labelProps}>
          <input {...answer.inputProps} />
          {answer.label}
        </label>
        <Message of={answer} />
      </div>
    );
  }
  return (
    <Frame of={answer}>
      {answer.options.length ? (
        <select className="control" {...answer.inputProps}>
          <option value="">Choose…</option>
          {answer.options.map(String).map((option) => (
            <option key={option} value={option}>
              {option}
            </option>
          ))}
        </select>
      ) : (
        <input className="control" {...answer.inputProps} />
      )}
    </Frame>
  );
}

export function RunTime({ onSubmit }: { onSubmit: (value: object) => void }) {
  const [questions, setQuestions] = useState<Question[]>();
  useEffect(() => void fetchQuestions().then(setQuestions), []);

  const registration = useMemo(() => registrationOf(questions ?? []), [questions]);
  const form = useJaneForm(registration, {
    // A default may come before its field does.
    defaultValues: { answers: { guests: 0 } },
    onSubmit,
  });

  return (
    <form className="card" {...form.formProps}>
      <h1>Summer dinner</h1>
      <p className="lead">The organizer’s questions come from a server. What you type meanwhile is kept.</p>
      <TextField field={form.fields.email} autoComplete="email" />
      {Object.entries(form.fields.answers).map(([key, field]) => (
        <Answer key={key} field={field} />
      ))}
      <FormMessage form={form} />
      {questions ? (
        <SubmitButton form={form}>Register</SubmitButton>
      ) : (
        // Disabled, so that Enter cannot send the form without its questions.
        <button className="button primary" disabled>
          <span className="spinner" /> Loading the questions…
        </button>
      )}
    </form>
  );
}
