export const wordsFor = (bits: number): number => (bits + 31) >>> 5;

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The set member for the lowest set bit of the word at `index`. */
export const lowestMember = (index: number, word: number): number =>
  32 * index + 31 - Math.clz32(word & -word);

export function hashOf(set: Int32Array): number {
  let hash = 0;
  for (let index = 0; index < set.length; index++) {
    hash = Math.imul(hash ^ set[index], 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    hash ^= hash >>> 13;
  }
  return hash & 0x3fffffff;
}
