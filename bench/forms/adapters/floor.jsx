// No library: useState per field with an inline check.
import { useState } from 'react';
import { check, row } from '../shared.jsx';

function Field({ name, id, initial }) {
  const [{ value, error }, setState] = useState({ value: initial });
  const onChange = ({ target }) => setState({ value: target.value, error: check(target.value) });
  return row({ name, id, value, onChange }, error);
}

export default ({ names, defaults, onSubmit, idOf }) =>
  function App() {
    function submit(event) {
      event.preventDefault();
      const values = {};
      for (const [name, value] of new FormData(event.currentTarget)) {
        if (check(value)) return;
        values[name] = value.trim();
      }
      onSubmit(values);
    }
    return (
      <form onSubmit={submit}>
        {names.map((name) => (
          <Field key={name} name={name} id={idOf?.(name)} initial={defaults[name]} />
        ))}
        <button>Submit</button>
      </form>
    );
  };
