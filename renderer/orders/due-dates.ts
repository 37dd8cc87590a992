const DAY_MS = 86_400_000;
/** A due date further from today than this is questioned. */
const PLAUSIBLE_DAYS = 2 * 366;

/** For a day that is implausibly far away: the same day of the year, the next time that it comes. */
export function likelierDay(day: string, today: string): string | undefined {
  if (Math.abs(Date.parse(day) - Date.parse(today)) <= PLAUSIBLE_DAYS * DAY_MS) return undefined;
  const monthAndDay = day.slice(4).replace('-02-29', '-02-28');
  return `${Number(today.slice(0, 4)) + Number(monthAndDay < today.slice(4))}${monthAndDay}`;
}
