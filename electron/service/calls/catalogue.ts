import type { Band, Material, ShopMachine, Unsaved, MaterialDefaults } from '../../../db/types/catalogue.ts';

/** `base` is the record as the caller loaded it. With it, only the fields that differ from it are changed. */
export type Saving<Row extends { id: number }> = Unsaved<Row> & { base?: Record<string, unknown> };

/** Without `base` or `whole`, a field that the first release lacked keeps its stored value unless the record gives one. */
type Replacing<Row extends { id: number }> = Saving<Row> & { whole?: boolean };

/** The fields that can be set on several materials at once. In `leftovers`, only the given rules change. */
type SharedChanges = Partial<
  Pick<Material, 'machine' | 'unit' | 'grade' | 'density' | 'leftovers' | 'onHandAllowance'> &
    Pick<Material, 'stackBy' | 'preferAfterDays' | 'scrapAfterDays' | 'carryShare'>
>;

export interface CatalogueCalls {
  'machines.list'(): ShopMachine[];
  'machines.save'(input: Replacing<ShopMachine>): ShopMachine;
  'machines.delete'(input: { id: number }): void;
  'materials.list'(): Material[];
  'materials.usual'(input: Pick<Material, 'kind' | 'unit'>): MaterialDefaults;
  'materials.save'(input: Replacing<Material>): Material;
  /** Changes all of them or none. */
  'materials.update'(input: { ids: number[]; changes: SharedChanges }): Material[];
  /** Accepts or declines the offer to gather leftovers. Accepting also sets the default limits that a material lacks. */
  'materials.gather'(input: { ids: number[]; gather: boolean }): Material[];
  'materials.delete'(input: { id: number }): void;
  'bands.list'(): Band[];
  /** Order lines that are neither cut nor released take the new thickness. */
  'bands.save'(input: Saving<Band>): Band;
  'bands.delete'(input: { id: number }): void;
}
