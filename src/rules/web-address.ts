import { hasHidden } from '../text/hidden.js';
import { strayIn, type Stray } from './stray.js';
import { need, needStrings } from './validate/arguments.js';

// `URL` mends whatever it can, and so makes some other address out of a slip. `isUrl` and the parser
// both refuse those slips here.

const SCHEME = /^[a-z][a-z\d+.-]*$/;

// Nothing in an address of this form needs a closer look: a second address would bring a colon or a space.
export const PLAIN_WEB_URL =
  /^https?:\/\/(?:(?!xn--)[a-z\d-]{1,63}\.){1,8}[a-z]{2,63}(?:$|[/?#](?!\/)[!-9;-~]*$)/i;

// The schemes after which `URL` reads a host name or an IP address.
const HAS_HOST = /^(?:https?|ftp|wss?):$/;
const HOST = /^(?:\[.*|[\w-]+(?:\.[\w-]+)*\.?)$/;
// Typing stopped before the end of the domain: example. or www.example.
const UNFINISHED_HOST = /^(?!localhost)(?:www\.)?[^.]+\.$/;

// `URL` takes quadratic time on a long international host, and a real one has at most 253 characters.
const HUGE_HOST = /^[^:]*:[/\\]*[^/\\?#]{2001}/;

const SECOND_ADDRESS = /\s(?:[a-z]+:\/\/|www\.)/i;
// A query may hold addresses, and a path may hold one after a slash, as a web archive's does.
const SECOND_IN_PATH = /^[a-z]+:\/\/[^?#]*?[\w,;|]https?:\/\//i;
const SECOND_SCHEME = /^[a-z]+:\/\/(?:[^/?#]*:\/\/|(?:www\.)?https?(?::\/|\/\/))/i;

const runsIntoAnother = (text: string): boolean =>
  SECOND_SCHEME.test(text) || SECOND_IN_PATH.test(text) || text === text.slice(0, text.length / 2).repeat(2);

// Not `URL.canParse`, which Node 20 gets wrong for Latin-1 text once it is optimized.
export function urlOf(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** The address, if the text is one address with a scheme, and `URL` would not have to guess at it. */
export function readAddress(text: string): URL | undefined {
  // `URL` drops line breaks without a word.
  const url = /\p{Cc}/u.test(text) || HUGE_HOST.test(text) ? undefined : urlOf(text);
  if (!url || SECOND_ADDRESS.test(text)) return undefined;
  // Chromium escapes a space in the host, where the standard and servers refuse it.
  if (!HAS_HOST.test(url.protocol)) return url.hostname.includes('%20') ? undefined : url;

  const [, authority, rest = ''] = /^[a-z]+:\/\/([^/\\?#]+)(.*)/is.exec(text) ?? [];
  if (!authority || !HOST.test(url.hostname) || runsIntoAnother(text) || hasHidden(rest)) return undefined;
  // With a path after it, www is a host on an intranet.
  if (UNFINISHED_HOST.test(url.hostname) || (url.hostname === 'www' && !rest)) return undefined;
  // `URL` takes 5550100, 1.5 and 0x7f.1 for IP addresses too.
  const typedHost = authority
    .normalize('NFKC')
    .replaceAll('。', '.')
    .replace(/^.*@|\.?(?::\d*)?$/g, '');
  return /^[\d.]+$/.test(url.hostname) && typedHost !== url.hostname ? undefined : url;
}

/** What spoils a refused address. Two addresses are not mended by joining them. */
export const strayInAddress = (text: string, passes: (text: string) => boolean): Stray | undefined =>
  SECOND_ADDRESS.test(text) ? undefined : strayIn(text, passes);

/** The names of the schemes in a rule's `protocols` option. Throws for a mistake in it. */
export function protocolsIn(rule: string, given: readonly string[]): string[] {
  const protocols = needStrings(rule, given).map((name) => name.toLowerCase().replace(/:\/*$/, ''));
  need(
    protocols.length > 0 && protocols.every((name) => SCHEME.test(name)),
    rule,
    "the names of protocols, such as { protocols: ['https', 'ftp'] }",
  );
  return protocols;
}

/** How an address of this scheme starts. */
export const prefixOf = (protocol: string): string =>
  protocol + (/^(mailto|tel|sms|data|urn)$/.test(protocol) ? ':' : '://');
