import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, formMessage, pause, renderForm } from './fields.js';

const named = jane.form({ name: jane.field() });

describe("the developer's own props beside the spread ones", () => {
  it('an inline ref that calls ours wipes nothing and does not loop', async () => {
    function Merged({ field }) {
      const { inputProps } = useJaneField(field);
      const own = useRef(null);
      const ref = (element) => {
        own.current = element;
        inputProps.ref(element);
      };
      return <input {...inputProps} id="own" aria-label="Name" ref={ref} />;
    }
    const { sent, update } = renderForm(named, { view: ({ fields }) => <Merged field={fields.name} /> });
    await user.click(button('Send'));
    expect(box('Name')).toHaveFocus();
    expect(formMessage()).toBe('');
    box('Name').value = 'Ada';
    update();
    await user.click(button('Send'));
    expect(sent()).toEqual([{ name: 'Ada' }]);
  });

  it('an onChange can refuse a key by setting the input', async () => {
    function Digits({ field }) {
      const { inputProps, setInput } = useJaneField(field);
      return (
        <input
          {...inputProps}
          aria-label="Name"
          onChange={({ target }) => setInput(target.value.replace(/\D/g, ''))}
        />
      );
    }
    const { sent } = renderForm(named, { view: ({ fields }) => <Digits field={fields.name} /> });
    await user.type(box('Name'), '1a2b{Enter}');
    expect(box('Name')).toHaveValue('12');
    expect(sent()).toEqual([{ name: '12' }]);
  });

  it('an onChange can rewrite the box before it calls ours', async () => {
    function Upper({ field }) {
      const { inputProps } = useJaneField(field);
      function onChange(event) {
        event.target.value = event.target.value.toUpperCase();
        inputProps.onChange(event);
      }
      return <input {...inputProps} aria-label="Name" onChange={onChange} />;
    }
    const { form } = renderForm(named, { view: ({ fields }) => <Upper field={fields.name} /> });
    await user.type(box('Name'), 'ab');
    expect(form().fields.name.getState().input).toBe('AB');
  });

  it('a control that a component further in mounts later shows the current input', async () => {
    function Disclosure({ children }) {
      const [isOpen, open] = useState(false);
      return isOpen ? (
        children
      ) : (
        <button type="button" onClick={() => open(true)}>
          Open
        </button>
      );
    }
    const Late = ({ field }) => (
      <Disclosure>
        <input aria-label="Name" {...useJaneField(field).inputProps} />
      </Disclosure>
    );
    const { form } = renderForm(named, { view: ({ fields }) => <Late field={fields.name} /> });
    act(() => form().setValues({ name: 'Ada' }));
    await user.click(button('Open'));
    expect(box('Name')).toHaveValue('Ada');
  });

  it('one component can be handed another field', async () => {
    const { sent, update } = renderForm(jane.form({ a: jane.field(), b: jane.field() }), {
      view: ({ fields }, { step = 'a' }) => <Field field={fields[step]} />,
    });
    await user.type(box('A'), 'one');
    update({ step: 'b' });
    expect(box('B')).toHaveValue('');
    await user.type(box('B'), 'two{Enter}');
    update();
    expect(box('A')).toHaveValue('one');
    expect(sent()).toEqual([{ a: 'one', b: 'two' }]);
  });

  it('a form in a portal does not submit or reset the form around it', async () => {
    const inner = vi.fn();
    function Dialog() {
      const { formProps } = useJaneForm(jane.form({}), { onSubmit: inner });
      return createPortal(
        <form {...formProps}>
          <button>OK</button>
          <button type="reset">Undo</button>
        </form>,
        document.body,
      );
    }
    const { sent } = renderForm(named, {
      view: ({ fields }) => (
        <>
          <Field field={fields.name} />
          <Dialog />
        </>
      ),
    });
    await user.type(box('Name'), 'Ada');
    await user.click(button('OK'));
    await user.click(button('Undo'));
    expect(inner).toHaveBeenCalledOnce();
    expect(sent()).toEqual([]);
    expect(box('Name')).toHaveValue('Ada');
  });
});

it("a button with a field's name does not replace the text in a kit's box", async () => {
  const Box = ({ field }) => <input aria-label="Text" {...useJaneField(field).controlProps} />;
  const { sent } = renderForm(jane.form({ text: jane.field() }), {
    view: ({ fields }) => (
      <>
        <Box field={fields.text} />
        <button name="text" value="all">
          Search
        </button>
      </>
    ),
  });
  await user.type(box('Text'), 'shoes');
  await user.click(button('Search'));
  expect(sent()).toEqual([{ text: 'shoes' }]);
});

it('a reset that the app has cancelled resets nothing', async () => {
  function App() {
    const form = useJaneForm(named);
    return (
      <Form form={form} onResetCapture={(event) => event.preventDefault()}>
        <Field field={form.fields.name} />
      </Form>
    );
  }
  render(<App />);
  await user.type(box('Name'), 'Ada');
  await user.click(button('Reset'));
  expect(box('Name').value).toBe('Ada');
});

it("an own onSubmit may call the form's after an await", async () => {
  const onSubmit = vi.fn();
  function App() {
    const form = useJaneForm(named, { onSubmit, defaultValues: { name: 'Ada' } });
    async function confirmFirst(event) {
      event.preventDefault();
      await new Promise((next) => setTimeout(next));
      form.formProps.onSubmit(event);
    }
    return <Form form={form} onSubmit={confirmFirst} />;
  }
  render(<App />);
  await user.click(button('Send'));
  await pause();
  expect(onSubmit).toHaveBeenCalledOnce();
});
