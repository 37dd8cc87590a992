import type { Defect, Dimensions } from '../../solver/model/job.ts';

/** A piece with an id, or one of the counted pieces of a size. Of those, the oldest is assumed unless `lot` is given. */
export type DamagedPiece = { id: string } | { stock: number; lot?: string };

export interface Damage {
  piece: DamagedPiece;
  /** All defects of the piece, in millimetres from its marked corner. */
  defects: Defect[];
  reason?: string;
}

/** A defect-free length or rectangle of a damaged piece. */
export interface GoodPart extends Dimensions {
  x: number;
  length: number;
  y?: number;
}
