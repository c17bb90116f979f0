// Written by scripts/locale-tables.mjs from CLDR 48.0. Do not edit.

import type { Table } from '../../core/messages/packed.js';

/** The decimal mark, the group mark and, unless both are 3, the sizes of the last group and of the others.
 * A language that is not here has those of the one that it stands under in `LANGUAGES`. */
export const NUMBER_MARKS: Table = [
  ['.,32', '2asbndzguhimlmrneorpasatate 3brxccpkokkxvxnr en-2IN'],
  ['. ', '2baxh 3djekhqmfesestwqtyv'],
  [',.', 'ar-2DZLBLYMAMRTN 2de en-2ATBEDEDKESIDITNLPLROSI fr-2LUMA ms-2BNID qu-2BO sw-2CD uz-2AF uz-4Arab'],
  [
    '.,',
    '2en es-3419 es-2BRBZCUDOGTHNMXNIPAPEPRSVUS kk-4Arab kk-2CN ks-4Deva ku-2IQ pa-4Arab pa-2PK ta-2MYSG',
  ],
  [', ', 'de-2AT en-2CZEEFIFRGEHULTLVNOPTSESKUAZA es-2CR 2fr pt-2AOCHCVGQGWLUMOMZPTSTTL'],
  ['.،', '2ks 3nqo'],
  [".'", 'de-2CHLI en-2CH 3gsw it-2CH 2tn'],
  [",'", '3lmowae'],
  [', 22', '3tok'],
  ['.⹁', 'ff-4Adlm'],
];

/** How most languages write a day in digits. */
export const USUAL_PATTERN = 'DD/MM/Y';

/** How the others do. */
export const DAY_PATTERNS: Table = [
  [
    'Y-MM-DD',
    '2afboceeoffgvhaiikiklkwlgltmgndneospstnzu 3bgcbhocswfurgswguzjmclmolrcluoluymasmermfemznnaqnynrajrofrwkteotyvtzmvaivunwaexogzgh en-2CASE fr-2CA k2abamdehqlnsbsh ku-2IQ pa-4Arab pa-2PK s2ahaqateheshihn s1degntv uz-2AF uz-4Arab',
  ],
  ['Y/M/D', '2akeufajazh 3yue'],
  [
    'D/M/Y',
    '3agqarsasaastbasbembezccpcggckbebuewohawksfkxvlijmaimghmnimuanmgnnhnuspcmscnsyrtwqvmwxnryav 2amarbmbncacyelesgdglguhiidigkmknlnlolumlmrmsmyparnsasuswtatethtourviyo d2avjeoiuayo en-2BEHKIEINZW nl-2BE zh-2HKMO zh-Hans-2HK zh-Hant-2HKMO',
  ],
  ['DD-MM-Y', '2asiajvmiqurwwo 3brxnso es-2CL'],
  ['DD.MM.Y', '2azbafohykkkurorutktrttuk 3buaszl en-2CH fr-2CH se-2FI'],
  ['D.M.Y', '2bedadeetfiheieiskalbnbnnnosqtg 3dsbhsbndsprgsmn sv-2FI'],
  ['D.MM.Y г.', '2bg'],
  ['D. M. Y.', '2bssr'],
  ['D. M. Y', '2cssksl'],
  ['Y.MM.DD', '2cvmn'],
  ['Y-M-D', '2dzsi'],
  ['M/D/Y', '3blocebchrfilgaasbp 2eeenksmtomorsotixh fa-2AF sd-4Deva sd-2IN vai-4Latn'],
  ['D-M-Y', 'ff-4Adlm 2fynlrmyi 3kok'],
  ['DD. MM. Y.', '2hr'],
  ['Y. MM. DD.', '2hu'],
  ['Y. M. D.', '2ko'],
  ['Y-DD-MM', '2ky'],
  ['D.MM.Y.', '2lv'],
  ['D.M.Y г.', '2mk'],
  ['D.MM.Y', '2pl'],
  ['Y-D-M', 'kk-4Arab kk-2CN 2ug'],
  ['M.D.Y', '3jgo'],
  ['DD/MM Y', '3kkj'],
  ['Y / DD / MM', '3nqo'],
  ['#Y)#M)#D', '3tok'],
  ['DD.MM.Y.', 'bs-4Cyrl'],
  [
    'DD/MM/Y',
    'en-3001150 en-2AEAGAIATAUBBBMBSBWBZCCCKCMCXCYCZDEDGDKDMEEERESFIFJFKFMFRGBGDGEGGGHGIGMGSGYHUIDILIMIOITJEJMKEKIKNKYLCLRLSLTLVMGMOMSMTMUMVMWMYNANFNGNLNONRNUPGPKPLPNPTPWRORWSBSCSDSGSHSISKSLSSSXSZTCTKTOTTTVTZUAUGVCVGVUWSZM',
  ],
  ['Y/MM/DD', 'en-2JPZA'],
  ['D/MM/Y', 'en-2NZ'],
  ['MM/DD/Y', 'es-2PAPR'],
  ['Y年M月D日', 'zh-Hans-2MOSG zh-2SG'],
];

/** What leads a date that ends with the year, if not what leads the pattern. `Y` is for no one habit. */
export const FIRST_FIELDS: Table = [
  [
    'D',
    '2akffhakikylgndossg 3furgswguzjmcluoluymasmermfenaqnynrofrwkteotzmvaivunxogzgh k2abamdehqlnsbsh kk-4Arab kk-2CN pa-4Arab pa-2PK s2aqateheshi sv-2AX zh-Hans-2MOSG zh-2SG',
  ],
  ['Y', 'ks-4Deva 2mtso 3sbp vai-4Latn'],
  ['M', '2zu'],
  ['', 'ff-4Adlm'],
];

/** What follows the year in the few locales that write year, day, month. */
export const BEFORE_DAY: Table = [
  ['-', 'kk-4Arab kk-2CN 2kyug'],
  [' / ', '3nqo'],
];
