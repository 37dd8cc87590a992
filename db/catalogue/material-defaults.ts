// The defaults of a new material. Sizes are in millimetres, chosen to be round numbers in the material's unit.
import type { Kind } from '../../solver/model/job.ts';
import type { Unit } from '../../solver/model/size.ts';
import type { MaterialDefaults } from '../types/catalogue.ts';

const METRIC: Record<Kind, MaterialDefaults> = {
  bar: {
    leftovers: { min: 500, gather: true },
    carryShare: 0.03,
    machine: { kerf: 3 },
    stock: [{ length: 6000 }, { length: 12_000 }],
  },
  panel: {
    leftovers: { min: 200, minLength: 600, minArea: 300_000, maxPerSheet: 2, gather: true },
    carryShare: 0.02,
    machine: { kerf: 4 },
    stock: [
      { length: 2800, width: 2070 },
      { length: 2440, width: 1220 },
      { length: 3050, width: 1220 },
    ],
  },
  coil: {
    bore: 508,
    leftovers: { min: 100, gather: true },
    carryShare: 0.01,
    machine: { kerf: 0 },
    stock: [
      { width: 1250, weight: 10_000 },
      { width: 1500, weight: 12_000 },
    ],
  },
};

const INCH: Record<Kind, MaterialDefaults> = {
  bar: {
    leftovers: { min: 609.6, gather: true },
    carryShare: 0.03,
    machine: { kerf: 3.175 },
    stock: [{ length: 6096 }, { length: 12_192 }],
  },
  panel: {
    leftovers: { min: 203.2, minLength: 609.6, minArea: 278_709.12, maxPerSheet: 2, gather: true },
    carryShare: 0.02,
    machine: { kerf: 3.175 },
    stock: [
      { length: 2438.4, width: 1219.2 },
      { length: 3048, width: 1524 },
    ],
  },
  coil: {
    bore: 508,
    leftovers: { min: 101.6, gather: true },
    carryShare: 0.01,
    machine: { kerf: 0 },
    stock: [
      { width: 1219.2, weight: 10_000 },
      { width: 1524, weight: 12_000 },
    ],
  },
};

export const materialDefaults = (kind: Kind, unit: Unit): MaterialDefaults =>
  structuredClone((unit === 'in' ? INCH : METRIC)[kind]);
