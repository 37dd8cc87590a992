// The solver words a reason in the job's unit, which need not be the one that the shop measures in.
import type { Job, Part } from '../model/job.ts';
import { inEachLanguage, say, type Phrase } from '../model/phrase.ts';
import type { Unplanned } from '../model/plan.ts';
import { extentOf, usableBox } from './layout.ts';
import { reasonInWords, type FormatSize } from './words.ts';

/** A number that is no part of a name in quotation marks. */
const SIZE = /(?<![\p{L}\d"“„«]|« )\d+(?:[.,]\d+)?(?![\p{L}\d"”“»])/gu;

function fitsNowhere(job: Job, part: Part): boolean {
  const ways = (part.rotate ? [false, true] : [false]).map((turned) => extentOf(job.kind, part, turned));
  return !job.stock.some((stock) => {
    const room = usableBox(job, stock);
    return ways.some(({ dx, dy }) => dx <= room.dx && dy <= room.dy);
  });
}

/** As `reasonInWords`. Every number in the reason for a part that is too large is a size, and is shown as one. */
export function reasonWithSizes(job: Job, part: Part, entry: Unplanned, formatSize: FormatSize): Phrase {
  const reason = reasonInWords(entry);
  if (entry.aside || !fitsNowhere(job, part)) return reason;
  return inEachLanguage((language) =>
    say(reason, language).replace(SIZE, (size) => formatSize(Number(size.replace(',', '.')))),
  );
}
