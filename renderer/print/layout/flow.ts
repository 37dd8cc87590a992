// Fills pages with blocks, and gives each page its running head and foot.
import { ROUNDED } from '../../../solver/describe/shown-size.ts';
import { PAPERS, PIXELS_PER_MM, placed, rule, sideBySide, SOFT_INK, stacked } from './page.ts';
import type { Block, Mark, Page, Paper, Printout, Size } from './page.ts';
import type { Table } from './table.ts';
import { badge, paragraph, shrunkToFit, widthOf } from './text.ts';

/** The margin keeps content away from the edge that printers cannot reach. */
const MARGIN = 38;
const HEAD = 28;
const GAP = 16;

interface RunningHead {
  left: string;
  right(page: number, pages: number): string;
}

interface FilledPage {
  landscape: boolean;
  subject: string;
  rounding: string;
  flag: string;
  marks: Mark[];
  used: number;
}

const hasRounded = (marks: readonly Mark[]): boolean =>
  marks.some((mark) =>
    mark.type === 'group' ? hasRounded(mark.marks) : mark.type === 'text' && mark.text.includes(ROUNDED),
  );

export class Flow {
  /** Explains the sign of a rounded size, on those of the following pages that have one. */
  rounding = '';
  /** A warning for the header of the following pages. */
  flag = '';
  private readonly filled: FilledPage[] = [];
  private readonly paper: Paper;
  private landscape = false;
  private subject = '';
  private open = false;

  constructor(paper: Paper) {
    this.paper = paper;
  }

  private paperSize(landscape: boolean): Size {
    const { width, height } = PAPERS[this.paper];
    return landscape ? { width: height, height: width } : { width, height };
  }

  /** The usable size of a page. */
  get room(): Size {
    const { width, height } = this.paperSize(this.landscape);
    return { width: width * PIXELS_PER_MM - 2 * MARGIN, height: height * PIXELS_PER_MM - 2 * MARGIN - HEAD };
  }

  /** Starts a new page, whose header names `subject`. */
  turn(subject = this.subject, landscape = this.landscape): void {
    [this.subject, this.landscape, this.open] = [subject, landscape, false];
  }

  private fits(height: number): boolean {
    return this.open && this.filled[this.filled.length - 1].used + height <= this.room.height;
  }

  add(block: Block, gap = GAP): void {
    if (!this.fits(gap + block.height)) {
      const { landscape, subject, rounding, flag } = this;
      this.filled.push({ landscape, subject, rounding, flag, marks: [], used: -gap });
      this.open = true;
    }
    const current = this.filled[this.filled.length - 1];
    current.marks.push(placed(block, MARGIN, MARGIN + HEAD + current.used + gap));
    current.used += gap + block.height;
  }

  /** Keeps the blocks on one page, if they fit on one. */
  addTogether(blocks: readonly Block[], gap: number): void {
    const whole = stacked(blocks, gap);
    if (whole.height <= this.room.height) return this.add(whole);
    this.turn();
    for (const block of blocks) this.add(block, gap);
  }

  /** A table may span pages. Its heading and header row are repeated on each. */
  addTable(heading: Block, { header, rows }: Table): void {
    const top = stacked([heading, header], 4);
    this.add(stacked([top, rows[0]]));
    for (const row of rows.slice(1)) this.add(this.fits(row.height) ? row : stacked([top, row]), 0);
  }

  printout({ left, right }: RunningHead): Printout {
    const count = this.filled.length;
    const page = (at: number): Page => {
      const { landscape, subject, rounding, flag, marks } = this.filled[at];
      const paper = this.paperSize(landscape);
      const width = paper.width * PIXELS_PER_MM - 2 * MARGIN;
      const [number, type] = [right(at + 1, count), { size: 11, bold: true }];
      const warning = flag ? badge(flag, width / 2, 11) : { width: -GAP, height: 0, marks: [] };
      const room = width - widthOf(number, type) - warning.width - 2 * GAP;
      const title = shrunkToFit([{ bold: left }, left && subject ? ` · ${subject}` : subject], room, 15, {
        size: 11,
      });
      const line = sideBySide([
        [0, title],
        [room + GAP, warning],
        [0, paragraph(number, width, type, 'end')],
      ]);
      const note = hasRounded(marks) ? paragraph(rounding, width, { size: 8.5 }, 'end') : undefined;
      const head = stacked([stacked([line, rule(width, 0.6, SOFT_INK)], 2), note]);
      return { paper, marks: [placed(head, MARGIN, MARGIN), ...marks] };
    };
    return { count, page, paper: (at) => this.paperSize(this.filled[at].landscape) };
  }
}
