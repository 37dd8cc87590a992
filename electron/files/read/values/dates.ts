// Reads dates in any local order. Only a form such as 03/04/2027 is ambiguous.
import { homeLocale, inEachLanguage, phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import { DATE_ORDERS, type DateOrder, type Remarks } from '../../reading.ts';
import { plainWords, quoted, type Cell } from '../grid.ts';
import { MONTHS } from '../words/vocabulary.ts';

const DAY = 86_400_000;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const TIME = /(?:T|,? +)\d{1,2}:\d\d.*$/;

function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  const near = date.getUTCFullYear() >= 1970 && date.getUTCFullYear() < 2200;
  return real && near ? date.toISOString().slice(0, 10) : undefined;
}

function spelledDate(text: string): string | undefined {
  const words = plainWords(text);
  const numbers = words.match(/\d+/g)?.map(Number) ?? [];
  // From the end, because a weekday comes first and Spanish "martes" starts like March.
  const month = (words.match(/[a-z]{3,}/g) ?? [])
    .map((word) => MONTHS.findIndex((name) => name.test(word)) + 1)
    .findLast(Boolean);
  if (!month || numbers.length !== 2) return undefined;
  return numbers[0] > 31 ? isoDate(numbers[0], month, numbers[1]) : isoDate(numbers[1], month, numbers[0]);
}

/** YYYY-MM-DD, or nothing if the cell is no date in that order. */
export function readDate(cell: Cell, order: DateOrder): string | undefined {
  const text = String(cell)
    .replace(TIME, '')
    .replace(/^(\d{4})年(\d\d?)月(\d\d?)日$/, '$1-$2-$3');
  if (/^[3-6]\d{4}(\.\d+)?$/.test(text))
    return new Date(SPREADSHEET_EPOCH + Math.floor(Number(text)) * DAY).toISOString().slice(0, 10);
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return isoDate(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]));
  const local = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text);
  if (!local) return spelledDate(text);
  const [first, second, year] = [Number(local[1]), Number(local[3]), Number(local[4])];
  // Dates that are written with points have the day first.
  const dayFirst = order === 'dmy' || (local[2] === '.' && second <= 12);
  return dayFirst ? isoDate(year, second, first) : isoDate(year, first, second);
}

const inWords = (date: string): Phrase =>
  inEachLanguage((language) =>
    new Date(date).toLocaleDateString(homeLocale(language), { dateStyle: 'long', timeZone: 'UTC' }),
  );

/** Decides the order of day and month from all dates in the file. It adds a note, or a question if they leave it open. */
export function decideDateOrder(cells: ReadonlyMap<Cell, number>, { notes, questions }: Remarks): DateOrder {
  const shown = new Map<DateOrder, Cell>();
  let open: Cell | undefined;
  for (const cell of cells.keys()) {
    const [dmy, mdy] = DATE_ORDERS.map((order) => readDate(cell, order));
    if (dmy === mdy) continue;
    if (dmy && mdy) open ??= cell;
    else shown.set(dmy ? 'dmy' : 'mdy', cell);
  }
  const [order, by] = [...shown][0] ?? ['dmy'];
  if (open === undefined) return order;
  const [line, text] = [cells.get(open), quoted(open)];
  const [dmy, mdy] = DATE_ORDERS.map((either) => inWords(readDate(open, either)!));
  if (shown.size === 1) {
    const date = order === 'dmy' ? dmy : mdy;
    notes.push(
      phrase('{text} on line {line} was read as {date}, to suit {by} on line {otherLine}.', {
        text,
        line,
        date,
        by: quoted(by),
        otherLine: cells.get(by),
      }),
    );
    return order;
  }
  questions.push({
    option: 'dates',
    cause: phrase('Line {line}: {text} may be {dmy} or {mdy}, and nothing else in the file decides it.', {
      line,
      text,
      dmy,
      mdy,
    }),
    choices: [
      { value: 'dmy', label: dmy },
      { value: 'mdy', label: mdy },
    ],
  });
  return order;
}
