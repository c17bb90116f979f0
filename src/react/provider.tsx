import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { assertLocale } from '../core/messages/locale.js';
import { mergeLanguages } from '../core/messages/messages.js';
import type { DisplayOptions } from '../store/options.js';

export const DisplayContext = createContext<DisplayOptions>({});

export function mergeDisplay(outer: DisplayOptions, inner: DisplayOptions): DisplayOptions {
  return { ...mergeLanguages(outer, inner), showMessages: inner.showMessages ?? outer.showMessages };
}

export interface JaneProviderProps extends DisplayOptions {
  readonly children?: ReactNode;
}

/** Sets `locale`, `messages` and `showMessages` for the forms inside it. A hook's own option wins. */
export function JaneProvider({ locale, messages, showMessages, children }: JaneProviderProps): ReactElement {
  assertLocale(locale);
  const outer = useContext(DisplayContext);
  const display = useMemo(
    () => mergeDisplay(outer, { locale, messages, showMessages }),
    [outer, locale, messages, showMessages],
  );
  return <DisplayContext.Provider value={display}>{children}</DisplayContext.Provider>;
}
