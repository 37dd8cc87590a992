// An Offcut job as rows.
import { InputError } from '../../../solver/model/input-error.ts';
import type { Dimensions, Job } from '../../../solver/model/job.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { fromExact, MILLIMETRES_PER_UNIT, toExact } from '../../../solver/model/size.ts';
import { parseJob } from '../../../solver/parse/index.ts';
import type { Reading, Row } from '../reading.ts';

export const isJson = (text: string): boolean => /^\s*\{\s*["}]/.test(text);

function parse(text: string): Job {
  try {
    return parseJob(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new InputError(
      phrase(`The JSON is broken: ${error.message}`, `O JSON está malformado: ${error.message}`),
    );
  }
}

/** A row's `line` is its place in the job's list. */
export function readJob(text: string): Pick<Reading, 'job' | 'rows' | 'stock'> {
  const job = parse(text);
  const { kind, material, unit = 'mm' } = job;
  const inMillimetres = (size?: number): number | undefined =>
    size && fromExact(toExact(size * MILLIMETRES_PER_UNIT[unit]));
  const row = (name: string, { length, width }: Dimensions, at: number): Row => {
    return { line: at + 1, name, length: inMillimetres(length), width: inMillimetres(width), material, kind };
  };
  return {
    job,
    rows: job.parts.map((part, at) => ({
      ...row(part.name ?? part.id, part, at),
      quantity: part.quantity,
      rotate: kind === 'panel' ? (part.rotate ?? false) : undefined,
      class: part.class,
      order: part.stack,
    })),
    stock: job.stock.map((stock, at) => {
      const { id, quantity, cost, leftover } = stock;
      return { ...row(id, stock, at), quantity, cost, leftover };
    }),
  };
}
