import { DAY_MS } from '../../core/messages/format.js';
import { perLocale } from '../../core/messages/locale.js';

const offsetFormat = perLocale(
  (timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }),
);

export function assertTimeZone(timeZone: string | undefined): void {
  try {
    if (timeZone !== undefined) offsetFormat(timeZone);
  } catch {
    throw new RangeError(`Unknown time zone "${timeZone}". Use a name such as "Europe/Berlin" or "UTC".`);
  }
}

/** The milliseconds in an offset such as `+02:00`, `GMT-0430` or `Z`; `NaN` if there is no such offset. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d\d?)(?::?(\d\d))?(?::(\d\d))?$/.exec(text) ?? [];
  if (+hours > 23 || +minutes > 59) return NaN;
  return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
}

/** How far the zone's clocks are ahead of UTC at a moment. */
export function offsetAt(time: number, timeZone: string | undefined): number {
  // Intl throws for a time past the ends of Date's range.
  return timeZone && Math.abs(time) <= 8.64e15 ? readOffset(offsetFormat(timeZone).format(time)) : 0;
}

/** When the zone's clocks show `clock`: the first time if they do twice, and `NaN` if they skip it. */
export function momentOf(clock: number, timeZone: string | undefined): number {
  const moments = [clock - DAY_MS, clock + DAY_MS].map((near) => clock - offsetAt(near, timeZone));
  return moments.find((moment) => moment + offsetAt(moment, timeZone) === clock) ?? NaN;
}
