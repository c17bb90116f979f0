import * as rules from '../../../src/rules/validate/index.js';
import { textRule } from './verdicts.js';

const ofLength = (length: number) =>
  `${'a'.repeat(64)}@${'b'.repeat(63)}.${'c'.repeat(63)}.${'d'.repeat(length - 197)}.com`;

const ASCII = [
  'First.Last+tag@Example.co.uk',
  "o'neil@example.ie",
  'a@1.example',
  'a@example.xn--p1ai',
  ofLength(254),
];
const INTERNATIONAL = [
  'josé@münchen.example',
  'jose\u0301@example.com',
  '用户@例子.测试',
  'संपर्क@उदाहरण.भारत',
  'a@col·legi.example',
  `${'é'.repeat(32)}@example.com`,
];
const MISTYPED = [
  '',
  'a',
  'a@b',
  'a..b@example.com',
  '.a@example.com',
  'a.@example.com',
  'a@example,com',
  'a@example.com.',
  'a b@example.com',
  'a@example.com, b@example.com',
  'a@-b.example',
  'a@example.c',
  'a@example.com\n',
  'a@ｅxample.com',
  'a\u200b@example.com',
  'a\u3164@example.com',
  'a@example.com\u200d',
];
const TOO_LONG = [
  ofLength(255),
  `${'a'.repeat(65)}@example.com`,
  `${'é'.repeat(33)}@example.com`,
  `a@${'b'.repeat(64)}.example`,
  'a'.repeat(1_000_000),
];
// The RFCs allow quoted names and IP addresses, but in a form they are mistakes.
const RFC_ONLY = ['"a b"@example.com', 'a@[192.0.2.1]', 'a@192.0.2.1'];

textRule(
  'email takes the addresses that people have',
  rules.email,
  [...ASCII, ...INTERNATIONAL],
  'string.not.email',
  [...MISTYPED, ...TOO_LONG, ...RFC_ONLY],
);
textRule('isEmailStrict takes the ASCII ones', rules.isEmailStrict, ASCII, 'string.not.strict-email', [
  ...INTERNATIONAL,
  ...MISTYPED,
  ...TOO_LONG,
  ...RFC_ONLY,
]);
