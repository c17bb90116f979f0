import { printValue } from '../../../catalog/notation/print.js';
import { useLanguage } from '../../stage/language.js';

/** A message for people. One that was typed in as an argument may be of any type. */
export function Message({ text }: { text: unknown }) {
  const { locale } = useLanguage();
  if (text === undefined) return null;
  return <span lang={locale}>{typeof text === 'string' ? text : printValue(text)}</span>;
}
