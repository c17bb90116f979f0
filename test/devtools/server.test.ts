import { jane } from 'jane-forms';
import { JaneInspector } from 'jane-forms/devtools';
import { useJaneForm } from 'jane-forms/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

const login = jane.form({
  age: jane.field().parse('numeric'),
  user: jane.field(),
  password: jane.field().secret(),
});

test('it renders with no document, and with no secret', () => {
  function Page() {
    const form = useJaneForm(login, {
      defaultValues: { age: ' 42', password: 'hunter2' },
      lastResult: { issues: [{ path: 'age', message: 'Not with swordfish.' }] },
    });
    return createElement(JaneInspector<typeof login>, { form });
  }
  const html = renderToString(createElement(Page));
  const text = html.replace(/<[^>]*>/g, '');
  expect(text).toContain('User: This field is required.');
  expect(text).toContain('&quot;·42&quot; → means 42');
  expect(html).not.toMatch(/hunter2|swordfish/);
});
