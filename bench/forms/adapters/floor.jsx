// No library: useState per field with an inline check.
import { useState } from 'react';
import { check, row } from '../shared.jsx';

function Field({ name, initial }) {
  const [{ value, error }, setState] = useState({ value: initial });
  const onChange = ({ target }) => setState({ value: target.value, error: check(target.value) });
  return row({ name, value, onChange }, error);
}

export default ({ names, defaults, onSubmit }) =>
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
        <div>
          {names.map((name) => (
            <Field key={name} name={name} initial={defaults[name]} />
          ))}
        </div>
        <button>Submit</button>
      </form>
    );
  };
