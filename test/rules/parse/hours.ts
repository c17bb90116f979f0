// Times with a part of the day, for tests in Node and in Chromium.
import { jane } from 'jane-forms';

/** A locale, a text, and its time, or `null` if it must be refused. */
export const SPOKEN_TIMES: [string, string, string | null][] = [
  ['ko', '오후 11:30', '23:30'],
  ['ko', '오후 12:30', '12:30'],
  ['ko', '오후 8:30', '20:30'],
  ['ko', '오후 9:30', '21:30'],
  ['ko', '오후 10:30', '22:30'],
  ['ko', '오전 12:30', '00:30'],
  ['ko', '오전 1:30', '01:30'],
  ['ko', '오전 2:30', '02:30'],
  ['ko', '오전 3:30', '03:30'],
  ['ko', '새벽 2시', '02:00'],
  ['es', '1 de la mañana', '01:00'],
  ['es', '2 de la mañana', '02:00'],
  ['es', '3 de la mañana', '03:00'],
  ['es', '9 de la tarde', '21:00'],
  ['es', '12 de la noche', '00:00'],
  ['pt', '1 da manhã', '01:00'],
  ['pt', '2 da manhã', '02:00'],
  ['it', '1 di mattina', '01:00'],
  ['ru', '1 утра', '01:00'],
  ['ru', '11 дня', '11:00'],
  ['vi', '1h sáng', '01:00'],
  ['vi', '12:30 sáng', '00:30'],
  ['vi', '12:30 SA', '00:30'],
  ['ja', '朝1時', '01:00'],
  ['hi', 'सुबह 1 बजे', '01:00'],
  ['ar', '1 صباحًا', '01:00'],
  ['ar', '2:30 صباحا', '02:30'],
  ['ar', '1 مساءً', '13:00'],
  ['fa', '10 بامداد', '10:00'],
  ['cs', '11:30 v n.', '23:30'],
  ['cs', '11:30 v noci', '23:30'],
  ['cs', 'v 9:30', '09:30'],
  ['de', '1 Uhr morgens', '01:00'],
  ['de', '11 Uhr nachts', '23:00'],
  ['id', '11 pagi', '11:00'],
  ['zh', '早上8点', '08:00'],
  ['zh', '晚上12点', '00:00'],
  ['zh', '中午1点', '13:00'],
  ['en', '12 midnight', '00:00'],
  ['en', '12 noon', '12:00'],
  ['es', '12 de la mañana', null],
  ['es', '13 de la mañana', null],
  ['es', '11 de la tarde', null],
  ['es', '4 de la noche', null],
  ['en', '9 noon', null],
  ['fr', 'midi', '12:00'],
  ['fr', 'après-midi', null],
  ['es', 'Mediodía', '12:00'],
  ['pt-BR', 'meio-dia', '12:00'],
  ['ja', '正午', '12:00'],
  ['fr', '1h du soir', null],
  ['sw', 'saa 1 asubuhi', null],
  ['sw', 'saa 2 usiku', null],
  ['sw', '2:00 usiku', null],
  ['sw', '2:00 PM', '14:00'],
];

const time = jane.field().parse('time');
const date = jane.field().parse('date');

/** Every hour that Intl writes on a 12-hour clock and that is read as another, alone or after a day. */
export function misreadHours(locales: string[]): string[] {
  const misread: string[] = [];
  for (const locale of Intl.DateTimeFormat.supportedLocalesOf(locales)) {
    for (const dayPeriod of [undefined, 'narrow', 'short', 'long'] as const) {
      for (const minute of [undefined, 'numeric'] as const) {
        const options = { hour: 'numeric', minute, dayPeriod, hourCycle: 'h12', timeZone: 'UTC' } as const;
        const clock = new Intl.DateTimeFormat(locale, options);
        for (let hour = 0; hour < 24; hour++) {
          const moment = new Date(Date.UTC(2024, 4, 5, hour, minute ? 30 : 0));
          const text = clock.format(moment);
          const alone = time.check(text, { locale });
          const onDay = date.check(`2024/5/5 ${text}`, { locale });
          if (alone.ok && alone.value !== moment.toJSON().slice(11, 16)) misread.push(`${locale}: ${text}`);
          if (onDay.ok && Number(onDay.value) !== +moment) misread.push(`${locale}: a day and ${text}`);
        }
      }
    }
  }
  return misread;
}
