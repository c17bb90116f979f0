import { foldWidth } from '../text/width.js';

const EXTENSION =
  /[\s,;(]*(?:x|ext\p{L}*|poste|ramal|anexo|int\p{L}*|dw|durchwahl|доб|内線|[#,;])[\s.:=]*\d{1,6}[#)]?$/iu;

export const EXTENSION_ADVICE = 'Enter the phone number without its extension.';

/** Whether refused text is a number that passes, and then an extension. */
export function hasExtension(text: string, passes: (number: string) => boolean): boolean {
  const plain = text.length > 100 ? '' : foldWidth(text);
  return EXTENSION.test(plain) && passes(plain.replace(EXTENSION, ''));
}
