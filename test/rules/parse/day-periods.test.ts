import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/core/messages/languages.js';
import { unpack } from '../../../src/core/messages/packed.js';
import { misreadHours, SPOKEN_TIMES } from './hours.js';
import { read } from './reading.js';

describe('a part of the day', () => {
  it.each(SPOKEN_TIMES)('in %s makes %j %s', (locale, text, time) => {
    expect(read('time', text, locale)).toEqual(time ?? { refused: 'unreadable' });
  });

  it('never gives another hour than the one that Intl wrote', () => {
    const languages = LANGUAGES.flatMap(([, packed]) => unpack(packed));
    expect(misreadHours([...languages, 'zh-TW', 'es-MX', 'pt-PT', 'fr-CA', 'ar-EG'])).toEqual([]);
  }, 240_000);

  it.each([
    ['ko', '2024. 5. 3. 오전 1:30', '01:30'],
    ['ko', '2024. 5. 3. 오후 11:30', '23:30'],
    ['es', '3 de mayo de 2024 a las 3 de la tarde', '15:00'],
    ['es', '3 de mayo de 2024 a la 1 de la mañana', '01:00'],
    ['fr', '3 mai 2024 à 8h du soir', '20:00'],
    ['de', '3.5.2024 8 Uhr abends', '20:00'],
    ['de', '3.5.2024 um 8:30 Uhr abends', '20:30'],
    ['pt-BR', '3/5/2024 às 8 da noite', '20:00'],
    ['hi', '3 मई 2024 शाम 5 बजे', '17:00'],
    ['id', '3 Mei 2024 jam 7 malam', '19:00'],
    ['en-US', 'May 3, 2024 at noon', '12:00'],
    ['en-US', 'May 3, 2024 12 noon', '12:00'],
    ['tr', '2024/5/3 gece 11', '23:00'],
    ['en', '3pm 3 May 2024', '15:00'],
    ['ar', '2024/5/3 م', '00:00'],
  ])('in %s makes %j 3 May at %s', (locale, text, time) => {
    expect(read('date', text, locale)).toEqual(new Date(`2024-05-03T${time}Z`));
  });

  it.each([
    ['en-US', 'May 3, 2024 at midnight'],
    ['es', '3 de mayo de 2024 a las 12 de la noche'],
    ['zh', '2024年5月3日 晚上12点'],
  ])('in %s leaves the day of %j in doubt', (locale, text) => {
    expect(read('date', text, locale)).toHaveProperty('refused');
  });
});
