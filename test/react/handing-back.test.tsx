import { act, render, waitFor } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { useState } from 'react';
import { expect, it } from 'vitest';

it('A waiting save has the id of a new record that is committed late, as in a transition', async () => {
  const note = jane.form({ name: jane.field() });
  const ids = [];
  let form;
  function Editor() {
    const [record, setRecord] = useState();
    form = useJaneForm(note, {
      defaultValues: record,
      async onSubmit(value) {
        ids.push(record?.id);
        const saved = { ...value, id: record?.id ?? ids.length };
        if (!record) setTimeout(() => act(() => setRecord(saved)), 60);
        return saved;
      },
    });
    return null;
  }
  render(<Editor />);
  await act(async () => {
    form.fields.name.setInput('a');
    void form.save();
    form.fields.name.setInput('ab');
    void form.save();
  });
  await waitFor(() => expect(ids).toEqual([undefined, 1]));
});
