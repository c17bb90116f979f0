// A list whose buttons change its rows and send the form in the same event.
import { jane } from 'jane-forms';
import { useJaneList } from 'jane-forms/react';
import { Field } from './fields.js';

export const party = jane.form({ guests: jane.list(jane.group({ name: jane.field() })) });

/**
 * `own` renders the app's own inputs in a row. If `open` names a guest, only that row has a box.
 * `sendBy` is the form's function that the buttons call.
 */
export function Guests({ form, own = undefined, open = undefined, sendBy = 'save' }) {
  const { rows, append, move, remove } = useJaneList(form.fields.guests);
  const send = form[sendBy];
  return (
    <>
      {rows.map(({ key, field }, at) => {
        const name = field.name.getState().input;
        return (
          <div key={key}>
            {own?.(at, `id-${name}`, key)}
            {!open || open === name ? <Field field={field.name} label={`Guest ${at}`} /> : name}
            <button type="button" onClick={() => (remove(at), send())}>{`Remove ${at}`}</button>
            <button type="button" onClick={() => (move(at, 0), send())}>{`Raise ${at}`}</button>
          </div>
        );
      })}
      <button type="button" onClick={() => (append({ name: 'Di' }), send())}>
        Add
      </button>
    </>
  );
}
