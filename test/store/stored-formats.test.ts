import { createFormStore, jane, toReply } from 'jane-forms';
import { describe, expect, it } from 'vitest';

// Apps have stored these, so every later version must open them. Add a format; never edit one.

const booking = jane.form({
  name: jane.field(),
  price: jane.field().parse('numeric').min(18),
  day: jane.field().parse('date'),
  agree: jane.checkbox(),
  size: jane.choice([1, 2]),
  tags: jane.choices(['a', 'b']),
  place: jane.custom(),
  guests: jane.list(jane.group({ email: jane.field().email() })),
});

describe('format 1', () => {
  const rest = { agree: true, size: 2, tags: ['b'], place: { x: 1 }, guests: [{ email: 'a@example.com' }] };
  const input = { name: ' Ada ', price: '1,200.5', day: 'May 3, 2024', ...rest };
  const value = { name: 'Ada', price: 1200.5, day: '2024-05-03T00:00:00.000Z', ...rest };
  const meant = { ...value, day: new Date(value.day) };
  const reply = {
    ok: false,
    issues: [
      {
        code: 'number.too.low',
        path: '$.price',
        userMessage: 'Enter 18 or more.',
        message: 'Enter 18 or more.',
        metadata: { min: 18 },
      },
      { path: 'guests[0].email', userMessage: 'Taken.' },
    ],
    metadata: { raw: { ...input, price: '3' } },
  };

  it('opens a saved value', () => {
    expect(createFormStore(booking, { defaultValues: value }).getState().value).toEqual(meant);
  });

  it('opens a saved input as it was typed', () => {
    expect(createFormStore(booking, { defaultValues: input }).getState()).toMatchObject({
      input,
      value: meant,
    });
  });

  it('reads the names in a post', () => {
    const post = new URLSearchParams(
      'name=Ada&price=1200.5&day=2024-05-03&agree=on&size=2&tags=b&place={"x":1}&$JSON=place&guests[0].email=a@example.com',
    );
    expect(booking.check(post).value).toEqual(meant);
  });

  it('writes a reply, and shows the issues of one', async () => {
    const written = toReply(await booking.run(reply.metadata.raw), { 'guests[0].email': 'Taken.' });
    expect(JSON.parse(JSON.stringify(written))).toEqual(reply);

    const store = createFormStore(booking, { defaultValues: input, onSubmit: () => reply });
    await store.submit();
    const { price, guests } = store.fields;
    const messages = [price, guests.getState().rows[0].field.email].map((one) => one.getState().userMessage);
    expect(messages).toEqual(['Enter 18 or more.', 'Taken.']);
  });
});
