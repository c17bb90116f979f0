import { expect, it } from 'vitest';
import { read } from './reading.js';

it.each([
  ['example.com/a', 'https://example.com/a'],
  ['example.com:8080', 'https://example.com:8080/'],
  [' WWW.Example.com ', 'https://www.example.com/'],
  ['münchen.example', 'https://xn--mnchen-3ya.example/'],
  ['localhost:3000', 'https://localhost:3000/'],
  ['192.0.2.1/a', 'https://192.0.2.1/a'],
  ['[::1]:80', 'https://[::1]:80/'],
  ['example.com/@me?to=http://a.example', 'https://example.com/@me?to=http://a.example'],
  ['HTTP://example.com', 'http://example.com/'],
  ['https://example.com/a b', 'https://example.com/a%20b'],
  ['ftp://example.com/a', 'ftp://example.com/a'],
  ['mailto:a@example.com', 'mailto:a@example.com'],
])('reads %j as %s, and that as itself', (text, url) => {
  expect(read('url', text)).toBe(url);
  expect(read('url', url)).toBe(url);
});

it.each([
  'javascript:alert(1)',
  'JavaScript://example.com/%0Aalert(1)',
  'java\nscript:alert(1)',
  'javascript:1',
  'data:text/html,a',
  'a@example.com',
  'a:b@example.com',
  'word',
  '1.5',
  '42',
  'example..com',
  'example,com',
  '/a',
  '//example.com',
  'http:/example.com',
  'https://',
  'example.com:99999',
  'example.com/a b',
  'https://a.example/ https://b.example/',
])('refuses %j', (text) => {
  expect(read('url', text)).toEqual({ refused: 'unreadable' });
});
