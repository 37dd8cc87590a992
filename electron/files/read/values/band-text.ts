// Reads edge bands: the sizes in a band's name, and codes that say which edges are banded.
import type { Edges } from '../../reading.ts';
import { plainWords } from '../grid.ts';
import { latinCode } from '../words/cyrillic.ts';
import { ideasOf } from '../words/lexicon.ts';
import { FLAG_WORDS } from '../words/vocabulary.ts';

/** In mm: the limits within which a number can be the thickness or the width of a band. */
export const THICKEST_BAND = 5;
const NARROWEST_BAND = 10;
const WIDEST_BAND = 110;
/** No band is this thin in millimetres, so such a number is in inches. */
const MOST_INCHES = 0.19;

/** In mm, for a thickness that names no unit. */
export const bandMillimetres = (size: number): number =>
  size <= MOST_INCHES ? Number((size * 25.4).toFixed(6)) : size;

const BARE_EDGE =
  /^(raw|bare|plain|unbanded|unedged|unfinished|nil|not banded|roh|brut|bruto|cru|crudo|grezzo|surowa|bantsiz|不封|不封边|无封边)$/;

/** Whether the plain words of a cell say that there is no band: "No edge", "Raw", "sem fita". */
export function meansNoBand(words: string): boolean {
  const rest = words.split(' ').filter((word) => !ideasOf(word)?.has('band'));
  return (
    words === '' ||
    [words, rest.join(' ')].some((text) => FLAG_WORDS.get(text) === 'no' || BARE_EDGE.test(text))
  );
}

/** A number with its unit, unless it is part of a code such as W1000. */
const MEASURE =
  /(?<=^|[^\p{L}\d.,]|\d(?:mm)? ?[xх]|abs|pvc|pcv)((?:\d[ -])?\d+\/(?:2|4|8|16|32|64)(?= ?(?:"|in\b))|\d*[.,]\d+|\d+) ?(mm|мм|"|in\b)?(?![\d.,]\d|[a-wyz\d])/giu;

const FRACTION = /(?<![\d.,/])(\d?[13579])\/(2|4|8|16|32|64)(?![\d.,"]| ?(?:mm|in\b))/g;

/**
 * "Oak edge 2mm", "ABS 23x0.8", ".018 x 15/16". A whole number alone, as in "Edge 2", is no thickness. A fraction is in
 * inches in an inch list or beside an x. Elsewhere, "ABS 1/32" is 1 mm by 32 mm.
 */
export function bandSizes(given: string, inInchList = false): { thickness?: number; width?: number } {
  const hasInches = inInchList || /[\d"m] ?[x×] ?[\d.]/i.test(given);
  const name = given.replace(FRACTION, (all, top, bottom) =>
    hasInches && Number(top) < Number(bottom) ? `${all}"` : all,
  );
  const found = [...name.matchAll(MEASURE)].map(({ 1: digits, 2: unit = '', index }) => {
    const [, whole = 0, rest] = /^(?:(\d)[ -])?(.*)$/.exec(digits)!;
    const [top, bottom = 1] = rest
      .replace(',', '.')
      .replace(/^0(?=\d)/, '0.')
      .split('/')
      .map(Number);
    const size = Number(whole) + top / bottom;
    const paired = /^ ?(mm)? ?[x×х*/] ?[\d.]/i.test(name.slice(index + digits.length));
    const before = name.slice(0, index);
    return {
      mm: unit ? Number((size * (/"|in/i.test(unit) ? 25.4 : 1)).toFixed(6)) : bandMillimetres(size),
      measured: unit !== '' || paired || /\d ?(mm)? ?[x×х*/] ?$/i.test(before),
      likely: /[.,]/.test(digits) || /(abs|pvc|pcv|pp)[ _-]*$/i.test(before),
    };
  });
  const only = (sizes: typeof found): number | undefined =>
    new Set(sizes.map(({ mm }) => mm)).size === 1 ? sizes[0].mm : undefined;
  const thin = found.filter(({ mm }) => mm > 0 && mm <= THICKEST_BAND);
  const wide = found.filter(({ mm }) => mm >= NARROWEST_BAND && mm <= WIDEST_BAND);
  return {
    thickness: only(thin.filter(({ measured }) => measured)) ?? only(thin.filter(({ likely }) => likely)),
    width: only(wide.filter(({ measured }) => measured)),
  };
}

const ALL_ROUND =
  /^(all|all (round|around|edges|sides|4)|4( ?(sides|edges|lados|cotes|seiten|lati|x))?|todos|todas|tous|alle|rundum|umlaufend|tutti|dookola|rondom|по периметру|периметр|по кругу|вкруг|все|всі|dokola|dort kenar|4 kenar|四边|四周|四方|全周)$/;

/**
 * The edges of a code such as "L1 L2 W1", "2L1W", "0W-1L", "LLW" or "all round"; nothing if it is no such code.
 * `long` is the letter of the edges along the length.
 */
export function edgesInCode(code: string, long: string): Edges<boolean> | undefined {
  const words = plainWords(code);
  if (meansNoBand(words)) return [false, false, false, false];
  if (ALL_ROUND.test(words)) return [true, true, true, true];
  const text = latinCode(words).replace(/long/g, 'l').replace(/short/g, 's').replaceAll(' ', '');
  const edges: Edges<boolean> = [false, false, false, false];
  const first = (letter: string): number => (letter === long ? 0 : 2);
  if (/^([a-dkls-w][12])+$/.test(text))
    for (const [letter, number] of text.match(/../g)!) edges[first(letter) + Number(number) - 1] = true;
  else if (/^([012][a-dkls-w]){1,2}$/.test(text))
    for (const [count, letter] of text.match(/../g)!)
      edges.fill(true, first(letter), first(letter) + Number(count));
  else if (/^[abclsw]{1,4}$/.test(text) && !/^abs$|(.)(.*\1){2}/.test(text))
    for (const letter of text) edges[first(letter) + Number(edges[first(letter)])] = true;
  else return undefined;
  return edges;
}
