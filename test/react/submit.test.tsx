import { act, render, screen, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneList } from 'jane-forms/react';
import { StrictMode, useEffect } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { box, button, Field, formMessage, renderForm, REQUIRED, slowCheck } from './fields.js';

const named = jane.form({ name: jane.field() });
const defaultValues = { name: 'Ada' };

describe('submit', () => {
  it('calls the handler once however often it is pressed meanwhile, and works again later', async () => {
    let finish;
    const { onSubmit, form } = renderForm(named, {
      defaultValues,
      onSubmit: () => new Promise((resolve) => (finish = resolve)),
    });
    await user.dblClick(button('Send'));
    await user.type(box('Name'), '{Enter}');
    act(() => {
      box('Name').form.requestSubmit();
      box('Name').form.requestSubmit();
      void form().submit();
    });
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(form()).toMatchObject({ isSubmitting: true, submitCount: 1 });
    await act(async () => finish());
    expect(form().isSubmitting).toBe(false);
    await user.click(button('Send'));
    expect(onSubmit).toHaveBeenCalledTimes(2);
  });

  it('is blocked with a message by a rule that throws, and can be tried again', async () => {
    const onError = vi.fn();
    const cause = new Error('broken');
    const rule = vi.fn(() => {
      throw cause;
    });
    const { sent, form } = renderForm(jane.form({ name: jane.field().refine(rule) }), {
      defaultValues,
      onError,
    });
    await user.click(button('Send'));
    expect(box('Name')).toHaveAccessibleDescription(/could not be checked/);
    expect(onError.mock.calls).toEqual([[cause]]);
    expect(form().isSubmitting).toBe(false);
    rule.mockReturnValue(true);
    await user.click(button('Send'));
    expect(sent()).toEqual([defaultValues]);
  });

  it.each([
    ['rejects', (cause) => Promise.reject(cause)],
    [
      'throws',
      (cause) => {
        throw cause;
      },
    ],
  ])('fails with a message when the handler %s, and can be tried again', async (_, fail) => {
    const onError = vi.fn();
    const cause = new Error('offline');
    const { onSubmit, form } = renderForm(named, { defaultValues, onError });
    onSubmit.mockImplementationOnce(() => fail(cause));
    await user.click(button('Send'));
    expect(formMessage()).toBe('Something went wrong. Please try again.');
    expect(onError.mock.calls).toEqual([[cause]]);
    expect(form().isSubmitting).toBe(false);
    await user.click(button('Send'));
    expect(onSubmit).toHaveBeenCalledTimes(2);
    expect(formMessage()).toBe('');
  });

  it('goes through with a warning, which shows but marks nothing invalid', async () => {
    const name = jane
      .field()
      .minLength(5)
      .withPolicy({ decide: { warn: ['string.*'] } });
    const { sent } = renderForm(jane.form({ name }));
    await user.type(box('Name'), 'Ada{Enter}');
    expect(box('Name')).toHaveAccessibleDescription('Use at least 5 characters.');
    expect(box('Name')).toBeValid();
    expect(sent()).toEqual([defaultValues]);
  });

  it('is blocked with a message by a review', async () => {
    const name = jane
      .field()
      .minLength(5)
      .withPolicy({ decide: { review: ['string.too.short'] } });
    const { sent } = renderForm(jane.form({ name }), { defaultValues });
    await user.click(button('Send'));
    expect(box('Name')).toHaveAccessibleDescription('Use at least 5 characters.');
    expect(box('Name')).toHaveFocus();
    expect(sent()).toEqual([]);
  });

  it('moves the focus once, and not again on later renders', async () => {
    const { update } = renderForm(jane.form({ a: jane.field(), b: jane.field() }));
    await user.click(button('Send'));
    await user.click(box('B'));
    update();
    expect(box('B')).toHaveFocus();
    await user.keyboard('{Enter}');
    expect(box('A')).toHaveFocus();
  });
});

describe('validate', () => {
  it('shows and focuses the issues of one step only, and waits for its checks', async () => {
    const { check, calls } = slowCheck();
    const { form, sent } = renderForm(
      jane.form({ later: jane.field(), name: jane.field().refineAsync(check) }),
    );
    const validate = () => form().validate(form().fields.name);
    expect(await act(validate)).toBe(false);
    expect(box('Name')).toHaveAccessibleDescription(REQUIRED);
    expect(box('Name')).toHaveFocus();
    expect(box('Later')).toBeValid();

    await user.keyboard('a');
    const passes = await act(() => {
      const verdict = validate();
      calls[0].answer(true);
      return verdict;
    });
    expect(passes).toBe(true);
    expect(form().submitCount).toBe(0);
    expect(sent()).toEqual([]);
  });
});

it("moving the focus after Enter causes no act warning in an app's own tests", async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  onTestFinished(() => vi.unstubAllGlobals());
  renderForm(jane.form({ a: jane.field(), b: jane.field() }));
  await user.type(box('B'), 'x{Enter}');
  expect(box('A')).toHaveFocus();
});

describe('a part with no control of its own', () => {
  const definition = jane.form({ rows: jane.list(jane.field()).required('Add one.'), name: jane.field() });
  function Rows({ list, shows }) {
    const { userMessage, messageProps } = useJaneList(list);
    return shows && <p {...(shows === 'props' && messageProps)}>{userMessage}</p>;
  }
  const renderRows = (shows) =>
    renderForm(definition, {
      view: ({ fields }) => [
        <Rows key="rows" list={fields.rows} shows={shows} />,
        <Field key="name" field={fields.name} />,
      ],
    });

  it.each([
    [false, 'Rows: Add one.'],
    ['text', ''],
    ['props', ''],
  ])('is named by the form only while its message is not on the page (%s)', async (shows, message) => {
    renderRows(shows);
    await user.click(button('Send'));
    expect(formMessage()).toBe(message);
  });

  it('takes the focus on its message, if that comes first', async () => {
    renderRows('props');
    await user.click(button('Send'));
    expect(screen.getByText('Add one.')).toHaveFocus();
  });

  it('is named by the form when it is a widget on a hidden tab', async () => {
    function Widget({ field }) {
      return <p hidden>{useJaneField(field).userMessage}</p>;
    }
    renderForm(jane.form({ place: jane.custom() }), {
      view: ({ fields }) => <Widget field={fields.place} />,
    });
    await user.click(button('Send'));
    expect(formMessage()).toMatch(/^Place: /);
  });
});

it('a submit on mount outlasts the second mount of StrictMode', async () => {
  const onSubmit = vi.fn();
  const definition = jane.form({ code: jane.field().refineAsync(async () => true) });
  function Automatic() {
    const { submit } = useJaneForm(definition, { defaultValues: { code: 'a' }, onSubmit });
    useEffect(() => void submit(), [submit]);
    return null;
  }
  render(<Automatic />, { wrapper: StrictMode });
  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
});

it('a value set from code just before a submit wins over an earlier fill with no event', async () => {
  const { form, sent } = renderForm(jane.form({ name: jane.field() }));
  box('Name').value = 'filled';
  await act(() => {
    form().setValues({ name: 'set' });
    return form().submit();
  });
  expect(sent()).toEqual([{ name: 'set' }]);
});
