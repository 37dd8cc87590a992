// Converts between the text that a cell stores and the text that the planner sees and types.
import type { Band, Cells, Column, Material, OrderLine, OrderSummary } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { decimalMarkIn, parseNumber } from '../../solver/model/size-text.ts';
import type { App } from '../app/app.svelte.ts';
import { dayText, parseDay } from '../app/day-text.ts';
import { fold, type GridCell } from '../grid/cells.ts';
import { COLUMNS, isBand } from './columns.ts';

const YES_OR_NO = { yes: phrase('yes'), no: phrase('no') };
export const JOINS = { length: phrase('one above the other'), width: phrase('side by side') };

/** These are stored in English, so that an order reads the same in every language. */
const WORDS: Partial<Record<Column, Record<string, Phrase>>> = {
  rotate: YES_OR_NO,
  hold: YES_OR_NO,
  point: { long: phrase('long point'), short: phrase('short point'), centre: phrase('centre') },
  setAlong: JOINS,
};

export function shownText(app: App, column: Column, text = ''): string {
  const words = WORDS[column];
  if (words && Object.hasOwn(words, text)) return app.t(words[text]);
  const isDay = column === 'due' && parseDay(text, 'en-GB', app.status.today).value === text;
  return isDay ? dayText(text, app.locale) : text;
}

export function storedText(app: App, column: Column, text: string): string {
  if (text === '') return text;
  if (column === 'due') return parseDay(text, app.locale, app.status.today).value ?? text;
  const known = Object.entries(WORDS[column] ?? {});
  return known.find(([, word]) => Object.values(word).map(fold).includes(fold(text)))?.[0] ?? text;
}

/** An order reads 1.250 by the language that it was begun in, which may not be the screen's. */
export function cautionOn(app: App, order: OrderSummary, column: Column, text: string): string | undefined {
  const [figure] = /(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.exec(text) ?? [];
  if (!figure || !(COLUMNS[column].numeric || isBand(column))) return undefined;
  const inOrder = parseNumber(figure, decimalMarkIn(order.language)).value!;
  const onScreen = (0.5).toLocaleString(app.locale).includes(',') ? ',' : '.';
  if (inOrder === parseNumber(figure, onScreen).value) return undefined;
  return app.t(
    'This order was begun in a language with another decimal mark, so {figure} is read as {value}.',
    {
      figure,
      value: inOrder.toLocaleString(app.locale, { useGrouping: false }),
    },
  );
}

/** A band cell that holds a tick, a dash or a thickness, and no name. */
export const UNNAMED_BAND = /^(x|-|[\d\s.,/"]*(mm|in)?)$/i;

interface Setting {
  app: App;
  order: OrderSummary;
  bands: readonly Band[];
  material: Material | undefined;
}

function placeholderOf(
  column: Column,
  cells: Cells,
  line: OrderLine,
  { app, order, material }: Setting,
): string | undefined {
  const { t, format, settings } = app;
  switch (column) {
    case 'class':
      return t('not rolled');
    case 'rotate':
      return material?.grain ? t('no: grain') : t('yes');
    case 'under':
    case 'over': {
      const share = column === 'under' ? settings.weightUnder : settings.weightOver;
      return line.part?.window && format.percent(share ?? 0);
    }
    case 'oversize':
      return line.part?.oversize ? app.formatStored(order.unit).size(line.part.oversize) : undefined;
    case 'point':
      return line.part?.meanLength ? t('long point') : undefined;
    case 'setAlong':
      return cells.set && t(JOINS.length);
    case 'perSet':
      return cells.set && '1';
    case 'due':
      return order.due ? dayText(order.due, app.locale) : undefined;
    default:
      return undefined;
  }
}

/** The fixed words that a column may show. */
export function wordsIn({ t }: App, column: Column): string[] {
  if (column === 'rotate') return [t('no: grain')];
  if (column === 'class') return [t('not rolled')];
  return Object.values(WORDS[column] ?? {}).map((word) => t(word));
}

/** The choices of a cell, and its placeholder. */
export function offersOf(
  column: Column,
  cells: Cells,
  line: OrderLine | undefined,
  setting: Setting,
): Pick<GridCell, 'choices' | 'literal' | 'placeholder'> {
  const { app, bands, material } = setting;
  if (isBand(column))
    return bands.length > 0 ? { choices: bands.map(({ name }) => name), literal: UNNAMED_BAND } : {};
  const words = WORDS[column] && Object.values(WORDS[column]).map((word) => app.t(word));
  return {
    choices: column === 'class' ? material?.classes?.map(({ id }) => id) : words,
    placeholder: line && placeholderOf(column, cells, line, setting),
  };
}
