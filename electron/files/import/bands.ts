// Matches each banded edge in a file to a band: the shop's band of that name, a new band, or the default band.
import type { Band } from '../../../db/types/catalogue.ts';
import type { ImportBand, ImportLine } from '../../../db/types/imports.ts';
import { numeral, phrase, type Phrase } from '../../../solver/model/phrase.ts';
import { bandSizes } from '../read/values/band-text.ts';
import { quoted, refuse } from '../read/grid.ts';
import type { Edges, Row } from '../reading.ts';
import { folded, type Group } from './groups.ts';
import type { ImportRequest } from './request.ts';

/** A band of the file, as the preview lists it. */
export interface BandUse {
  /** Empty for edges that are only ticked. */
  name: string;
  /** Absent until the planner enters it. */
  thickness?: number;
  /** The source of the thickness. */
  from: 'shop' | 'file' | 'planner';
  /** The thickness was read from the band's name, so the preview shows it to be checked. */
  inName?: boolean;
}

const MOST_BANDS = 500;

export class BandMatcher {
  readonly notes: Phrase[] = [];
  readonly #uses = new Map<string, BandUse>();
  readonly #known: ReadonlyMap<string, Band>;
  readonly #answered: ReadonlyMap<string, number>;

  constructor(known: readonly Band[], answered: ImportRequest['bands'] = []) {
    this.#known = new Map(known.map((band) => [folded(band.name), band]));
    this.#answered = new Map(answered.map(({ name, thickness }) => [folded(name), thickness]));
  }

  get uses(): BandUse[] {
    return [...this.#uses.values()];
  }

  get newBands(): ImportBand[] {
    return this.uses
      .filter(({ name, thickness, from }) => name && thickness && from !== 'shop')
      .map(({ name, thickness }) => ({ name, thickness: thickness!, width: bandSizes(name).width }));
  }

  /** The thickness entered for ticked edges. New materials take it for their default band. */
  get defaultThickness(): number | undefined {
    return this.#uses.get('')?.thickness;
  }

  #use(name: string, stated: number | null, inInches = false): BandUse {
    const key = folded(name);
    const isFromName = stated === bandSizes(name, inInches).thickness;
    let use = this.#uses.get(key);
    if (!use) {
      const known = this.#known.get(key);
      if (known) use = { name: known.name, thickness: known.thickness, from: 'shop' };
      else if (stated && isFromName)
        use = { name, thickness: this.#answered.get(key) ?? stated, from: 'file', inName: true };
      else if (stated) use = { name, thickness: stated, from: 'file' };
      else use = { name, thickness: this.#answered.get(key), from: 'planner' };
      if (this.#uses.set(key, use).size > MOST_BANDS)
        refuse('The file names more than {limit} bands. Check the meaning of its columns.', {
          limit: MOST_BANDS,
        });
      if (known && stated && stated !== known.thickness && isFromName)
        this.notes.push(
          phrase('The band {name} is {size} mm thick in this shop, whatever its name says.', {
            name: quoted(name),
            size: numeral(known.thickness),
          }),
        );
    }
    // If a thickness column gives one name two thicknesses, they are two bands.
    const differs = stated && stated !== use.thickness && !isFromName;
    return differs
      ? this.#use(
          `${name} ${stated} mm`,
          bandSizes(`${name} ${stated} mm`).thickness === stated ? stated : null,
        )
      : use;
  }

  /** A thickness of 0 means the material's default band. */
  edgesOf(
    { bands, bandNames, bandThickness, unit }: Row,
    { material }: Group,
  ): Pick<ImportLine, 'banding' | 'bandNames'> {
    if (!bands) return {};
    const hasDefault = material?.band !== undefined || material?.bandThickness !== undefined;
    const edges = bands.map((banded, edge): [number | null, string | null] => {
      const [name, stated] = [bandNames?.[edge], bandThickness?.[edge] ?? null];
      if (!banded) return [null, null];
      if (name) {
        const use = this.#use(name, stated, unit === 'in' || unit === 'ft');
        return use.thickness ? [use.thickness, use.name] : [0, null];
      }
      if (stated || hasDefault) return [stated ?? 0, null];
      const { thickness = 0 } = this.#use('', null);
      return [material ? thickness : 0, null];
    });
    return {
      banding: edges.map(([thickness]) => thickness) as Edges<number | null>,
      bandNames: edges.some(([, name]) => name)
        ? (edges.map(([, name]) => name) as Edges<string | null>)
        : undefined,
    };
  }
}
