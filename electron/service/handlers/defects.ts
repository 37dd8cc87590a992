import { z } from 'zod';
import { goodParts, keepGoodParts, markDefects, scrapDamaged } from '../../../db/defects/damage.ts';
import { describeLeftovers } from '../../../db/stock/rack.ts';
import { reads, writes } from './core.ts';
import { count, defects, id, name, optional, text } from './fields.ts';

const piece = z.union([z.strictObject({ id: name }), z.strictObject({ stock: id, lot: text.optional() })]);
const damage = z.strictObject({ piece, defects, reason: text.optional() });

export const defectHandlers = {
  'defects.mark': writes(damage, (store, input) => {
    const { operation, code } = markDefects(store, input);
    return { operation, piece: describeLeftovers(store, [code])[0] };
  }),
  'defects.goodParts': reads(damage, goodParts),
  'defects.keepGoodParts': writes(
    damage.extend(optional({ keep: z.array(count), place: text })),
    (store, input) => {
      const { operation, codes } = keepGoodParts(store, input);
      return { operation, leftovers: describeLeftovers(store, codes) };
    },
  ),
  'defects.scrap': writes(z.strictObject({ piece, reason: name }), (store, input) => ({
    operation: scrapDamaged(store, input.piece, input.reason),
  })),
};
