import { tagOf } from '../../core/values/values.js';
import { contain } from './containment.js';
import { scan, scanFrom } from './scan.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'unknown.not.scannable': NoParams;
  }
}

/**
 * Gives a fatal event for each thing that containment would replace: a cycle, an accessor, an
 * unreadable proxy, a function, a symbol, a `Map` or a `Set`. Text such as `[Circular]` is only text.
 */
export const scanForSentinels = scanFrom((value) => contain(value).findings);

/** Warns about a value that is not plain data, such as a class instance. Files and blobs are fine. */
export const unknownNotScannable = scan({
  type: 'unknown',
  code: 'unknown.not.scannable',
  text: 'This kind of value cannot be checked. Use text, a number, a date or a list.',
  detect(value) {
    let tag = 'Unreadable';
    try {
      tag = tagOf(value);
    } catch {
      // A revoked proxy will not even give its tag.
    }
    // Named rather than kept, since the value itself may not survive `JSON.stringify`.
    return tag !== 'File' && tag !== 'Blob' && { value: `[${tag}]` };
  },
});
