import fc from 'fast-check';
import { jane, type Definition } from 'jane-forms';
import { describe, expect, it } from 'vitest';

const text = jane.field();
const valueOf = (field: Definition, typed: unknown) => field.check(typed).value;

describe('web addresses', () => {
  it.each([
    'https://https://example.com',
    'https://http//example.com',
    'https://www.',
    'https://www',
    'https://example.',
    'https://www.example./a',
    'http://https:/example.com',
    'https://a.example,https://b.example',
    'https://a.example/x;https://b.example',
    'https://a.example/xhttps://b.example',
    'https://a.examplehttps://b.example',
    'https://a.example/https://a.example/',
    'https://a.example/ www.b.example',
    'https://5550100',
    'https://555.0100',
    'http://0x7f.1',
    'http://010.0.0.1',
    'https://www.example,com',
    'https://www.example;com',
    'https://example..com',
    'https://.example.com',
    'https://example.com)',
    ...['htp', 'htps', 'ttps', 'hhtp', 'htttp', 'httpss', 'httsp', 'httos'].map(
      (slip) => `${slip}://example.com`,
    ),
    'http:/www.example.com',
    'http:www.example.com',
    'http:///example.com',
    'http:\\\\example.com',
    'https://exa\nmple.com',
  ])('both rules refuse %j', (typed) => {
    expect([text.parse('url').check(typed).ok, text.isUrl().check(typed).ok]).toEqual([false, false]);
  });

  it.each([
    'http://localhost:3000',
    'http://intranet',
    'http://www/notes',
    'http://192.168.0.1/a',
    'http://ann:pw@192.168.0.1:81',
    'https://a_b.example.com',
    'https://example.com.',
    'https://example.com/a,b//c',
    'https://example.com/?to=https://a.example,https://b.example',
    'https://archive.example/2020/https://example.com',
    'https://example.com/می\u200cروم',
  ])('both rules take %j', (typed) => {
    expect(valueOf(text.parse('url'), typed)).toBe(new URL(typed).href);
    expect(valueOf(text.isUrl(), typed)).toBe(typed);
  });

  it.each(['ftp', 'sftp', 'ssh', 'rtsp', 'mqtt', 'git+https', 'myapp'])(
    'the parser reads the scheme %s',
    (scheme) => {
      expect(valueOf(text.parse('url'), `${scheme}://example.com/a`)).toBe(`${scheme}://example.com/a`);
    },
  );

  it('the parser reads only the protocols that it is given, and never one that runs code', () => {
    const only = (...protocols: string[]) => text.parse('url', { protocols });
    expect(valueOf(only('HTTPS:'), 'example.com')).toBe('https://example.com/');
    expect(valueOf(only('http'), 'example.com')).toBe('http://example.com/');
    expect(valueOf(only('sms'), 'sms:+442079460018')).toBe('sms:+442079460018');
    expect(only('ftp').check('example.com').issues?.at(-1)?.userMessage).toContain('starts with ftp://');
    expect(only('https').check('http://example.com').ok).toBe(false);
    expect(only('javascript').check('javascript://example.com/%0Aalert(1)').ok).toBe(false);
    expect(() => only()).toThrow(/names of protocols/);
  });
});

describe('email addresses', () => {
  it.each([
    ['Ann Lee <ann@example.com>', 'ann@example.com'],
    ['"Lee, Ann (Sales)" <Ann@EXAMPLE.com>; ', 'Ann@example.com'],
    ["'ann@example.com' <ann@example.com>", 'ann@example.com'],
    ['Ann Lee [mailto:ann@example.com]', 'ann@example.com'],
    ['MAILTO:ann%2Bx@example.com?subject=Hi', 'ann+x@example.com'],
    ['o’brien@example.com', "o'brien@example.com"],
    ['ａｎｎ＠ｅｘａｍｐｌｅ．ｃｏｍ', 'ann@example.com'],
    ['jose\u0301@MÜNCHEN.example,', 'josé@münchen.example'],
  ])('reads %j as %s, and that as itself', (typed, value) => {
    expect([typed, value].map((one) => valueOf(text.parse('email'), one))).toEqual([value, value]);
  });

  it.each([
    'a@example.com; b@example.com',
    'A <a@example.com>, B <b@example.com>',
    'a@example.com, B <b@example.com>',
    'mailto:a@example.com,b@example.com',
    'Ann Lee',
  ])('does not pick one address out of %j', (typed) => {
    expect(text.parse('email').check(typed).ok).toBe(false);
  });

  it('takes a joiner only in a script that spells with it', () => {
    for (const name of ['an\u200cn', 'an\u200dn', 'é\u200cn', 'ан\u200cна', '用\u200d户'])
      expect(text.email().check(`${name}@example.com`).issues?.[0]?.userMessage).toContain(
        'hidden character',
      );
    for (const name of ['می\u200cروم', 'क्\u200dष'])
      expect(text.email().check(`${name}@example.com`).ok).toBe(true);
  });
});

describe('account and card numbers', () => {
  it.each(['AT32 0100 0000 0173 363', 'US64SVBKUS6S3300958879'])(
    'refuses %s, though its sum is right',
    (typed) => {
      expect([text.isIban().check(typed).ok, text.parse('iban').check(typed).ok]).toEqual([false, false]);
    },
  );

  it.each(
    Object.entries({
      NO: 15,
      BE: 16,
      NL: 18,
      SI: 19,
      AT: 20,
      CH: 21,
      DE: 22,
      AE: 23,
      ES: 24,
      PT: 25,
      TR: 26,
      FR: 27,
      PL: 28,
      MA: 28,
      BR: 29,
      KW: 30,
      MT: 31,
      LC: 32,
      RU: 33,
    }),
  )('takes an IBAN of %s only at %i characters', (country, length) => {
    const ofLength = (size: number) => {
      const account = '1'.repeat(size - 4);
      const rest = BigInt(`${account}${[...country].map((letter) => parseInt(letter, 36)).join('')}00`) % 97n;
      return country + `${98n - rest}`.padStart(2, '0') + account;
    };
    expect([-1, 0, 1].map((more) => text.isIban().check(ofLength(length + more)).ok)).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('reads any grouping or width', () => {
    expect(valueOf(text.parse('iban'), 'IBAN: ｎｏ93 8601.11.17947')).toBe('NO9386011117947');
    for (const typed of [
      '４１１１　１１１１　１１１１　１１１１',
      '4111-1111\u200b-1111-1111',
      '٤١١١ ١١١١ ١١١١ ١١١١',
    ])
      expect(valueOf(text.parse('card'), typed)).toBe('4111111111111111');
  });
});

describe('personName', () => {
  it.each(["O'Brien", 'Anne-Marie', 'María José', '李', 'श्री', 'Henry 8th, Jr.', 'علی\u200cرضا'])(
    'takes %s',
    (name) => {
      expect(valueOf(text.personName(), name)).toBe(name);
    },
  );

  it.each([
    '123',
    '-',
    '🙂',
    '1\u3164',
    'Ann\nLee',
    'Ann\u2028Lee',
    'A\0n',
    'A\u202en',
    'a@example.com',
    'http://a',
  ])('refuses %j', (name) => {
    expect(text.personName().check(name).issues?.[0]?.code).toBe('string.not.person-name');
  });
});

describe('plainText', () => {
  it.each(['〒123-4567', '〒 １２３－４５６７', '123–4567'])('gives the postcode in %j', (typed) => {
    expect(valueOf(text.plainText().isPostalCode(), typed)).toBe('123-4567');
  });

  it.each(['〒123-4567 東京都', '1990–1995'])('keeps the mark or dash of %j', (typed) => {
    expect(valueOf(text.plainText(), typed)).toBe(typed);
  });

  it.each([
    ['１２３－４５６７', '123-4567'],
    ['１２３ー４５６７', '123-4567'],
    ['Zu\u200b\u0308rich', 'Zürich'],
    ['ｶﾞｽ', 'ガス'],
    ['a\u00a0b\u3000c\td', 'a b c d'],
    ['a\u00adb\u200cc\0d\u202ee\ufe0ff\u{e0041}', 'abcdef'],
    ['a\r\nb\u2028c', 'a\nb\nc'],
  ])('turns %j into %j', (typed, value) => {
    expect(valueOf(text.plainText(), typed)).toBe(value);
  });

  it.each([
    'می\u200cروم',
    'क्\u200dष',
    '👩🏽\u200d🔧',
    '❤\ufe0f\u200d🔥',
    '1\ufe0f\u20e3',
    '葛\u{e0100}',
    '2² ½',
    'コーヒー',
    '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}',
  ])('leaves %s alone', (typed) => {
    expect(valueOf(text.plainText(), typed)).toBe(typed);
  });

  it('leaves its own output alone', () => {
    const unit = fc.constantFrom(...'a1１ー ｶﾞم👩\u200d\u200c\u200b\ufe0f\u20e3\u0308\u061c\t\n');
    fc.assert(
      fc.property(fc.string({ unit }), (typed) => {
        const once = valueOf(text.plainText().optional(), typed);
        expect(valueOf(text.plainText().optional(), once)).toBe(once);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

it.each(['\u200d', '\u200c \u200d', '\u00ad', '\u3164', '\ufe0f', '\u2800', '\0'])(
  'a field with only %j is blank, unless it is a secret',
  (typed) => {
    expect(text.check(typed).issues?.[0]?.code).toBe('value.is.required');
    expect(jane.form({ a: text.optional() }).check({ a: typed }).value).toEqual({});
    expect(valueOf(text.secret(), typed)).toBe(typed);
  },
);

it('plainText keeps the older forms of kanji, and composes what is around them', () => {
  const name = jane.field().plainText().personName();
  expect(name.check('\ufa19\ufa10 \u304b\u3099\u{2f804}').value).toBe('\ufa19\ufa10 \u304c\u{2f804}');
});
