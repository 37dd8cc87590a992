// The header words of all languages, as one table. To add a language, write a file like czech.ts and list it here.
import { plainWords } from '../grid.ts';
import { CHINESE } from './languages/chinese.ts';
import { CZECH } from './languages/czech.ts';
import { JAPANESE } from './languages/japanese.ts';
import { RUSSIAN } from './languages/russian.ts';
import { TURKISH } from './languages/turkish.ts';
import { UKRAINIAN } from './languages/ukrainian.ts';
import { IDEAS, type Idea } from './languages/words.ts';

export type { Idea };

const LANGUAGES = [IDEAS, RUSSIAN, UKRAINIAN, TURKISH, CZECH, CHINESE, JAPANESE];

type Entries = Map<string, Map<Idea, number>>;

function compile(): { words: Entries; stems: Entries } {
  const [words, stems]: Entries[] = [new Map(), new Map()];
  for (const language of LANGUAGES)
    for (const [idea, text] of Object.entries(language) as [Idea, string][])
      text.split(/\s+/).forEach((word, rank) => {
        const [entries, key] = [word.endsWith('*') ? stems : words, plainWords(word)];
        const ideas = entries.get(key) ?? new Map<Idea, number>();
        if (!ideas.has(idea)) entries.set(key, ideas.set(idea, rank));
      });
  return { words, stems };
}

const { words, stems } = compile();

/** Each word's ideas, with its rank among the words of that idea. */
export const LEXICON: ReadonlyMap<string, ReadonlyMap<Idea, number>> = words;

/** The ideas of a word, or else those of its longest known stem. */
export function ideasOf(word: string): ReadonlyMap<Idea, number> | undefined {
  let ideas = words.get(word);
  for (let end = word.length; !ideas && end > 2; end--) ideas = stems.get(word.slice(0, end));
  return ideas;
}
