// Leão's column generation (section 5.2): each column is one compartment.
import type { Band, StripClass } from '../../coil/coils.ts';
import { createProgram } from '../../lp/index.ts';
import type { Column } from '../../lp/linear-program.ts';
import { columnOf, freeStrips, rowLimits, ROWS } from './master.ts';
import { bestCompartments, type OneCoil } from './one-coil.ts';

export interface Generated {
  readonly bands: Band[];
  readonly iterations: number;
  /** The value of the linear program, which no coil exceeds; undefined if time ran out. */
  readonly relaxation?: number;
}

/** (5.13)–(5.15). A padded compartment takes its least width whatever it holds, so it has a knapsack of its own. */
function bestAt(coil: OneCoil, group: StripClass, duals: Float64Array): Band[] {
  const { values, coils, capacity } = coil;
  const net = (item: number): number => values[item] + duals[ROWS.firstItem + item];
  const most = Math.min(group.mostContent, capacity - group.loss);
  const least = group.leastSize - group.loss;
  const charged = (item: number): number => net(item) + (duals[ROWS.width] * coils.sizes[item]) / capacity;
  const full = bestCompartments(coil, group, charged, { least, most, count: 1 });
  const padded =
    group.leastContent > 0
      ? []
      : bestCompartments(coil, group, net, { least: 0, most: Math.min(most, least), count: 1 });
  return [...full, ...padded].map(({ band }) => band);
}

export function generateCompartments(coil: OneCoil): Generated {
  const { clock, capacity, values } = coil;
  // Widths are scaled by the coil and values by the most valuable strip, so that the program's tolerances suit any job.
  const scale = values.reduce((a, b) => Math.max(a, b), 0) || 1;
  const scaled = (band: Band): Column => {
    const { cost, rows, entries } = columnOf(coil, band);
    return { cost: cost / scale, rows, entries: entries.with(ROWS.width, entries[ROWS.width] / capacity) };
  };
  const limits = rowLimits(coil).with(ROWS.width, 1);
  const bands = freeStrips(coil);
  const program = createProgram(limits.length);
  try {
    limits.forEach((limit, row) => program.setRowBounds(row, -Infinity, limit));
    // An idle column keeps the program from being empty.
    program.addColumns([{ cost: 1, rows: [ROWS.width], entries: [1] }, ...bands.map(scaled)]);
    for (let iterations = 1; ; iterations++) {
      const solution = program.solve(clock);
      if (!solution) return { bands, iterations };
      const { duals, objective } = solution;
      const prices = duals.map((dual) => dual * scale);
      const entering = coil.coils.classes
        .flatMap((group) => bestAt(coil, group, prices))
        .filter((band) => {
          const { cost, rows, entries } = scaled(band);
          return rows.reduce((reduced, row, k) => reduced - duals[row] * entries[k], cost) < -1e-7;
        });
      bands.push(...entering);
      if (clock.expired) return { bands, iterations };
      if (entering.length === 0) return { bands, iterations, relaxation: -objective * scale };
      program.addColumns(entering.map(scaled));
    }
  } finally {
    program.dispose();
  }
}
