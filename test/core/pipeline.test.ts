import { jane } from 'jane-forms';
import * as rules from 'jane-forms/rules';
import { describe, expect, test, vi } from 'vitest';

const codes = (events) => events?.map(({ code }) => code);

describe('a first pipeline', () => {
  test('gives the value with a full record', async () => {
    const result = await jane.value('42').parse('numeric').positive().run();
    expect(result).toMatchObject({ ok: true, value: 42, issues: undefined, decision: { code: 'accept' } });
    expect(result).toMatchObject({
      diff: undefined,
      explain: undefined,
      replay: undefined,
      path: { segments: [] },
    });
    expect(result.events).toMatchObject([
      {
        phase: 'scan',
        kind: 'info',
        code: 'scan.is.disabled',
        message: 'Scan stage was skipped because policy.scan is false.',
        userMessage: undefined,
        metadata: { scan: false, mode: 'moderate', createdAt: expect.any(Number) },
      },
      {
        phase: 'parse',
        kind: 'info',
        code: 'string.now.number',
        message: 'String parsed into number 42.',
        userMessage: 'Converted text into a number.',
        metadata: { before: '42', after: 42 },
      },
    ]);
    expect(result.metadata).toEqual({
      raw: '42',
      rawType: 'string',
      safe: '42',
      safeType: 'string',
      normalized: '42',
      normalizedType: 'string',
      final: 42,
      finalType: 'number',
      startedAt: expect.stringMatching(/^\d{4}-.*Z$/),
      finishedAt: expect.stringMatching(/^\d{4}-.*Z$/),
      durationMs: expect.any(Number),
      inputName: undefined,
    });
  });

  test('runs each validator independently', async () => {
    const age = (text) => jane.value(text).parse('numeric').integer().min(18).max(120).run();
    expect((await age(' 42 ')).value).toBe(42);
    expect(codes((await age('1.5')).issues)).toEqual(['number.not.integer', 'number.too.low']);
  });

  test('reports a failed parse as a type issue and then a parse issue', async () => {
    const result = await jane(' 42 d').parse('numericString').positive().min(1).run();
    expect(result).toMatchObject({ ok: false, value: '42 d', decision: { code: 'reject' } });
    expect(result.issues).toMatchObject([
      {
        phase: 'validate',
        code: 'type.not.valid',
        message: "Expected 'number' but received 'string'.",
        userMessage: 'Please enter a valid number.',
      },
      { phase: 'parse', code: 'fail.to.parse', message: 'Failed to parse string to a number.' },
    ]);
    expect(result.events.map(({ phase }) => phase)).toEqual(['scan', 'normalize', 'parse', 'validate']);
    expect(result.events[1]).toMatchObject({
      code: 'string.now.trimmed',
      message: 'Removed leading and trailing whitespace.',
      userMessage: 'Extra spaces at the beginning or end were removed.',
    });
    expect(result.metadata).toMatchObject({ raw: ' 42 d', safe: ' 42 d', normalized: '42 d', final: '42 d' });
  });

  test('carries its name', async () => {
    const result = await jane.value('42').named('age').parse('numericString').validate('positive').run();
    expect([result.ok, result.metadata.inputName, result.path.inputName]).toEqual([true, 'age', 'age']);
  });

  test('userMessage rewords validation events and no others', async () => {
    const { issues } = await jane
      .value('not-an-email')
      .email()
      .userMessage('Please enter a valid email address.')
      .run();
    expect(issues[0].userMessage).toBe('Please enter a valid email address.');
    const { events } = await jane(' x ').parse('numeric').userMessage('Mine.').run();
    expect(events.filter((event) => event.userMessage === 'Mine.').map(({ phase }) => phase)).toEqual([
      'validate',
    ]);
  });

  test('modes choose normalization and scan, and never excuse a failed rule', async () => {
    const text = jane.value(' a  b ');
    expect((await text.strict().run()).value).toBe(' a  b ');
    expect(codes((await text.strict().run()).events)).toEqual(['string.has.whitespace-edges']);
    expect((await text.moderate().run()).value).toBe('a  b');
    expect((await text.lax().run()).value).toBe('a b');
    expect(codes((await text.strict().moderate().run()).events)).toContain('scan.is.disabled');
    expect(text.lax().email().check().ok).toBe(false);
  });

  test('builders never change the one they came from', () => {
    const base = jane.field();
    base.minLength(5).optional().label('Other');
    expect([base.check('a').ok, base.check('').ok]).toEqual([true, false]);
  });
});

describe('the documented rules in a pipeline', () => {
  test.each([
    ['', undefined, 'string.now.undefined'],
    [Infinity, undefined, 'number.now.undefined'],
    [NaN, undefined, 'number.now.undefined'],
    [new Date(NaN), undefined, 'date.now.undefined'],
    [[1, null, 2], [1, 2], 'array.without.null-items'],
    [[1, undefined, 2], [1, 2], 'array.without.undefined-items'],
    [{ name: 'Alice', age: null }, { name: 'Alice' }, 'object.without.null-keys'],
  ])('a lossy normalizer changes %o only in lax', async (input, output, code) => {
    const lax = await jane(input).lax().run();
    expect([lax.value, codes(lax.events).at(-1)]).toEqual([output, code]);
    expect((await jane(input).run()).value).toBe(input);
    expect((await jane(input).strict().run()).value).toBe(input);
  });

  test.each([
    [new Date('1960-01-01'), 'date.is.before-epoch'],
    [new Date('2200-01-01'), 'date.is.far-future'],
    [new Date(NaN), 'date.is.invalid'],
    [NaN, 'number.not.number'],
  ])('a scan warns about %o only when scan is on', async (input, code) => {
    for (const scanning of [
      jane(input).scan(),
      jane(input).strict(),
      jane(input).withPolicy({ mode: 'strict' }),
    ]) {
      const { ok, events } = await scanning.run();
      expect(ok).toBe(true);
      expect(events).toContainEqual(expect.objectContaining({ phase: 'scan', kind: 'warn', code }));
    }
    expect(codes((await jane(input).run()).events)).toEqual(['scan.is.disabled']);
  });

  test.each([
    [jane(new Date('1969-12-31')).beforeEpoch(), undefined],
    [jane(new Date('1970-01-01')).beforeEpoch(), ['date.is.before-epoch']],
    [jane('1969-12-31').beforeEpoch(), ['date.not.date']],
    [jane('hello').charsEqual(5), undefined],
    [jane('hi').charsEqual(5), ['string.has.invalid-length']],
    [jane(42).charsEqual(3).minLength(1), ['type.not.valid']],
    [jane([1, 2, 3]).noNullItems(), undefined],
    [jane([1, null, 3]).noNullItems(), ['array.has.null-items']],
    [jane('not-an-array').noNullItems(), ['array.not.array']],
    [jane({ name: 'John' }).nonEmptyObject(), undefined],
    [jane({}).nonEmptyObject(), ['object.is.empty']],
    [jane([1, 2, 3]).nonEmptyObject(), ['object.not.plain-object']],
    [jane('EUR').validate('string.currencyCode'), undefined],
  ])('a validator gives its documented code (%#)', (pipeline, expected) => {
    expect(codes(pipeline.check().issues)).toEqual(expected);
  });
});

describe('blanks', () => {
  test.each([undefined, null, '', '   ', '\u00a0\u200b'])(
    '%j is one required issue, or absent if optional',
    (blank) => {
      const age = jane.field().parse('numeric').min(1);
      expect(codes(age.check(blank).issues)).toEqual(['value.is.required']);
      expect(age.optional().check(blank)).toEqual({ ok: true, value: undefined, issues: undefined });
    },
  );

  test('zero is an answer', () => {
    expect(jane.field().parse('numeric').optional().check('0').value).toBe(0);
  });

  test('text that normalizes to nothing is blank', () => {
    expect(codes(jane.field().trimChars('-').check('---').issues)).toEqual(['value.is.required']);
  });

  test('a bound value has no presence check until it asks for one', () => {
    expect(jane('').check().ok).toBe(true);
    expect(jane('').required('Say something.').check().issues[0].userMessage).toBe('Say something.');
  });

  test('a text field takes nothing but text', () => {
    expect(codes(jane.field().check(42).issues)).toEqual(['type.not.valid']);
  });
});

describe('messages', () => {
  const messages = { 'string.too.short': ({ min, label }, format) => `${label} ${format.number(min)}` };
  const first = (field, options) => field.check('a', options).issues[0].userMessage;

  test("come from the rule's argument, then the pipeline, then messages, then English", () => {
    const field = jane.field().label('Bio');
    expect(first(field.minLength(1000, 'Rule.').userMessage('Pipeline.'), { messages })).toBe('Rule.');
    expect(first(field.minLength(1000).userMessage('Pipeline.'), { messages })).toBe('Pipeline.');
    expect(first(field.minLength(1000), { messages, locale: 'de' })).toBe('Bio 1.000');
    expect(first(field.minLength(1000))).toBe('Use at least 1,000 characters.');
  });

  test('a rule with no argument, a rule by name and a parser each take one', () => {
    expect(first(jane.field().email('Mine.'))).toBe('Mine.');
    expect(first(jane.field().validate('minLength', 2, 'Mine.'))).toBe('Mine.');
    expect(first(jane.field().validate(rules.isUrl, { protocols: ['ftp'] }, 'Mine.'))).toBe('Mine.');
    expect(jane.field().parse('numeric', 'Mine.').check('a').issues[1].userMessage).toBe('Mine.');
    expect(jane.field().parseNumericString('Mine.').check('a').issues[1].userMessage).toBe('Mine.');
  });

  test('an English sentence keeps its English "or" under another locale', () => {
    const fields = { a: jane.field().optional(), b: jane.field().optional() };
    const { issues } = jane.form(fields, { rules: [rules.requireOne('a', 'b')] }).check({}, { locale: 'de' });
    expect(issues[0].userMessage).toBe('Fill in at least one of A or B.');
  });

  test('English stands in for a message that throws', () => {
    const faulty = { 'string.too.short': ({ nothing }) => nothing.length };
    expect(first(jane.field().minLength(2), { messages: faulty })).toBe('Use at least 2 characters.');
  });
});

describe('rules of your own', () => {
  test('a normalizer, a parser and a validator each take their turn', async () => {
    const result = await jane
      .field()
      .normalize((text) =>
        text.includes('#') ? [{ nextValue: text.replace('#', ''), events: [{ code: 'custom.bare' }] }] : [],
      )
      .parse((text) => (/^\d+x\d+$/.test(text) ? [{ nextValue: text.split('x').map(Number) }] : []))
      .validate(([w, h]) => (w > h ? [] : [{ code: 'custom.tall', userMessage: 'Make it wider.' }]))
      .run(' #2x3 ');
    expect(result.value).toEqual([2, 3]);
    expect(codes(result.events)).toEqual([
      'scan.is.disabled',
      'string.now.trimmed',
      'custom.bare',
      'custom.tall',
    ]);
    expect(result.issues).toMatchObject([
      { kind: 'error', phase: 'validate', userMessage: 'Make it wider.' },
    ]);
  });

  test('a rule added before a parser sees the text, and is skipped for a value that is already parsed', () => {
    const pin = jane.field().charsEqual(4).parse('integer').positive();
    expect([pin.check('0042').value, pin.check(42).value]).toEqual([42, 42]);
    expect(codes(pin.check('42').issues)).toEqual(['string.has.invalid-length']);
  });

  test('a refinement never sees a value that did not parse', () => {
    const predicate = vi.fn(() => true);
    jane.field().parse('numeric').refine(predicate).check('abc');
    expect(predicate).not.toHaveBeenCalled();
  });

  test.each([
    ['refine', (boom) => jane.field().refine(boom, 'Not this.')],
    ['refineAsync', (boom) => jane.field().refineAsync(async () => boom())],
    ['validate', (boom) => jane.field().validate(boom)],
    ['normalize', (boom) => jane.field().normalize(boom)],
    ['parse', (boom) => jane.field().parse(boom)],
  ])('a throw in %s is a fatal event that carries the cause', async (_, build) => {
    const cause = new Error('boom');
    const { ok, issues } = await build(() => {
      throw cause;
    }).run('a');
    expect(ok).toBe(false);
    expect(issues).toMatchObject([{ kind: 'fatal', code: 'rule.did.throw', metadata: { cause } }]);
    expect(issues[0].userMessage).toMatch(/try again/);
  });

  test('an async rule waits for the others to pass, and gets the signal', async () => {
    const isFree = vi.fn(async (name) => name !== 'ada');
    const name = jane.field().refineAsync(isFree, { message: 'Taken.' }).minLength(3);
    expect(codes((await name.run('a')).issues)).toEqual(['string.too.short']);
    expect(isFree).not.toHaveBeenCalled();
    const { signal } = new AbortController();
    expect((await name.run('ada', { signal })).issues[0].userMessage).toBe('Taken.');
    expect(isFree).toHaveBeenCalledWith('ada', { signal });
    expect((await name.run('grace')).ok).toBe(true);
  });

  test('check throws, naming run, when it meets an async rule', () => {
    const asked = vi.fn(async () => true);
    expect(() => jane.field().refineAsync(asked).check('a')).toThrow(/run\(\)/);
    expect(asked).not.toHaveBeenCalled();
    expect(() =>
      jane.form({ a: jane.field().validate(() => Promise.resolve([])) }).check({ a: 'a' }),
    ).toThrow(/run\(\)/);
  });
});

test.each([
  [() => jane.field().parse('number'), /Unknown parser "number".*numeric/],
  [() => jane.field().parse('constructor'), /Unknown parser/],
  [() => jane.field().validate('nope'), /Unknown validator "nope"/],
  [() => jane.field().parse('numeric', { locale: 'xx-nope' }), /xx-nope/],
  [() => jane.field().check('a', { locale: 'zz' }), /"zz"/],
  [() => jane.field().withPolicy({ mode: 'loose' }), /Unknown mode "loose".*lax/],
  [() => jane.field().withPolicy({ limits: { size: 1 } }), /Unknown limit "size".*characters/],
  [() => jane.field().schema({}), /Standard Schema/],
  [() => jane.form({ a: 'text' }), /"a" is no definition/],
  [() => jane.form({ a: jane.field() }, { rules: [rules.requireOne('a', 'b')] }), /Unknown field "b".*a/],
  [() => jane.form({ a: jane.field().when('b', 1) }), /Unknown field "b"/],
  [() => jane.form({ a: jane.field().when('b', 1), b: jane.field().when('a', 1) }), /depends on itself/],
  [() => jane.choice([{ value: 1 }]), /strings, numbers or booleans/],
])('a mistake in a definition throws at once and names the fix (%#)', (define, message) => {
  expect(define).toThrow(message);
});
