import type { MessagePack, Messages } from 'jane-forms';
import de from 'jane-forms/locales/de';
import { assertType, expectTypeOf, it } from 'vitest';
import type { ByExpected, ByReason } from '../../src/locales/shared/pack.js';

it('does not compile a pack that lacks a message', () => {
  const { 'string.too.short': _, ...lacking } = de;
  // @ts-expect-error A rule's code is missing.
  assertType<MessagePack>(lacking);
  assertType<MessagePack>({ ...lacking, 'string.too.short': 'Zu kurz.' });
  assertType<Messages>(lacking);
});

it('does not compile a table that lacks a parse reason or an expected type', () => {
  expectTypeOf<Omit<ByReason, 'noSuchDay'>>().not.toExtend<ByReason>();
  expectTypeOf<Omit<ByReason, 'separator'>>().not.toExtend<ByReason>();
  expectTypeOf<Omit<ByExpected, 'duration'>>().not.toExtend<ByExpected>();
});

it("takes an app's own codes, and no misspelt one", () => {
  assertType<Messages>({ ...de, 'custom.name.taken': 'Schon vergeben.' });
  // @ts-expect-error There is no such code.
  assertType<Messages>({ ...de, 'value.is.requierd': 'Pflichtfeld.' });
});

it('types the parameters of a message by its code', () => {
  assertType<Messages>({ 'string.too.short': ({ min, label }) => `${label}: ${min.toFixed()}` });
  // @ts-expect-error This code has `min`.
  assertType<Messages>({ 'string.too.short': ({ max }) => `${max}` });
});
