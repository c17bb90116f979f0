import { Refusal } from '../../core/contracts/parser.js';
import { showing, unreadable } from './refusals.js';
import type { DateFault } from './typed-date.js';

/** The day that messages show. Its month cannot be taken for its day. */
export const ISO_EXAMPLE = '2024-12-31';

// A cause without a full stop is followed by the example.
const CAUSES: Record<Exclude<DateFault, 'unreadable' | 'zone'>, string> = {
  ambiguous: 'The day and month could be either way round. Write the date',
  order: 'Check the order of the day and month. Write the date',
  year: 'Use a four-digit year. Write the date',
  calendar: 'Use the Gregorian calendar. Write the date',
  weekday: 'The weekday does not match the date. Check both.',
  noSuchDay: 'There is no such day. Check the day and month.',
  noSuchTime: 'There is no such time on that day. Check the time.',
};

export function dateRefusal(fault: DateFault, example: string): Refusal {
  if (fault === 'unreadable') return unreadable('a date', example);
  if (fault === 'zone') {
    const advice = 'Replace the name of the time zone with its offset. Write the date';
    return showing('unreadable', advice, `${example} 15:30 GMT-5`, fault);
  }
  const cause = CAUSES[fault];
  return cause.endsWith('.') ? new Refusal(fault, cause) : showing(fault, cause, example);
}
