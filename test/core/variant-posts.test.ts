import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';

const payment = jane.variant('method', {
  card: { ref: jane.field(), billing: jane.group({ city: jane.field() }) },
  cash: {},
  bank: { ref: jane.field(), billing: jane.group({ city: jane.field() }) },
  voucher: { ref: jane.choices(['a', 'b']) },
});
const check = (query, definition = payment) => definition.check(new URLSearchParams(query));

describe('a post from a page that shows every branch of a variant', () => {
  const boxes = 'ref=4242&billing.city=Oslo&ref=DE89&billing.city=Bonn';

  it.each([
    ['card', '4242', 'Oslo'],
    ['bank', 'DE89', 'Bonn'],
  ])('gives %s the text of its own boxes', (method, ref, city) => {
    expect(check(`method=${method}&${boxes}`).value).toEqual({ method, ref, billing: { city } });
  });

  it("does not fill a blank box from another branch's", () => {
    const { issues } = check('method=bank&ref=4242&billing.city=Oslo&ref=&billing.city=Bonn');
    expect(issues.map(({ path, code }) => `${path} ${code}`)).toEqual(['$.ref value.is.required']);
  });

  it('keeps the rows of a list apart', () => {
    const order = jane.form({
      paid: jane.list(jane.variant('by', { a: { ref: jane.field() }, b: { ref: jane.field() } })),
    });
    const { value } = check(
      'paid[0].by=b&paid[0].ref=1&paid[0].ref=2&paid[1].by=a&paid[1].ref=3&paid[1].ref=4',
      order,
    );
    expect(value.paid).toEqual([
      { by: 'b', ref: '2' },
      { by: 'a', ref: '3' },
    ]);
  });
});

it('A post of the chosen branch alone is read whole', () => {
  expect(check('method=bank&ref=DE89&billing.city=Bonn').value.ref).toBe('DE89');
  expect(check('method=voucher&ref=a&ref=b').value.ref).toEqual(['a', 'b']);
});
