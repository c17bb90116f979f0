import { checks, parameter } from './describe.js';

const CONTACT = { email: '.email().optional()', phone: '.isPhone().optional()' };
const EMAIL = "{ email: 'name@example.com' }";
const PHONE = "{ phone: '202 555 0143' }";
const BOTH = "{ email: 'name@example.com', phone: '202 555 0143' }";

const key = (name: string, sample: string, about: string) => parameter(name, 'string', `'${sample}'`, about);
const keys = (sample: string, about: string, name = 'keys') =>
  parameter(`...${name}`, 'string[]', sample, about);

export const boundaryRules = checks(
  { stage: 'boundary', types: ['any'] },
  {
    requireOne: {
      about:
        'Asks for at least one of several optional fields. A field counts once it is filled in and valid.',
      parameters: [keys("'email', 'phone'", 'The fields to choose from.')],
      fields: CONTACT,
      code: 'boundary.does.require-one',
      fails: ['{}'],
      passes: [EMAIL, BOTH],
    },
    exactlyOne: {
      about: 'Asks for one of several optional fields, and no more than one.',
      parameters: [keys("'email', 'phone'", 'The fields to choose from.')],
      fields: CONTACT,
      code: 'boundary.does.exactly-one',
      fails: [BOTH, '{}'],
      passes: [PHONE],
    },
    atMostOne: {
      about: 'Allows one of several optional fields, or none.',
      parameters: [keys("'coupon', 'giftCard', 'referral'", 'The fields that rule each other out.')],
      fields: { coupon: '.optional()', giftCard: '.optional()', referral: '.optional()' },
      code: 'boundary.does.at-most-one',
      fails: ["{ coupon: 'SPRING', giftCard: '4410' }"],
      passes: ["{ coupon: 'SPRING' }", '{}'],
    },
    mutuallyExclusive: {
      about: 'Allows either of two optional fields, or neither, but not both.',
      parameters: [key('a', 'email', 'One field.'), key('b', 'phone', 'The other field.')],
      fields: CONTACT,
      code: 'boundary.does.mutual-exclusion',
      fails: [BOTH],
      passes: [EMAIL, '{}'],
    },
    requireAll: {
      about: 'Asks for every one of several fields, with an issue under each that is blank or invalid.',
      parameters: [keys("'street', 'city'", 'The fields that are needed.')],
      fields: { street: '.optional()', city: '.optional()' },
      code: 'boundary.does.require-all',
      fails: ["{ street: '1 Main Street' }"],
      passes: ["{ street: '1 Main Street', city: 'Oslo' }"],
    },
    conditionallyRequired: {
      about:
        'Makes fields required while another field has a certain value. To leave them out altogether otherwise, use `.when()`.',
      parameters: [
        key('typeKey', 'account', 'The field that decides.'),
        parameter('typeValue', 'unknown', "'business'", 'The value that turns the rule on.'),
        keys("'company'", 'The fields that are then needed.', 'required'),
      ],
      fields: { account: ".oneOf(['personal', 'business'])", company: '.optional()' },
      code: 'boundary.does.require-field',
      fails: ["{ account: 'business' }"],
      passes: ["{ account: 'business', company: 'Example Ltd' }", "{ account: 'personal' }"],
    },
    dateRange: {
      types: ['date'],
      about: 'Keeps a start date from falling after an end date. It says nothing until both are dates.',
      parameters: [
        key('startKey', 'arrival', 'The earlier date.'),
        key('endKey', 'departure', 'The later date, or the same one.'),
      ],
      fields: { arrival: ".parse('isoDate')", departure: ".parse('isoDate')" },
      code: 'boundary.does.require-date-range',
      fails: ["{ arrival: '2030-05-10', departure: '2030-05-03' }"],
      passes: [
        "{ arrival: '2030-05-03', departure: '2030-05-10' }",
        "{ arrival: '2030-05-03', departure: '2030-05-03' }",
      ],
    },
    sameAs: {
      about: 'Asks for two fields to match, as when confirming a password or an email address.',
      parameters: [
        key('key', 'confirmation', 'The field that shows the issue.'),
        key('otherKey', 'email', 'The field that it must equal.'),
      ],
      fields: { email: '.email()', confirmation: '' },
      code: 'boundary.does.require-same',
      fails: ["{ email: 'name@example.com', confirmation: 'nmae@example.com' }"],
      passes: ["{ email: 'name@example.com', confirmation: 'name@example.com' }"],
    },
    boundaryRule: {
      about: 'Checks a custom condition across fields. It waits until each of them is valid by itself.',
      parameters: [
        parameter('keys', 'string[]', "['adults', 'children']", 'The fields that the condition reads.'),
        parameter(
          'predicate',
          '(values) => boolean',
          'fitsTheRoom',
          'Gets their values by key. `fitsTheRoom` allows four people in all.',
        ),
        parameter(
          'options?',
          '{ message?, at? }',
          '',
          'Your own text, and the key of the field that shows it.',
        ),
      ],
      fields: { adults: ".parse('integer').min(1)", children: ".parse('integer').min(0)" },
      code: 'boundary.not.valid',
      fails: ["{ adults: '2', children: '3' }"],
      passes: ["{ adults: '2', children: '2' }"],
      more: [
        {
          value: "{ adults: '4', children: '1' }",
          args: [
            "['adults', 'children']",
            'fitsTheRoom',
            "{ message: 'A room sleeps four.', at: 'children' }",
          ],
          code: 'boundary.not.valid',
        },
      ],
    },
    noUnknownFields: {
      about:
        'Reports each posted key that the form does not define. Without this rule, such keys are dropped in silence.',
      parameters: [keys("'csrf'", "Keys to tolerate besides the form's own.", 'allowed')],
      fields: { email: '.email()' },
      code: 'boundary.cannot.allow-unknown',
      fails: ["{ email: 'name@example.com', isAdmin: 'on' }"],
      passes: [EMAIL, "{ email: 'name@example.com', csrf: 'on' }"],
    },
  },
);
