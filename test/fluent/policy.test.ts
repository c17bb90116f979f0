import * as forms from 'jane-forms';
import { describe, expect, test } from 'vitest';

const { boundaryPolicyDefault, boundaryPolicyLax, boundaryPolicyStrict, createJane, defaultPolicy } = forms;
const { jane, laxPolicy, requireAll, strictPolicy } = forms;

async function verdict(pipeline, code) {
  const result = await pipeline.run();
  expect(pipeline.check().ok).toBe(result.ok);
  expect(result.issues === undefined).toBe(result.ok);
  return [result.decision.code, result.events.find((event) => event.code === code)?.kind];
}

const short = jane('a').minLength(2);
const SHORT = 'string.too.short';
const deciding = (decide) => verdict(short.withPolicy({ decide }), SHORT);

describe('patterns', () => {
  test.each(['*', 'string.*', 'string.too.*', '*.short', SHORT])('%s matches', async (pattern) => {
    expect(await deciding({ warn: [pattern] })).toEqual(['accept', 'warn']);
  });

  test.each(['string', 'number.*', 'string-too-short'])('%s does not match', async (pattern) => {
    expect(await deciding({ warn: [pattern] })).toEqual(['reject', 'error']);
  });

  test('reject comes before review, review before warn, and warn before shifts', async () => {
    const all = ['*'];
    expect(await deciding({ reject: all, review: all, warn: all })).toEqual(['reject', 'error']);
    expect(await deciding({ review: all, warn: all })).toEqual(['review', 'error']);
    expect(await deciding({ warn: all, escalate: { '*': 3 } })).toEqual(['accept', 'warn']);
  });

  test('shifts stop at info and at fatal', async () => {
    expect(await deciding({ override: { '*': 9 } })).toEqual(['accept', 'info']);
    expect(await deciding({ escalate: { '*': 9 } })).toEqual(['reject', 'fatal']);
  });

  test('a notice can reject, in check as in run', async () => {
    const untrimmed = jane(' a').withPolicy({ decide: { reject: ['string.now.trimmed'] } });
    expect(await verdict(untrimmed, 'string.now.trimmed')).toEqual(['reject', 'error']);
  });
});

describe('presets', () => {
  test('lax makes a failed rule a warning, and the default changes nothing', async () => {
    expect(await verdict(short.withPolicy(laxPolicy), SHORT)).toEqual(['accept', 'warn']);
    expect(await verdict(short.withPolicy(defaultPolicy), SHORT)).toEqual(['reject', 'error']);
  });

  test('strict rejects a warning, and reviews what it lists without escalating it', async () => {
    const strictly = (value, code) => verdict(jane(value).withPolicy(strictPolicy), code);
    expect(await strictly(' a', 'string.has.whitespace-edges')).toEqual(['reject', 'error']);
    expect(await strictly('a'.repeat(10_001), 'string.is.long')).toEqual(['review', 'warn']);
    expect(await strictly('a')).toEqual(['accept', undefined]);
  });

  test.each([
    ['parse', jane('x').parse('numeric')],
    ['type', jane(1).minLength(1)],
    ['required', jane('').required()],
    ['limit', jane('abc').withPolicy({ limits: { characters: 2 } })],
    ['thrown', jane('x').refine((text) => text.no.such)],
  ])('no policy excuses a %s failure', async (_, pipeline) => {
    for (const decide of [{ override: { '*': 9 } }, { warn: ['*'] }, { review: ['*'] }]) {
      expect((await pipeline.withPolicy({ decide }).run()).decision.code).toBe('reject');
    }
    const { ok, issues } = await jane.boundary({ pipeline, fine: jane('a') }, { policy: boundaryPolicyLax });
    expect([ok, issues[0].path.segments]).toEqual([false, ['pipeline']]);
  });
});

describe('scopes', () => {
  test('the narrowest setting wins', async () => {
    const lax = createJane({ policy: { mode: 'lax' } });
    expect(lax(' a  b').check().value).toBe('a b');
    const { value } = await lax.boundary(
      { a: lax(' a  b'), b: lax(' a  b').strict() },
      { policy: { mode: 'moderate' } },
    );
    expect(value).toEqual({ a: 'a  b', b: ' a  b' });
  });

  test('lists add up', () => {
    const gentle = createJane({ decide: { warn: [SHORT] } });
    const field = gentle
      .field()
      .minLength(9)
      .email()
      .maxLength(1)
      .withPolicy({ decide: { warn: ['string.too.long'] } });
    const form = gentle.form({ field }, { policy: { decide: { warn: ['string.not.email'] } } });
    expect([field.check('ab').ok, form.check({ field: 'ab' }).ok]).toEqual([false, true]);
  });

  test('an instance has its own locale and messages, which a call can replace', () => {
    const german = createJane({ locale: 'de', messages: { 'value.is.required': 'Fehlt.' } });
    const price = german.field().parse('numeric');
    expect([price.check('1.234').value, price.check('1.234', { locale: 'en' }).value]).toEqual([1234, 1.234]);
    expect(price.check('', { messages: {} }).issues[0].userMessage).toBe('Fehlt.');
    expect(() => createJane({ locale: 'qq' })).toThrow(/"qq"/);
  });
});

describe('boundary policy', () => {
  const decision = async (values, options) => (await jane.boundary(values, options)).decision.code;
  const fine = jane('a');
  const warned = jane(' a').scan();

  test('the default needs every field and every rule', async () => {
    const policy = boundaryPolicyDefault;
    expect(await decision({ fine, warned }, { policy })).toBe('accept');
    expect(await decision({ fine, short }, { policy })).toBe('reject');
    expect(await decision({ fine }, { policy, rules: [requireAll('other')] })).toBe('reject');
  });

  test('strict rejects a warning too, but not a notice', async () => {
    expect(await decision({ warned }, { policy: boundaryPolicyStrict })).toBe('reject');
    expect((await jane.strictBoundary({ warned })).ok).toBe(false);
    expect((await jane.strictBoundary({ padded: jane(' a') })).ok).toBe(true);
  });

  test('lax needs one field, ignores rules and hides what happened', async () => {
    const result = await jane.boundary(
      { fine, short },
      { policy: boundaryPolicyLax, rules: [requireAll('short')] },
    );
    expect(result).toMatchObject({ ok: true, issues: undefined, events: [] });
    const lost = await jane.boundary({ short }, { policy: boundaryPolicyLax });
    expect([lost.ok, lost.issues.map(({ code }) => code)]).toEqual([false, ['value.not.valid']]);
  });

  test('its own patterns reject, review and ignore', async () => {
    expect(await decision({ fine, short }, { policy: { accept: 'any', reject: [SHORT] } })).toBe('reject');
    expect(await decision({ fine, warned }, { policy: { review: ['string.has.*'] } })).toBe('review');
    expect(
      await decision({ fine }, { policy: { ignore: ['boundary.*'] }, rules: [requireAll('other')] }),
    ).toBe('accept');
  });
});
