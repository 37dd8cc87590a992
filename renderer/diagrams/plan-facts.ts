import type { PartSource } from '../../electron/service/api.ts';
import type { Bands, DrawingOptions } from './drawing.ts';

interface Known {
  material?: { grain?: boolean };
  parts?: Readonly<Record<string, Pick<PartSource, 'banding' | 'set'>>>;
}

/** The drawing options that come from the shop's data: grain, bands and matched sets. */
export function drawingFacts({
  material,
  parts = {},
}: Known): Pick<DrawingOptions, 'grain' | 'bands' | 'sets'> {
  const lines = Object.entries(parts);
  const banded = lines.map(([id, { banding }]) => [
    id,
    banding?.map((band) => band !== null) as Bands | undefined,
  ]);
  return {
    grain: material?.grain,
    bands: Object.fromEntries(banded),
    sets: Object.fromEntries(lines.flatMap(([id, { set }]) => (set?.place === 1 ? [[id, set.of]] : []))),
  };
}
