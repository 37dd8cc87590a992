// Warns about scale weights at the slitter that are far from the expected weights.
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import { sum } from '../../../solver/model/size.ts';
import { refuse } from '../../refusal.ts';
import { doubtAboutWeight } from '../../stock/doubts.ts';
import { findPiece } from '../../stock/leftovers.ts';
import { findStock } from '../../stock/levels.ts';
import type { Store } from '../../store.ts';
import type { Taken } from '../../types/rack.ts';
import { getJobRecord } from '../records.ts';

export function doubtsAboutCut(store: Store, taken: Taken & { job: number; pattern: number }): Phrase[] {
  const { job, plan, basis } = getJobRecord(store, taken.job);
  const { stock, run, pieces, leftovers } =
    plan?.patterns[taken.pattern] ??
    refuse('Pattern {number} does not exist.', { number: taken.pattern + 1 });
  const planned = job.stock.find(({ id }) => id === stock);
  if (job.kind !== 'coil' || !planned) return [];
  const source = basis.stock[stock] ?? {};
  const code = taken.coil ?? source.leftover;
  const known =
    (code === undefined ? undefined : findPiece(store, code)) ?? findStock(store, source.stock ?? 0);
  const onRecord = known?.weight ?? planned.weight;
  const coilDoubts = doubtAboutWeight(code ?? phrase('Coil'), taken.weight, onRecord);
  const weight = taken.weight ?? onRecord;
  if (coilDoubts.length > 0 || !weight) return coilDoubts;

  const slit = run ? weight - (taken.rest ?? weight - run) : weight;
  const share = (width = 0): number => (slit * width) / planned.width!;
  const stripDoubts = (taken.strips ?? []).flatMap((coils, at) => {
    const { width } = job.parts.find(({ id }) => id === pieces[at]?.part) ?? {};
    const read = coils.includes(null) ? undefined : sum(coils, Number);
    return doubtAboutWeight(phrase('Strip {number}', { number: at + 1 }), read, share(width));
  });
  return [
    ...doubtAboutWeight(phrase('Rest of the coil'), taken.rest, run && weight - run),
    ...stripDoubts,
    ...doubtAboutWeight(phrase('Remainder'), taken.remainder, share(leftovers?.[0]?.width)),
  ];
}
