import { render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { StrictMode, useOptimistic } from 'react';
import { describe, expect, it } from 'vitest';
import { box, button, Field, Form, slowHandler } from './fields.js';

const note = jane.form({ title: jane.field() });

describe('an optimistic record that is taken back', () => {
  it('leaves what was typed when useOptimistic gives the defaults and the action is refused', async () => {
    const slow = slowHandler();
    const record = { title: 'Old' };
    function Editor() {
      const [shown, show] = useOptimistic(record);
      const form = useJaneForm(note, {
        defaultValues: shown,
        async action(data) {
          show({ title: data.get('title') as string });
          return slow.handler();
        },
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    render(<Editor />, { wrapper: StrictMode });
    await user.type(box('Title'), ' and much more');
    await user.click(button('Send'));
    await slow.finish({ issues: { title: 'Too long.' } });
    expect(box('Title')).toHaveValue('Old and much more');
  });
});
