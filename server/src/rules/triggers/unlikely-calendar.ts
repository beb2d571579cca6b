import { describeEvent } from '../../values/calendar/describe';
import { everOccurs } from '../../values/calendar/occurrences';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

const TWO_TIMES = /(?<=^| )(\d\d?):(\d\d?)(,|\.\.)(\d\d?):(\d\d?)$/;

export const unlikelyCalendar: Rule = {
  id: 'unlikely-calendar',
  severity: 'warning',
  explanation:
    'The event is valid but hardly what was meant. Lists and ranges apply to one field, so 7:00,19:00 lists minutes, not times. A date such as February 30 never comes. And * for the minute fires sixty times an hour.',
  checkLine(entry, report) {
    for (const { event, text, span, known } of entry.parts) {
      if (!event || !known) continue;
      const [times, hour = '', minute = '', joint, other = '', second] = TWO_TIMES.exec(text) ?? [];
      const place = onLine(entry, span);
      if (!everOccurs(event)) {
        report({ ...place, message: 'This date never comes, so the timer never fires for it.' });
      } else if (times && Number(other) < 24 && Number(other) !== Number(hour)) {
        const meant =
          Number(minute) === Number(second) ? text.replace(TWO_TIMES, `${hour}${joint}${other}:${minute}`) : undefined;
        const message = `The "${joint}" joins minutes here, so this fires ${describeEvent(event)}. ${meant ? `Write ${meant}.` : 'Give each time a line of its own.'}`;
        report({ ...place, message, fixes: meant && text === entry.textOf(span) ? [replacing(entry, span, meant)] : [] });
      } else if (event.minutes.length === 0 && event.hours.length > 0 && event.hours.every(({ stop }) => stop === undefined)) {
        report({
          ...place,
          severity: 'information',
          message: `This fires ${describeEvent(event)}. For once an hour, write 00 for the minute.`,
        });
      }
    }
  },
};
