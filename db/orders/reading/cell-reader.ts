import { phrase, type Language, type Phrase } from '../../../solver/model/phrase.ts';
import { decimalMarkIn, parseNumber, type Reading } from '../../../solver/model/size-text.ts';
import { KILOGRAMS } from '../../../solver/model/weight-units.ts';
import type { Unit } from '../../../solver/model/size.ts';
import { SHOP_LIMITS } from '../../limits.ts';
import type { Cells, Column, OrderLine, WeightUnit } from '../../types/orders.ts';
import { parseSum } from './arithmetic.ts';

/** How an order's bare numbers are read. */
export interface Notation {
  unit: Unit;
  language: Language;
  weightUnit?: WeightUnit;
  square?: 0 | 90;
  /** The order is older than milling allowances, so its unnamed band thicknesses are subtracted in full. */
  netBands?: boolean;
}

export const YES = /^(y|yes|s|s[ií]m?|j|ja|oui|x|1|true|✓)$/i;
export const NO = /^(n|non?|n[aã]o|nein|0|false|-)$/i;

export const WEIGHT_UNIT = / ?(kg|t|lb)s?\.?$/i;

/** Rounds a weight to whole grams. */
export const toGrams = (kilograms: number): number => Math.round(kilograms * 1000) / 1000;

const MISSING = phrase('Fill this in');

/** Reads the cells of one line, and gathers their faults. */
export class CellReader {
  readonly errors: OrderLine['errors'] = {};
  readonly notation: Notation;
  readonly #cells: Cells;

  constructor(cells: Cells, notation: Notation) {
    this.#cells = cells;
    this.notation = notation;
  }

  text(column: Column): string {
    return this.#cells[column]?.trim() ?? '';
  }

  fail(column: Column, fault: Phrase): undefined {
    this.errors[column] ??= this.text(column) === '' ? MISSING : fault;
  }

  /** Parses the cell as a size, without recording an error. */
  asSize(column: Column): Reading {
    return parseSum(this.text(column), this.notation.unit, decimalMarkIn(this.notation.language));
  }

  size(column: Column): number | undefined {
    const { value, fault } = this.asSize(column);
    if (fault) return this.fail(column, fault);
    if (value <= SHOP_LIMITS.size) return value;
    return this.fail(column, phrase('The limit is {metres} m', { metres: SHOP_LIMITS.size / 1000 }));
  }

  /** Reads a positive or negative number, which `suffix` may follow. */
  number(column: Column, suffix?: RegExp): number | undefined {
    const text = suffix ? this.text(column).replace(suffix, '') : this.text(column);
    const { value, fault } = parseNumber(text, decimalMarkIn(this.notation.language));
    return fault ? this.fail(column, fault) : value;
  }

  positive(column: Column, suffix?: RegExp): number | undefined {
    const value = this.number(column, suffix);
    return value === undefined || value > 0 ? value : this.fail(column, phrase('Must be more than zero'));
  }

  notNegative(column: Column, suffix?: RegExp): number | undefined {
    const value = this.number(column, suffix);
    return value === undefined || value >= 0 ? value : this.fail(column, phrase('Cannot be less than zero'));
  }

  /** Returns `value` if it is a valid number of parts. */
  whole(column: Column, value: number | undefined): number | undefined {
    if (value === undefined) return undefined;
    if (!Number.isInteger(value)) return this.fail(column, phrase('Must be a whole number'));
    const most = SHOP_LIMITS.quantity;
    return value <= most ? value : this.fail(column, phrase('The limit is {most} parts', { most }));
  }

  count(column: Column): number | undefined {
    return this.whole(column, this.positive(column));
  }

  /** In kilograms. */
  weight(column: Column, sign: 'positive' | 'notNegative' = 'positive'): number | undefined {
    const value = this[sign](column, WEIGHT_UNIT);
    if (value === undefined) return undefined;
    const named = WEIGHT_UNIT.exec(this.text(column))?.[1].toLowerCase() as WeightUnit | undefined;
    const kilograms = toGrams(value * KILOGRAMS[named ?? this.notation.weightUnit ?? 'kg']);
    if (kilograms === 0 && sign === 'positive') return this.fail(column, phrase('Must be more than zero'));
    const most = SHOP_LIMITS.weight;
    if (kilograms <= most) return kilograms;
    return this.fail(column, phrase('The limit is {tonnes} t', { tonnes: most / 1000 }));
  }

  /** Undefined while the cell is empty. */
  flag(column: Column): boolean | undefined {
    const text = this.text(column);
    if (text === '') return undefined;
    return YES.test(text) || (NO.test(text) ? false : this.fail(column, phrase('Write yes or no')));
  }

  /** Undefined while the cell is empty. */
  choice<Word extends string>(column: Column, words: readonly Word[]): Word | undefined {
    const text = this.text(column).toLowerCase();
    if (text === '') return undefined;
    return words.find((word) => word === text) ?? this.fail(column, phrase('Choose from the list'));
  }
}
