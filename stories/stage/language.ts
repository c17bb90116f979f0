import type { Messages } from 'jane-forms';
import de from 'jane-forms/locales/de';
import es from 'jane-forms/locales/es';
import fr from 'jane-forms/locales/fr';
import ja from 'jane-forms/locales/ja';
import pt from 'jane-forms/locales/pt';
import { createContext, useContext } from 'react';

export interface Language {
  locale: string;
  messages?: Messages;
}

/** English needs no pack. */
export const ENGLISH: Language = { locale: 'en' };

export const LANGUAGES: Record<string, Language> = {
  en: ENGLISH,
  de: { locale: 'de', messages: de },
  es: { locale: 'es', messages: es },
  fr: { locale: 'fr', messages: fr },
  pt: { locale: 'pt', messages: pt },
  ja: { locale: 'ja', messages: ja },
};

export const LanguageContext = createContext(ENGLISH);

/** The language chosen in the toolbar, for what a story formats or sends by itself. */
export const useLanguage = (): Language => useContext(LanguageContext);
