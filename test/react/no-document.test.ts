// Runs in Node, with the globals of a native app: a `window`, and no `document` or element classes.
// React DOM stands in for the native renderer. Its root is in a document that no global leads to.
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneFormState, useJaneList } from 'jane-forms/react';
import { JSDOM } from 'jsdom';
import { act, createElement as h, StrictMode, useImperativeHandle } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.stubGlobal('window', globalThis);
  vi.stubGlobal('navigator', { product: 'ReactNative' });
});
afterEach(() => vi.unstubAllGlobals());

/** Renders `App`, and gives the latest props and state of each box by its label. */
async function mount(App) {
  const boxes = {};
  const focused = [];
  function TextInput({ field, options }) {
    const state = useJaneField(field, options);
    const { ref, name } = state.controlProps;
    useImperativeHandle(ref, () => ({ focus: () => focused.push(name) }));
    boxes[state.label] = { ...state.controlProps, state };
    return null;
  }
  const { document, HTMLIFrameElement } = new JSDOM().window;
  // React DOM asks for this class at each commit.
  vi.stubGlobal('HTMLIFrameElement', HTMLIFrameElement);
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const update = (props) =>
    act(async () => root.render(h(StrictMode, null, h(App, { TextInput, ...props }))));
  onTestFinished(() => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true).stubGlobal('window', globalThis);
    act(() => root.unmount());
    vi.unstubAllGlobals();
  });
  await update();
  expect(globalThis.document).toBeUndefined();
  return { boxes, focused, update, type: (label, text) => act(async () => boxes[label].onChange(text)) };
}

async function mountForm(definition, options = {}) {
  const [onSubmit, seen] = [vi.fn(options.onSubmit), vi.fn()];
  function Rows({ list, TextInput }) {
    return useJaneList(list).rows.map(({ key, field }) => h(TextInput, { key, field }));
  }
  function App({ TextInput, ...later }) {
    const form = useJaneForm(definition, { ...options, onSubmit, ...later });
    seen(
      form,
      useJaneFormState(form, ({ isValid }) => isValid),
    );
    return Object.entries(form.fields).map(([key, field]) =>
      field.append ? h(Rows, { key, list: field, TextInput }) : h(TextInput, { key, field }),
    );
  }
  const form = () => seen.mock.lastCall[0];
  return {
    ...(await mount(App)),
    form,
    isValid: () => seen.mock.lastCall[1],
    sent: () => onSubmit.mock.calls.flat(),
    submit: async () => await act(() => form().submit()),
  };
}

const person = jane.form({ name: jane.field(), age: jane.field().parse('integer') });

it('controlProps take text, and submit() sends the value', async () => {
  const { boxes, type, submit, sent, isValid } = await mountForm(person);
  await type('Name', 'Ada');
  await type('Age', ' 36');
  expect([boxes.Age.value, isValid()]).toEqual([' 36', true]);
  expect(await submit()).toBe(true);
  expect(sent()).toEqual([{ name: 'Ada', age: 36 }]);
});

it("controlProps take a native app's change event, whose target is a number", async () => {
  const { boxes, type } = await mountForm(person);
  await type('Name', { target: 7, nativeEvent: { text: 'Ada' }, preventDefault() {} });
  expect(boxes.Name.value).toBe('Ada');
});

it('a blocked submit shows its messages and focuses the first box that has one', async () => {
  const { boxes, type, submit, focused, form } = await mountForm(person);
  await type('Name', 'Ada');
  expect(await submit()).toBe(false);
  expect(boxes.Age.state.userMessage).toBe('This field is required.');
  expect(focused).toEqual(['age']);
  expect(form().userMessage).toBeUndefined();
});

it('a message that waits for the box to be left shows then', async () => {
  const { boxes, type } = await mountForm(person, { showMessages: 'blur' });
  await type('Age', 'x');
  expect(boxes.Age.state.userMessage).toBeUndefined();
  await act(async () => boxes.Age.onBlur());
  expect(boxes.Age.state).toMatchObject({ isTouched: true, userMessage: expect.stringMatching(/number/) });
});

it("an async check is awaited, and a server's issue reaches its box", async () => {
  const definition = jane.form({ name: jane.field().refineAsync(async () => true, { debounceMs: 9999 }) });
  const { boxes, type, submit, sent } = await mountForm(definition, {
    onSubmit: async () => ({ issues: { name: 'Taken.' } }),
  });
  await type('Name', 'Ada');
  expect(await submit()).toBe(false);
  expect(sent()).toEqual([{ name: 'Ada' }]);
  expect(boxes.Name.state.userMessage).toBe('Taken.');
});

it('new defaults, setValues, validate and reset work', async () => {
  const { boxes, update, form } = await mountForm(person);
  await update({ defaultValues: { name: 'Ada' } });
  await act(async () => form().setValues({ age: 36 }));
  expect([boxes.Name.value, boxes.Age.value]).toEqual(['Ada', '36']);
  expect(await act(() => form().validate())).toBe(true);
  await act(async () => form().reset());
  expect([boxes.Name.value, boxes.Age.value]).toEqual(['Ada', '']);
});

it('a list shows its message, and sends a new row', async () => {
  const definition = jane.form({ tags: jane.list(jane.field().label('Tag')).arrayMinItems(1) });
  const { type, submit, sent, form } = await mountForm(definition);
  expect(await submit()).toBe(false);
  expect(form().fields.tags.getState().userMessage).toBeDefined();
  await act(async () => form().fields.tags.append());
  await type('Tag', 'red');
  await submit();
  expect(sent()).toEqual([{ tags: ['red'] }]);
});

it('a field alone works', async () => {
  const field = jane.field().email().label('Email');
  const { boxes, type } = await mount(({ TextInput }) => h(TextInput, { field }));
  await type('Email', 'nope');
  expect(boxes.Email.state.userMessage).toMatch(/email/);
});
