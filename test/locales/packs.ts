import de from 'jane-forms/locales/de';
import es from 'jane-forms/locales/es';
import fr from 'jane-forms/locales/fr';
import ja from 'jane-forms/locales/ja';
import pt from 'jane-forms/locales/pt';

export const PACKS = { de, es, fr, pt, ja };
