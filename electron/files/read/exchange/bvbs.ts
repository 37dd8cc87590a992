// BVBS: reinforcing bars, one record on each line. A block begins with a capital letter and a field with a small one.
import { phrase, type Phrase } from '../../../../solver/model/phrase.ts';
import { quoted } from '../grid.ts';
import {
  broken,
  countOn,
  CUT_OFF,
  nothingFound,
  numberOf,
  sizeOn,
  SKIPPED,
  withGrade,
  type Format,
} from './records.ts';

const BARS = ['BF2D', 'BF3D', 'BFWE'];
const OTHERS: Readonly<Record<string, (name: string) => Phrase>> = {
  BFMA: (name) => phrase('{name} is a mesh.', { name }),
  BFGT: (name) => phrase('{name} is a lattice girder.', { name }),
  BFAU: (name) => phrase('{name} is a spacer.', { name }),
};
/** In mm. No bar is rolled longer, so such a record stands for running metres. */
const LONGEST_BAR = 30_000;

const MOST_STEPS = 1000;

type Field = [letter: string, value: string];

function blocksOf(tokens: readonly string[]): Map<string, Field[]> {
  const blocks = new Map<string, Field[]>();
  let fields: Field[] = [];
  for (const token of tokens) {
    const opens = /^[A-Z]/.test(token);
    if (opens) blocks.set(token[0], (fields = []));
    if (token.length > Number(opens))
      fields.push([token[Number(opens)], token.slice(Number(opens) + 1).trim()]);
  }
  return blocks;
}

/** Undefined if the line has no checksum. */
function checksumHolds(text: string): boolean | undefined {
  const [, summed, sum] = /^(.*@C)(\d+)@$/.exec(text) ?? [];
  if (!summed) return undefined;
  return 96 - ([...summed].reduce((total, letter) => total + letter.charCodeAt(0), 0) % 32) === Number(sum);
}

/** The legs of a flat bar without arcs. */
function legsOf(geometry: readonly Field[] = []): number | undefined {
  if (!geometry.every(([letter]) => letter === 'l' || letter === 'w')) return undefined;
  return (
    geometry.reduce((total, [letter, value]) => total + (letter === 'l' ? numberOf(value) : 0), 0) ||
    undefined
  );
}

/**
 * The lengths of a record of stepped bars. Each `l` is a leg of the first bar, and a `c` after it is that leg on the last
 * bar. Without a `c`, the stated length is the mean. Nothing if the figures do not agree.
 */
function steppedLengths(
  geometry: readonly Field[],
  step: number,
  stated: number,
  quantity: number,
): number[] | undefined {
  const first = legsOf(geometry.filter(([letter]) => letter !== 'c')) ?? NaN;
  const growth = geometry.reduce(
    (total, [letter, value], at) =>
      total +
      (letter === 'c'
        ? numberOf(value) - numberOf(geometry.findLast(([other], place) => other === 'l' && place < at)?.[1])
        : 0),
    0,
  );
  const span = growth || 2 * (stated - first);
  const steps = Math.round(Math.abs(span / step));
  const agrees =
    steps > 0 &&
    steps < MOST_STEPS &&
    Math.abs(Math.abs(span) - steps * Math.abs(step)) <= steps &&
    quantity % (steps + 1) === 0;
  return agrees
    ? Array.from({ length: steps + 1 }, (_, at) => Number((first + (span * at) / steps).toFixed(3)))
    : undefined;
}

const NOTES = {
  checksum: (line: number, count: number): Phrase =>
    phrase(
      'The checksum is wrong on {count, plural, one {# line} other {# lines}}, first on line {line}. Check those bars against the drawing.',
      { count, line },
    ),
  legs: (line: number, count: number): Phrase =>
    phrase(
      'The legs of {count, plural, one {# bar} other {# bars}} do not add up to the stated length, first on line {line}. The legs were taken.',
      { count, line },
    ),
  stepped: (line: number, count: number): Phrase =>
    phrase(
      '{count, plural, one {# bar belongs} other {# bars belong}} to a group of stepped lengths, first on line {line}. Each was read at its own length.',
      { count, line },
    ),
  bends: (): Phrase =>
    phrase('A bent bar is cut to the sum of its outside legs; nothing is deducted for its bends.'),
};

export const bvbs: Format = {
  name: 'BVBS',
  opens: (start) => /^\s*BF(2D|3D|WE|MA|GT|AU)@/.test(start),
  read(lines) {
    const found = nothingFound();
    const noted: Record<keyof typeof NOTES, number[]> = { checksum: [], legs: [], stepped: [], bends: [] };
    let hasChecksums = false;
    lines.forEach((raw, at) => {
      const [line, text] = [at + 1, raw.trim()];
      if (text === '') return;
      const [type, ...tokens] = text.split('@');
      const blocks = blocksOf(tokens);
      const header = new Map(blocks.get('H'));
      const sound = checksumHolds(text);
      if (!BARS.includes(type) && !Object.hasOwn(OTHERS, type))
        broken(line, phrase('{cell} is no BVBS record.', { cell: quoted(type) }));
      if (!text.endsWith('@') || (sound === undefined && (hasChecksums || line === lines.length)))
        broken(line, CUT_OFF);
      hasChecksums ||= sound !== undefined;
      const mark = header.get('p') ?? '';
      const skip = (reason: Phrase): void => void found.skipped.push({ line, reason });
      if (!BARS.includes(type)) return skip(OTHERS[type](quoted(mark)));

      const quantity = countOn(line, header.get('n'));
      if (quantity === 0) return skip(SKIPPED.zero);
      if (numberOf(header.get('l')) > LONGEST_BAR)
        return skip(phrase('{name} is running metres, not a bar of one length.', { name: quoted(mark) }));
      const stated = sizeOn(line, 'length', header.get('l'));
      const legs = (type === 'BF2D' && legsOf(blocks.get('G'))) || stated;
      const length = Math.abs(legs - stated) > 1 ? sizeOn(line, 'length', String(legs)) : stated;
      const diameter = sizeOn(line, 'diameter', header.get('d'));
      const [geometry, step] = [blocks.get('G') ?? [], numberOf(header.get('t'))];
      // With a group in its header, a record is one step of that group and has its own length.
      const isSeries =
        quantity > 1 && (geometry.some(([letter]) => letter === 'c') || (Boolean(step) && !header.get('c')));
      const lengths = isSeries ? steppedLengths(geometry, step, stated, quantity) : [length];
      if (!lengths) {
        const reason = phrase(
          '{name} has stepped lengths, which its legs, step and quantity do not give. Enter these bars from the drawing.',
          { name: quoted(mark) },
        );
        return void found.skipped.push({ line, reason, unread: { name: mark, mark } });
      }
      if (sound === false) noted.checksum.push(line);
      if (length !== stated && !isSeries) noted.legs.push(line);
      if (header.get('t')) noted.stepped.push(...lengths.map(() => line));
      if (blocks.get('G')?.some(([letter, value]) => letter === 'w' && numberOf(value)))
        noted.bends.push(line);
      const [profile, grade] = [`D${diameter}`, header.get('g') || undefined];
      const perMetre = (numberOf(header.get('e')) * 1000) / stated;
      for (const own of lengths)
        found.rows.push({
          ...{
            line,
            name: mark,
            length: sizeOn(line, 'length', String(own)),
            quantity: quantity / lengths.length,
            profile,
            grade,
            kind: 'bar',
          },
          mark: mark || undefined,
          material: withGrade(profile, grade),
          section: { shape: 'roundBar', height: diameter },
          kgPerMetre: perMetre > 0 ? Number(perMetre.toFixed(3)) : undefined,
          order: header.get('j') || undefined,
          note: header.get('r') || undefined,
        });
    });
    for (const [kind, where] of Object.entries(noted))
      if (where.length > 0) found.notes.push(NOTES[kind as keyof typeof NOTES](where[0], where.length));
    return found;
  },
};
