// With no keys, React lends an element to whatever takes its place, and later hands it back.
import { render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { useRef, useState } from 'react';
import { expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, pause, renderForm } from './fields.js';
import { optionsOf, Press, Steps } from './tabs.js';

it.each(['own', 'hidden', 'keyed'])(
  "a box keeps its content after it was lent to the app's own input (%s)",
  async (kind) => {
    function View({ field }) {
      const { inputProps } = useJaneField(field);
      const other = {
        own: <input aria-label="Search" />,
        keyed: <input key="search" aria-label="Search" />,
        hidden: <input type="hidden" name="skipped" defaultValue="yes" />,
      }[kind];
      return <Steps>{(isFirst) => (isFirst ? <input aria-label="Account" {...inputProps} /> : other)}</Steps>;
    }
    const { sent } = renderForm(jane.form({ account: jane.field() }), {
      view: ({ fields }) => <View field={fields.account} />,
    });
    await user.fill(box('Account'), '12345678');
    await user.click(button('Switch'));
    if (kind === 'own' || kind === 'keyed') await user.fill(box('Search'), 'banks');
    await user.click(button('Switch'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ account: '12345678' }]);
  },
);

it("a box keeps its content after it was lent to another field's controlProps", async () => {
  // React warns that the box becomes controlled.
  vi.spyOn(console, 'error').mockImplementation(() => {});
  function View({ fields }) {
    const [isFirst, setFirst] = useState(true);
    const name = useJaneField(fields.name);
    const phone = useJaneField(fields.phone);
    return (
      <>
        <Press onClick={() => setFirst(!isFirst)}>Switch</Press>
        {isFirst ? (
          <input aria-label="Name" {...name.inputProps} />
        ) : (
          <input aria-label="Phone" {...phone.controlProps} />
        )}
      </>
    );
  }
  const { sent } = renderForm(jane.form({ name: jane.field(), phone: jane.field() }), {
    view: ({ fields }) => <View fields={fields} />,
  });
  await user.fill(box('Name'), 'Ann');
  await user.click(button('Switch'));
  await user.fill(box('Phone'), '555');
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ name: 'Ann', phone: '555' }]);
});

it.each([true, false])(
  'a disabled "Loading" select leaves the field its choice (named: %s)',
  async (isNamed) => {
    function City({ field }) {
      const { inputProps, name } = useJaneField(field);
      return (
        <Steps>
          {(isLoaded) =>
            isLoaded ? (
              <select aria-label="City" {...inputProps}>
                {optionsOf(['', 'Oslo', 'Rome'])}
              </select>
            ) : (
              <select aria-label="City" name={isNamed ? name : undefined} disabled>
                <option>Loading</option>
              </select>
            )
          }
        </Steps>
      );
    }
    const { sent } = renderForm(jane.form({ city: jane.field().nullable() }), {
      view: ({ fields }) => <City field={fields.city} />,
    });
    await user.selectOptions(box('City'), 'Rome');
    await user.click(button('Switch'));
    await user.click(button('Switch'));
    await user.click(button('Send'));
    expect(sent()).toEqual([{ city: 'Rome' }]);
  },
);

it("a checkbox keeps its content after it was lent to the app's own checkbox", async () => {
  function View({ field }) {
    const { inputProps } = useJaneField(field);
    return (
      <Steps>
        {(isFirst) =>
          isFirst ? (
            <input aria-label="Consent" {...inputProps} />
          ) : (
            <input aria-label="Preview" type="checkbox" />
          )
        }
      </Steps>
    );
  }
  const { sent } = renderForm(jane.form({ consent: jane.checkbox() }), {
    view: ({ fields }) => <View field={fields.consent} />,
  });
  await user.click(button('Switch'));
  await user.click(box('Preview'));
  await user.click(button('Switch'));
  await user.click(button('Send'));
  expect(sent()).toEqual([{ consent: false }]);
});

it('a form that spreads some props posts its own inputs from an element that another form had', async () => {
  const note = jane.form({ text: jane.field().nullable() });
  const action = vi.fn();
  function App() {
    const first = useJaneForm(note);
    const second = useJaneForm(note, { action });
    return (
      <Steps>
        {(isFirst) =>
          isFirst ? (
            <form {...first.formProps} />
          ) : (
            <form ref={second.formProps.ref} onSubmit={second.formProps.onSubmit}>
              <input type="hidden" name="id" value="7" />
              <button>Send</button>
            </form>
          )
        }
      </Steps>
    );
  }
  render(<App />);
  await user.click(button('Switch'));
  await user.click(button('Send'));
  await pause();
  expect(action.mock.calls.map(([data]) => data.get('id'))).toEqual(['7']);
});

/** Types an account number, lends its box to a search, and has it handed back. */
async function lendAndReturn(View) {
  const { sent } = renderForm(jane.form({ account: jane.field() }), {
    view: ({ fields }) => <View field={fields.account} />,
  });
  await user.fill(box('Account'), '12345678');
  await user.click(button('Switch'));
  await user.fill(box('Search'), 'banks');
  await user.click(button('Switch'));
  return sent;
}

it("a box with the app's own ref keeps its content after it was lent", async () => {
  function View({ field }) {
    const { inputProps } = useJaneField(field);
    const ref = useRef(null);
    const [isFirst, setFirst] = useState(true);
    return (
      <>
        <Press onClick={() => setFirst(!isFirst)}>Switch</Press>
        {isFirst ? <input aria-label="Account" {...inputProps} ref={ref} /> : <input aria-label="Search" />}
      </>
    );
  }
  const sent = await lendAndReturn(View);
  await user.click(button('Send'));
  expect(sent()).toEqual([{ account: '12345678' }]);
});

it('a form that spreads some props does not post the inputs of the form that took its element', async () => {
  const note = jane.form({ text: jane.field().nullable() });
  const action = vi.fn();
  function App() {
    const first = useJaneForm(note, { action });
    const second = useJaneForm(note);
    const [isFirst, setFirst] = useState(true);
    return (
      <>
        <Press onClick={() => setFirst(false)}>Switch</Press>
        <Press onClick={() => first.submit()}>Save</Press>
        {isFirst ? (
          <form ref={first.formProps.ref} onSubmit={first.formProps.onSubmit}>
            <input type="hidden" name="id" value="1" />
          </form>
        ) : (
          <form {...second.formProps}>
            <input type="hidden" name="id" value="2" />
          </form>
        )}
      </>
    );
  }
  render(<App />);
  await user.click(button('Switch'));
  await user.click(button('Save'));
  await pause();
  expect(action.mock.calls[0][0].get('id')).toBeNull();
});

it("a lent box with the app's own ref shows its text when a child hands it back", async () => {
  function View({ field }) {
    const { inputProps } = useJaneField(field);
    const ref = useRef(null);
    return (
      <Steps>
        {(isFirst) =>
          isFirst ? <input aria-label="Account" {...inputProps} ref={ref} /> : <input aria-label="Search" />
        }
      </Steps>
    );
  }
  const sent = await lendAndReturn(View);
  await pause();
  const shown = box('Account').value;
  await user.click(button('Send'));
  expect([shown, sent()]).toEqual(['12345678', [{ account: '12345678' }]]);
});
