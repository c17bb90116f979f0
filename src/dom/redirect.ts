/** What Next.js's `redirect()` throws. It is `handled` when a server action threw it, as the router is then on its way. */
interface Redirect {
  readonly digest?: unknown;
  readonly handled?: unknown;
}

/** Passes what a handler threw on to the app's router if it is a redirect, and says whether it was. */
export function followRedirect(thrown: unknown): boolean {
  const { digest, handled } = Object(thrown) as Redirect;
  const isRedirect = typeof digest === 'string' && digest.startsWith('NEXT_REDIRECT;');
  // The router listens for it among the window's uncaught errors.
  if (isRedirect && !handled) globalThis.reportError?.(thrown);
  return isRedirect;
}
