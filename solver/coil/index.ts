import type { Geometry } from '../engine/geometry.ts';
import type { Problem } from '../engine/problem.ts';
import { InputError } from '../model/input-error.ts';
import { phrase } from '../model/phrase.ts';

export function coilGeometry({ job }: Problem): Geometry {
  throw new InputError(
    phrase(`kind: "${job.kind}" cannot be planned yet`, `kind: "${job.kind}" ainda não é planejado`),
  );
}
