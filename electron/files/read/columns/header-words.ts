// Splits a header into words. It ignores case and punctuation, takes compounds apart and accepts small misspellings.
import { plainWords, type Cell } from '../grid.ts';
import { UNIT_WORDS } from '../words/vocabulary.ts';
import { headerLetter } from '../words/cyrillic.ts';
import { ideasOf, LEXICON, type Idea } from '../words/lexicon.ts';

export interface Word {
  text: string;
  /** Empty if the word is unknown. */
  ideas: ReadonlyMap<Idea, number>;
  /** The word is in brackets. It can support a meaning, but it seldom rules one out. */
  aside: boolean;
}

const LONGEST_HEADER = 120;
const LONGEST_SEGMENT = 6;
const WITHOUT_SPACES = /[\u3040-\u30ff\u3400-\u9fff]/;
const NO_IDEAS: Word['ideas'] = new Map();
const LONG_WORDS = [...LEXICON.keys()].filter((word) => word.length >= 5);

/** Two long words that differ by a letter left out, or by two that changed places. */
function isSlipFor(text: string, word: string): boolean {
  if (text[0] !== word[0] || Math.abs(text.length - word.length) > 1) return false;
  let at = 0;
  while (at < text.length && text[at] === word[at]) at++;
  if (text.length === word.length)
    return (
      text[at] === word[at + 1] && text[at + 1] === word[at] && text.slice(at + 2) === word.slice(at + 2)
    );
  const [longer, shorter] = text.length > word.length ? [text, word] : [word, text];
  return shorter.length > 5 && longer.slice(at + 1) === shorter.slice(at);
}

/** "zuschnittlange" or "auftragsnummer" as the known words that it is made of. */
function compound(text: string): string[] | undefined {
  if (LEXICON.has(text)) return [text];
  for (let cut = text.length - 2; cut >= 3; cut--) {
    if (!LEXICON.has(text.slice(0, cut))) continue;
    const rest = text.slice(cut);
    if (rest.length < 3 && !/^(nr|no|id|mm|cm|kg)$/.test(rest)) continue;
    const tail = UNIT_WORDS.has(rest) ? [rest] : (compound(rest) ?? compound(rest.replace(/^(s|n|en)/, '')));
    if (tail) return [text.slice(0, cut), ...tail];
  }
  return undefined;
}

/** A long known word at the end of an unknown one decides its meaning, as in "glasbreite". */
function ending(text: string): string[] | undefined {
  for (let cut = 3; cut <= text.length - 5; cut++)
    if (LEXICON.has(text.slice(cut))) return [text.slice(0, cut), text.slice(cut)];
  return undefined;
}

/** Chinese and Japanese have no spaces. The longest known word is taken first, and unknown characters stay together. */
function segments(text: string): string[] {
  const found: string[] = [];
  let unknown = '';
  for (let rest = text; rest;) {
    let end = Math.min(rest.length, LONGEST_SEGMENT);
    while (end > 0 && !LEXICON.has(rest.slice(0, end)) && !UNIT_WORDS.has(rest.slice(0, end))) end--;
    if (end > 0) found.push(unknown, rest.slice(0, end));
    [unknown, rest] = [end > 0 ? '' : unknown + rest[0], rest.slice(end || 1)];
  }
  return [...found, unknown].filter(Boolean);
}

/** The known words that a piece of a header consists of, or the piece itself. */
function known(text: string): string[] {
  if (WITHOUT_SPACES.test(text)) return segments(text);
  if (text.length < 5 || text.length > 30 || UNIT_WORDS.has(text) || ideasOf(text))
    return [headerLetter(text)];
  const slip = (): string | undefined => LONG_WORDS.find((word) => isSlipFor(text, word));
  return compound(text) ?? ending(text) ?? [slip() ?? text];
}

/** "En" is Turkish for width. In "Longueur en mm" it is a preposition. */
function isTurkishWidth(texts: readonly string[]): boolean {
  const isAllowed = (word: string): boolean =>
    UNIT_WORDS.has(word) || /^(\d|net|kesim|kaba|brut|bitmis|parca|bant|kenar)/.test(word);
  return texts.every((word) => word === 'en' || isAllowed(word));
}

function split(text: string, aside: boolean): Word[] {
  const spaced = text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\b(?:m|ft|mm|cm|in)\^?[23²³]/gi, ' area ')
    .replace(
      /(?:\/ ?|\b(?:per|por|par|pro|je|al|au|la|za)[ _])(?=(?:m|ml|mb|lfm|ft|foot|t|to|kg|lb)\b|m[eè]t|ton)/gi,
      ' per',
    )
    .replace(/kg[ _]m\b/i, 'kg perm')
    .replace(/\bq\.t[aàeé]/i, 'qty')
    .replace(/\bn[°º]|№/gi, ' no ')
    .replace(/п\/п/gi, ' no ')
    .replace(/(?:кв\.? ?м|м[2²3³])(?!\p{L})/giu, ' area ')
    .replace(/\/ ?м(?!\p{L})|(?<!\p{L})(?:за |1 ?)(?:п\.? ?)?м(?!\p{L})/giu, ' perm ')
    .replace(/(?:\/ ?|за )(?:т|тн|тонну)(?!\p{L})/giu, ' pert ')
    .replace(/(?<=[дшвт]) ?[×*] ?(?=[дшвт](?!\p{L}))/giu, 'х')
    .replace(/°/g, ' deg ')
    .replace(/#/g, ' no ')
    .replace(/[⌀∅φΦ]/g, ' dia ')
    .replace(/\+ ?\/ ?-|±/g, ' tolerance ')
    .replace(/\+(?= ?[(%]|$)/g, ' plus ')
    .replace(/[-−](?= ?[(%]|$)/g, ' minus ')
    .replace(/\p{Sc}/gu, ' eur ');
  const pieces = plainWords(spaced).match(/\d+|[a-zøœ]+|[^\da-zøœ ]+/g) ?? [];
  const texts: string[] = [];
  while (pieces.length > 0) {
    const joined = [4, 3, 2].find((count) => {
      const phrase = pieces.slice(0, count).join('');
      return count <= pieces.length && phrase.length > (/[a-z]/.test(phrase) ? 4 : 2) && LEXICON.has(phrase);
    });
    texts.push(...known(pieces.splice(0, joined ?? 1).join('')));
  }
  const isWidth = !aside && isTurkishWidth(texts);
  return texts.map((word) => ({
    text: word,
    ideas: ideasOf(isWidth && word === 'en' ? 'eni' : word) ?? NO_IDEAS,
    aside,
  }));
}

export function wordsOf(header: Cell | undefined): Word[] {
  if (typeof header !== 'string' || header.length > LONGEST_HEADER) return [];
  const [, main, aside] = /^([^([（]*)(.*)$/s.exec(header)!;
  if (!main.trim()) return split(aside, false);
  // "(0 = No / 1 = Yes)" explains the cells, not the header.
  return [...split(main, false), ...(aside.includes('=') ? [] : split(aside, true))];
}

export const hasIdea = (words: readonly Word[], ...ideas: Idea[]): boolean =>
  words.some((word) => ideas.some((idea) => word.ideas.has(idea)));
