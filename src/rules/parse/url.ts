import { parser, type Parser } from '../../core/contracts/parser.js';
import { trimSpace } from '../../core/values/whitespace.js';
import { unreadable } from './refusals.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.now.url': NoParams;
  }
}

// These schemes run code or reach into the reader's own machine, also when written with slashes.
const SCHEME = /^(?!(?:javascript|vbscript|data|blob|file):)(?:[a-z][a-z\d+.-]*:\/\/|(?=(?:mailto|tel):.))/i;
// URL drops line breaks without a word, and would take a second address for part of the first.
const NOT_ONE_ADDRESS = /\p{Cc}|\s[a-z]+:\/\//iu;
const DOMAIN = /^(?:localhost|(?:[\w-]+\.)+[a-z][a-z\d-]+)$/;
// Encoding an international host takes more than linear time.
const MAX_AUTHORITY_LENGTH = 2000;
const NOT_A_URL = unreadable('a web address', 'https://example.com');

/** Reads an address and gives it in its standard spelling. `example.com/a` gets `https://`. */
export const parseUrlString: Parser<string> = parser<string>({
  expected: 'url',
  code: 'string.now.url',
  hints: { inputMode: 'url' },
  holds: () => false,
  read(typed) {
    const text = trimSpace(typed);
    const scheme = SCHEME.exec(text)?.[0];
    const authority = text.slice(scheme?.length).split(/[/\\?#]/, 1)[0];
    if (!authority || authority.length > MAX_AUTHORITY_LENGTH || NOT_ONE_ADDRESS.test(text)) return NOT_A_URL;
    try {
      if (scheme !== undefined) return new URL(text).href;
      const { href, hostname } = new URL(`https://${text}`);
      // URL would also take a word, an email address, or 1.5 for the host 1.0.0.5.
      const isIp = /^(?:\[|[\d.]+$)/.test(hostname) && authority.replace(/:\d+$/, '') === hostname;
      const isHost = DOMAIN.test(hostname) || isIp;
      return isHost && !authority.includes('@') && !/\s/.test(text) ? href : NOT_A_URL;
    } catch {
      return NOT_A_URL;
    }
  },
});
