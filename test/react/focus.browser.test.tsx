import { act, render, screen } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneList } from 'jane-forms/react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, formMessage, renderForm, REQUIRED } from './fields.js';

describe("with showMessages 'blur'", () => {
  const definition = jane.form({ name: jane.field().minLength(3) });

  it('a message does not move a button while it is pressed, so the click lands', async () => {
    const tops = [];
    const onClick = vi.fn();
    const noteTop = ({ target }) => tops.push(target.getBoundingClientRect().top);
    renderForm(definition, {
      showMessages: 'blur',
      view: ({ fields }) => (
        <>
          <style>{'p:not(:empty) { height: 100px }'}</style>
          <Field field={fields.name} />
          <button type="button" onPointerDown={noteTop} onPointerUp={noteTop} onClick={onClick}>
            Help
          </button>
        </>
      ),
    });
    await user.click(box('Name'));
    await user.keyboard('a');
    await user.click(button('Help'), { delay: 150 });
    expect(onClick).toHaveBeenCalledOnce();
    expect(tops[1]).toBe(tops[0]);
    expect(box('Name')).toHaveAccessibleDescription('Use at least 3 characters.');
    expect(button('Help').getBoundingClientRect().top).toBeGreaterThan(tops[0] + 50);
  });

  it('a slow press on reset leaves no message behind', async () => {
    const { form } = renderForm(definition, { showMessages: 'blur' });
    await user.click(box('Name'));
    await user.keyboard('a');
    await user.click(button('Reset'), { delay: 150 });
    expect(form().fields.name.getState()).toMatchObject({
      input: '',
      isTouched: false,
      userMessage: undefined,
    });
  });
});

describe('after a blocked submit the focus', () => {
  const definition = jane.form({ first: jane.field(), second: jane.field(), late: jane.field() });
  const view = ({ fields }, { hasLate }) => (
    <>
      {hasLate && <Field field={fields.late} />}
      <Field field={fields.second} />
      <Field field={fields.first} />
    </>
  );

  it('is on the first invalid control in document order, also for a server issue', async () => {
    const { update } = renderForm(definition, {
      view,
      onSubmit: async () => ({ issues: { first: 'No.', late: 'No.' } }),
    });
    update({ hasLate: true });
    await user.click(button('Send'));
    expect(box('Late')).toHaveFocus();
    await user.keyboard('a{Enter}');
    expect(box('Second')).toHaveFocus();
    await user.keyboard('b{Tab}c{Enter}');
    await expect.poll(() => document.activeElement).toBe(box('Late'));
    expect(box('Late')).toHaveAccessibleDescription('No.');
  });

  it('passes over controls that cannot take it', async () => {
    renderForm(definition, {
      view: ({ fields }) => (
        <>
          <div style={{ display: 'none' }}>
            <Field field={fields.first} />
          </div>
          <Field field={fields.second} disabled />
          <Field field={fields.late} />
        </>
      ),
    });
    await user.click(button('Send'));
    expect(box('Late')).toHaveFocus();
    expect(formMessage()).toBe(`First: ${REQUIRED}`);
  });

  it('reaches a control whose ref was replaced, in a form whose ref was replaced', async () => {
    function OwnRefs() {
      const form = useJaneForm(jane.form({ size: jane.choice(['S', 'M']) }));
      const { optionProps } = useJaneField(form.fields.size);
      return (
        <form {...form.formProps} ref={null}>
          <input aria-label="S" {...optionProps('S')} ref={null} />
          <button>Send</button>
        </form>
      );
    }
    render(<OwnRefs />);
    await user.click(button('Send'));
    expect(box('S')).toHaveFocus();
  });
});

it('the focus and the caret follow a row that moves', async () => {
  const Rows = ({ list }) =>
    useJaneList(list).rows.map(({ key, field }) => <Field key={key} field={field} />);
  const { form, sent } = renderForm(jane.form({ tags: jane.list(jane.field()) }), {
    defaultValues: { tags: ['ac', 'x', 'y'] },
    view: ({ fields }) => <Rows list={fields.tags} />,
  });
  await user.click(screen.getAllByRole('textbox')[0]);
  await user.keyboard('{End}{ArrowLeft}');
  form().fields.tags.move(0, 2);
  await user.keyboard('b{Enter}');
  expect(sent()).toEqual([{ tags: ['x', 'y', 'abc'] }]);
});

it('the form names a field on a tab that visibility hides', async () => {
  const view = ({ fields }) => (
    <div style={{ visibility: 'hidden' }}>
      <Field field={fields.city} />
    </div>
  );
  renderForm(jane.form({ city: jane.field() }), { view });
  await user.click(button('Send'));
  expect(formMessage()).toBe(`City: ${REQUIRED}`);
});

it('focus() after validate() outranks the first issue', async () => {
  const { form } = renderForm(jane.form({ count: jane.field(), next: jane.field() }));
  await act(async () => {
    void form().validate(form().fields.count);
    form().focus(form().fields.next);
  });
  expect(box('Count')).toHaveAttribute('aria-invalid');
  expect(box('Next')).toHaveFocus();
});
