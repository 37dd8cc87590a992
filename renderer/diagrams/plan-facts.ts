import type { PartSource } from '../../electron/service/api.ts';
import type { Bands, DrawingOptions } from './drawing.ts';

interface Known {
  material?: { grain?: boolean };
  parts?: Readonly<Record<string, Pick<PartSource, 'banding' | 'set'>>>;
}

/** What a shop's plan adds to the drawings of its job. */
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
