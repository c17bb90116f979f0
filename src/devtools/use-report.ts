import { serverStateOf } from '../react/server-state.js';
import { useSource, type Source } from '../react/use-source.js';
import type { Form } from '../store/state.js';
import { nodeOf } from '../store/tree.js';
import { subscribeToForm } from '../store/write.js';
import { createReporter } from './report/build.js';
import type { Report } from './report/report.js';

function createSource(form: Form): Source<Report> {
  const reporter = createReporter(form);
  let rendered: Report | undefined;
  return {
    node: form.root,
    read: reporter.now,
    readServer: () => (rendered ??= reporter.asRendered(serverStateOf(form))),
    // Never to a field: the store takes a field that has a listener to be on screen.
    subscribe: (listener) => subscribeToForm(form, listener),
  };
}

/** The report on the form that `handle` belongs to. The component renders when it changes. */
export function useReport(handle: object): Report {
  const { form } = nodeOf(handle);
  return useSource(form, () => createSource(form)).state as Report;
}
