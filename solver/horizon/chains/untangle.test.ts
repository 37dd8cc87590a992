import { expect, test } from 'vitest';
import { Clock } from '../../engine/search/clock.ts';
import { Random } from '../../engine/search/random.ts';
import { toExact } from '../../model/size.ts';
import { chainOf } from './chain.ts';
import { ChainModel } from './model.ts';
import { untangle } from './untangle.ts';

test('two bars that are each cut in both periods become one for each period', () => {
  const model = new ChainModel({
    job: {
      format: 'offcut-job/1',
      kind: 'bar',
      stock: [{ id: 's', length: 100 }],
      parts: [1, 2].map((period) => ({ id: `p${period}`, length: 50, quantity: 2, period })),
      leftovers: {},
    },
    spares: new Set(),
  });
  const bands = [0, 1].map((at) => ({ at, span: toExact(50), pieces: [{ version: at, offset: 0 }] }));
  const tangled = [0, 1].map(() => ({ chain: chainOf(model, 0, bands, false), count: 1 }));
  const runs = untangle(model, tangled, new Random(1), new Clock(60));
  expect(runs.map(({ chain }) => chain.cuts.map(({ at }) => at)).sort()).toEqual([[0], [1]]);
});
