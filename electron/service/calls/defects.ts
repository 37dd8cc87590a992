import type { Undoable } from '../../../db/types/catalogue.ts';
import type { Damage, DamagedPiece, GoodPart } from '../../../db/types/defects.ts';
import type { RackLeftover } from '../../../db/types/rack.ts';

/** These calls also accept a reserved piece. Its plan is then marked as out of date. */
export interface DefectCalls {
  /** Replaces a piece's defects. A piece of counted stock gets an id, and stays new stock. */
  'defects.mark'(input: Damage): Undoable & { piece: RackLeftover };
  /** Returns the pieces that `defects.keepGoodParts` would put on the rack, largest first. */
  'defects.goodParts'(input: Damage): GoodPart[];
  /** `keep` chooses among the good parts by their indexes. */
  'defects.keepGoodParts'(
    input: Damage & { keep?: number[]; place?: string },
  ): Undoable & { leftovers: RackLeftover[] };
  'defects.scrap'(input: { piece: DamagedPiece; reason: string }): Undoable;
}
