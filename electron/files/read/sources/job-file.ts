// Converts an Offcut job file to rows.
import type { Dimensions } from '../../../../solver/model/job.ts';
import { convertSize } from '../../../../solver/model/size-text.ts';
import { parseJob } from '../../../../solver/parse/index.ts';
import { parseJson } from '../../json.ts';
import type { Reading, Row } from '../../reading.ts';

export const isJson = (text: string): boolean => /^\s*\{\s*["}]/.test(text);

/** A row's `line` is its place in the job's list. */
export function readJob(text: string): Pick<Reading, 'job' | 'rows' | 'stock'> {
  const job = parseJob(parseJson(text));
  const { kind, material, unit = 'mm' } = job;
  const inMillimetres = (size?: number): number | undefined => size && convertSize(size, unit, 'mm');
  const row = (name: string, { length, width }: Dimensions, at: number): Row => {
    return { line: at + 1, name, length: inMillimetres(length), width: inMillimetres(width), material, kind };
  };
  return {
    job,
    rows: job.parts.map((part, at) => ({
      ...row(part.name ?? part.id, part, at),
      mark: part.mark,
      quantity: part.weight ? undefined : part.quantity,
      overs: (part.maxQuantity ?? part.quantity) - part.quantity || undefined,
      ...(part.weight && {
        weight: part.weight[0],
        under: 0,
        over: Math.floor((part.weight[1] / part.weight[0] - 1) * 1e8 + 1e-3) / 1e6,
      }),
      angles: part.angles && [...part.angles],
      section: job.section && { shape: 'other', height: inMillimetres(job.section.height)! },
      rotate: kind === 'panel' ? (part.rotate ?? false) : undefined,
      class: part.class,
    })),
    stock: job.stock.map((stock, at) => {
      const { id, quantity, cost, leftover, weight } = stock;
      return { ...row(id, stock, at), quantity, cost, leftover, weight };
    }),
  };
}
