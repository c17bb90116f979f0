// Written by scripts/locale-tables.mjs from CLDR 48.0. Do not edit.

import type { Table } from '../core/messages/packed.js';

/** ISO 4217 codes, but for those that CLDR marks as retired. */
export const CURRENCIES =
  'a2dpedfnllmdngoararstsudwgzn b2ambddtecefelglgmgnhdifmdndobopovrlsdtnukwpynzd c2addfhehfhwlelflpnhnxnyopourcskucupveypzk d2dmemjfkkopzd e2cscvekgprnsasbsptbur 3fimfjdfkpfrfjmdjodjpyomrqarvedvesvndvuvwstyddyerzalzarzmwzwg g2bpekelhsipmdnfnsqerdtqwewpyd h2kdnlrdrktguf i2dreplplsnrqdrrsktl k2esgshrmfpwrwwdydzt l2akbpkrrdsltlttucufulvlvryd m2adafcfdcdlgagfkdlfmkntoprutltpurvrwkxnxvyrzezn n2adgniolgokprzd p2abeiengkhpkrlnteyg r2hdonsdubwf s2arbdcrdgekgdhpitkkleosrdrgsptnurvcypzl t2hbjrjsmtndopperytdwdzs u2ahakgxsdsnssyiyuywzs x2afagaubabbbcbdcdcgdreufofuofpdpfptresuua';

/** The retired codes, and those for testing and for no currency. */
export const OTHER_CURRENCIES =
  'a2falkokonorrlrmrpzm b2adangoolrbrcrernrrrzybyr 3csdghcilrisjkrhkronicpesplzrolrursddsdpsllstdtmmtrlugsuypvebvefvnnxtsxxxyudyumyunyur m2knrovpxpzm z2mkrnrzwdwlwr';

/** The digits of the minor unit, where they are not two. */
export const DECIMAL_PLACES: Table = [
  [
    '0',
    '3adpafnallbifbyrclpcopdjfespgnfhufjpykmfkpwkrwlaklbplufmgamgfmmkmropkrpygrwfsllsosstdsyptmmtrlugxuyivndvuvxafxofxpfyerzmkzwd i2drqdrrsktl',
  ],
  ['3', '3bhdjodkwdlydomrtnd'],
  ['4', '3clfuyw'],
];
