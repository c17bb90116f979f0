// The in-page half of forms.mjs. An adapter's default export is
//   ({ names, defaults, onSubmit }) => FormComponent
// It draws each field with row(), has a submit button, and gives onSubmit the trimmed values.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { counter, REQUIRED, TOO_SHORT } from './shared.jsx';

const now = () => performance.now();
const assert = (ok, message) => {
  if (!ok) throw new Error(message);
};

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

const channel = new MessageChannel();
const nextTask = () =>
  new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });

/** Waits until three tasks in a row pass with no field render. No timers, so no clamping. */
async function settle() {
  for (let quiet = 0; quiet < 3;) {
    const before = counter.renders;
    await nextTask();
    quiet = counter.renders === before ? quiet + 1 : 0;
  }
}

export function install(createForm) {
  assert(crossOriginIsolated, 'The page needs cross-origin isolation for a precise clock');
  const container = document.getElementById('root');
  let root, names, input, message, sample, finish, pending;

  // For a real (trusted) event the browser drains microtasks after each listener, so these
  // two listeners bracket React's handler and every promise chain it starts.
  const onStart = () => {
    if (sample) sample.start = now();
  };
  const onEnd = () => {
    if (sample) sample.eventEnd = now();
  };

  function arm() {
    sample = {};
    counter.renders = 0;
    pending = new Promise((resolve) => {
      finish = (value) => resolve({ at: now(), value });
    });
  }

  async function collect() {
    let watchdog; // only ever fires on failure
    const timeout = new Promise((_, reject) => {
      watchdog = setTimeout(
        () => reject(new Error(`No result; the message is "${message.textContent}"`)),
        10_000,
      );
    });
    const { at, value } = await Promise.race([pending, timeout]);
    clearTimeout(watchdog);
    await settle();
    const { start, eventEnd } = sample;
    sample = undefined;
    assert(start <= at && start <= eventEnd, 'The result did not follow an event');
    return { value, ms: at - start, totalMs: Math.max(at, eventEnd) - start, renders: counter.renders };
  }

  const messages = { valid: '', short: TOO_SHORT, empty: REQUIRED };

  window.bench = {
    async mount(n, initial) {
      names = Array.from({ length: n }, (_, i) => `f${String(i).padStart(4, '0')}`);
      const defaults = Object.fromEntries(names.map((name) => [name, initial]));
      const Form = createForm({ names, defaults, onSubmit: (values) => finish(values) });
      container.hidden = true; // keeps layout and paint out of the figure
      root = createRoot(container);
      for (const type of ['input', 'submit']) {
        addEventListener(type, onStart, true);
        container.addEventListener(type, onEnd); // after React's own; survives stopPropagation()
      }
      counter.renders = 0;
      const start = now();
      flushSync(() => root.render(<Form />));
      await settle();
      const ms = now() - start;
      const inputs = [...container.querySelectorAll('input')];
      assert(inputs.length === n && inputs.every((el) => el.value === initial), 'Wrong inputs after mount');
      input = inputs[n >> 1];
      message = input.nextElementSibling;
      return { ms, renders: counter.renders };
    },

    /** Back-to-back synthetic input events while still hidden: up to 200 of them, or 150 ms. */
    async hotLoop() {
      const results = [];
      const deadline = now() + 150;
      while (results.length < 6 || (results.length < 200 && now() < deadline)) {
        for (const [state, text] of [
          ['short', ' ab'],
          ['valid', ' abc'],
        ]) {
          bench.expect(state);
          setValue.call(input, text);
          input.dispatchEvent(new InputEvent('input', { bubbles: true }));
          results.push((await bench.keyResult(state, text)).ms);
        }
      }
      return results.slice(2); // the first pair also turns the field dirty
    },

    show() {
      container.hidden = false;
      input.focus();
      input.select();
    },

    /** Call before the keystroke that should take the field to `state`. */
    expect(state) {
      assert(message.textContent !== messages[state], `The field is already ${state}`);
      arm();
      new MutationObserver((_, observer) => {
        if (message.textContent !== messages[state]) return;
        finish();
        observer.disconnect();
      }).observe(message, { childList: true, characterData: true, subtree: true });
    },
    async keyResult(state, text) {
      const result = await collect();
      assert(message.isConnected && message.textContent === messages[state], 'The message did not last');
      assert(input.value === text, `The input holds "${input.value}", not "${text}"`);
      return result;
    },

    expectSubmit: arm,
    async submitResult(edited, others) {
      const { value, ...result } = await collect();
      assert(
        names.every((name, i) => value[name] === (i === names.length >> 1 ? edited : others)),
        'Wrong submitted values',
      );
      return result;
    },

    async unmount() {
      root.unmount();
      await settle();
    },
  };
}
