// Two different parts of one job must never look alike on a drawing or in a list of cuts.
import type { Job, Part } from '../model/job.ts';

type Sources = Readonly<Record<string, { order: number; reference: string; assembly?: string }>>;

/** Returns the same key for marks that are easily confused on a dusty sheet. */
export const lookOf = (mark: string): string =>
  mark.trim().toUpperCase().replace(/[IL]/g, '1').replace(/O/g, '0');

export const namesItsOrder = (mark: string): boolean => mark.includes(' #');

/**
 * The job with longer marks where marks look alike: "B1 #1002" if another order has B1 too, and "B1 (2)" for the second
 * of two shapes that one order calls B1. Stored jobs keep the plain marks.
 */
export function withDistinctMarks(job: Job, sources: Sources): Job {
  const marked = job.parts.filter(({ id, mark }) => mark && Object.hasOwn(sources, id));
  const marks = new Map<Part, string>();
  for (const alike of Map.groupBy(marked, ({ mark }) => lookOf(mark!)).values()) {
    if (alike.length === 1) continue;
    const byOrder = Map.groupBy(alike, ({ id }) => sources[id].order);
    const references = new Set(alike.map(({ id }) => sources[id].reference));
    for (const [order, parts] of byOrder) {
      const reference = sources[parts[0].id].reference + (references.size < byOrder.size ? `/${order}` : '');
      for (const twins of Map.groupBy(parts, ({ mark }) => mark).values()) {
        const shapes = [
          ...Map.groupBy(twins, ({ length, width, angles }) => `${length} ${width} ${angles}`).values(),
        ];
        shapes.forEach((same, at) => {
          const suffix =
            (byOrder.size > 1 ? ` #${reference}` : '') + (shapes.length > 1 ? ` (${at + 1})` : '');
          if (suffix) for (const part of same) marks.set(part, part.mark + suffix);
        });
      }
    }
  }
  if (marks.size === 0) return job;
  const parts = job.parts.map((part) => {
    const mark = marks.get(part);
    return mark ? { ...part, mark, name: part.name === part.mark ? mark : part.name } : part;
  });
  return { ...job, parts };
}
