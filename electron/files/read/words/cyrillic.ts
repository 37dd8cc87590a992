// Single Cyrillic letters in headers and in codes for edges.

/** Д, Ш, В and Т begin the words for length, width, height and thickness. The others are used as their Latin twins. */
const IN_HEADERS: Readonly<Record<string, string>> = {
  д: 'l',
  ш: 'w',
  в: 'h',
  т: 't',
  а: 'a',
  б: 'b',
  х: 'x',
  у: 'y',
  н: 'h',
};

export const headerLetter = (word: string): string => (word.length === 1 && IN_HEADERS[word]) || word;

/** In a code such as "ААВ", В stands for the Latin B. */
export const latinCode = (code: string): string =>
  code.replace(/[дшваб]/g, (letter) => (letter === 'в' ? 'b' : IN_HEADERS[letter]));
