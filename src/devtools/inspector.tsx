import type { ReactElement, SyntheticEvent } from 'react';
import type { AnyDefinition } from '../core/definitions/definition.js';
import type { FormStore } from '../store/store.js';
import { useReport } from './use-report.js';
import { Blockers } from './view/blockers.js';
import { FieldList } from './view/field-list.js';
import { styles } from './view/styles.js';

export interface JaneInspectorProps<D extends AnyDefinition> {
  /** What `useJaneForm` returns, or a store. */
  readonly form: { readonly store: FormStore<D> } | FormStore<D>;
  /** Its heading and accessible name, to tell two inspectors apart. */
  readonly label?: string | undefined;
}

/** A `<form>` around the inspector may autosave on these, and the filter box is none of its fields. */
const keepInside = (event: SyntheticEvent): void => event.stopPropagation();

/**
 * Shows what blocks a submit, and for each field what was typed, what it means, what each stage did and
 * why its message shows or not. It only reads the form, and never shows a secret.
 */
export function JaneInspector<D extends AnyDefinition>({
  form,
  label = 'Form inspector',
}: JaneInspectorProps<D>): ReactElement {
  const { blockers, fields } = useReport(('store' in form ? form.store : form).fields);
  return (
    <section
      aria-label={label}
      lang="en"
      dir="ltr"
      style={styles.panel}
      onChange={keepInside}
      onInput={keepInside}
    >
      <div style={styles.title}>{label}</div>
      <Blockers blockers={blockers} />
      <FieldList fields={fields} />
    </section>
  );
}
