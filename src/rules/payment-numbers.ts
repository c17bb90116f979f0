const CARD = /^(?!0+$)\d{12,19}$/;
// Check digits run from 02 to 98, though 00, 01 and 99 can also satisfy the sum.
const IBAN = /^[a-z]{2}(?!0[01]|99)\d\d[a-z\d]{11,30}$/i;

// The countries whose IBANs have 15 characters, then 16, and so on to 33. They are those of the ISO 13616
// registry, and those that issue IBANs without being in it, such as Morocco, Iran and the CFA franc states.
const SHORTEST_IBAN = 15;
const COUNTRIES_BY_LENGTH =
  'NO,BE,,DKFIFKFOGLNLSD,MKSI,ATBAEEKZLTLUMNXK,CHHRLILV,BGBHCRDEGBGEIEMERSVA,AEGIILIQOMSOTL,' +
  'ADCZESMDPKROSASESKTNVG,AOCVGWLYMZPTST,DZIRISTR,BICFCGCMDJFRGAGQGRITKMMCMGMRSMTD,' +
  'ALAZBFBJBYCICYDOGTHNHULBMAMLNENIPLSNSVTG,BREGPSQAUA,JOKWMUYE,MTSC,LC,RU';

export function isCardNumber(digits: string): boolean {
  if (!CARD.test(digits)) return false;
  let luhnSum = 0;
  for (const [place, digit] of [...digits].reverse().entries()) {
    const term = place % 2 ? +digit * 2 : +digit;
    luhnSum += term > 9 ? term - 9 : term;
  }
  return luhnSum % 10 === 0;
}

export function isAccountNumber(iban: string): boolean {
  const countries = COUNTRIES_BY_LENGTH.split(',')[iban.length - SHORTEST_IBAN]?.match(/../g);
  if (!IBAN.test(iban) || !countries?.includes(iban.slice(0, 2).toUpperCase())) return false;
  const digits = (iban.slice(4) + iban.slice(0, 4)).replace(/\D/g, (letter) => `${parseInt(letter, 36)}`);
  return BigInt(digits) % 97n === 1n;
}

export const CARD_ADVICE = 'Enter the card number exactly as it is on the card.';
export const IBAN_ADVICE = 'Enter the whole IBAN, starting with its two letters, and check it for typos.';
