// Matches each row of a file to a material of the shop.
import type { Material } from '../../../db/types/catalogue.ts';
import type { Kind } from '../../../solver/model/job.ts';
import { convertSize, sizeText } from '../../../solver/model/size-text.ts';
import { refuse } from '../read/grid.ts';
import type { Row } from '../reading.ts';
import type { MaterialChoice } from './request.ts';

/** The rows of one material and thickness. */
export interface Group {
  key: string;
  /** The material's name in the file, or empty. */
  label: string;
  /** The name that a new material would get. */
  newName: string;
  choice: MaterialChoice;
  /** The chosen material, if the shop has it. */
  material?: Material;
  name: string;
  kind: Kind;
  rows: Row[];
}

interface Known {
  materials: readonly Material[];
  chosen: ReadonlyMap<string, MaterialChoice>;
  remembered: ReadonlyMap<string, number>;
  /** The key and name for rows that name no material. They come from the file's headers and from its name. */
  unnamed: { key: string; name: string };
  /** The materials of the order being revised. Rows that name no material most likely mean one of them. */
  preferred?: readonly number[];
}

const MOST_MATERIALS = 500;
export const folded = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ').trim();
/** Other programs write "IPE 200" as IPE200, "L60x6" as L60*6, and spaces as underscores. */
const loosely = (name: string): string =>
  folded(name)
    .replace(/(?<!\d)[ _]|[ _](?!\d)/g, '')
    .replace(/[*×]/g, 'x')
    .replaceAll('_', ' ');

/** Sawn timber has a width, but it is bought in that width and cut as a bar. */
const isTimber = ({ length = 0, width = 0, thickness = 0 }: Row): boolean =>
  thickness >= 35 && width <= Math.min(250, thickness * 5) && length > width;

function kindOf(rows: readonly Row[]): Kind {
  const share = (side: 'length' | 'width'): number => rows.filter((row) => row[side]).length / rows.length;
  if (rows[0].kind) return rows[0].kind;
  return share('width') < 0.5 || rows.every(isTimber) ? 'bar' : share('length') > 0.5 ? 'panel' : 'coil';
}

/** Formats sizes for a material's name: "18 mm", "3/4 in", "45x95 mm". */
function sizesInName(sizes: readonly (number | undefined)[], { unit }: Row): string {
  const shown = unit === 'in' || unit === 'ft' ? 'in' : 'mm';
  const texts = sizes.flatMap((size) => (size ? sizeText(convertSize(size, 'mm', shown), shown, 'en') : []));
  return texts.length > 0 ? ` ${texts.join('x')} ${shown}` : '';
}

class Grouper {
  readonly #known: Known;
  readonly #byName: ReadonlyMap<string, Material>;
  readonly #byLooseName: ReadonlyMap<string, Material>;

  constructor(known: Known) {
    this.#known = known;
    this.#byName = new Map(known.materials.map((material) => [folded(material.name), material]));
    this.#byLooseName = new Map(known.materials.map((material) => [loosely(material.name), material]));
  }

  #named(name: string): Material | undefined {
    return this.#byName.get(folded(name)) ?? this.#byLooseName.get(loosely(name));
  }

  #withId(id?: number): Material | undefined {
    return this.#known.materials.find((known) => known.id === id);
  }

  #group(key: string, rows: Row[], label: string, guessed: Kind): Group {
    const { materials, chosen, remembered, unnamed } = this.#known;
    const newName = rows[0].material ? label : `${unnamed.name} ${label}`.trim();
    const ofKind = materials.filter(({ kind }) => kind === guessed);
    const inOrder = ofKind.filter(
      ({ id, thickness }) =>
        !rows[0].material &&
        this.#known.preferred?.includes(id) &&
        (rows[0].thickness ?? thickness) === thickness,
    );
    const likely =
      (inOrder.length === 1 ? inOrder[0] : undefined) ??
      this.#withId(remembered.get(key)) ??
      this.#named(newName) ??
      (!label && ofKind.length === 1 ? ofKind[0] : undefined);

    const wanted = chosen.get(key);
    const fresh = wanted && 'kind' in wanted ? wanted : { kind: guessed, name: newName };
    const material = wanted
      ? 'id' in wanted
        ? this.#withId(wanted.id)
        : this.#byName.get(folded(wanted.name))
      : likely;
    const { name, kind } = material ?? fresh;
    let free = newName;
    for (let copy = 2; this.#byName.has(folded(free)); copy++) free = `${newName} (${copy})`;
    return {
      key,
      label,
      newName: free,
      choice: material ? { id: material.id } : fresh,
      material,
      name,
      kind,
      rows,
    };
  }

  /** Boards of one name and two thicknesses are two materials, and so are bars of two widths. */
  groupsOf(key: string, rows: Row[], hasOtherThickness: boolean): Group[] {
    const [first] = rows;
    const { material: given = '', thickness } = first;
    const clashes = hasOtherThickness || (this.#named(given)?.thickness ?? thickness) !== thickness;
    const forms = thickness === undefined ? [''] : [sizesInName([thickness], first), ` ${thickness} mm`];
    const thick = forms.find((form) => this.#named(given + form)) ?? (clashes || !given ? forms[0] : '');
    const group = this.#group(key, rows, `${given}${thick}`.trim(), kindOf(rows));
    const widths = Map.groupBy(rows, ({ width }) => width);
    if (group.kind !== 'bar' || (widths.size === 1 && (group.material || !first.width))) return [group];
    return [...widths].map(([width, same]) => {
      const label = `${given}${sizesInName([thickness, width], first)}`.trim();
      return this.#group(`${key}|${width ?? ''}`, same, label, 'bar');
    });
  }
}

export function groupByMaterial(rows: readonly Row[], known: Known): Group[] {
  const spellings = new Map<string, string>();
  /** All spellings of a name map to the first one. */
  function nameOf({ material }: Row): string {
    if (!material) return known.unnamed.key;
    const loose = loosely(material);
    if (!spellings.has(loose)) spellings.set(loose, folded(material));
    return spellings.get(loose)!;
  }
  const alike = Map.groupBy(rows, (row) => `${nameOf(row)}|${row.thickness ?? ''}`);
  const check = (count: number): void => {
    if (count > MOST_MATERIALS)
      refuse('The file names more than {limit} materials. Split it into smaller files.', {
        limit: MOST_MATERIALS,
      });
  };
  check(alike.size);
  const thicknesses = Map.groupBy(alike.values(), ([first]) => nameOf(first));
  const grouper = new Grouper(known);
  const groups = [...alike].flatMap(([key, members]) =>
    grouper.groupsOf(key, members, thicknesses.get(nameOf(members[0]))!.length > 1),
  );
  check(groups.length);
  return groups;
}
