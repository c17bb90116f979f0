import { Refusal } from '../../core/parser.js';
import { unreadable } from './refusals.js';
import type { DateFault } from './typed-date.js';

/** The day that messages show. Its month cannot be taken for its day. */
export const ISO_EXAMPLE = '2024-12-31';

// A cause that ends in "like" is followed by the example.
const CAUSES: Record<Exclude<DateFault, 'unreadable'>, string> = {
  ambiguous: 'The day and month could be either way round. Write the date like',
  order: 'Check the order of the day and month. Write the date like',
  year: 'Use a four-digit year. Write the date like',
  calendar: 'Use the Gregorian calendar. Write the date like',
  weekday: 'The weekday does not match the date. Check both.',
  noSuchDay: 'There is no such day. Check the day and month.',
  noSuchTime: 'There is no such time on that day. Check the time.',
};

export function dateRefusal(fault: DateFault, example: string): Refusal {
  if (fault === 'unreadable') return unreadable('a date', example);
  const cause = CAUSES[fault];
  return cause.endsWith('like')
    ? new Refusal(fault, `${cause} ${example}.`, example)
    : new Refusal(fault, cause);
}
