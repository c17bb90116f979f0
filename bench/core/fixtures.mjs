export const PLANS = ['free', 'pro', 'team'];
export const PHONE = /^\+?[0-9 ()-]{7,20}$/;

// 16 different records, so no result can be constant-folded; every other one has a phone.
// JSON.parse gives flat strings and ordinary object shapes, like a request body.
const records = (overrides) =>
  Array.from({ length: 16 }, (_, i) =>
    JSON.parse(
      JSON.stringify({
        username: `  ada_${i} `, //                         trim, 3..20
        firstName: ' Ada ', //                              trim, 1..50
        lastName: `Lovelace${i}`, //                        trim, 1..50
        email: ` ada${i}@example.com `, //                  trim, email
        password: `correct horse ${i}`, //                  8..64
        age: String(20 + i), //                             numeric string -> integer 18..120
        birthDate: `1990-05-${10 + i}`, //                  ISO date -> Date
        plan: PLANS[i % 3], //                              enum
        website: `https://example.com/ada/${i}`, //         url (parsed only, never fetched)
        phone: i % 2 ? `+44 20 7946 00${10 + i}` : undefined, // optional, pattern
        ...overrides?.(i),
      }),
    ),
  );

export const valid = records();
export const invalid = records((i) => ({
  email: `ada${i}.example.com`,
  password: `pw${i}`,
  age: String(i + 1),
}));

export const expected = (input) => ({
  ...input,
  username: input.username.trim(),
  firstName: input.firstName.trim(),
  email: input.email.trim(),
  age: Number(input.age),
  birthDate: new Date(input.birthDate),
});

/** Values each adapter must reject, one at a time. */
export const rejected = {
  username: [' ab ', 'x'.repeat(21)],
  firstName: ['  ', 'x'.repeat(51)],
  lastName: ['', 'x'.repeat(51)],
  email: ['nope', ''],
  password: ['1234567', 'x'.repeat(65)],
  age: ['17', '121', '20.5', 'abc', ''],
  birthDate: ['yesterday', ''],
  plan: ['gold'],
  website: ['not a url'],
  phone: ['call me'],
};
