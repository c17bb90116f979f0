import { storyNameFromExport, toId } from 'storybook/internal/csf';
import { STAGE_NOTES, type Entry } from '../../catalog/entry.js';

export const INDEX_ID = 'rules--browser';
export const PLAYGROUND_ID = 'rules--playground';

/** The id of a rule's own story. */
export const storyIdOf = ({ stage, name }: Entry): string =>
  toId(`Rules/${STAGE_NOTES[stage].title}`, storyNameFromExport(name));

/** The address that opens a story in Storybook, wherever that is served. */
export function addressOf(storyId: string, locale = 'en'): string {
  return new URL(
    `./?path=/story/${storyId}${locale === 'en' ? '' : `&globals=locale:${locale}`}`,
    location.href,
  ).href;
}
