// Which material of the shop each row of a file belongs to.
import type { Material } from '../../../db/types/catalogue.ts';
import type { Kind } from '../../../solver/model/job.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { InputError } from '../../../solver/model/input-error.ts';
import type { Row } from '../../files/reading.ts';
import type { MaterialChoice } from './import-request.ts';

/** The rows of one material and thickness. */
export interface Group {
  key: string;
  /** What the file calls it; empty if nothing. */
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
  /** Stands for the material of rows that name none: the file's headers, and its name. */
  unnamed: { key: string; name: string };
}

const MOST_MATERIALS = 500;
const folded = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ').trim();

function kindOf(rows: readonly Row[]): Kind {
  const share = (side: 'length' | 'width'): number => rows.filter((row) => row[side]).length / rows.length;
  return rows[0].kind ?? (share('width') < 0.5 ? 'bar' : share('length') > 0.5 ? 'panel' : 'coil');
}

export function groupByMaterial(
  rows: readonly Row[],
  { materials, chosen, remembered, unnamed }: Known,
): Group[] {
  const groups = Map.groupBy(
    rows,
    (row) => `${row.material ? folded(row.material) : unnamed.key}|${row.thickness ?? ''}`,
  );
  if (groups.size > MOST_MATERIALS)
    throw new InputError(
      phrase('The file names more than {limit} materials. Split it into smaller files.', {
        limit: MOST_MATERIALS,
      }),
    );
  const named = (name: string): Material | undefined =>
    materials.find((known) => folded(known.name) === folded(name));
  const withId = (id?: number): Material | undefined => materials.find((known) => known.id === id);
  const thicknesses = Map.groupBy(groups.values(), ([{ material = '' }]) => folded(material));

  return [...groups].map(([key, members]) => {
    const { material: given = '', thickness } = members[0];
    const guessed = kindOf(members);
    // Boards of one name and two thicknesses are two materials.
    const clashes =
      thicknesses.get(folded(given))!.length > 1 || (named(given)?.thickness ?? thickness) !== thickness;
    const thick = thickness === undefined ? '' : ` ${thickness} mm`;
    const label = `${given}${clashes || named(given + thick) ? thick : ''}`.trim();
    const newName = given ? label : `${unnamed.name} ${label}`.trim();
    const ofKind = materials.filter(({ kind }) => kind === guessed);
    const likely =
      withId(remembered.get(key)) ??
      named(newName) ??
      (!label && ofKind.length === 1 ? ofKind[0] : undefined);

    const wanted = chosen.get(key);
    const fresh = wanted && 'kind' in wanted ? wanted : { kind: guessed, name: newName };
    const material = wanted ? ('id' in wanted ? withId(wanted.id) : named(wanted.name)) : likely;
    const { name, kind } = material ?? fresh;
    let free = newName;
    for (let copy = 2; named(free); copy++) free = `${newName} (${copy})`;
    return {
      key,
      label,
      newName: free,
      choice: material ? { id: material.id } : fresh,
      material,
      name,
      kind,
      rows: members,
    };
  });
}
