import { act, fireEvent, render, screen } from '@testing-library/react';
import { jane, requireOne } from 'jane-forms';
import { JaneInspector } from 'jane-forms/devtools';
import { useJaneForm } from 'jane-forms/react';
import { StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { Field, Form } from '../react/fields.js';
import { blockers, inspect, later, panel, row, rows, stage } from './inspect.js';

const named = jane.form({ name: jane.field().minLength(3, 'Too short.') });

describe('what blocks a submit', () => {
  it('names failing fields by full label, and rules across fields, until there is nothing', () => {
    const store = inspect(
      jane.form(
        {
          email: jane.field().optional(),
          phone: jane.field().optional(),
          guests: jane.list(jane.group({ name: jane.field() })),
        },
        { rules: [requireOne('email', 'phone')] },
      ),
      { defaultValues: { guests: [{ name: 'Ada' }, {}] } },
    );
    expect(blockers()).toEqual([
      'Guests 2, Name: This field is required.',
      expect.stringMatching(/^Email \+ Phone: /),
    ]);
    expect(row('Email')).toHaveTextContent('a rule across fields waits for a submit');
    act(() => store.setValues({ email: 'a', guests: [{ name: 'Ada' }] }));
    expect(blockers()).toEqual(['Nothing']);
  });

  it('follows a check and then a submit through their phases', async () => {
    const [check, handler] = [later<boolean>(), later<void>()];
    const store = inspect(jane.form({ user: jane.field().refineAsync(() => check.promise) }), {
      defaultValues: { user: 'ada' },
      onSubmit: () => handler.promise,
    });
    expect(blockers()).toEqual(['User: A check has yet to answer.']);
    expect(row('User')).toHaveTextContent('No message: waiting for a check');
    act(() => void store.submit());
    expect(blockers()[0]).toBe('A submit is under way: It waits for checks.');
    await act(async () => check.resolve(true));
    expect(blockers()).toEqual(['A submit is under way: It waits for the handler.']);
    await act(async () => handler.resolve());
    expect(blockers()).toEqual(['Nothing']);
  });

  it("lists a list's own rule, and not a server's issue", () => {
    const store = inspect(jane.form({ tags: jane.list(jane.field()).arrayMinItems(1, 'Add a tag.') }));
    expect(blockers()).toEqual(['Tags: Add a tag.']);
    expect(row('Tags')).toHaveTextContent('Message not shown: not edited yet');
    act(() => store.setValues({ tags: ['a'] }));
    act(() => store.setIssues([{ path: 'tags[0]', message: 'Taken.' }]));
    expect(row('Tags 1')).toHaveTextContent(/Taken\..*Message shown/);
    expect(blockers()).toEqual(['Nothing']);
  });
});

describe('a field', () => {
  it('has what was typed, what it means and what each stage did', () => {
    const store = inspect(jane.form({ age: jane.field().parse('numeric').min(18, 'Too young.') }));
    act(() => store.fields.age.setInput(' 17 '));
    expect(row('Age')).toHaveTextContent('Typed "·17·" → means 17');
    expect(stage('Age', 'Normalize')).toHaveTextContent(/^"17"/);
    expect(stage('Age', 'Parse')).toHaveTextContent(/^17/);
    expect(stage('Age', 'Validate')).toHaveTextContent('FailedToo young.');
    expect(stage('Age', 'Decide')).toHaveTextContent('Rejected');
    act(() => store.fields.age.setInput('many'));
    expect(stage('Age', 'Parse')).toHaveTextContent('Failed');
    expect(stage('Age', 'Validate')).toHaveTextContent('Not reached');
  });

  it.each([
    ['change', 'not edited yet', 'Message shown', 'Message shown'],
    ['blur', 'not edited yet', 'not left yet', 'Message shown'],
    ['touched', 'not left yet', 'not left yet', 'Message shown'],
    ['submit', 'waits for a submit', 'waits for a submit', 'waits for a submit'],
  ])('says why its message waits with showMessages: %s', (showMessages, atFirst, edited, left) => {
    const { name } = inspect(named, { showMessages }).fields;
    expect(row('Name')).toHaveTextContent(atFirst);
    act(() => name.setInput('a'));
    expect(row('Name')).toHaveTextContent(edited);
    act(() => name.touch());
    expect(row('Name')).toHaveTextContent(left);
    act(() => name.setInput('Ada'));
    expect(row('Name')).toHaveTextContent('No message: no issue');
  });

  it('says that a message is held after fill', () => {
    const store = inspect(named);
    act(() => store.fill({ name: 'a' }));
    expect(row('Name')).toHaveTextContent('Message not shown: held after fill()');
  });

  it('says that a message is held during composition, with an inline definition', () => {
    function App() {
      const form = useJaneForm(jane.form({ name: jane.field().minLength(3) }));
      return (
        <Form form={form}>
          <Field field={form.fields.name} />
          <JaneInspector form={form} />
        </Form>
      );
    }
    render(<App />, { wrapper: StrictMode });
    const box = screen.getByLabelText('Name');
    fireEvent.compositionStart(box);
    fireEvent.input(box, { target: { value: 'か' }, isComposing: true });
    expect(row('Name')).toHaveTextContent('held while a word is being composed');
    fireEvent.compositionEnd(box);
    expect(row('Name')).toHaveTextContent('Message shown');
  });

  it('says what leaves it out', () => {
    const store = inspect(
      jane.form({
        abroad: jane.checkbox(),
        visa: jane.field().when('abroad', true),
        address: jane.group({ city: jane.field() }).optional(),
        pay: jane.variant('method', { card: { number: jane.field() }, bank: { iban: jane.field() } }),
      }),
    );
    act(() => store.fields.pay.method.setInput('card'));
    expect(row('Visa')).toHaveTextContent('left out by when(abroad)');
    expect(row('Address, City')).toHaveTextContent('the optional group “Address” is blank');
    expect(row('Pay, Bank, Iban')).toHaveTextContent('the branch “Bank” is not chosen');
    expect(row('Pay, Card, Number')).toHaveTextContent('not edited yet');
  });

  it('is not on screen for being inspected, so the form still names it', async () => {
    const store = inspect(named);
    await act(() => store.submit());
    expect(store.getStatus().userMessage).toBe('Name: This field is required.');
    expect(row('Name')).toHaveTextContent('Message shown by the form, as this is not on screen');
  });
});

describe('text', () => {
  it.each([
    ['a b  c ', '"a b··c·"'],
    ['a\tb\r\nc', '"a\\tb\\r\\nc"'],
    ['a\u200b\u202eb\u00a0\u3164\u{e0041}', '"aU+200BU+202EbU+00A0U+3164U+E0041"'],
    ['<img src=x>', '"<img src=x>"'],
    [`${'x'.repeat(159)}${'😀'.repeat(5000)}`, `"${'x'.repeat(159)}… (cut)`],
  ])('is drawn so that all of it can be seen: %#', (name, drawn) => {
    inspect(named, { defaultValues: { name } });
    expect(row('Name')).toHaveTextContent(`Typed ${drawn} →`);
    expect(panel().querySelector('img')).toBeNull();
  });

  it('is made of files, and of values that JSON refuses', () => {
    const loop: Record<string, unknown> = {};
    loop.self = loop;
    const { fields } = inspect(jane.form({ cv: jane.file(), other: jane.custom() }));
    act(() => fields.cv.setInput(new File(['abc'], 'cv.pdf')));
    act(() => fields.other.setInput(loop));
    expect(row('Cv')).toHaveTextContent('cv.pdf (3 bytes)');
    expect(row('Other')).toHaveTextContent('(cannot be printed)');
  });
});

it('pages and filters 1,000 fields, and caps what blocks them', () => {
  const keys = Array.from({ length: 1000 }, (_, at) => `f${at}`);
  const store = inspect(jane.form(Object.fromEntries(keys.map((key) => [key, jane.field().label(key)]))));
  expect(rows()).toHaveLength(25);
  expect(blockers().slice(7)).toEqual(['f7: This field is required.', 'and 992 more']);
  fireEvent.click(screen.getByText('Next'));
  expect(panel()).toHaveTextContent('26–50 of 1000');

  act(() => store.setValues(Object.fromEntries(keys.slice(0, -2).map((key) => [key, 'x']))));
  fireEvent.click(screen.getByLabelText('Only with issues'));
  expect(rows()).toEqual([row('f998'), row('f999')]);
  fireEvent.change(screen.getByLabelText('Filter'), { target: { value: 'F999' } });
  expect(rows()).toEqual([row('f999')]);
  act(() => store.fields.f999.setInput('x'));
  expect(panel()).toHaveTextContent('No field matches.');
});
