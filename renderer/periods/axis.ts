/** Round marks from zero that reach `most` in about four steps. */
export function axisMarks(most: number, whole = false): number[] {
  if (!(most > 0)) return [0, 1];
  const power = 10 ** Math.floor(Math.log10(most / 4));
  const round = ([1, 2, 5].find((factor) => factor * power * 4 >= most) ?? 10) * power;
  const step = whole ? Math.max(1, round) : round;
  return Array.from({ length: Math.ceil(most / step - 1e-9) + 1 }, (_, at) => at * step);
}
