import type { Changes } from 'jane-forms';
import { useJaneForm, useJaneFormState, type JaneForm } from 'jane-forms/react';
import { useState } from 'react';
import { Checkbox, FormMessage, SubmitButton, TextField } from '../../fields/index.js';
import './settings.css';
import { patchShop, shop, SHOPS, type Shop } from './shops.js';

function Notice({ form }: { form: JaneForm<typeof shop> }) {
  const isDirty = useJaneFormState(form, (state) => state.isDirty);
  const isSaved = form.isSubmitSuccessful && !isDirty;
  return (
    <p role="status" className="status" data-saved={isSaved}>
      {isDirty ? 'Unsaved changes' : isSaved && 'Saved'}
    </p>
  );
}

function Editor({
  record,
  onSave,
}: {
  record: Shop;
  onSave: (changes: Changes<typeof shop>) => Promise<void>;
}) {
  const form = useJaneForm(shop, {
    defaultValues: record,
    // Another shop starts the form again. A newer copy of the same shop keeps the edits.
    resetKey: record.id,
    async onSubmit() {
      await onSave(form.getChanges());
    },
  });
  return (
    <form {...form.formProps} aria-label={record.name}>
      <div className="heading">
        <h2>{record.name}</h2>
        <Notice form={form} />
      </div>
      <TextField field={form.fields.name} />
      <TextField field={form.fields.email} />
      <TextField field={form.fields.freeDeliveryFrom} hint="In euros. Leave it empty to always charge." />
      <Checkbox field={form.fields.offersPickup} />
      <FormMessage form={form} />
      <div className="actions">
        <SubmitButton form={form}>Save changes</SubmitButton>
        <button type="reset" className="button">
          Discard
        </button>
      </div>
    </form>
  );
}

export function Settings({ onSubmit }: { onSubmit: (changes: Changes<typeof shop>) => void }) {
  const [shops, setShops] = useState(SHOPS);
  const [openId, setOpenId] = useState(1);
  const open = shops.find(({ id }) => id === openId);

  async function save(record: Shop, changes: Changes<typeof shop>) {
    const saved = await patchShop(record, changes);
    setShops((all) => all.map((one) => (one.id === saved.id ? saved : one)));
    onSubmit(changes);
  }

  return (
    <div className="card wide">
      <h1>Shop settings</h1>
      <p className="lead">Only what has changed is sent. A box that you clear is sent as null.</p>
      <div className="records">
        <nav aria-label="Shops">
          {shops.map(({ id, name }) => (
            <button key={id} type="button" aria-current={id === openId} onClick={() => setOpenId(id)}>
              {name}
            </button>
          ))}
        </nav>
        {open && <Editor record={open} onSave={(changes) => save(open, changes)} />}
      </div>
    </div>
  );
}
