import fc from 'fast-check';
import { jane } from 'jane-forms';
import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { messageOf, numberRule, ownCodeTextRule, textRule } from './verdicts.js';

ownCodeTextRule(
  'isUrl takes absolute web addresses',
  rules.isUrl,
  [
    'https://example.com',
    'HTTP://EXAMPLE.COM/a?b#c',
    'https://münchen.example',
    'http://localhost:3000',
    'http://[::1]/',
  ],
  'string.not.url',
  [
    '',
    'example.com',
    '//example.com',
    'javascript:alert(1)',
    'ftp://example.com',
    'https://',
    'https://exa mple.com',
    'https://example.com:65536',
    `https://${'字'.repeat(5000)}`,
  ],
);
textRule(
  'isIp takes IPv4 and every form of IPv6',
  rules.isIp,
  ['0.0.0.0', '255.255.255.255', '::', '2001:DB8::1', '1:2:3:4:5:6:7:8', '::ffff:192.0.2.1'],
  'string.not.ip',
  ['', '256.0.0.1', '01.2.3.4', '1.2.3', '1.2.3.4.', '1::2::3', '1:2:3:4:5:6:7', '[::1]', 'fe80::1%eth0'],
);
numberRule('port takes 0 to 65535', rules.port, [0, 65_535], 'number.not.in-port-range', [-1, 65_536, 80.5]);

it('says how to start an address that has no scheme', () => {
  for (const text of ['example.com', 'example.com:8080/a'])
    expect(messageOf(rules.isUrl, text)).toContain('start with https://');
  expect(rules.isUrl('https://exa mple.com')[0]?.metadata.reason).toBe('malformed');
});

it('takes only the protocols it is given, with or without a colon', () => {
  for (const protocol of ['ftp', 'ftp:', 'FTP']) {
    expect(rules.isUrl('ftp://example.com', '$', { protocols: [protocol] })).toEqual([]);
    expect(rules.isUrl('https://example.com', '$', { protocols: [protocol] })[0]?.userMessage).toContain(
      'ftp://',
    );
  }
});

it('throws for a mistake in the protocols where the field is defined', () => {
  for (const protocols of [[], 'https', [1], ['https, ftp'], ['']]) {
    expect(() => jane.field().isUrl({ protocols } as never)).toThrow(/^isUrl\(\) needs/);
  }
});

it('gives one verdict with and without its fast path, and takes only what URL reads', () => {
  const part = fc
    .array(fc.constantFrom('a', 'Z', 'com', '0', '0x', '-', 'xn--', 'XN--'), { maxLength: 3 })
    .map((pieces) => pieces.join(''));
  const tail = fc.tuple(
    fc.constantFrom('', '/', '?', '#', ':', '@', '\\'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 3 }), part, tail, (labels, last, [mark, rest]) => {
      const text = `https://${labels.join('.')}.${last}${mark && mark + rest}`;
      const passes = !rules.isUrl(text).length;
      // With options, the rule takes no fast path.
      expect(passes, text).toBe(!rules.isUrl(text, '$', { protocols: ['https'] }).length);
      if (passes) expect(new URL(text).protocol).toBe('https:');
    }),
    { seed: 1, numRuns: 5000 },
  );
});
