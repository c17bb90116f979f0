import { parameter, validators } from './describe.js';

export const formatRules = [
  ...validators('string', ['42', 'type.not.valid'], {
    email: {
      aliases: ['isEmail'],
      about:
        'Accepts the email addresses that people really have, international ones included, and catches slips such as a doubled dot.',
      code: 'string.not.email',
      fails: ["'name@example,com'", "'first..last@example.com'", "'name@example'"],
      passes: ["'name+news@example.com'", "'büro@münchen.example'"],
    },
    isEmailStrict: {
      about: 'Accepts an email address in ASCII only, for mail systems that take nothing else.',
      code: 'string.not.strict-email',
      fails: ["'büro@example.com'"],
      passes: ["'office@example.com'"],
    },
    isPhone: {
      about:
        'Accepts a telephone number as people write it: 7 to 15 digits, with the usual punctuation and a leading plus.',
      code: 'string.not.phone',
      fails: ["'555-CALL'", "'12345'"],
      passes: ["'(202) 555-0143'", "'+44 20 7946 0018'"],
    },
    isPhoneStrict: {
      about:
        'Accepts a telephone number in E.164 form: a plus and 8 to 15 digits, with nothing between them.',
      code: 'string.not.strict-phone',
      fails: ["'+44 20 7946 0018'", "'02079460018'"],
      passes: ["'+442079460018'"],
    },
    isPostalCode: {
      about:
        "Accepts anything shaped like a postcode or ZIP code: 3 to 12 letters, digits, spaces or hyphens. No country's own format is checked.",
      code: 'string.not.postal-code',
      fails: ["'12'", "'#1234'"],
      passes: ["'SW1A 1AA'", "'10001-0001'"],
    },
    isCountryCode: {
      about: 'Accepts the two capitals of a real country (ISO 3166-1).',
      code: 'string.not.country-code',
      fails: ["'UK'", "'de'"],
      passes: ["'GB'", "'JP'"],
    },
    isCurrencyCode: {
      about: 'Accepts the three capitals of a real currency (ISO 4217).',
      code: 'string.not.currency-code',
      fails: ["'ABC'", "'eur'"],
      passes: ["'EUR'"],
    },
    isCreditCard: {
      about:
        'Accepts a payment card number of 12 to 19 digits whose Luhn check digit is right. Spaces and hyphens stay in the value.',
      code: 'string.not.credit-card',
      fails: ["'4242 4242 4242 4241'"],
      passes: ["'4242 4242 4242 4242'"],
    },
    isIban: {
      about:
        'Accepts an international bank account number whose country, length and check digits are right, in either case and with any grouping.',
      code: 'string.not.iban',
      fails: ["'DE89 3704 0044 0532 0130 01'"],
      passes: ["'DE89 3704 0044 0532 0130 00'", "'gb82west12345698765432'"],
    },
    isTime: {
      about: 'Accepts a time of day on the 24-hour clock, with or without seconds.',
      code: 'string.not.time',
      fails: ["'24:00'", "'9:30 pm'"],
      passes: ["'9:30'", "'17:45:10'"],
    },
    isUuid: {
      about: 'Accepts a hyphenated UUID (GUID) of any RFC 9562 version, and the nil and max ones.',
      code: 'string.not.uuid',
      fails: ["'3f2b8c1e7a4d4e9b8c550d6f1a2b3c4d'"],
      passes: ["'3f2b8c1e-7a4d-4e9b-8c55-0d6f1a2b3c4d'", "'00000000-0000-0000-0000-000000000000'"],
    },
    isIp: {
      about: 'Accepts an IPv4 address, or an IPv6 address in any of its forms.',
      code: 'string.not.ip',
      fails: ["'192.0.2.256'", "'192.0.02.1'"],
      passes: ["'192.0.2.1'", "'2001:db8::1'"],
    },
  }),
  ...validators('string', ['42', 'string.not.string'], {
    isUrl: {
      about:
        "Accepts a full web address or link, `http` or `https` by default. To take a bare domain too, use `parse('url')`.",
      parameters: [
        parameter('options?', '{ protocols? }', '', 'The schemes to allow in place of `https` and `http`.'),
      ],
      code: 'string.not.url',
      fails: ["'example.com'", "'https://exa mple.com'"],
      passes: ["'https://example.com/docs?page=2'"],
      more: [{ value: "'ftp://example.com'", args: ["{ protocols: ['ftp'] }"] }],
    },
  }),
];
