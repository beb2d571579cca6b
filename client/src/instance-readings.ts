import { escapePath, escapeText } from '../../server/src/names/escape';

export interface Reading {
  instance: string;
  detail: string;
}

const INSTANCE_CHARACTERS = /^[\w:.@\\-]+$/;

/** The instances that typed text may stand for, likeliest first. */
export function instanceReadings(typed: string): Reading[] {
  if (typed === '') return [];
  const verbatim = { instance: INSTANCE_CHARACTERS.test(typed) ? typed : undefined, detail: 'as typed' };
  const text = { instance: escapeText(typed), detail: 'as text (systemd-escape)' };
  const path = { instance: escapePath(typed), detail: 'as a path (systemd-escape --path)' };
  return (typed.startsWith('/') ? [path, text] : [verbatim, text, path])
    .filter((reading): reading is Reading => reading.instance !== undefined)
    .filter((reading, index, all) => all.findIndex(({ instance }) => instance === reading.instance) === index);
}
