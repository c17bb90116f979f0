import { createFormStore, jane, toReply } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { messageOf, REQUIRED, rowsOf, slow, tick } from './doubles.js';

const post = jane.form({
  slug: jane.field().minLength(3, 'Short.'),
  price: jane.field().parse('numeric').optional(),
  tags: jane.list(jane.field().minLength(3, 'Short.')).arrayMaxItems(1, 'Many.'),
});

describe('fill', () => {
  it('takes text or a typed value, and makes the field dirty but not touched', () => {
    const { fields, fill, getState } = createFormStore(post, { locale: 'de' });
    fields.price.fill(1.5);
    fill({ slug: 'a' });
    expect(fields.price.getState()).toMatchObject({ input: '1,5', isDirty: true, isTouched: false });
    expect([getState().isValid, messageOf(fields.slug)]).toEqual([false, undefined]);
  });

  it.each([
    ['an edit', ({ fields }) => fields.slug.setInput('b')],
    ['a blur', ({ fields }) => fields.slug.touch()],
    ['a submit', ({ submit }) => submit()],
  ])('brings no new message to a field that was edited, until %s', async (_, next) => {
    const store = createFormStore(post);
    store.fields.slug.setInput('good');
    store.fields.slug.fill('a');
    expect(messageOf(store.fields.slug)).toBeUndefined();
    await next(store);
    expect(messageOf(store.fields.slug)).toBe('Short.');
  });

  it('keeps a message that still holds, and takes away one that does not', () => {
    const { slug } = createFormStore(post).fields;
    slug.setInput('a');
    expect(['b', '', 'good'].map((text) => (slug.fill(text), messageOf(slug)))).toEqual([
      'Short.',
      undefined,
      undefined,
    ]);
  });

  it('brings no message to a list or its new rows, even after a submit', async () => {
    const store = createFormStore(post, { defaultValues: { slug: 'good', tags: ['good'] } });
    await store.submit();
    store.fill({ tags: ['a', 'b'] });
    const { tags } = store.fields;
    expect([tags, ...rowsOf(tags)].map(messageOf)).toEqual([undefined, undefined, undefined]);
    expect(store.getStatus().userMessage).toBeUndefined();
  });

  it('does not show the answer of an async check that it starts', async () => {
    const server = slow();
    const { fields } = createFormStore(jane.field().refineAsync(server.call));
    fields.setInput('a');
    fields.fill('b');
    server.calls[1].answer(false);
    await tick();
    expect(fields.getState()).toMatchObject({ status: 'invalid', userMessage: undefined });
  });
});

it('with showMessages "touched", a message shows once the field is left, edited or not', () => {
  const { slug, price } = createFormStore(post, { showMessages: 'touched' }).fields;
  price.setInput('x');
  slug.touch();
  expect([slug, price].map(messageOf)).toEqual([REQUIRED, undefined]);
});

describe("a server's issues", () => {
  const defaultValues = { slug: 'good', tags: ['good'] };

  it('are added to, and taken off a field, a list with its rows, or everything', () => {
    const { fields, setIssues, addIssues, clearIssues, getState } = createFormStore(post, { defaultValues });
    const all = () => getState().issues.map(({ userMessage }) => userMessage);
    setIssues({ slug: 'A.', price: 'B.' });
    addIssues({ slug: 'C.', 'tags[0]': 'D.', $: 'E.' });
    addIssues(null);
    expect(fields.slug.getState().userMessages).toEqual(['A.', 'C.']);
    clearIssues(fields.slug, fields.tags);
    expect(all()).toEqual(['B.', 'E.']);
    clearIssues();
    expect([all(), getState().isValid]).toEqual([[], true]);
  });

  it("are all that clearIssues takes away: a rule's message stays", () => {
    const { fields, clearIssues } = createFormStore(post);
    fields.slug.setInput('a');
    clearIssues(fields.slug);
    expect(messageOf(fields.slug)).toBe('Short.');
    expect(() => clearIssues('slug')).toThrow('Expected a handle');
  });

  it('refuse the submit whose handler adds them', async () => {
    const store = createFormStore(post, { defaultValues, onSubmit: () => store.addIssues({ slug: 'No.' }) });
    expect([await store.submit(), store.getStatus().isSubmitSuccessful]).toEqual([false, false]);
  });
});

describe('a repeat in a list', () => {
  const REPEATED = 'This is already in the list.';
  const people = jane.list(jane.group({ email: jane.field(), name: jane.field() })).uniqueBy('email');
  const defaultValues = [{ email: 'a' }, { email: 'b' }, { email: 'c' }];
  const shown = ({ fields }) => rowsOf(fields).map(({ email }) => messageOf(email));

  it('shows on the later row as either is typed, and follows moves and removals', () => {
    const store = createFormStore(people, { defaultValues });
    rowsOf(store.fields)[0].email.setInput('c');
    expect(shown(store)).toEqual([undefined, undefined, REPEATED]);
    store.fields.move(2, 0);
    expect(shown(store)).toEqual([undefined, REPEATED, undefined]);
    store.fields.remove(0);
    expect(shown(store)).toEqual([undefined, undefined]);
  });

  it('waits as showMessages says, and is an issue meanwhile', () => {
    const store = createFormStore(people, { defaultValues, showMessages: 'blur' });
    const { email } = rowsOf(store.fields)[1];
    email.setInput('a');
    expect(email.getState()).toMatchObject({ status: 'invalid', userMessage: undefined });
    email.touch();
    expect(messageOf(email)).toBe(REPEATED);
  });

  it('shows in rows that are appended, and not in rows that are filled', () => {
    const [appended, filled] = [1, 2].map(() => createFormStore(people, { defaultValues }));
    appended.fields.append({ email: 'a' });
    filled.fill([...defaultValues, { email: 'a' }]);
    expect([shown(appended)[3], shown(filled)[3]]).toEqual([REPEATED, undefined]);
  });

  it('shows once after a post', async () => {
    const lastResult = toReply(await people.run(new URLSearchParams('[0].email=a&[1].email=a')));
    const { fields } = createFormStore(people, { lastResult });
    expect(rowsOf(fields)[1].email.getState().userMessages).toEqual([REPEATED]);
  });
});
