import { useJaneField, useJaneForm, useJaneFormState, type FieldHandle } from 'jane-forms/react';
import { useMemo, useState } from 'react';
import { argumentsOf, formOf, joinArguments } from '../../../catalog/chain.js';
import type { Entry, Example } from '../../../catalog/entry.js';
import { readValue } from '../../../catalog/notation/read.js';
import { runRule } from '../../../catalog/run.js';
import { useLanguage } from '../../stage/language.js';
import { attempt } from '../parts/attempt.js';
import { Value } from '../parts/code.js';
import { Message } from '../parts/message.js';
import { SourceBox } from '../parts/source-box.js';
import { areReadable, Arguments } from './arguments.js';
import { Examples } from './examples.js';
import { Outcome } from './outcome.js';
import { Workbench } from './workbench.js';

function Field({ field }: { field: FieldHandle<string> }) {
  const { label, labelProps, inputProps, messageProps, userMessage } = useJaneField(field);
  return (
    <div className="box">
      <div className="box-head">
        <label {...labelProps}>{label}</label>
      </div>
      <input {...inputProps} autoComplete="off" />
      <p {...messageProps} className="mistake">
        <Message text={userMessage} />
      </p>
    </div>
  );
}

/** An example as the form's inputs, and the name in it, if any, that the form has no field for. */
function split({ fields = {} }: Entry, example: Example) {
  const posted = readValue(example.value) as Record<string, string>;
  return {
    inputs: Object.fromEntries(Object.keys(fields).map((key) => [key, posted[key] ?? ''])),
    stray: Object.keys(posted).find((key) => !(key in fields)) ?? '',
  };
}

/** A little form with a boundary rule, on the real hooks. */
export function LiveForm({ entry }: { entry: Entry }) {
  const language = useLanguage();
  const [first] = useState(() => split(entry, entry.examples[0]));
  const [stray, setStray] = useState(first.stray);
  const [boxes, setBoxes] = useState(() => argumentsOf(entry, entry.examples[0]));
  const [submitted, setSubmitted] = useState<unknown>();
  const args = joinArguments(boxes);
  const definition = useMemo(() => attempt(() => formOf(entry, args)).value ?? formOf(entry), [entry, args]);

  const form = useJaneForm(definition, {
    ...language,
    defaultValues: first.inputs,
    onSubmit: setSubmitted,
    onInvalid: () => setSubmitted(undefined),
    onError: () => setSubmitted(undefined),
  });
  const input = useJaneFormState(form, (state) => state.input);
  const posted = stray ? { [stray]: 'on', ...input } : input;
  const verdict = areReadable(entry, boxes)
    ? attempt(() => runRule(entry, posted, args, language))
    : undefined;

  function pick(example: Example) {
    const next = split(entry, example);
    form.setValues(next.inputs);
    setStray(next.stray);
    setBoxes(argumentsOf(entry, example));
    setSubmitted(undefined);
  }

  return (
    <Workbench entry={entry} ran={verdict?.value && { value: '', args }}>
      <Arguments entry={entry} args={boxes} onChange={setBoxes} />
      <form
        {...form.formProps}
        className="little-form"
        aria-label="Sample form"
        onChange={() => setSubmitted(undefined)}
      >
        <div className="arguments">
          {Object.keys(first.inputs).map((key) => (
            <Field key={key} field={form.fields[key]!} />
          ))}
        </div>
        <p {...form.messageProps} className="mistake">
          <Message text={form.userMessage} />
        </p>
        <div className="submit-row">
          <button className="button primary" disabled={!verdict?.value}>
            Submit
          </button>
          <p aria-live="polite">
            {submitted ? (
              <>
                Submitted <Value of={submitted} />
              </>
            ) : (
              <span className="muted">A form shows a boundary rule’s message from the first submit on.</span>
            )}
          </p>
        </div>
      </form>
      {first.stray && <SourceBox label="Another name in the post" text={stray} onChange={setStray} />}
      <Examples entry={entry} onPick={pick} />
      <div>
        <span className="caption">What a server would say to this input</span>
        <Outcome entry={entry} value={posted} verdict={verdict} />
      </div>
    </Workbench>
  );
}
