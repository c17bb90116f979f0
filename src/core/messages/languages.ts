// Written by scripts/locale-tables.mjs from CLDR 48.0. Do not edit.

import type { Table } from './packed.js';

/** Every known language, under one that writes numbers much as it does and that every runtime has. */
export const LANGUAGES: Table = [
  [
    'fr',
    '2afbebgbrcscveoetfffifrhuhyiekakkkyltlvnbnnnoocosplrmrusesksqsvtgtkttukuz 3agqbasblobuaduadyoewokabkeaksfkshlmonmgprgsahshismnszltoktzmvecwaeyavzgh',
  ],
  [
    'en',
    '2akamarasbabmbnbocecydzeeenfagagdgugvhahehiigiijalgndneomorpaquugurxhyiyozhzu 3arsasadavdjedoiebufilgaagswguzhawjmclrcluoluypcmrajrofrwkteotwqtyvvaivunxnrxogyue b2emezgchorx c2cpebgghrkbsw k2amdehqlnoksbxv k1imnosw m2aiaserfenizn m1gilnrsty n2aqqosousyn s1adinotw s2aqatbpeshnyr t1aehino',
  ],
  [
    'de',
    '3astdsbfurhsbjgokgpkkjlijmghmuandsnnhpmsscnsehvmwyrl 2azbscadadeeleseufofyglhriaidisitjvklkulblnlolumknlpsptrnrorwtrviwo s1cglru',
  ],
];
