// Reads CSV and TSV, including the irregular forms that people and spreadsheets write.
import Papa from 'papaparse';
import { addRow, tidy, type Grid } from '../grid.ts';
import { findHeader } from '../table/headers.ts';

/** On a tie the earlier one is chosen. A comma comes late, because it often occurs inside a cell. */
const DELIMITERS = ['\t', ';', ',', '|'];
const LINES_SAMPLED = 60;

/** Removes the apostrophe that stops a spreadsheet from treating the text as a formula. */
const cellOf = (text: string): string => tidy(text[0] === "'" ? text.replace(/^'(?='*[=+\-@])/, '') : text);

/** Drops spaces around quoted cells, which would hide their quotes from the parser. */
function trimAroundQuotes(text: string, delimiter: string): string {
  const edge = `[${delimiter}\\n]`;
  if (!new RegExp(`${edge} +"|" +${edge}`).test(text)) return text;
  return text.replace(new RegExp(`(?<=^|${edge}) *("(?:[^"\\n]|"")*") *(?=${edge}|$)`, 'g'), '$1');
}

function split(text: string, delimiter: string): Grid {
  const config = { delimiter, newline: '\n' } as const;
  const grid: Grid = [];
  let [line, sound] = [1, true];
  Papa.parse<string[]>(trimAroundQuotes(text, delimiter), {
    ...config,
    step({ data, errors }, parser) {
      sound = errors.length === 0;
      if (!sound) return parser.abort();
      addRow(grid, line++, data.map(cellOf), delimiter === ',');
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
  if (sound) return grid;
  // An unmatched quote would join all later rows into one cell, so the remaining lines are parsed one by one.
  for (const rest of text.split('\n').slice(line - 1)) {
    const alone = rest.includes('"')
      ? Papa.parse<string[]>(trimAroundQuotes(rest, delimiter), config)
      : undefined;
    const cells = alone?.errors.length === 0 ? alone.data[0] : rest.split(delimiter);
    addRow(grid, line++, cells.map(cellOf), delimiter === ',');
  }
  return grid;
}

/** The delimiter that reveals the most headers or, without headers, divides the most rows. */
function guessDelimiter(text: string): string {
  const start = text.slice(0, 100_000).split('\n', LINES_SAMPLED).join('\n');
  const scores = DELIMITERS.map((delimiter) => {
    const grid = split(start, delimiter);
    const divided = grid.filter(({ cells }) => cells.length > 1).length;
    const header = findHeader(grid);
    // With the wrong delimiter, "Length;Qty" is one cell that still contains header words. It must not count.
    const known = header && !header.texts.some((text) => /[\t;|]/.test(text)) ? header.known : 0;
    return known * 2 * LINES_SAMPLED + (divided > 0 || known === 0 ? divided : LINES_SAMPLED);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

export function parseDelimited(content: string): Grid {
  const text = content.replace(/\r\n?/g, '\n').replace(/^```\w*$/gm, '');
  const declared = /^\s*?"?sep=([\t;,|])"?[\t;, ]*$/im.exec(text.slice(0, 40));
  if (!declared) return split(text, guessDelimiter(text));
  const rest = text.replace(/"?sep=.*/i, '');
  // A spreadsheet that saves the file again keeps this line, whatever delimiter it uses.
  const guessed = guessDelimiter(rest);
  return split(rest, findHeader(split(rest.slice(0, 20_000), guessed)) ? guessed : declared[1]);
}
