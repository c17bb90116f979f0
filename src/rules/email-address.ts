// RFC 5321, in bytes.
const MAX_ADDRESS = 254;
const MAX_LOCAL_PART = 64;

const ADDRESS =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+(?:[a-z]{2,63}|xn--[a-z\d-]{1,58}[a-z\d])$/i;

// Letters and digits beyond ASCII, marks on a letter, and the dots and joiners that stand inside a word.
// Only the scripts from Arabic to Myanmar, Khmer and Mongolian spell words with joiners.
// Full-width and invisible letters are left out: they are slips that look like the real address.
const INTERNATIONAL =
  /(?![\p{ASCII}\p{DI}\uff00-\uffef])(?:[\p{L}\p{Nd}]|(?<=[\p{L}\p{M}])\p{M})|(?<=[\p{L}\p{M}])(?:[\xb7\u30fb]|(?<=[\u0620-\u109f\u1780-\u18af])\p{Join_C})(?=[\p{L}\p{M}])/gu;

const BEYOND_ASCII = /[\x80-\uffff]/;

export const isAsciiAddress = (text: string): boolean =>
  text.length <= MAX_ADDRESS &&
  ADDRESS.test(text) &&
  (text.length <= MAX_LOCAL_PART || text.indexOf('@') <= MAX_LOCAL_PART);

function isInternationalAddress(text: string): boolean {
  if (text.length > MAX_ADDRESS || !BEYOND_ASCII.test(text)) return false;
  if (!isAsciiAddress(text.replace(INTERNATIONAL, 'a'))) return false;
  const bytes = new TextEncoder().encode(text);
  return bytes.length <= MAX_ADDRESS && bytes.indexOf(0x40 /* @ */) <= MAX_LOCAL_PART;
}

export const isAddress = (text: string): boolean => isAsciiAddress(text) || isInternationalAddress(text);
