// What a cell says of edge bands: a band's sizes in its name, and the codes for which edges have one.
import type { Edges } from '../../reading.ts';
import { plainWords } from '../grid.ts';
import { FLAG_WORDS } from '../words/vocabulary.ts';

/** In mm. No band is thicker, and none is narrower. */
export const THICKEST_BAND = 5;
const NARROWEST_BAND = 10;
const WIDEST_BAND = 110;

/** A number that is no part of a code such as W1000, with what stands before and after it. */
const MEASURE =
  /(?<=^|[^\p{L}\d.,]|\d(?:mm)? ?x|abs|pvc|pcv)(\d+\/(?:4|8|16|32|64)(?= ?(?:"|in\b))|\d*[.,]\d+|\d+) ?(mm|"|in\b)?(?![\d.,]\d|[a-wyz\d])/giu;

/** "Oak edge 2mm", "ABS 23x0.8", "ABS_1.0_23". A whole number alone, as in "Edge 2", is no thickness. */
export function bandSizes(name: string): { thickness?: number; width?: number } {
  const found = [...name.matchAll(MEASURE)].map(({ 1: digits, 2: unit = '', index }) => {
    const [top, bottom = 1] = digits
      .replace(',', '.')
      .replace(/^0(?=\d)/, '0.')
      .split('/')
      .map(Number);
    const paired = /^ ?(mm)? ?[x×*/] ?\d/i.test(name.slice(index + digits.length));
    const before = name.slice(0, index);
    return {
      mm: Number(((top / bottom) * (/"|in/i.test(unit) ? 25.4 : 1)).toFixed(6)),
      measured: unit !== '' || paired || /\d ?(mm)? ?[x×*/] ?$/i.test(before),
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
  /^(all|all (round|around|edges|sides|4)|4( ?(sides|edges|lados|cotes|seiten|lati|x))?|todos|todas|tous|alle|rundum|umlaufend|tutti|dookola|rondom)$/;

/**
 * The edges of a code such as "L1 L2 W1", "2L1W", "0W-1L", "LLW" or "all round"; nothing if it is no such code.
 * `long` is the letter of the edges along the length.
 */
export function edgesInCode(code: string, long: string): Edges<boolean> | undefined {
  const words = plainWords(code);
  if (words === '' || FLAG_WORDS.get(words) === 'no') return [false, false, false, false];
  if (ALL_ROUND.test(words)) return [true, true, true, true];
  const text = words.replace(/long/g, 'l').replace(/short/g, 's').replaceAll(' ', '');
  const edges: Edges<boolean> = [false, false, false, false];
  const first = (letter: string): number => (letter === long ? 0 : 2);
  if (/^([a-dkls-w][12])+$/.test(text))
    for (const [letter, number] of text.match(/../g)!) edges[first(letter) + Number(number) - 1] = true;
  else if (/^([012][a-dkls-w]){1,2}$/.test(text))
    for (const [count, letter] of text.match(/../g)!)
      edges.fill(true, first(letter), first(letter) + Number(count));
  else if (/^[clsw]{1,4}$/.test(text))
    for (const letter of text) edges[first(letter) + Number(edges[first(letter)])] = true;
  else return undefined;
  return edges;
}
