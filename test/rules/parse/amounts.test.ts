import { jane, type Messages } from 'jane-forms';
import de from 'jane-forms/locales/de';
import { describe, expect, it } from 'vitest';
import { LOCALES, read, refusal, write } from './reading.js';

describe('three digits after a lone decimal mark', () => {
  it.each([
    ['vi', 'VND', '880,000 ₫'],
    ['hu', 'HUF', '3,990 Ft'],
    ['en-US', 'USD', '$25.000'],
    ['en-US', 'usd', '(1.250)'],
    ['de', 'EUR', '€1,500'],
    ['fr', 'EUR', '-12,500'],
    ['ja', 'JPY', '１．２３４円'],
    ['es-CL', 'CLP', '$9,991'],
  ])('in %s and %s may be thousands in %j', (locale, currency, text) => {
    const { reason, example } = refusal('numeric', text, locale, { currency });
    expect(reason).toBe('separator');
    expect(read('numeric', example!, locale, { currency })).toBeTypeOf('number');
  });

  it.each([
    ['en', 'USD', '$1.259', 1.259],
    ['en', 'USD', '$0.500', 0.5],
    ['en', 'KWD', '1.500', 1.5],
    ['en', 'USD', '$1,500', 1500],
    ['en', 'USD', '1234.500', 1234.5],
    ['en', 'USD', '1,234.500', 1234.5],
    ['vi', 'VND', '880.000 ₫', 880_000],
  ])('in %s and %s are read in %j', (locale, currency, text, value) => {
    expect(read('numeric', text, locale, { currency })).toBe(value);
  });

  it('are never written for a default in a way that is refused', () => {
    for (const locale of LOCALES) {
      for (const options of ['JPY', 'USD', 'KWD'].map((currency) => ({ currency }))) {
        for (const value of [1.125, -12.5, 999.999, 0.125]) {
          expect(read('numeric', write('numeric', value, locale, options)!, locale, options)).toBe(value);
        }
      }
    }
  });
});

describe('the everyday signs of a currency', () => {
  it.each([
    ['ru', 'RUB', '419 руб.', 419],
    ['ru', 'RUB', '1 419р.', 1419],
    ['ru', 'RUB', '5 рублей', 5],
    ['ko', 'KRW', '12,000원', 12_000],
    ['tr', 'TRY', '10,75 TL', 10.75],
    ['en-IN', 'INR', 'Rs 3,600.00', 3600],
    ['en-IN', 'INR', 'Rs.3,600/-', 3600],
    ['fr', 'EUR', '12€50', 12.5],
    ['fr', 'EUR', '1 200 € 05', 1200.05],
    ['zh', 'CNY', '99.5元', 99.5],
    ['zh-TW', 'TWD', 'NT$350', 350],
    ['en', 'JPY', '500円', 500],
    ['en', 'PLN', '20 zł', 20],
    ['sv', 'SEK', '100:-', 100],
    ['de-CH', 'CHF', 'Fr. 12.50', 12.5],
    ['vi', 'VND', '50.000đ', 50_000],
    ['id', 'IDR', 'Rp. 50.000,-', 50_000],
    ['th', 'THB', '100 บาท', 100],
    ['uk', 'UAH', '100 грн.', 100],
    ['he', 'ILS', '100 ש"ח', 100],
    ['en-AE', 'AED', 'Dhs 100', 100],
    ['es-PE', 'PEN', 'S/. 100', 100],
    ['en', 'MYR', 'RM100', 100],
    ['pt', 'BRL', '10 reais', 10],
    ['en-US', 'USD', 'USD $5', 5],
    ['en-US', 'USD', 'USD$5', 5],
    ['en-US', 'USD', 'US $5', 5],
    ['en-CA', 'CAD', 'CAD$5', 5],
    ['en-AU', 'AUD', 'AUD $5', 5],
    ['fr-CA', 'CAD', '5 $ CA', 5],
    ['hi', 'INR', '500 रुपये', 500],
    ['ko', 'KRW', '12,000 won', 12_000],
    ['en', 'JPY', '500 yen', 500],
    ['ja', 'JPY', '¥1,000-', 1000],
    ['ja', 'JPY', '¥50,-', 50],
    ['sv', 'SEK', '12:50 kr', 12.5],
    ['sv', 'SEK', '100:- kr', 100],
  ])('in %s and %s read %j as %d', (locale, currency, text, value) => {
    expect(read('numeric', text, locale, { currency })).toBe(value);
  });

  it.each([
    ['en', 'GBP', '50p'],
    ['en', 'USD', '5k'],
    ['ru', 'USD', '419 руб.'],
    ['fr', 'EUR', '12€5'],
    ['fr', 'EUR', '12,5€50'],
    ['ja', 'JPY', '12円50'],
    ['fr', 'EUR', '12e50'],
    ['en', 'USD', '$1e3'],
    ['en', 'USD', 'CAD $5'],
    ['en', 'USD', '5 $ CA'],
    ['en', 'USD', 'US 5'],
    ['en', 'USD', '$5-'],
    ['en', 'JPY', '¥1,000-'],
    ['ja', 'JPY', '1,000-'],
    ['en', 'USD', '12:50'],
    ['en', 'USD', '$.50/-'],
    ['de-CH', 'CHF', 'Fr. -.50'],
    ['de-CH', 'CHF', '–.50'],
    ['de', 'EUR', '-,50 €'],
  ])('in %s and %s do not stretch to %j', (locale, currency, text) => {
    expect(read('numeric', text, locale, { currency })).toHaveProperty('refused');
  });
});

describe('a dot between a sign and the digits', () => {
  it.each([
    ['hi', 'INR', 'रु.500', 500],
    ['hi', 'INR', 'रू.500', 500],
    ['ne', 'NPR', 'रु.500', 500],
    ['en-IN', 'INR', '₹.500/-', 500],
    ['en-IN', 'INR', 'Rs.500/-', 500],
    ['en-IN', 'INR', 'RS.99', 99],
    ['en-IN', 'INR', 'INR Rs.1500', 1500],
    ['en-IN', 'INR', 'Rs.0.50', 0.5],
    ['es-PE', 'PEN', 'S/.50', 50],
    ['es-PA', 'PAB', 'B/.50', 50],
    ['da', 'DKK', 'kr.50', 50],
    ['nb', 'NOK', 'kr.100', 100],
    ['id', 'IDR', 'Rp.500', 500],
    ['de-CH', 'CHF', 'Fr.50.-', 50],
    ['en-AE', 'AED', 'Dhs.100', 100],
    ['ar-AE', 'AED', 'د.إ.50', 50],
    ['en-IN', 'INR', 'Rs. .50', 0.5],
    ['en', 'USD', '-$.50', -0.5],
    ['en', 'USD', 'USD $.50', 0.5],
    ['en', 'USD', 'USD .50', 0.5],
    ['en', 'USD', '(.50)', -0.5],
    ['en', 'EUR', '€.50', 0.5],
    ['en', 'GBP', '£.50', 0.5],
    ['en-PH', 'PHP', '₱.50', 0.5],
    ['he', 'ILS', '₪.50', 0.5],
  ])('in %s and %s is read in %j as %d', (locale, currency, text, value) => {
    expect(read('numeric', text, locale, { currency })).toBe(value);
  });

  it.each([
    ['bn', 'BDT', '৳.500'],
    ['en-IN', 'INR', '₹.50'],
    ['en-IN', 'INR', 'Rs .500'],
    ['en-IN', 'INR', 'Rs.05'],
    ['en', 'USD', 'USD.50'],
    ['en', 'MYR', 'RM.50'],
    ['en-PH', 'PHP', 'P.50'],
    ['ja', 'JPY', '¥.500'],
  ])('in %s and %s could belong to either in %j', (locale, currency, text) => {
    expect(refusal('numeric', text, locale, { currency }).reason).toBe('separator');
  });
});

describe('numeric with a unit', () => {
  it.each([
    ['en', '%', '50%', 50],
    ['en', '%', '50', 50],
    ['de', '%', '12,5 %', 12.5],
    ['tr', '%', '-%50', -50],
    ['ar-EG', '%', '٥٠٪', 50],
    ['ja', '%', '５０％', 50],
    ['en', 'kg', '1,200 KG', 1200],
    ['en', 'm²', '45m2', 45],
    ['en', 'm3', '12.5 m³', 12.5],
    ['en', '°C', '-5℃', -5],
  ])('in %s with %s reads %j as %d', (locale, unit, text, value) => {
    expect(read('numeric', text, locale, { unit })).toBe(value);
    expect(read('numeric', write('numeric', value, locale, { unit })!, locale, { unit })).toBe(value);
  });

  it.each(['5 km', 'm', 'm5m', '5 m 20', '$5'])('shows the unit when it refuses %j', (text) => {
    expect(refusal('numeric', text, 'en', { unit: 'm' }).text).toBe('Enter a number, like 25 m.');
  });

  it.each(['', ' ', '5', '.'])('throws for the unit %j', (unit) => {
    expect(() => jane.field().parse('numeric', { unit })).toThrow('is not a unit');
  });
});

describe('messages about numbers', () => {
  const number = jane.field().parse('numeric');
  const german = { locale: 'de', messages: de };
  const said = (result: { issues?: readonly { userMessage?: string }[] }) =>
    result.issues?.at(-1)?.userMessage;

  it.each(['50%', '$5', '5 kg', '-€1.5'])('say to leave the sign or unit out of %j', (text) => {
    expect(said(number.check(text))).toContain('Leave out any unit');
    expect(said(jane.field().parse('integer').check(text, german))).toContain('ohne Einheit');
  });

  it('name the decimal mark when the other was typed', () => {
    expect(said(number.check('12.50', german))).toContain('Komma');
    expect(said(number.check('1,234.50', { locale: 'de' }))).toContain('Use a comma');
    expect(said(number.check('12,5'))).toContain('Use a point');
    expect(said(number.check('1,23,4'))).toContain('Check the separators');
  });

  it('give a pack that knows no hints a reason that it knows', () => {
    const messages: Messages = { 'fail.to.parse': ({ expected, reason }) => `${expected} ${reason}` };
    expect(said(number.check('50%', { messages }))).toBe('number unreadable');
    expect(said(number.check('1,5', { messages }))).toBe('number separator');
  });

  it('do not group a whole number that may be a year', () => {
    const whole = jane.field().parse('integer').min(1900).max(20_000);
    expect(said(whole.check('5'))).toBe('Enter 1900 or more.');
    expect(said(whole.check('5', german))).toBe('Geben Sie mindestens 1900 ein.');
    expect(said(whole.check('30000'))).toBe('Enter 20,000 or less.');
  });

  it('print a limit as money or with its unit, but not a count', () => {
    const price = jane.field().parse('numeric', { currency: 'USD' }).min(0.5).max(1000).maxDecimals(2);
    expect(said(price.check('0.1'))).toBe('Enter $0.50 or more.');
    expect(said(price.check('0,1', german))).toBe('Geben Sie mindestens 0,50\u00a0$ ein.');
    expect(said(price.check('2000'))).toBe('Enter $1,000 or less.');
    expect(said(price.check('1.259'))).toBe('Use at most 2 decimal places.');
    expect(said(jane.field().parse('numeric', { unit: '%' }).max(100).check('101'))).toBe(
      'Enter 100% or less.',
    );
  });
});

it.each([
  ['en', '0.0000001'],
  ['de', '0,0000001'],
])('a tiny amount is written in full in %s', (locale, text) => {
  expect(write('numeric', 1e-7, locale, { currency: 'EUR' })).toBe(text);
});
