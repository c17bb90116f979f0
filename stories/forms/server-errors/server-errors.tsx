import type { Output, ServerResult } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { FormMessage, SubmitButton, TextField } from '../../fields/index.js';
import { useLanguage } from '../../stage/language.js';
import { invitation } from './invitation.js';
import { postInvitation } from './server.js';

export function ServerErrors({ onSubmit }: { onSubmit: (value: Output<typeof invitation>) => void }) {
  const language = useLanguage();

  async function send(data: unknown): Promise<ServerResult> {
    const response = await postInvitation(JSON.stringify(data), language);
    if (response.status >= 500) throw new Error(`The server answered ${response.status}.`);
    return response.json();
  }

  const form = useJaneForm(invitation, {
    // Issues that are returned show under their fields. An exception shows in the form's message.
    async onSubmit(value) {
      const reply = await send(value);
      if (!reply.issues) onSubmit(value);
      return reply;
    },
    onError: (cause) => console.warn('The invitation was not sent.', cause),
  });

  // What a script could do: post whatever is in the boxes. The server gives the same messages.
  async function sendUnchecked() {
    const reply = await send(form.store.getState().input).catch(() => undefined);
    form.setIssues(reply ? reply.issues : { $: 'The server did not answer.' });
  }

  return (
    <form className="card" {...form.formProps}>
      <h1>Invite a teammate</h1>
      <p className="lead">
        Only the server knows that <code>taken@example.com</code> is a member. It fails outright on{' '}
        <code>outage@example.com</code>.
      </p>
      <TextField field={form.fields.name} />
      <TextField field={form.fields.email} />
      <FormMessage form={form} />
      <div className="actions">
        <SubmitButton form={form}>Send invitation</SubmitButton>
        <button type="button" className="button" onClick={sendUnchecked}>
          Post unchecked
        </button>
      </div>
    </form>
  );
}
