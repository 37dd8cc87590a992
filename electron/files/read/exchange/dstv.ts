// DSTV: one part in each file, from ST to EN. A header of fixed lines comes first, then blocks of holes and outlines.
import { phrase } from '../../../../solver/model/phrase.ts';
import { isRound, type Profile, type Shape } from '../../../../solver/model/profile.ts';
import type { Angles, Row } from '../../reading.ts';
import { quoted } from '../grid.ts';
import { reasons } from '../reasons.ts';
import { STEEPEST } from '../rows/angles.ts';
import { endAngles, readOutlines, type Line } from './dstv-outline.ts';
import {
  broken,
  countOn,
  nothingFound,
  numberOf,
  sizeOn,
  SKIPPED,
  withGrade,
  type Format,
  type Found,
} from './records.ts';

const SHAPES: ReadonlyMap<string, Shape> = new Map(
  Object.entries({
    ...({ I: 'iBeam', U: 'channel', C: 'channel', L: 'angle', T: 'tee' } as const),
    ...({ M: 'rectangularTube', RO: 'roundTube', RU: 'roundBar', SO: 'other' } as const),
  }),
);
/** The header's lines, counted from 0. The free text after them may be left out. */
const AT = {
  order: 0,
  phase: 2,
  mark: 3,
  grade: 4,
  quantity: 5,
  profile: 6,
  code: 7,
  length: 8,
  sizes: 9,
  cuts: 16,
  text: 20,
};
const TEXT_LINES = 4;
const BLOCK = /^(AK|IK|BO|SI|PU|KO|SC|TO|UE|PR|KA|IN|[EBSAIPK]\d)$/;

const NOTES = {
  outline: phrase(
    'Where the header gives no angle and the outline is mitred, the angle was measured on the outline.',
  ),
  blank: phrase('Where a part has a saw length beside its own, the saw length is cut.'),
};

/** Some programs swap the phase and the mark. The file is named after the mark, and often says so in a comment. */
function markOf(header: readonly Line[], names: string): string {
  const [phase, mark] = [header[AT.phase].text, header[AT.mark].text];
  const stems = names.split(/[\\/\s]+/).map((name) => name.replace(/\.nc1?$/i, ''));
  return !mark || (stems.includes(phase) && !stems.includes(mark) && /\D/.test(phase)) ? phase : mark;
}

function figures(lines: readonly Line[]): number[] {
  return lines.map(({ number, text }) => {
    const value = text === '' ? 0 : numberOf(text);
    return Number.isNaN(value)
      ? broken(number, phrase('{cell} is not a number.', { cell: quoted(text) }))
      : value;
  });
}

function readMitres(row: Row, header: readonly Line[], blocks: readonly Line[], found: Found): void {
  const { shape, height = 0, width = height } = row.section ?? {};
  const cutLines = header.slice(AT.cuts, AT.text);
  const declared = figures(cutLines);
  const steep = declared.findIndex((angle) => Math.abs(angle) > STEEPEST);
  if (steep >= 0) broken(cutLines[steep].number, reasons.notAngle(cutLines[steep].text));
  const outlines = readOutlines(blocks);
  const measured = [
    ...endAngles(outlines.get('v') ?? outlines.get('h'), height),
    // The outline of a round bar or tube is its unrolled surface, which has no flange.
    ...endAngles(shape && isRound(shape) ? undefined : (outlines.get('u') ?? outlines.get('o')), width),
  ];
  if (declared.some((angle, at) => angle === 0 && measured[at] !== 0)) found.notes.push(NOTES.outline);
  // DSTV counts an angle as positive where the bottom of the cut lies further along.
  const angles = declared.map((angle, at) => -(angle || measured[at]) || 0);
  const [web, flange] = [angles.slice(0, 2), angles.slice(2)].map((pair) =>
    pair.some(Boolean) ? (pair as Angles) : undefined,
  );
  Object.assign(
    row,
    web ? { angles: web, sideAngles: flange } : { angles: flange, plane: flange && 'width' },
  );
}

function readPart(start: number, lines: readonly Line[], names: string, found: Found): void {
  const header = lines.slice(0, AT.text);
  const text = (at: number): string => header[at].text;
  const [mark, profile, code] = [markOf(header, names), text(AT.profile), text(AT.code).toUpperCase()];
  const quantity = countOn(header[AT.quantity].number, text(AT.quantity));
  const shape = SHAPES.get(code);
  if (!shape && code !== 'B')
    broken(header[AT.code].number, phrase('{code} is no DSTV code for a profile.', { code: quoted(code) }));
  const [own, sawn = ''] = text(AT.length)
    .split(',')
    .map((length) => length.trim());
  const overall = sizeOn(header[AT.length].number, 'length', own);
  if (!shape || quantity === 0) {
    found.skipped.push({ line: start, reason: shape ? SKIPPED.zero : SKIPPED.plate(`${mark} ${profile}`) });
    return;
  }
  const length =
    numberOf(sawn) === 0 || sawn === '' ? overall : sizeOn(header[AT.length].number, 'length', sawn);
  if (length !== overall) found.notes.push(NOTES.blank);

  const sizes = figures(header.slice(AT.sizes, AT.cuts)).map((size) => (size > 0 ? size : undefined));
  const [height, width, flange, wall, , kgPerMetre] = sizes;
  const section: Profile | undefined = height
    ? { shape, height, width, wall: wall ?? flange, flange }
    : undefined;
  const rest = lines.slice(AT.text);
  const firstBlock = rest.findIndex((line, at) => at === TEXT_LINES || BLOCK.test(line.text));
  const words = rest.slice(0, firstBlock < 0 ? undefined : firstBlock).map((line) => line.text);
  const grade = text(AT.grade) || undefined;
  const row: Row = {
    ...{ line: start, name: mark, mark, length, quantity, profile, grade, section, kgPerMetre, kind: 'bar' },
    material: withGrade(profile, grade),
    order: text(AT.order) || undefined,
    note: words.filter((word) => /[\p{L}\d]/u.test(word)).join(' ') || undefined,
  };
  readMitres(row, header, rest.slice(words.length), found);
  found.rows.push(row);
}

export const dstv: Format = {
  name: 'DSTV',
  opens: (start) => /^(\s*\*\*.*\n)*\s*ST[ \t]*(\n|$)/.test(start),
  read(texts, fileName) {
    const found = nothingFound();
    let part: { start: number; lines: Line[] } | undefined;
    let [names, last] = [fileName, 1];
    texts.forEach((raw, at) => {
      const [number, text] = [at + 1, raw.trim()];
      if (text) last = number;
      if (text.startsWith('**')) names += ` ${text.slice(2, 300)}`;
      else if (!part) part = text === 'ST' ? { start: number, lines: [] } : undefined;
      // Within the header, "EN" may be the mark of a part and not the end of the file.
      else if (text !== 'EN' || (part.lines.length < AT.text && raw !== text))
        part.lines.push({ number, text });
      else {
        if (part.lines.length < AT.text) broken(number, phrase('The part ends before its header does.'));
        readPart(part.start, part.lines, names, found);
        [part, names] = [undefined, fileName];
      }
    });
    if (part) broken(last, phrase('The file ends without EN; it may have been cut off.'));
    return found;
  },
};
