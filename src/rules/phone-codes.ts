// The codes of `jane-forms/phone`. Every pack words them, and no other entry may lead to that one.
export {};

declare module '../core/messages/messages.js' {
  interface ParseHints {
    /** With `unreadable`: a phone number is wanted. */
    phone: true;
    /** With `unreadable`: a phone number has no country code, and the field knows no country. Has an example. */
    country: true;
    /** With `unreadable`: a phone number has an extension, which E.164 cannot hold. */
    extension: true;
  }
  interface MessageParams {
    'string.now.phone': NoParams;
  }
  interface OptionalCodes {
    'string.now.phone': true;
  }
}
