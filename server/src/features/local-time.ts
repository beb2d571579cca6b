import { WEEKDAYS } from '../values/calendar/event';

/** Such as `Mon 2030-01-07 04:30:00`, in this machine's zone. */
export function localTime(instant: number): string {
  const wall = new Date(instant - new Date(instant).getTimezoneOffset() * 60_000);
  return `${WEEKDAYS.at(wall.getUTCDay() - 1)?.slice(0, 3)} ${wall.toISOString().slice(0, 19).replace('T', ' ')}`;
}
