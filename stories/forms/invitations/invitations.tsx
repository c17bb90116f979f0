import { jane, type Output } from 'jane-forms';
import { JaneControl, useJaneForm, useJaneList, type FieldHandle, type Handle } from 'jane-forms/react';
import { useRef, type ClipboardEvent } from 'react';
import { FormMessage, Frame, SubmitButton, TextField } from '../../fields/index.js';

const ROLES = {
  Design: ['Viewer', 'Editor'],
  Platform: ['Viewer', 'Developer', 'Maintainer'],
  Finance: ['Viewer', 'Approver'],
};

const invitee = jane.group({
  email: jane.field().lowerCase().email(),
  team: jane.choice(['Design', 'Platform', 'Finance']),
  // A role that the row's new team does not have is dropped.
  role: jane.choice<string>([]).offers('team', (team: keyof typeof ROLES | undefined) => team && ROLES[team]),
});

const invitations = jane.form({
  invitees: jane
    .list(invitee)
    .required('Add someone to invite.')
    .uniqueBy('email', 'This address is already above.'),
});

/** A select of whatever the field has on offer now. */
function Offered({ field }: { field: FieldHandle<string> }) {
  return (
    <JaneControl field={field}>
      {(select) => (
        <Frame of={select}>
          <select className="control" {...select.inputProps}>
            <option value="">Choose…</option>
            {select.options.map((option) => (
              <option key={option} value={option}>
                {option}
              </option>
            ))}
          </select>
        </Frame>
      )}
    </JaneControl>
  );
}

export function Invitations({ onSubmit }: { onSubmit: (value: Output<typeof invitations>) => void }) {
  const form = useJaneForm(invitations, {
    defaultValues: { invitees: [{ team: 'Design', role: 'Viewer' }] },
    onSubmit,
  });
  const { rows, append, insert, update, remove, messageProps, userMessage } = useJaneList(
    form.fields.invitees,
  );
  const addButton = useRef<HTMLButtonElement>(null);

  /** Each pasted address gets a row, with the team and role of the row that it was pasted into. */
  function paste(event: ClipboardEvent, row: Handle<typeof invitee>, index: number) {
    const addresses = event.clipboardData.getData('text').match(/[^\s,;]+/g) ?? [];
    if (addresses.length < 2) return;
    event.preventDefault();
    const access = { team: row.team.getState().value, role: row.role.getState().value };
    const start = row.email.getState().input ? index + 1 : index;
    addresses.forEach((email, at) => {
      if (start + at > index) insert(start + at, access);
      // An edit, so that a wrong address shows its message at once.
      update(start + at, { email });
    });
  }

  function addRow() {
    append();
    const added = form.fields.invitees.getState().rows.at(-1);
    if (added) form.focus(added.field);
  }

  function removeRow(index: number) {
    remove(index);
    // The pressed button goes with its row, and the focus needs somewhere to be.
    addButton.current?.focus();
  }

  return (
    <form className="card wide" {...form.formProps}>
      <h1>Invite your team</h1>
      <p className="lead">
        Paste several addresses into one box, such as <code>ana@example.com, ben@example.com</code>.
      </p>
      {rows.map(({ key, field: row }, index) => (
        <fieldset key={key} className="line" aria-label={`Person ${index + 1}`}>
          <header>
            <h2>Person {index + 1}</h2>
            <button type="button" className="button small" onClick={() => removeRow(index)}>
              Remove
            </button>
          </header>
          <TextField field={row.email} autoComplete="off" onPaste={(event) => paste(event, row, index)} />
          <Offered field={row.team} />
          <Offered field={row.role} />
        </fieldset>
      ))}
      <p {...messageProps} className="alert">
        {userMessage}
      </p>
      <button ref={addButton} type="button" className="button add" onClick={addRow}>
        Add a person
      </button>
      <FormMessage form={form} />
      <SubmitButton form={form}>Send invitations</SubmitButton>
    </form>
  );
}
