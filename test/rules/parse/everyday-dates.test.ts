import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { LOCALES, read, refusal, write } from './reading.js';

describe('date', () => {
  it.each([
    ['en', 'on May 3rd, 2024'],
    ['fr', 'le 3 mai 2024'],
    ['fr', 'le vendredi 3 mai 2024'],
    ['es', 'el día 3 de mayo del 2024'],
    ['de', 'am Freitag, den 3. Mai 2024'],
    ['pt', 'no dia 3 de maio de 2024'],
    ['pt-BR', 'sexta, 3 de maio de 2024'],
    ['it', 'il 3 maggio del 2024'],
    ['nl', 'op 3 mei 2024'],
    ['pl', 'dnia 3 maja 2024 r.'],
    ['ru', '3-го мая 2024 года'],
    ['uk', '3 травня 2024 року'],
    ['tr', '3 Mayıs 2024 Cuma günü'],
    ['id', 'pada tanggal 3 Mei 2024'],
    ['vi', 'ngày 3 tháng 5 năm 2024'],
    ['ar', 'يوم الجمعة 3 مايو 2024'],
    ['hi', 'दिनांक 3 मई 2024 को'],
    ['mr', '३ मे २०२४ रोजी'],
    ['bn', '৩রা মে ২০২৪'],
    ['ur', '3 مئی 2024ء'],
    ['th', 'วันที่ 3 พฤษภาคม 2567'],
    ['ja', '令和6年5月3日'],
    ['ja', 'R6.5.3'],
    ['zh-TW', '民國113年5月3日'],
    ['ja', '20240503'],
    [undefined, '20240503'],
    ['en-GB', '03052024'],
    ['en-US', '05032024'],
    ['th', '03052567'],
    ['ar-SA', '2024/5/3'],
  ])('in %s reads %j as 3 May 2024', (locale, text) => {
    expect(read('date', text, locale)).toEqual(new Date('2024-05-03'));
  });

  it.each([
    ['es', '12 de junio del 2012', '2012-06-12'],
    ['es', 'mar, 2/4/2024', '2024-04-02'],
    ['en-GB', '08042002', '2002-04-08'],
    ['ar', '14052002', '2002-05-14'],
    ['ja', '平成元年1月8日', '1989-01-08'],
    ['ja', '昭和64年1月7日', '1989-01-07'],
    ['en', '12 October 1492', '1492-10-12'],
    ['de', '3. Mai 2024, 15:30 Uhr', '2024-05-03T15:30Z'],
    ['de', '3.5.2024 um 15.30 Uhr', '2024-05-03T15:30Z'],
    ['de', '3. Mai 2024 um 15 Uhr', '2024-05-03T15:00Z'],
    ['de', '12:30 am 3. Mai 2024', '2024-05-03T12:30Z'],
    ['fr', 'le 3 mai 2024 à 15h', '2024-05-03T15:00Z'],
    ['es', '3 de mayo de 2024 a las 15:30 h', '2024-05-03T15:30Z'],
    ['ja', '2016年3月20日 21時40分', '2016-03-20T21:40Z'],
    ['ja', '2016年3月20日午後9時5分30秒', '2016-03-20T21:05:30Z'],
    ['zh', '2024年5月3日 晚上8点半', '2024-05-03T20:30Z'],
    ['ko', '2024년 5월 3일 오후 3시 4분', '2024-05-03T15:04Z'],
  ])('in %s reads %j as %s', (locale, text, iso) => {
    expect(read('date', text, locale)).toEqual(new Date(iso));
  });

  it.each([
    ['en-US', '5/3/0015', 'year'],
    ['de', '3. Mai 0202', 'year'],
    ['ar-SA', '1445/10/24', 'calendar'],
    ['ar-EG', '١٤٤٥-١٠-٢٤', 'calendar'],
    ['ur', '24/10/1445', 'calendar'],
    ['he', '25.1.5784', 'calendar'],
    ['lo', '3/5/2567', 'calendar'],
    ['es', '2-4 mar 2024', 'unreadable'],
    ['es', 'mar 2-4, 2024', 'unreadable'],
    ['it', '2/4 mar 2024', 'unreadable'],
    [undefined, '08042002', 'ambiguous'],
    ['en-GB', '20111301', 'order'],
    ['ja', '令和0年5月3日', 'unreadable'],
    ['en', 'R6.5.3', 'unreadable'],
  ])('in %s refuses %j as %s', (locale, text, refused) => {
    expect(read('date', text, locale)).toEqual({ refused });
  });

  it.each([
    'May 3, 2024 10:00 EST',
    '3 May 2024 at 3pm (CEST)',
    'Fri May 3 10:00:00 PDT 2024',
    '2024-05-03 10:00 Europe/Berlin',
    'May 3, 2024 3pm Eastern Time',
  ])('names the time zone as the cause in %j', (text) => {
    const { hint, example } = refusal('date', text, 'en');
    expect(hint).toBe('zone');
    expect(read('date', example!, 'en')).toEqual(new Date('2024-12-31T20:30Z'));
  });
});

describe('minAge', () => {
  const born = jane.field().parse('isoDate').minAge(18);

  it('refuses an age that nobody has', () => {
    for (const day of ['0024-05-03', '1024-05-03', '1850-01-01']) {
      expect(born.check(day).issues).toMatchObject([{ code: 'date.too.old' }]);
    }
    expect(born.check(`${new Date().getFullYear() - 120}-01-01`).ok).toBe(true);
  });

  it('states the age that is required', () => {
    expect(born.check(new Date()).issues?.[0]?.userMessage).toBe('You must be at least 18 years old.');
  });
});

describe('time', () => {
  it.each([
    ['en', '9am', '09:00'],
    ['en', '9', '09:00'],
    ['en', '9p', '21:00'],
    ['en', '9.30', '09:30'],
    ['en', '0930', '09:30'],
    ['en', '930 p.m.', '21:30'],
    ['en', '9h30', '09:30'],
    ['en', '9:30 PM', '21:30'],
    ['en', '12am', '00:00'],
    ['en', '12:15 pm', '12:15'],
    ['en', 'noon', '12:00'],
    ['en', '9:30:00', '09:30:00'],
    ['en', '8 in the evening', '20:00'],
    ['de', '9.30 Uhr', '09:30'],
    ['de', '9 Uhr 30', '09:30'],
    ['fr', '21 h', '21:00'],
    ['da', 'kl. 9.30', '09:30'],
    ['ast', 'a 12:30', '12:30'],
    ['es', '9:30 p. m.', '21:30'],
    ['ja', '午後９時５分', '21:05'],
    ['ar-EG', '٩:٣٠ م', '21:30'],
  ])('in %s reads %j as %s', (locale, text, time) => {
    expect(read('time', text, locale)).toBe(time);
    expect(read('time', write('time', time, locale)!, locale)).toBe(time);
  });

  it.each([
    '24:00',
    '9:60',
    '9.5',
    '9:3',
    '15am',
    '9-10',
    '-9:30',
    '9th',
    '12345',
    '9:30 EST',
    '9:30+02',
    '9am pm',
    '.5',
  ])('refuses %j', (text) => expect(refusal('time', text, 'en').hint).toBe('time'));

  it('reads what Intl writes', () => {
    for (const locale of LOCALES) {
      for (const timeStyle of ['short', 'medium'] as const) {
        const clock = new Intl.DateTimeFormat(locale, { timeStyle, timeZone: 'UTC' });
        for (let hour = 0; hour < 24; hour++) {
          const moment = new Date(Date.UTC(2024, 0, 1, hour, hour % 2 ? 5 : 0, 9));
          const text = clock.format(moment);
          expect(read('time', text, locale), `${text} in ${locale}`).toBe(
            moment.toJSON().slice(11, timeStyle === 'short' ? 16 : 19),
          );
        }
      }
    }
  });
});

describe('month', () => {
  it.each([
    ['en', '05/27'],
    ['en', '5 / 27'],
    ['en', '0527'],
    ['en', '052027'],
    ['en', '202705'],
    ['en', '5/2027'],
    ['en', '2027-05'],
    ['en', 'May 2027'],
    ['en', "May '27"],
    ['de', '05.2027'],
    ['es', 'mayo de 2027'],
    ['ja', '05/27'],
    ['ja', '令和9年5月'],
    ['th', '5/2570'],
  ])('in %s reads %j as May 2027', (locale, text) => {
    expect(read('month', text, locale)).toBe('2027-05');
  });

  it.each([
    ['en', 'May 27', 'year'],
    ['en', '05/98', 'year'],
    ['en', '5/0027', 'year'],
    ['ja', '05/06', 'year'],
    ['fa', '1403/02', 'calendar'],
    ['en', '13/2027', 'unreadable'],
    ['en', '2027', 'unreadable'],
    ['en', 'May', 'unreadable'],
    ['en', 'Monday 2027', 'unreadable'],
    ['en', '2027-05-03', 'unreadable'],
    ['fr', 'jui 2027', 'unreadable'],
  ])('in %s refuses %j as %s', (locale, text, refused) => {
    expect(read('month', text, locale)).toEqual({ refused });
  });

  it('reads what Intl writes, its own output and its example', () => {
    for (const locale of LOCALES) {
      // Mongolian's month in numbers is a Roman numeral, which is not read.
      for (const month of locale === 'mn' ? (['long'] as const) : (['long', 'numeric'] as const)) {
        const text = new Date('2027-11-15').toLocaleDateString(locale, {
          month,
          year: 'numeric',
          calendar: 'gregory',
        });
        expect(read('month', text, locale), `${text} in ${locale}`).toBe('2027-11');
      }
      expect(read('month', write('month', '2027-05', locale)!, locale)).toBe('2027-05');
      expect(read('month', refusal('month', '', locale).example!, locale)).toBe('2027-05');
    }
  });
});

describe('duration', () => {
  it.each([
    ['en', '1h30m', { minutes: 90 }],
    ['en', '90 min', { minutes: 90 }],
    ['en', '2H', { hours: 2 }],
    ['en', '1h30', { minutes: 90 }],
    ['en', '1.5h', { minutes: 90 }],
    ['en', '-1 hour and 5 minutes', { minutes: -65 }],
    ['en', '1d 2h 3m 4s', { seconds: 93_784 }],
    ['en', '2 weeks', { days: 14 }],
    ['de', '1,5 Std.', { minutes: 90 }],
    ['ja', '１時間３０分', { minutes: 90 }],
    ['ja', '1時間半', { minutes: 90 }],
    ['ja', '3日間', { days: 3 }],
    ['es', '1 hora y 30 minutos', { minutes: 90 }],
    ['de', '1 Std. und 30 Min.', { minutes: 90 }],
  ])('in %s reads %j as %j', (locale, text, value) => {
    expect(read('duration', text, locale)).toEqual(value);
  });

  it.each([
    ['en', '1:30'],
    ['en', '1h1h'],
    ['en', '1h5'],
    ['en', '0.5s'],
    ['en', '1,000 min'],
    ['id', '5 hr'],
    ['ja', '1.5時間半'],
    ['es', '1 y 30 minutos'],
  ])('in %s refuses %j', (locale, text) => {
    expect(read('duration', text, locale)).toEqual({ refused: 'unreadable' });
  });
});

it.each([
  ['es', '2 a 4 de 2024'],
  ['es', '2-4 de 2024'],
  ['pt', '2 a 4 de 2024'],
  ['pt', '2 e 4 de 2024'],
  ['fr', 'du 2 à 4 2024'],
  ['it', '2 al 4 2024'],
  ['de', '2.–4. 2024'],
  ['en-US', '2nd-4th, 2024'],
  ['ru', '2–4 2024 года'],
  ['ja', '2024年2〜4月'],
  ['zh', '2024年12月-2月'],
  ['ko', '2024년 2-4일'],
])('in %s refuses the range %s', (locale, text) => {
  expect(read('date', text, locale)).toEqual({ refused: 'unreadable' });
});

it.each([
  ['es', '2 del 4 de 2024'],
  ['es', '2-4-2024 a las 0:00'],
  ['da', '2/4-2024'],
  ['nb', '2/4 2024'],
  ['de', '2 - 4 - 2024'],
])('in %s does not take %s for a range', (locale, text) => {
  expect(read('date', text, locale)).toEqual(new Date('2024-04-02'));
});

it.each([
  ['de', '2./3. 2024'],
  ['de', '2., 3. 2024'],
  ['en-US', '2nd/3rd 2024'],
  ['zh', '2024年2、3月'],
])('in %s refuses the list %s', (locale, text) => {
  expect(read('date', text, locale)).toEqual({ refused: 'unreadable' });
});

it.each([
  ['ar', '3 ابريل 2024', '04-03'],
  ['ar', '3 إبريل 2024', '04-03'],
  ['ar', '3 اكتوبر 2024', '10-03'],
  ['ar', '3 اغسطس 2024', '08-03'],
  ['hi', '3 फरवरी 2024', '02-03'],
  ['hi', '3 सितम्बर 2024', '09-03'],
  ['hi', '3 नवम्बर 2024', '11-03'],
  ['hi', '3 दिसम्बर 2024', '12-03'],
  ['ee', 'afɔfĩe 6 lia 2024', '04-06'],
  ['de', '3. Mrz 2024', '03-03'],
  ['de', '3. Maerz 2024', '03-03'],
  ['de', '2./3./2024', '03-02'],
  ['es', '3 de setiembre de 2024', '09-03'],
  ['es', '1ro de mayo de 2024', '05-01'],
])('in %s reads the everyday spelling %s', (locale, text, day) => {
  expect(read('date', text, locale)).toEqual(new Date(`2024-${day}`));
});

it('names the time zone as the cause in a time', () => {
  const messageFor = (text: string) =>
    jane
      .form({ at: jane.field().parse('time') })
      .check({ at: text })
      .issues?.at(-1)?.userMessage;
  expect(messageFor('9:30 EST')).toBe('Leave out the time zone. Enter a time, like 09:30.');
  expect(messageFor('9:60 EST')).toBe('Enter a time, like 09:30.');
});
