import { languageOf } from '../../core/messages/locale.js';

// The everyday words around a date or a time that `Intl` never writes, folded as dates are.

// English ordinals turn up in every language, and a word in another script cannot be taken for anything else.
const ANYWHERE =
  'st nd rd th the of at on er º h 号 號 公元 西暦 года год року от го е ого числа في يوم بتاريخ عام سنة الساعة ' +
  'روز ساعت کو ء بجے को दिनांक बजे रोजी তারিখ তারিখে সালের ই শে লা রা ঠা அன்று ஆம் தேதி న తేదీ วันที่ น';

// Each language is followed by its words. In another, they might be a month or a time zone.
const BY_LANGUAGE =
  'de am vom den der dem uhr,es el del dia ano a las la hs hrs horas ro ero,fr le du,id pada hari tanggal tgl bulan tahun jam,' +
  'it il l del di alle ore,nl op de e ste uur,pl dnia dn roku r godz,pt em no dia do as hs horas,sw tarehe saa,' +
  'tr saat gunu tarihinde de da te ta,vi vao ngay nam';

const MONTHS: Record<string, Record<string, number>> = {
  de: { mrz: 3, maerz: 3 },
  es: { setiembre: 9 },
};

/** Common spellings of months that `Intl` does not write, each with its month. */
export const everydayMonths = (locale: string): [string, Set<number>][] =>
  Object.entries(MONTHS[languageOf(locale)] ?? {}).map(([name, month]) => [name, new Set([month])]);

export function everydayWords(locale: string): string[] {
  const start = `${languageOf(locale)} `;
  const own = BY_LANGUAGE.split(',').find((row) => row.startsWith(start)) ?? '';
  return `${ANYWHERE} ${own.slice(start.length)}`.split(' ');
}
