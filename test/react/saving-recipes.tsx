// As in docs/saving.md.
import { useJaneFormState } from 'jane-forms/react';
import { useEffect, useState } from 'react';

const isUnsaved = ({ store }) => store.getState().isDirty || Object.keys(store.getChanges()).length > 0;

export function Autosave({ form }) {
  const unsaved = useJaneFormState(form, (state) => (isUnsaved(form) ? state.input : undefined));
  const { save } = form;
  useEffect(() => {
    if (!unsaved) return;
    const timer = setTimeout(save, 1000);
    return () => clearTimeout(timer);
  }, [unsaved, save]);
  return null;
}

export function useLeave(form) {
  const [isLeaving, setLeaving] = useState(false);
  async function leave(openNext) {
    if (isLeaving) return;
    if (!isUnsaved(form) && !form.isSubmitting) return openNext();
    if (!(await form.validate())) return;
    setLeaving(true);
    const isSaved = await form.save();
    setLeaving(false);
    if (isSaved) openNext();
  }
  return { isLeaving, leave };
}
