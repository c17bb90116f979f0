// Pages whose parts come and go, for the tests that need React 19's <Activity>.
import { useJaneList } from 'jane-forms/react';
import { Activity, useState } from 'react';
import { Field } from './fields.js';

export const named = (name) => document.querySelector(`[name="${name}"]`);

export const Press = ({ children, onClick }) => (
  <button type="button" onClick={onClick}>
    {children}
  </button>
);

/** A "Switch" button, and what `children` renders for the first step or the second. */
export function Steps({ children }) {
  const [isFirst, setFirst] = useState(true);
  return (
    <>
      <Press onClick={() => setFirst(!isFirst)}>Switch</Press>
      {children(isFirst)}
    </>
  );
}

/** Two tabs. The first is unmounted, or hidden in an Activity, when the second is opened. */
export const Tabs = ({ children, second = null, keeps = false }) => (
  <Steps>
    {(isFirst) => (
      <>
        {keeps ? <Activity mode={isFirst ? 'visible' : 'hidden'}>{children}</Activity> : isFirst && children}
        {!isFirst && second}
      </>
    )}
  </Steps>
);

function IdRow({ field, at }) {
  const [id] = useState(() => `id-${field.name.getState().input}`);
  return (
    <>
      <input type="hidden" name={`guests[${at}].id`} value={id} />
      <Field field={field.name} />
    </>
  );
}

/** Rows that each have a hidden id of the app's own. */
export const IdRows = ({ field }) =>
  useJaneList(field).rows.map(({ key, field }, at) => <IdRow key={key} field={field} at={at} />);

export const optionsOf = (all) => all.map((one) => <option key={one}>{one}</option>);
