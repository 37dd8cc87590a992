// Reads numbers with any decimal and thousands marks. Only a form such as 1.250 is ambiguous.
import { numeral, phrase } from '../../../../solver/model/phrase.ts';
import { decimalMarkOf, parseNumber } from '../../../../solver/model/size-text.ts';
import type { DecimalMark, Remarks } from '../../reading.ts';
import { quoted } from '../grid.ts';

/** A number inside a cell. A space joins thousands, unless a fraction follows. */
const NUMERAL = /(?:\d{1,3}(?:[ '’]\d{3})+(?![\d/"″]| ?in)|\d+|(?=[.,]\d))(?:[.,]\d+)*(?:e[+-]?\d+)?/gi;
const TWO_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const MARKS = { point: '.', comma: ',' } as const;

const compact = (numeralText: string): string => numeralText.replace(/[ '’]/g, '');

/** Full-width digits become plain ones; fractions such as ½ stay. */
const plainDigits = (text: string): string =>
  text.replace(/[０-９．，]/g, (digit) => digit.normalize('NFKC'));

function valueOf(numeralText: string, mark: DecimalMark): number {
  const [digits, exponent] = compact(numeralText).split(/e/i);
  // Before an exponent there are no thousands.
  if (exponent) return Number(`${digits.replace(',', '.')}e${exponent}`);
  return parseNumber(digits, MARKS[mark]).value ?? NaN;
}

/** Rewrites each number in the text as JavaScript writes it. `mark` is used only for ambiguous numbers. */
export const withPlainNumbers = (text: string, mark: DecimalMark): string =>
  plainDigits(text).replace(NUMERAL, (found) => String(valueOf(found, mark)));

interface NumberCell {
  line: number;
  column: number;
  text: string;
  /** Whether the cell is plausible with this decimal mark. Absent if its column is not imported. */
  allows?: (mark: DecimalMark) => boolean;
}

interface Example {
  line: number;
  text: string;
}
type Evidence = Map<DecimalMark, Example>;

/** Gathers what a file shows of its decimal mark, and then decides for each column. */
export class DecimalSurvey {
  private readonly shown = new Map<number, Evidence>();
  private readonly sensible = new Map<number, Evidence>();
  private readonly open = new Map<number, Example & { found: string }>();

  add({ line, column, text, allows }: NumberCell): void {
    for (const [numeralText] of plainDigits(text).matchAll(NUMERAL)) {
      const found = compact(numeralText);
      const shown = /e/i.test(found) ? undefined : decimalMarkOf(found);
      if (shown) DecimalSurvey.record(this.shown, column, shown === '.' ? 'point' : 'comma', { line, text });
      if (!allows || !TWO_WAY.test(found)) continue;
      if (!this.open.has(column)) this.open.set(column, { line, text, found });
      const [point, comma] = [allows('point'), allows('comma')];
      if (point !== comma)
        DecimalSurvey.record(this.sensible, column, point ? 'point' : 'comma', { line, text });
    }
  }

  private static record(all: Map<number, Evidence>, column: number, mark: DecimalMark, by: Example): void {
    const evidence: Evidence = all.get(column) ?? new Map();
    if (!evidence.has(mark)) all.set(column, evidence.set(mark, by));
  }

  /** A column's own cells outrank the rest of the file, and the form of a number outranks its plausibility. */
  private verdict(column: number): [DecimalMark, Example] | undefined {
    const whole = (all: Map<number, Evidence>): Evidence =>
      new Map([...all.values()].flatMap((one) => [...one]));
    const evidence = [
      this.shown.get(column),
      whole(this.shown),
      this.sensible.get(column),
      whole(this.sensible),
    ];
    const first = evidence.find((marks) => marks?.size);
    return first?.size === 1 ? [...first][0] : undefined;
  }

  /** The decimal mark of each ambiguous column. It adds a note on how it was decided, or a question. */
  decide({ notes, questions }: Remarks): Map<number, DecimalMark> {
    const marks = new Map<number, DecimalMark>();
    let asked = false;
    for (const [column, { line, text, found }] of this.open) {
      const verdict = this.verdict(column);
      const [point, comma] = [numeral(valueOf(found, 'point')), numeral(valueOf(found, 'comma'))];
      if (verdict) {
        const [mark, by] = verdict;
        const value = mark === 'point' ? point : comma;
        marks.set(column, mark);
        notes.push(
          phrase('{found} on line {line} was read as {value}, to suit {text} on line {otherLine}.', {
            found,
            line,
            value,
            text: quoted(by.text),
            otherLine: by.line,
          }),
        );
      } else if (!asked) {
        asked = true;
        questions.push({
          option: 'decimal',
          cause: phrase(
            'Line {line}: {text} may be {point} or {comma}, and nothing else in the file decides it.',
            { line, text: quoted(text), point, comma },
          ),
          choices: [
            { value: 'point', label: point },
            { value: 'comma', label: comma },
          ],
        });
      }
    }
    return marks;
  }
}
