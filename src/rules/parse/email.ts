import { parser, type Parser } from '../../core/contracts/parser.js';
import { composed } from '../../core/values/accents.js';
import { trimSpace } from '../../core/values/whitespace.js';
import { foldWidth } from '../../text/width.js';
import { isAddress } from '../email-address.js';
import { strayIn } from '../stray.js';
import { showing, strayRefusal } from './refusals.js';

declare module '../../core/messages/messages.js' {
  interface ParseHints {
    /** With `unreadable`: one email address is wanted. Has an example. */
    email: true;
  }
  interface MessageParams {
    'string.now.email': NoParams;
  }
  interface OptionalCodes {
    'string.now.email': true;
  }
}

// Room for the longest address, a name, and a link's subject.
const MAX_TYPED = 1000;
const NOT_AN_ADDRESS = showing('unreadable', 'Enter one email address,', 'name@example.com', 'email');

function withoutMailto(text: string): string {
  const link = /^mailto: ?([^?]*)/i.exec(text)?.[1];
  try {
    return link ? decodeURIComponent(link) : text;
  } catch {
    return text;
  }
}

/** Takes off what mail programs, links and sentences put around an address. */
function unwrap(typed: string): string {
  const text = trimSpace(foldWidth(typed))
    .replace(/[‘’ʼ´]/g, "'")
    .replaceAll('。', '.')
    .replace(/\s?[;,.、]$/, '');
  const [, name = '', inner = text] = /^([^<>]*)[<[(]([^<>[\]()]*@[^<>[\]()]*)[>\])]$/.exec(text) ?? [];
  const address = withoutMailto(trimSpace(inner).replace(/^["'“](.*)["'”]$/, '$1'));
  // A name may repeat the address. Any other address in it would be dropped unseen.
  const bareName = name.replace(/^["'“]|["'”]?\s*$/g, '').toLowerCase();
  return name.includes('@') && bareName !== address.toLowerCase() ? '' : address;
}

/** Reads an email address as pasted, such as `Ann Lee <ann@Example.com>`, and gives it bare, with its domain in lower case. */
export const parseEmail: Parser<string> = parser<string>({
  expected: 'value',
  noun: 'email address',
  code: 'string.now.email',
  hints: { inputMode: 'email' },
  holds: () => false,
  read(typed) {
    if (typed.length > MAX_TYPED) return NOT_AN_ADDRESS;
    const address = composed(unwrap(typed).replace(/@.*/, (domain) => domain.toLowerCase()));
    if (isAddress(address)) return address;
    const stray = strayIn(address, isAddress);
    return stray ? strayRefusal(stray) : NOT_AN_ADDRESS;
  },
  write: (value) => (typeof value === 'string' && isAddress(value) ? value : undefined),
});
