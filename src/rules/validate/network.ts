import { finding, type Finding } from '../../core/messages/finding.js';
import { validator, validatorFrom } from '../../core/contracts/validator.js';
import { hasHidden } from '../../text/hidden.js';
import { STRAY_ADVICE, type Stray } from '../stray.js';
import { PLAIN_WEB_URL, prefixOf, protocolsIn, readAddress, strayInAddress, urlOf } from '../web-address.js';
import { numbers, strings, stringsOwnCode } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    /** `protocol`: it does not start with one of `prefixes`, such as `https://`. `malformed`: it does. */
    'string.not.url': {
      reason: 'protocol' | 'malformed';
      protocols: readonly string[];
      prefixes: readonly string[];
      /** The one thing that is wrong: a space, or a hidden character. */
      hint?: Stray;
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

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const IPV6_CHARACTERS = /^[\da-f:.]{2,45}$/i;

const protocolsOf = (options: UrlOptions | undefined): string[] =>
  protocolsIn('isUrl', options?.protocols ?? WEB);

function testUrl(text: string, protocols: readonly string[]): Finding | undefined {
  // The value stays as typed, so a hidden character would stay in it.
  const passes = (address: string): boolean =>
    !hasHidden(address) && protocols.includes(readAddress(address.trim())?.protocol.slice(0, -1) ?? '');
  if (passes(text)) return undefined;

  const prefixes = protocols.map(prefixOf);
  const startsWell = prefixes.some((prefix) => text.slice(0, prefix.length).toLowerCase() === prefix);
  const hint = strayInAddress(text, passes);
  return finding({
    code: 'string.not.url',
    params: { reason: startsWell ? 'malformed' : 'protocol', protocols, prefixes, ...(hint && { hint }) },
    text: hint
      ? STRAY_ADVICE[hint]
      : (format) =>
          startsWell
            ? 'Check the address for spaces, typos or missing parts.'
            : `Enter the full address. It must start with ${format.list(prefixes, 'or')}`,
  });
}

/** One absolute `http` or `https` URL, with no slip that `URL` would have to mend. `{ protocols }` allows others. */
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
  passes: (text) => IPV4.test(text) || (IPV6_CHARACTERS.test(text) && !!urlOf(`http://[${text}]`)),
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
