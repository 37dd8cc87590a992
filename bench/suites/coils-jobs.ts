import type { Random } from '../../solver/engine/search/random.ts';
import type { CoilClass, Job, Part } from '../../solver/model/job.ts';

const COMPARTMENT = { minWidth: 154, maxWidth: 456, loss: 4 };

/** A job of Leão's class `number`, from 1 to 16 (section 4.4 and table 4.1): the most value from one coil. */
export function leaoJob(number: number, random: Random): Job {
  /** Each bit of the class's number chooses the small or the medium range of one figure. */
  const draw = (bit: number, small: [number, number], medium: [number, number]): number =>
    random.between(...((number - 1) & bit ? medium : small));
  const parts: Part[] = [];
  const addStrips = (count: number, group?: string): void => {
    while (count-- > 0) {
      const width = random.between(20, 444);
      const [value, quantity] = [width + random.between(0, width), draw(1, [1, 3], [4, 15])];
      parts.push({ id: `p${parts.length + 1}`, width, value, quantity, class: group });
    }
  };
  // Her K counts the free strips as a class.
  const classes = Array.from({ length: draw(8, [3, 10], [11, 20]) - 1 }, (_, at): CoilClass => {
    addStrips(draw(4, [1, 6], [7, 15]), `c${at + 1}`);
    return { id: `c${at + 1}`, ...COMPARTMENT, cost: random.between(1, 100), pad: false };
  });
  addStrips(draw(2, [1, 7], [8, 20]));
  const stock = [{ id: 'coil', width: 1200, quantity: 1 }];
  return { format: 'offcut-job/1', kind: 'coil', stock, classes, parts, objective: { type: 'value' } };
}

/** Strip orders for two master widths, with knife limits. Strip widths are multiples of `step`. */
export function stripOrders(classCount: number, stripsPerClass: number, step: number, random: Random): Job {
  const classes = Array.from({ length: classCount }, (_, at): CoilClass => {
    return { id: `c${at + 1}`, ...COMPARTMENT, cost: random.between(5, 30), maxStrips: 8 };
  });
  const parts = [...classes, undefined].flatMap((rule) =>
    Array.from({ length: stripsPerClass }, (_, at): Part => {
      const width = Number((step * random.between(20 / step, 300 / step)).toFixed(6));
      return {
        id: `${rule?.id ?? 'free'}-${at + 1}`,
        width,
        quantity: random.between(4, 40),
        class: rule?.id,
      };
    }),
  );
  const stock = [
    { id: 'wide', width: 1200 },
    { id: 'narrow', width: 1000, quantity: 20 },
  ];
  return { format: 'offcut-job/1', kind: 'coil', stock, classes, parts, machine: { trim: 6, maxPieces: 7 } };
}

/** Coils of 6 to 24 t, and orders within 5% of what some plan makes of half of them, so that a whole plan exists. */
export function weighedOrders(coils: number, orders: number, random: Random): Job {
  const trim = 5;
  const stock = Array.from({ length: coils }, (_, at) => {
    const [width, weight] = [
      [1000, 1250, 1500][random.below(3)] + random.below(8),
      10 * random.between(600, 2400),
    ];
    return { id: `C${at + 1}`, width, weight, quantity: 1, cost: 0.75 * weight };
  });
  const widths = Array.from({ length: orders }, () => random.between(40, 420));
  const weights = widths.map(() => 0);
  for (const { width, weight } of stock.slice(0, coils / 2)) {
    for (let room = width - 2 * trim, tries = 0; tries < 12; tries++) {
      const order = random.below(orders);
      if (widths[order] > room) continue;
      room -= widths[order];
      weights[order] += (weight * widths[order]) / width;
    }
  }
  const parts = widths.flatMap((width, at): Part[] =>
    weights[at] > 0
      ? [
          {
            id: `p${at + 1}`,
            width,
            quantity: 0,
            weight: [Math.floor(0.95 * weights[at]), Math.ceil(1.05 * weights[at])],
          },
        ]
      : [],
  );
  const rules = {
    machine: { trim, maxPieces: 16, setupCost: 50 },
    leftovers: { min: 120, credit: 0.7, cost: 30 },
  };
  return { format: 'offcut-job/1', kind: 'coil', stock: random.shuffle(stock), parts, ...rules };
}
