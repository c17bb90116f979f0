// As in docs/saving.md and docs/recipes.md.
import { useJaneFormState } from 'jane-forms/react';
import { useEffect, useLayoutEffect, useMemo, useState } from 'react';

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

const keep = (key, value) => (key === 'password' || value instanceof File ? undefined : value);

const saving = new Map();

function useIsCurrent(key) {
  const save = useMemo(() => (key ? saving.get(key) : undefined), [key]);
  const [ended, setEnded] = useState();
  useEffect(() => {
    let isOpen = true;
    const end = () => setTimeout(() => isOpen && setEnded(save), 20);
    save?.then(end, end);
    return () => void (isOpen = false);
  }, [save]);
  return !save || ended === save;
}

export function useDraft(store, key) {
  const isReady = useIsCurrent(key) && !!key;
  useLayoutEffect(() => {
    if (!isReady) return;
    const saved = localStorage.getItem(key);
    if (saved) store.setValues(JSON.parse(saved));
    let last;
    const write = () => {
      const isUnsaved = store.getState().isDirty || store.getStatus().isSubmitting;
      const draft = JSON.stringify((isUnsaved && store.getChanges()) || {}, keep);
      if (draft === last) return;
      if (draft === '{}') localStorage.removeItem(key);
      else localStorage.setItem(key, draft);
      last = draft;
    };
    write();
    return store.subscribe(write);
  }, [store, key, isReady]);
  return isReady;
}

export async function saveAndForget(key, save) {
  const sent = localStorage.getItem(key);
  const request = save();
  saving.set(key, request);
  const saved = await request.finally(() => saving.delete(key));
  const isRefused = Object.keys(Object(saved).issues ?? {}).length > 0;
  if (!isRefused && localStorage.getItem(key) === sent) localStorage.removeItem(key);
  return saved;
}
