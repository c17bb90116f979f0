import { act, screen } from '@testing-library/react';
import { jane, requireOne } from 'jane-forms';
import { JaneInspector } from 'jane-forms/devtools';
import { useJaneForm } from 'jane-forms/react';
import { lazy, Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Field } from '../react/fields.js';
import { later, row, stage } from './inspect.js';

const definition = jane.form(
  { name: jane.field(), email: jane.field().optional(), tags: jane.list(jane.field()) },
  { rules: [requireOne('email', 'name')] },
);

function App({ Inspector, onForm = (_: unknown) => {} }) {
  const form = useJaneForm(definition, { defaultValues: { tags: ['a', 'b'] } });
  onForm(form);
  return (
    <form {...form.formProps}>
      <Field field={form.fields.name} />
      <Suspense>
        <Inspector form={form} />
      </Suspense>
    </form>
  );
}

async function hydrate(Inspector) {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(<App Inspector={JaneInspector} />);
  const rendered = screen.getByRole('region');
  const onRecoverableError = vi.fn();
  const onForm = vi.fn();
  const root = await act(async () =>
    hydrateRoot(host, <App Inspector={Inspector} onForm={onForm} />, { onRecoverableError }),
  );
  onTestFinished(() => (act(() => root.unmount()), host.remove()));
  return { form: onForm.mock.lastCall![0], rendered, onRecoverableError };
}

it('hydrates with no mismatch, and then has the stages and reasons', async () => {
  const { rendered, onRecoverableError } = await hydrate(JaneInspector);
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(rendered).toBeInTheDocument();
  expect(row('Name')).toHaveTextContent('not edited yet');
  expect(stage('Tags 1', 'Decide')).toHaveTextContent('Accepted');
});

it('hydrates late with no mismatch, after fields and rows have changed', async () => {
  const code = later<{ default: typeof JaneInspector }>();
  const { form, rendered, onRecoverableError } = await hydrate(lazy(() => code.promise));
  await act(async () => form.setValues({ name: 'Ada', tags: ['c'] }));
  await act(async () => code.resolve({ default: JaneInspector }));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(rendered).toBeInTheDocument();
  expect(row('Name')).toHaveTextContent('Typed "Ada"');
  expect(row('Tags 2')).toBeUndefined();
});
