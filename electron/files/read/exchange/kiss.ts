// KISS: comma-separated records without quoting. A D record is a part, and its quantity is already the total.
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import { quoted } from '../grid.ts';
import { sectionOf } from '../values/section-text.ts';
import {
  broken,
  countOn,
  CUT_OFF,
  nothingFound,
  sizeOn,
  SKIPPED,
  withGrade,
  type Format,
} from './records.ts';

const types = (words: string): Set<string> => new Set(words.split(' '));
const BARS = types('W S M H HP C MC L WT ST MT HSS TS PI RB SQ CR FB FL ROD D');
const PLATES = types('PL CP AR PV UM T1');
const HARDWARE = types('HS MB AB WA WS NUT FW');
/** A D record's fields up to the length. */
const FIELDS_NEEDED = 10;

function whyNoBar(type: string, name: string): Phrase | undefined {
  if (BARS.has(type)) return undefined;
  if (PLATES.has(type)) return SKIPPED.plate(name);
  if (HARDWARE.has(type)) return phrase('{name} is a bolt or other hardware.', { name: quoted(name) });
  return phrase('{name} is of the type {type}, which is not known to be a bar.', {
    name: quoted(name),
    type: quoted(type),
  });
}

export const kiss: Format = {
  name: 'KISS',
  opens: (start) => /^\s*KISS *(,|\n|$)/.test(start),
  read(lines) {
    const found = nothingFound();
    let [order, imperial, mostFields] = ['', false, 0];
    lines.forEach((text, at) => {
      const line = at + 1;
      const fields = text.split(',').map((field) => field.trim());
      if (fields[0] === 'H') [order, imperial] = [fields[1] ?? '', fields[6] === 'F'];
      if (fields[0] !== 'D') return;
      // If the last line ends at its length and the others do not, the file may be cut off within that number.
      const stopsShort =
        line === lines.length && fields.length === FIELDS_NEEDED && mostFields !== FIELDS_NEEDED;
      if (fields.length < FIELDS_NEEDED || stopsShort) broken(line, CUT_OFF);
      mostFields = Math.max(mostFields, fields.length);

      const [, , , assembly, mark, count, type, size, grade, length, finish, remark] = fields;
      const [profile, quantity] = [`${type} ${size}`.trim(), countOn(line, count)];
      const reason =
        quantity === 0 ? SKIPPED.zero : whyNoBar(type.toUpperCase(), `${mark} ${profile}`.trim());
      if (reason) return void found.skipped.push({ line, reason });
      found.rows.push({
        ...{ line, name: mark, quantity, profile, kind: 'bar' },
        mark: mark || undefined,
        assembly: assembly || undefined,
        // In millimetres even where the sections are named in inches.
        length: sizeOn(line, 'length', length),
        unit: imperial ? 'in' : 'mm',
        grade: grade || undefined,
        material: withGrade(profile, grade),
        section: sectionOf(profile),
        order: order || undefined,
        note: [remark, finish].filter(Boolean).join(', ') || undefined,
      });
    });
    return found;
  },
};
