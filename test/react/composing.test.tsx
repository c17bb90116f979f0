import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import {
  createJaneContext,
  JaneControl,
  useJaneField,
  useJaneForm,
  useJaneGroup,
  useJaneList,
} from 'jane-forms/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, renderForm, REQUIRED } from './fields.js';

afterEach(() => vi.unstubAllEnvs());

const person = jane.form({ name: jane.field(), city: jane.field() });
const Rows = ({ list }) =>
  useJaneList(list).rows.map(({ key, field }, at) => <Field key={key} field={field} label={`Tag ${at}`} />);

describe('createJaneContext', () => {
  const { Provider, useForm } = createJaneContext();

  it("gives the nearest form, and renders its reader for the form's status and not for a keystroke", async () => {
    const rendered = vi.fn();
    function Name() {
      const { fields, submitCount } = useForm();
      rendered(submitCount);
      return <Field field={fields.name} />;
    }
    function App({ children }) {
      const form = useJaneForm(person);
      return (
        <Provider form={form}>
          <Form form={form}>{children}</Form>
        </Provider>
      );
    }
    render(
      <App>
        <Name />
      </App>,
    );
    await user.type(box('Name'), 'Ada');
    expect(rendered).toHaveBeenCalledOnce();
    await user.click(button('Send'));
    expect(rendered).toHaveBeenLastCalledWith(1);
  });

  it('names the fix when there is no Provider', () => {
    const Lost = () => useForm().submitCount;
    expect(() => renderToString(<Lost />)).toThrow('Put <Provider form={form}> around this component.');
  });
});

it('JaneControl binds a field inline, and a keystroke renders only its own children', async () => {
  const rendered = vi.fn();
  const view = ({ fields }) =>
    Object.entries(fields).map(([key, field]) => (
      <JaneControl key={key} field={field} describedBy="hint">
        {({ inputProps, label }) => (rendered(key), (<input {...inputProps} aria-label={label} />))}
      </JaneControl>
    ));
  renderForm(person, { view });
  rendered.mockClear();
  await user.type(box('Name'), 'Ada');
  expect(new Set(rendered.mock.calls.flat())).toEqual(new Set(['name']));
  expect(box('Name')).toHaveAttribute('aria-describedby', 'hint');
});

it("checkedProps drive a kit's switch, which takes the focus when it blocks a submit", async () => {
  const Switch = ({ checked, onCheckedChange, inputRef, ...rest }) => (
    <button
      {...rest}
      ref={inputRef}
      type="button"
      role="switch"
      aria-checked={checked}
      onClick={() => onCheckedChange(!checked)}
    />
  );
  const { sent } = renderForm(jane.form({ terms: jane.checkbox().isTrue() }), {
    view: ({ fields }) => (
      <JaneControl field={fields.terms}>
        {({ checkedProps: { ref, ...rest } }) => <Switch inputRef={ref} {...rest} />}
      </JaneControl>
    ),
  });
  await user.click(button('Send'));
  expect(screen.getByRole('switch')).toHaveFocus();
  await user.keyboard(' ');
  expect(screen.getByRole('switch')).toBeChecked();
  await user.click(button('Send'));
  expect(sent()).toEqual([{ terms: true }]);
});

it('a field alone has fill, and gives its default', async () => {
  function Seats() {
    const { inputProps, value, fill } = useJaneField(jane.field().parse('integer').default(1));
    return <input {...inputProps} aria-label={`${value} seats`} onClick={() => fill(4)} />;
  }
  render(<Seats />);
  await user.click(box('1 seats'));
  expect(box('4 seats')).toHaveValue('4');
});

describe('isDirty of a list or group', () => {
  const team = jane.form({ lead: person, tags: jane.list(jane.field()) });

  it('follows what is in it, and renders its reader only when it changes', async () => {
    const rendered = vi.fn();
    function Marks({ fields }) {
      const marks = [useJaneGroup(fields.lead).isDirty, useJaneList(fields.tags).isDirty].join();
      rendered();
      return <output>{marks}</output>;
    }
    renderForm(team, {
      defaultValues: { tags: ['a'] },
      view: ({ fields }) => (
        <>
          <Field field={fields.lead.name} />
          <Rows list={fields.tags} />
          <Marks fields={fields} />
        </>
      ),
    });
    await user.type(box('Tag 0'), 'b');
    expect(screen.getByRole('status')).toHaveTextContent('false,true');
    rendered.mockClear();
    await user.keyboard('c{Backspace}');
    expect(rendered).not.toHaveBeenCalled();
    await user.keyboard('{Backspace}');
    await user.type(box('Name'), 'A');
    expect(screen.getByRole('status')).toHaveTextContent('true,false');
  });

  it('is up to date when it is first read late', async () => {
    function Mark({ list, isShown }) {
      const state = useJaneList(list);
      return <output>{isShown && `${state.isDirty}`}</output>;
    }
    const { form, update } = renderForm(team, {
      defaultValues: { tags: ['a'] },
      view: ({ fields }, { isShown }) => <Mark list={fields.tags} isShown={isShown} />,
    });
    act(() => form().fields.tags.update(0, 'b'));
    update({ isShown: true });
    expect(screen.getByRole('status')).toHaveTextContent('true');
    act(() => form().fields.tags.update(0, 'a'));
    expect(screen.getByRole('status')).toHaveTextContent('false');
  });
});

describe('focus', () => {
  it('goes to a field, or to the first control of a group', () => {
    const { form } = renderForm(person);
    act(() => form().focus(form().fields.city));
    expect(box('City')).toHaveFocus();
    act(() => form().focus(form().fields));
    expect(box('Name')).toHaveFocus();
    expect(() => form().focus('name')).toThrow('Expected a handle');
  });

  it('goes to a row that has just been appended', async () => {
    const { form } = renderForm(jane.list(jane.field()), { view: ({ fields }) => <Rows list={fields} /> });
    const { fields, focus } = form();
    await act(async () => {
      fields.append();
      focus(fields.getState().rows[0].field);
    });
    expect(box('Tag 0')).toHaveFocus();
  });

  it.each([
    [900, true],
    [1100, false],
  ])('for a control that mounts after %i ms: %s', async (delay, isFocused) => {
    vi.useFakeTimers({ toFake: ['Date'] });
    function Later({ field }) {
      const [isOpen, setOpen] = useState(false);
      return isOpen ? (
        <Field field={field} />
      ) : (
        <input type="button" value="Open" onClick={() => setOpen(true)} />
      );
    }
    const { form } = renderForm(person, { view: ({ fields }) => <Later field={fields.city} /> });
    form().focus(form().fields.city);
    vi.advanceTimersByTime(delay);
    await user.click(button('Open'));
    expect(document.activeElement === box('City')).toBe(isFocused);
  });
});

describe('a submit that a disabled control blocks', () => {
  async function warningsFor(view, options = {}) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    renderForm(person, { view, ...options });
    await user.click(button('Send'));
    return warn.mock.calls.flat();
  }
  const disabledCity = ({ fields }) => (
    <>
      <Field field={fields.name} />
      <fieldset disabled>
        <Field field={fields.city} />
      </fieldset>
    </>
  );

  it('is warned of once, with the field and the fix', async () => {
    expect(await warningsFor(disabledCity, { defaultValues: { name: 'Ada' } })).toEqual([
      expect.stringMatching(/blocked by "city".*\.when\(\)/),
    ]);
    expect(box('City')).toHaveAccessibleDescription(REQUIRED);
  });

  it('is not warned of while another control can be mended', async () => {
    expect(await warningsFor(disabledCity)).toEqual([]);
  });

  it('is not warned of when the controls are disabled only during the submit', async () => {
    const view = ({ fields, isSubmitting }) => <Field field={fields.name} disabled={isSubmitting} />;
    expect(await warningsFor(view)).toEqual([]);
  });

  it('is not warned of in production', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    expect(await warningsFor(disabledCity, { defaultValues: { name: 'Ada' } })).toEqual([]);
  });
});
