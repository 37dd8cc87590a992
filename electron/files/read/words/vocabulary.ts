// The words that cells hold, in the languages of the lexicon.
import type { KILOGRAMS } from '../../../../solver/model/weight-units.ts';
import type { Kind } from '../../../../solver/model/job.ts';
import type { ReadUnit } from '../../reading.ts';
import { plainWords } from '../grid.ts';

const list = (words: string): string[] => words.split(/,\s*/).map(plainWords);

function byWord<Meaning extends string>(words: Record<Meaning, string>): ReadonlyMap<string, Meaning> {
  const entries = Object.entries(words) as [Meaning, string][];
  return new Map(entries.flatMap(([meaning, text]) => list(text).map((word) => [word, meaning] as const)));
}

export const UNIT_WORDS = byWord<ReadUnit>({
  mm: 'mm, millimetre, millimetres, millimeter, millimeters, milimetro, milimetros, millimetri, milimetry, мм, 毫米, ミリ',
  cm: 'cm, centimetre, centimetres, centimeter, centimeters, centimetro, centimetros, zentimeter, centimetri, см, 厘米, 公分, センチ',
  m: 'm, metre, metres, meter, meters, metro, metros, metri, м, 米, メートル',
  in: 'in, inch, inches, pol, polegada, polegadas, pulg, pulgada, pulgadas, po, pouce, pouces, zoll, pollici, дюйм, inç, 英寸, インチ',
  ft: 'ft, foot, feet, pe, pes, pie, pies, pied, pieds, fuss',
});

export const WEIGHT_WORDS = byWord<keyof typeof KILOGRAMS>({
  kg: 'kg, kgs, kilo, kilos, kilograms, quilos, кг, 公斤, 千克',
  t: 't, to, tn, mt, ton, tons, tonne, tonnes, tonnen, tonelada, toneladas, tonnellate, т, тн, тонн, 吨, トン',
  lb: 'lb, lbs, pound, pounds, libras',
});

export const FLAG_WORDS = byWord({
  yes: '1, true, yes, y, x, sim, s, si, oui, o, ja, j, verdadeiro, verdadero, vrai, wahr, vero, tak, t, prawda, waar, да, так, есть, истина, evet, var, ano, 是, 有, 可, はい, あり, 有り',
  no: '0, false, no, n, nao, non, nein, falso, faux, falsch, none, nenhum, ninguno, aucun, keine, nessuno, nie, brak, falsz, nee, geen, onwaar, sem, sin, sans, ohne, n a, нет, ні, немає, без, ложь, hayır, yok, ne, bez, 否, 无, 無, 不可, いいえ, なし, 無し',
});

const GRAIN_WORDS = byWord({
  length:
    'h, horizontal, l, length, lengthwise, long, c, comprimento, largo, longueur, lange, langs, lunghezza, wzdluz, lengte, along, longitudinal, lengthways, вдоль, по длине, вздовж, уздовж, boyuna, podél, podélně, 顺纹, 竖纹, 縦, 縦目',
  width:
    'v, vertical, w, width, crosswise, cross, largura, ancho, largeur, breite, quer, 2, larghezza, w poprzek, breedte, dwars, across, transversal, поперек, по ширине, впоперек, enine, napříč, příčně, 横纹, 横, 横目',
});

/** The side that the grain runs along, from the plain words of a cell such as "L", "along length" or "across the width". */
export function grainIn(words: string): 'length' | 'width' | undefined {
  const [, direction, side] =
    /^(?:(along|with|parallel to|across) )?(?:the )?(length|long|width|short)\b/.exec(words) ?? [];
  if (!side) return GRAIN_WORDS.get(words);
  return side.startsWith('l') === (direction !== 'across') ? 'length' : 'width';
}

export const KIND_WORDS = byWord<Kind>({
  bar: 'bar, barra, dimensional, barre, stange, stab, bars, barras, staaf, pret',
  panel:
    'panel, sheet goods, chapa, panneau, tablero, platte, plattenmaterial, sheet, pannello, plyta, plaat',
  coil: 'coil, bobina, bobine, krag',
});

/** Types of row that are not cut, such as hardware and edge bands. */
export const NOT_CUT =
  /hardware|acc?ess?o|ferrage|herraje|quincaill|beschlag|zubehor|edg(e|ing)|borda|canto|chant|kante|labour|group|ferrament|okuci|beslag/;

export const TOTAL_WORDS =
  /^(grand |sub ?|gran )?(totals?|totais|totale?s?|totali|totaux|totaal|sum|soma|suma|somma|somme|summe|gesamt(summe)?|insgesamt|zwischensumme|sous total|razem|lacznie|итого|всего|разом|всього|усього|(genel |ara )?toplam|celkem|soucet|合计|总计|小计|合計|総計|小計)( (geral|general|generale|parts|pieces|qty|de pecas|de piezas))?$/;

/** "Total edge size" or "Summary by thickness", where the row has no size of its own. */
export const SUMMARY_WORDS =
  /^(sub ?)?(tota[il]|sum|resum|riepilog|podsumow|zusammenfass|gesamt|razem|samenvat|recapitul|итог|всего|разом|всього|toplam|celkem|合计|合計)/;

/** How the names of the months begin. */
export const MONTHS: readonly RegExp[] = [
  ...[/^(jan|ene|gen|sty)/, /^(fe[bv]|lut)/, /^(mar|mrz|mrt|maa)/, /^(a[pbv]r|kwi)/, /^(ma[yigj]|mei)/],
  ...[/^(jun|juin|giu|cze)/, /^(jul|juil|lug|lip)/, /^(aug|ago|aou|sie)/, /^(se[pt]|wrz)/],
  ...[/^(o[ckut]t|paz)/, /^(nov|lis)/, /^(d(ec|ez|ic)|gru)/],
];
