// A form on a page whose next state may suspend, so that React renders it and does not commit.
import { act, render } from '@testing-library/react';
import { useJaneForm } from 'jane-forms/react';
import { startTransition, StrictMode, Suspense, useLayoutEffect, useState } from 'react';
import { vi } from 'vitest';
import { Form } from './fields.js';

function Loading({ data }) {
  if (data && !data.hasArrived) throw data.promise;
  return null;
}

/**
 * `first` has the definition, the `view` and the options. `show` commits changes to them, and
 * `suspend` renders changes in a transition that waits until the function that it gives is called.
 */
export function renderConcurrently(first) {
  const onSubmit = vi.fn(first.onSubmit);
  const committed = vi.fn();
  function App() {
    const [page, setPage] = useState({ ...first, onSubmit });
    const { definition, view, data, ...options } = page;
    const form = useJaneForm(definition, options);
    useLayoutEffect(() => void committed({ form, page, setPage }), [form, page]);
    return (
      <Suspense fallback="Loading">
        <Form form={form}>{view(form, page)}</Form>
        <Loading data={data} />
      </Suspense>
    );
  }
  const { unmount } = render(<App />, { wrapper: StrictMode });
  const last = () => committed.mock.lastCall[0];
  const change = (changes) => last().setPage({ ...last().page, data: undefined, ...changes });
  return {
    unmount,
    form: () => last().form,
    page: () => last().page,
    sent: () => onSubmit.mock.calls.map(([value]) => value),
    show: (changes = {}) => act(async () => change(changes)),
    async suspend(changes) {
      let resolve;
      const data = { hasArrived: false, promise: new Promise((given) => (resolve = given)) };
      await act(async () => startTransition(() => change({ ...changes, data })));
      return () => act(async () => resolve((data.hasArrived = true)));
    },
  };
}
