// Compiled, never run: the built declarations, and every set of props, under React 18's types.
import { jane } from 'jane-forms';
import { JaneProvider, useJaneField, useJaneForm } from 'jane-forms/react';
// @ts-expect-error React 19's types have this, so they cannot stand in unnoticed.
export { useActionState } from 'react';

const order = jane.form({
  note: jane.field(),
  size: jane.choice([1, 2]),
  gift: jane.checkbox(),
  photo: jane.file(),
});

export function Order() {
  const form = useJaneForm(order);
  const note = useJaneField(form.fields.note);
  const size = useJaneField(form.fields.size);
  const gift = useJaneField(form.fields.gift);
  const photo = useJaneField(form.fields.photo);
  return (
    <JaneProvider locale="de">
      <form {...form.formProps}>
        <label {...note.labelProps}>{note.label}</label>
        <input {...note.inputProps} />
        <textarea {...note.inputProps} />
        <p {...note.messageProps}>{note.userMessage}</p>
        <select {...size.inputProps} />
        <input {...size.optionProps(1)} />
        <input {...gift.inputProps} />
        <input {...photo.inputProps} />
        <p {...form.messageProps}>{form.userMessage}</p>
      </form>
    </JaneProvider>
  );
}
