// A section's shape and sizes from its name, where the name gives them: SHS 50x50x3, L60*6, IPE200, HSS 6x4x1/4.
import { MILLIMETRES_PER_FOOT } from '../../../../solver/model/bulk-unit.ts';
import { KILOGRAMS } from '../../../../solver/model/weight-units.ts';
import type { Profile, Shape } from '../../../../solver/model/profile.ts';
import { plainWords } from '../grid.ts';

const SHAPE_WORDS: readonly [Shape, RegExp][] = [
  ['roundTube', /\b(c?f?chs|ro|pipe|rundrohr|rura|buis)\b|(tub|rohr).*\b(round|redond|rond|tond)|round.*tub/],
  ['rectangularTube', /\b((cf|hf)?[rs]hs|hss|qr|rr|msh|box|metalon|koker)\b|tub[eoi]|rohr|труба|jekl|kutu/],
  ['flatBar', /\b(fl|fb|fla|flt|flat|flach\w*|plat|piatto|pletina|plaskownik|chata|sq|square|vierkant)\b/],
  [
    'angle',
    /\b(l|rsa|ea|ua|angle|angolare|angulo|cantoneira|corniere|winkel\w*|katownik|hoek\w*)\b|уголок|кутник/,
  ],
  ['roundBar', /\b(d|db|ø|rd|ru|rb|rod|round|rund\w*|rond|redondo|tondo|pret)\b/],
  ['channel', /\b(u|c|pfc|channel|canal|ceownik)\b/],
  ['tee', /\bt\b/],
];

/** Flange widths by height, for the European series whose names give only the height. */
const widths = (pairs: string): Map<number, number> =>
  new Map(pairs.split(' ').map((pair) => pair.split(':').map(Number) as [number, number]));
const IPE = widths(
  '80:46 100:55 120:64 140:73 160:82 180:91 200:100 220:110 240:120 270:135 300:150 330:160 360:170 400:180 450:190 500:200 550:210 600:220',
);
const UPN = widths('80:45 100:50 120:55 140:60 160:65 180:70 200:75 220:80 240:85 260:90 280:95 300:100');
/** How much lower than its name an HEA is; 10 mm from 200 on. */
const HEA_SHORTFALL = widths('100:4 120:6 140:7 160:8 180:9');

function rolled(name: string): Profile | undefined {
  const [, series, digits, suffix = ''] = /^(ipe|upn|unp|he[ab]?) ?(\d{2,4}) ?([ab])?$/i.exec(name) ?? [];
  const [family, size] = [`${series}${suffix}`.toLowerCase(), Number(digits)];
  const width = family === 'ipe' ? IPE.get(size) : /^u/.test(family) ? UPN.get(size) : undefined;
  if (width) return { shape: family === 'ipe' ? 'iBeam' : 'channel', height: size, width };
  if (!/^he[ab]$/.test(family)) return undefined;
  const height = family === 'heb' ? size : size - (HEA_SHORTFALL.get(size) ?? 10);
  return { shape: 'iBeam', height, width: Math.min(size, 300) };
}

const NUMBER = /(?:(\d+)[ -])?(\d+)\/(\d+)|\d*[.,]?\d+/g;

/** In mm. Fractions, and small numbers after an American name, are inches. */
function sizesIn(name: string): number[] {
  const sizes = [...name.matchAll(NUMBER)].map(([text, whole = '0', top, bottom]) =>
    top ? Number(whole) + Number(top) / Number(bottom) : Number(text.replace(',', '.')),
  );
  const largest = Math.max(...sizes);
  const inches = /\d\/\d|"|[x× ]\.\d/i.test(name) || (/^hss/i.test(name) && largest <= 24) || largest <= 4;
  return inches && largest <= 24 ? sizes.map((size) => Number((size * 25.4).toFixed(6))) : sizes;
}

function ofShape(shape: Shape, sizes: readonly number[]): Profile | undefined {
  const [height, second, third] = sizes;
  if (shape === 'roundBar') return sizes.length === 1 ? { shape, height } : undefined;
  if (shape === 'roundTube') return sizes.length === 2 ? { shape, height, wall: second } : undefined;
  if (shape === 'flatBar')
    return sizes.length > 2 ? undefined : { shape, height: Math.max(...sizes), width: Math.min(...sizes) };
  if (sizes.length === 3)
    return third < second / 2 ? { shape, height, width: second, wall: third } : undefined;
  if (sizes.length !== 2) return undefined;
  if (shape === 'channel' && height < 30) return undefined;
  if (second > height / 4) return { shape, height, width: second };
  // L60*6 and SHS 50x3 have equal sides; "Tube 50x3" is round. C8x11.5 gives a weight.
  return shape === 'channel' ? undefined : { shape, height, width: height, wall: second };
}

export function sectionOf(given: string): Profile | undefined {
  if (given.length > 60) return undefined;
  const name = given.replace(/(?<=\d ?)х/gi, 'x');
  const words = plainWords(name.replace(/[⌀∅]/g, 'ø').replace(/(?<=\d|\d )[x×](?= ?[\d.])|[\d.,]+/gi, ' '));
  let shape = SHAPE_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
  const sizes = sizesIn(name);
  if (
    shape === 'rectangularTube' &&
    sizes.length === 2 &&
    sizes[1] <= sizes[0] / 4 &&
    !/shs|qr|squ|quad|cuad/.test(words)
  )
    shape = 'roundTube';
  const sound = sizes.length > 0 && sizes.every((size) => size > 0 && size <= 2000);
  return rolled(name) ?? (shape && sound ? ofShape(shape, sizes) : undefined);
}

/** American sections are named by their depth and their weight: W8x31 in inches and lb/ft, W200x46 in mm and kg/m. */
export function weightInName(name: string): number | undefined {
  const [, series, depth, weight] =
    /^(W|S|M|HP|C|MC|WT|ST|MT) ?(\d+) ?[x×] ?(\d+(?:\.\d+)?)$/i.exec(name) ?? [];
  if (!series) return undefined;
  if (Number(depth) >= 100) return /^(W|HP)$/i.test(series) ? Number(weight) : undefined;
  // C40x20 is a small metric channel.
  const deepest = /^(W|HP)$/i.test(series) ? 44 : /C$/i.test(series) ? 18 : 24;
  return Number(depth) <= deepest
    ? Number(((Number(weight) * KILOGRAMS.lb * 1000) / MILLIMETRES_PER_FOOT).toFixed(2))
    : undefined;
}
