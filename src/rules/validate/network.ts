import { finding, type Finding } from '../../core/messages/finding.js';
import { validator, validatorFrom } from '../../core/contracts/validator.js';
import { need, needStrings } from './arguments.js';
import { numbers, strings, stringsOwnCode } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    /** `protocol`: it does not start with one of `prefixes`, such as `https://`. `malformed`: it does. */
    'string.not.url': {
      reason: 'protocol' | 'malformed';
      protocols: readonly string[];
      prefixes: readonly string[];
    };
    'string.not.ip': NoParams;
    'number.not.in-port-range': NoParams;
  }
}

/** Options of `isUrl`. */
export interface UrlOptions {
  /** The schemes to allow, with or without the colon. Default `https` and `http`. */
  readonly protocols?: readonly string[];
}

const WEB = ['https', 'http'];
const SCHEME = /^[a-z][a-z\d+.-]*$/;

// Nothing after the host can make `URL` fail, nor can a host of this form.
const PLAIN_WEB_URL = /^https?:\/\/(?:(?!xn--)[a-z\d-]{1,63}\.){1,8}[a-z]{2,63}(?:[/?#]|$)/i;

// `URL` takes quadratic time on a long international host, and a real one has at most 253 characters.
const HUGE_HOST = /^[^:]*:[/\\\t\n\r]*(?![\t\n\r])[^/\\?#]{4096}/;

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const IPV6_CHARACTERS = /^[\da-f:.]{2,45}$/i;

// Not `URL.canParse`, which Node 20 gets wrong for Latin-1 text once it is optimized.
function readUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

function protocolsOf(options: UrlOptions | undefined): string[] {
  const given = needStrings('isUrl', options?.protocols ?? WEB);
  const protocols = given.map((name) => name.toLowerCase().replace(/:\/*$/, ''));
  need(
    protocols.length > 0 && protocols.every((name) => SCHEME.test(name)),
    'isUrl',
    "the names of protocols, such as { protocols: ['https', 'ftp'] }",
  );
  return protocols;
}

function testUrl(text: string, protocols: readonly string[]): Finding | undefined {
  const url = HUGE_HOST.test(text) ? undefined : readUrl(text);
  // Chromium escapes a space in the host, where the standard and servers refuse it.
  if (url && protocols.includes(url.protocol.slice(0, -1)) && !url.hostname.includes('%20')) return undefined;

  const prefixes = protocols.map((name) => name + (/^(mailto|tel|sms|data|urn)$/.test(name) ? ':' : '://'));
  const startsWell = prefixes.some((prefix) => text.slice(0, prefix.length).toLowerCase() === prefix);
  return finding({
    code: 'string.not.url',
    params: { reason: startsWell ? 'malformed' : 'protocol', protocols, prefixes },
    text: (format) =>
      startsWell
        ? 'Check the address for spaces, typos or missing parts.'
        : `Enter the full address. It must start with ${format.list(prefixes, 'or')}`,
  });
}

/** An absolute `http` or `https` URL that the platform's `URL` can read. `{ protocols }` allows others. */
export const isUrl = validatorFrom<string, UrlOptions>({
  type: stringsOwnCode,
  test: (text, options) =>
    !options?.protocols && PLAIN_WEB_URL.test(text) ? undefined : testUrl(text, protocolsOf(options)),
  assertOptions: protocolsOf,
  hints: { inputMode: 'url' },
});

/** An IPv4 address without leading zeros, or an IPv6 address in any form, without brackets or a zone. */
export const isIp = validator({
  type: strings,
  passes: (text) => IPV4.test(text) || (IPV6_CHARACTERS.test(text) && !!readUrl(`http://[${text}]`)),
  code: 'string.not.ip',
  text: 'Enter an IP address like 192.0.2.1 or 2001:db8::1.',
});

/** A whole number from 0 to 65535. Parse text first. */
export const port = validator({
  type: numbers,
  passes: (value) => Number.isInteger(value) && value >= 0 && value <= 65_535,
  code: 'number.not.in-port-range',
  text: 'Enter a port number from 0 to 65535.',
});

/** The same rule as `port`. */
export const isPort = port;
