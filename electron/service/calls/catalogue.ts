import type { Material, ShopMachine, Unsaved } from '../../../db/types/catalogue.ts';

export interface CatalogueCalls {
  'machines.list'(): ShopMachine[];
  'machines.save'(input: Unsaved<ShopMachine>): ShopMachine;
  'machines.delete'(input: { id: number }): void;
  'materials.list'(): Material[];
  /** Replaces the whole record. */
  'materials.save'(input: Unsaved<Material>): Material;
  'materials.delete'(input: { id: number }): void;
}
