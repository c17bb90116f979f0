import { parser, Refusal, type ParseOptions, type Parser } from '../../core/contracts/parser.js';
import { trimSpace } from '../../core/values/whitespace.js';
import { PLAIN_WEB_URL, prefixOf, protocolsIn, readAddress, strayInAddress } from '../web-address.js';
import { strayRefusal, unreadable } from './refusals.js';

declare module '../../core/messages/messages.js' {
  interface ParseHints {
    /** With `unreadable`: the address has a scheme that is not in `protocols`. The example has one that is. */
    protocol: true;
  }
  interface MessageParams {
    'string.now.url': NoParams;
  }
}

/** Options of the `url` parser. */
export interface UrlParseOptions extends ParseOptions {
  /** The only schemes to read, with or without the colon. Those that run code are never read. */
  readonly protocols?: readonly string[];
}

// These schemes run code or reach into the reader's own machine, also when written with slashes.
const UNSAFE = /^(?:javascript|vbscript|data|blob|file)$/;
// The letters of "https" in a muddle, or with one or two wrong: htp, ttps, hhtp, httos.
const MISTYPED =
  /^(?!https?$)(?:(?=.*t)(?=.*h|.*tt)[htps]{2,7}|.{0,2}ttps?|h..?tps?|ht..?ps?|htt\w{1,3}|www)$/;
const HAS_SCHEME = /^(?:[a-z][a-z\d+.-]*:\/\/[^/\\?#]|(?:mailto|tel):[^/\\?#])/i;
const DOMAIN = /^(?:localhost|(?:[\w-]+\.)+[a-z][a-z\d-]+|\[.*|[\d.]+)$/;
const NOT_A_URL = unreadable('a web address', 'https://example.com');

const protocolsOf = ({ protocols }: UrlParseOptions): string[] | undefined =>
  protocols && protocolsIn('parse', protocols);

function readTyped(text: string, protocols?: readonly string[]): URL | undefined {
  if (HAS_SCHEME.test(text) || protocols?.some((name) => text.toLowerCase().startsWith(prefixOf(name)))) {
    return readAddress(text);
  }
  // Without a scheme, it takes a domain to tell an address from a word or an email address.
  if (/^[^/\\?#]*@|\s/.test(text)) return undefined;
  const isHttpOnly = protocols?.includes('http') && !protocols.includes('https');
  const url = readAddress(`http${isHttpOnly ? '' : 's'}://${text}`);
  return url && DOMAIN.test(url.hostname) ? url : undefined;
}

function wrongProtocol(protocols: readonly string[]): Refusal {
  const prefixes = protocols.map(prefixOf);
  const [first] = prefixes as [string];
  const rest = first.endsWith('/')
    ? 'example.com'
    : first === 'mailto:'
      ? 'name@example.com'
      : '+442079460018';
  return new Refusal(
    'unreadable',
    (format) => `Enter an address that starts with ${format.list(prefixes, 'or')}`,
    first + rest,
    'protocol',
  );
}

/** Reads an address and gives it in its standard spelling. `example.com/a` gets `https://`. */
export const parseUrlString: Parser<string, UrlParseOptions> = parser<string, UrlParseOptions>({
  expected: 'url',
  code: 'string.now.url',
  hints: { inputMode: 'url' },
  holds: () => false,
  read(typed, _locale, options) {
    if (!options.protocols && PLAIN_WEB_URL.test(typed)) return new URL(typed).href;
    const text = trimSpace(typed);
    const protocols = protocolsOf(options);
    const url = readTyped(text, protocols);
    if (!url) {
      const stray = strayInAddress(text, (bare) => !!readTyped(bare, protocols));
      return stray ? strayRefusal(stray) : NOT_A_URL;
    }
    const scheme = url.protocol.slice(0, -1);
    if (protocols && !protocols.includes(scheme)) return wrongProtocol(protocols);
    const isMistyped = !protocols && scheme.length < 8 && MISTYPED.test(scheme);
    return isMistyped || UNSAFE.test(scheme) ? NOT_A_URL : url.href;
  },
  assertOptions: protocolsOf,
});
