// Decodes bytes to text. Unicode is recognised directly. A Windows code page is chosen if it gives plausible words.
import { analyse } from 'chardet';
import { InputError } from '../../../../solver/model/input-error.ts';
import { phrase } from '../../../../solver/model/phrase.ts';

export interface Decoded {
  text: string;
  /** The code page, when the file is not Unicode. */
  codePage?: string;
  /** If several code pages are plausible: each one, with a sample of the text that it gives. */
  alternatives?: { codePage: string; sample: string }[];
}

const WESTERN = 'windows-1252';
const SIGNS = '°ºª²³½¼¾×Øøµ€£§±·´«»‘’“”„–—…•™®©¿¡№′″\u00a0';
const latin = (letters: string): RegExp => new RegExp(`^[a-z${letters}]+$`, 'iu');

/** Each code page, with a pattern for the words of one language or script that uses it. */
const SPELLINGS: readonly [codePage: string, word: RegExp][] = [
  [WESTERN, latin('áàâãäçéèêëíîïñóôõöúùûüÿßœ')],
  [WESTERN, latin('àèéìòù')],
  [WESTERN, latin('æøåäöé')],
  ['windows-1250', latin('ąćęłńóśźż')],
  ['windows-1250', latin('áäčďéěíĺľňóôŕřšťúůýž')],
  ['windows-1250', latin('áéíóöőúüű')],
  ['windows-1250', latin('ăâîşţ')],
  ['windows-1250', latin('čćđšž')],
  ['windows-1254', latin('çğıİöşüâ')],
  ['windows-1257', latin('ąčęėįšųūžāēģīķļņ')],
  ['windows-1251', /^(?:[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+|[А-ЯЁІЇЄҐ]+)$/u],
  ['windows-1253', /^(?:[Ά-Ω]?[ά-ρσ-ώ]+ς?|[Ά-Ω]+)$/u],
  ['gb18030', /^[a-z\p{sc=Han}]+$/iu],
  ['big5', /^[a-z\p{sc=Han}]+$/iu],
  ['shift_jis', /^[a-z\p{sc=Han}\u3040-\u30ff]+$/iu],
  ['euc-kr', /^[a-z\p{sc=Hangul}]+$/iu],
];

/** This many words are enough to recognise a code page. */
const WORDS_SAMPLED = 400;

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function unicodeEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number => start.filter((byte, at) => !byte && at % 2 === parity).length;
  if (zeros(1) > start.length / 5) return 'utf-16le';
  return zeros(0) > start.length / 5 ? 'utf-16be' : undefined;
}

/** The words that contain bytes above ASCII, joined by spaces. */
function nonAsciiWords(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  for (const [word] of Buffer.from(bytes)
    .toString('latin1')
    .matchAll(/[@-\xff]+/g)) {
    if (/[\x80-\xff]/.test(word) && words.add(word).size === WORDS_SAMPLED) break;
  }
  return Buffer.from([...words].join(' '), 'latin1');
}

function spells(text: string, word: RegExp): boolean {
  // A sign may stand beside a word, as in Ø20 or m², but not inside one.
  const loose = new RegExp(`(?<!\\p{L})[${SIGNS}]+|[${SIGNS}]+(?!\\p{L})|[‘’´–—\u00a0]`, 'gu');
  return text
    .replace(loose, ' ')
    .split(/[ -@[-`{-~\u3000-\u303f\uff00-\uff20]+/)
    .every((piece) => /^[a-z]*$/i.test(piece) || (word.test(piece) && !isAllAccents(piece)));
}

/** A run of accented letters shows that another script was wrongly decoded as Latin. */
const isAllAccents = (word: string): boolean => /[\u00c0-\u017f]{4}|^[\u00c0-\u017f]{2,}$/.test(word);

function guessCodePage(bytes: Uint8Array): Omit<Decoded, 'text'> & { codePage: string } {
  const words = nonAsciiWords(bytes);
  const readings = new Map<string, string>();
  for (const [codePage, word] of SPELLINGS) {
    const text = strictly(words, codePage);
    if (text === undefined || readings.has(text) || !spells(text, word)) continue;
    if (word === SPELLINGS[0][1]) return { codePage };
    readings.set(text, codePage);
  }
  // Two-byte code pages decode almost any bytes, so a result with Latin letters or Japanese kana is preferred.
  const all = [...readings].map(([text, codePage]) => ({ codePage, text }));
  const spelled = all.filter(({ codePage, text }) =>
    codePage.startsWith('windows') ? /[a-z]/i.test(text) : /[\u3040-\u30ff]{2}/.test(text),
  );
  if (spelled.length === 0 && spells(new TextDecoder(WESTERN).decode(words), latin('à-ÿ')))
    return { codePage: WESTERN };
  const fitting = spelled.length > 0 ? spelled : all;
  if (fitting.length <= 1) return { codePage: fitting[0]?.codePage ?? WESTERN };
  const [likeliest] = analyse(words);
  const detected = likeliest?.confidence >= 50 ? strictly(words, likeliest.name) : undefined;
  const agreed = fitting.find(({ text }) => text === detected);
  if (agreed) return { codePage: agreed.codePage };
  const alternatives = fitting.map(({ codePage, text }) => ({ codePage, sample: text.slice(0, 30) }));
  return { codePage: fitting[0].codePage, alternatives };
}

const UTF8_RUN = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+/g;

/** UTF-8 into which another program has put a few Western letters. */
function repairUtf8(bytes: Uint8Array): string | undefined {
  const raw = Buffer.from(bytes).toString('latin1');
  const high = (text: string): number => text.replace(/[^\x80-\xff]+/g, '').length;
  if (high(raw.replace(UTF8_RUN, '')) * 4 > high(raw)) return undefined;
  const western = new TextDecoder(WESTERN);
  return raw
    .replace(new RegExp(`(${UTF8_RUN.source})|[\\x80-\\xff]`, 'g'), (found, run) =>
      run ? Buffer.from(found, 'latin1').toString() : western.decode(Buffer.from(found, 'latin1')),
    )
    .replace(/^\ufeff/, '');
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(
      phrase('"{encoding}" is no known encoding. Examples: utf-8, windows-1252, windows-1251.', { encoding }),
    );
  }
}

export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const given = encoding === undefined ? undefined : decoderFor(encoding);
  const utf16 = unicodeEncoding(bytes);
  const unicode = utf16 ? new TextDecoder(utf16).decode(bytes) : strictly(bytes, 'utf-8');
  if (unicode !== undefined) return { text: unicode };
  if (given) return { text: given.decode(bytes) };
  const repaired = repairUtf8(bytes);
  if (repaired !== undefined) return { text: repaired };
  const guess = guessCodePage(bytes);
  return { ...guess, text: new TextDecoder(guess.codePage).decode(bytes) };
}

/** The text of a file in UTF-8, UTF-16 or a Windows code page, without its byte-order mark. */
export const decodeText = (bytes: Uint8Array): string => decode(bytes).text;
