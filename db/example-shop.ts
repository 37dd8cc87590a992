// A small shop that cuts all three kinds, for a newcomer to try things on.
import type { Machine } from '../solver/model/job.ts';
import { translate, type Language } from '../solver/model/phrase.ts';
import { addDays } from './calendar.ts';
import { findMachine, saveMachine } from './machines.ts';
import { saveMaterial } from './materials.ts';
import { saveLines } from './orders/lines.ts';
import { createOrder } from './orders/orders.ts';
import { outlook } from './periods.ts';
import { refuse } from './refusal.ts';
import { getSettings, saveSettings } from './settings.ts';
import { expectDelivery } from './stock/deliveries.ts';
import { beginOperation } from './stock/ledger.ts';
import { addLeftovers } from './stock/leftovers.ts';
import { saveStock } from './stock/new-stock.ts';
import type { Store } from './store.ts';
import type { Material, Unsaved } from './types/catalogue.ts';
import type { Cells } from './types/orders.ts';

type Translate = (message: string) => string;
type Materials = Record<'tube' | 'angle' | 'white' | 'oak' | 'steel', Material>;

export const shopIsEmpty = (store: Store): boolean =>
  !store.number(
    'SELECT EXISTS (SELECT 1 FROM materials WHERE NOT deleted) OR EXISTS (SELECT 1 FROM orders WHERE NOT deleted)',
  );

function addMaterials(store: Store, t: Translate): Materials {
  const machine = (name: string, kind: Material['kind'], rules: Machine): number =>
    (findMachine(store, name) ?? saveMachine(store, { name, kind, rules })).id;
  const add = (material: Omit<Unsaved<Material>, 'unit'>): Material =>
    saveMaterial(store, { unit: 'mm', scrapAfterDays: 180, ...material });
  const bar = {
    kind: 'bar',
    machine: machine(t('Band saw'), 'bar', { kerf: 2, trim: [10, 0] }),
    leftovers: { min: 500 },
  } as const;
  const panelSaw = machine(t('Panel saw'), 'panel', { kerf: 4, trim: 10, stages: 3 });
  const panel = {
    kind: 'panel',
    machine: panelSaw,
    thickness: 18,
    bandThickness: 1,
    leftovers: { min: 300 },
  } as const;
  const rolled = { minWidth: 150, maxWidth: 460, loss: 12, maxStrips: 8 };
  return {
    tube: add({ ...bar, name: t('Steel tube 40 × 40') }),
    angle: add({ ...bar, name: t('Steel angle 30 × 3') }),
    white: add({ ...panel, name: t('White MDF 18') }),
    oak: add({ ...panel, name: t('Oak veneer 18'), grain: true }),
    steel: add({
      name: t('Steel coil SAE 1008'),
      kind: 'coil',
      machine: machine(t('Slitter'), 'coil', { trim: 6, maxPieces: 10 }),
      thickness: 2,
      leftovers: { min: 150 },
      classes: [
        { id: t('Thin'), thickness: 0.9, cost: 45, ...rolled },
        { id: t('Medium'), thickness: 1.2, cost: 35, ...rolled },
      ],
    }),
  };
}

function addStock(store: Store, { tube, angle, white, oak, steel }: Materials, t: Translate): void {
  const sizes = [
    { material: tube.id, length: 6000, cost: 62, onHand: 24, place: 'A1', lot: 'H-2291' },
    { material: tube.id, length: 7500, cost: 76, onHand: 4, place: 'A2', lot: 'H-2304', buyable: false },
    { material: angle.id, length: 6000, cost: 28, onHand: 6, place: 'A3', lot: 'H-1877' },
    { material: white.id, length: 2750, width: 1830, cost: 58, onHand: 12, place: 'B1', lot: 'W-512' },
    { material: oak.id, length: 2440, width: 1220, cost: 84, onHand: 3, place: 'B2', lot: 'K-108' },
    { material: steel.id, width: 1200, cost: 9600, weight: 12_000, onHand: 4, place: 'C1', lot: 'C-77120' },
    { material: steel.id, width: 1000, cost: 8100, weight: 10_000, onHand: 2, place: 'C2', lot: 'C-77164' },
  ].map((size) => saveStock(store, { buyable: true, ...size }));
  const supplier = t('Example Steel Supply');
  expectDelivery(store, { stock: sizes[1].id, quantity: 10, day: outlook(store).span(2).starts, supplier });

  const operation = beginOperation(store, 'stock');
  for (const { age, ...leftover } of [
    { material: tube.id, length: 2310, place: 'R1', lot: 'H-2140', age: 21 },
    { material: tube.id, length: 1480, place: 'R1', lot: 'H-2140', age: 48 },
    { material: tube.id, length: 560, place: 'R1', lot: 'H-1966', age: 205 },
    { material: angle.id, length: 1900, place: 'R2', lot: 'H-1877', age: 12 },
    { material: white.id, length: 1320, width: 760, place: 'R3', lot: 'W-498', age: 16 },
    { material: oak.id, length: 1100, width: 620, place: 'R3', lot: 'K-101', age: 33 },
    { material: steel.id, width: 310, weight: 3100, place: 'C3', lot: 'C-76981', age: 27 },
  ])
    addLeftovers(store, operation, { ...leftover, since: addDays(store.today(), -age) });
}

function exampleOrders(
  { tube, angle, white, oak, steel }: Materials,
  t: Translate,
): [customer: string, ahead: number, lines: Cells[]][] {
  const bar = ({ name: material }: Material, name: string, length: number, quantity: number): Cells => ({
    name,
    material,
    length: `${length}`,
    quantity: `${quantity}`,
  });
  const panel = (
    material: Material,
    name: string,
    length: number,
    width: number,
    quantity: number,
    bands: Cells = {},
  ): Cells => ({
    ...bar(material, name, length, quantity),
    width: `${width}`,
    ...bands,
  });
  const strip = (name: string, width: number, rest: Cells): Cells => ({
    name,
    material: steel.name,
    width: `${width}`,
    ...rest,
  });
  const [front, allRound] = [{ bandL1: 'x' }, { bandL1: 'x', bandL2: 'x', bandW1: 'x', bandW2: 'x' }];
  const [thin, medium] = steel.classes!.map(({ id }) => id);
  return [
    [
      t('Example Gates'),
      1,
      [
        bar(tube, t('Post'), 1450, 12),
        bar(tube, t('Top rail'), 2200, 6),
        bar(tube, t('Brace'), 930, 10),
        bar(tube, t('Spacer'), 385, 16),
        bar(angle, t('Stop'), 1780, 6),
        bar(angle, t('Bracket'), 420, 14),
      ],
    ],
    [
      t('Example Kitchens'),
      1,
      [
        panel(white, t('Side'), 720, 560, 12, front),
        panel(white, t('Bottom'), 764, 560, 6, front),
        panel(white, t('Shelf'), 762, 500, 6, front),
        panel(white, t('Rail'), 764, 100, 12),
        panel(oak, t('Door'), 715, 396, 10, allRound),
        panel(oak, t('Drawer front'), 796, 176, 4, allRound),
      ],
    ],
    [
      t('Example Tube Mill'),
      1,
      [
        strip(t('Tube 25'), 78, { class: thin, quantity: '10' }),
        strip(t('Tube 32'), 99, { class: thin, weight: '7900' }),
        strip(t('Tube 40'), 124, { class: medium, quantity: '6' }),
        strip(t('Channel'), 185, { quantity: '6' }),
      ],
    ],
    [
      t('Example Shelving'),
      2,
      [
        bar(tube, t('Upright'), 1980, 8),
        bar(tube, t('Beam'), 1450, 8),
        bar(tube, t('Tie'), 610, 12),
        panel(white, t('Shelf board'), 1440, 600, 4, front),
      ],
    ],
    [
      t('Example Workshops'),
      3,
      [
        bar(tube, t('Bench leg'), 860, 12),
        bar(tube, t('Bench frame'), 1720, 6),
        bar(angle, t('Runner'), 640, 12),
      ],
    ],
  ];
}

/** Returns its orders. */
export function loadExampleShop(store: Store, language: Language): number[] {
  if (!shopIsEmpty(store)) refuse('The example goes into an empty shop only. Open a new shop file for it.');
  const t: Translate = (message) => translate(language, message);
  if (getSettings(store).shopName === '') saveSettings(store, { shopName: t('Example shop') });
  const materials = addMaterials(store, t);
  addStock(store, materials, t);
  return exampleOrders(materials, t).map(([customer, ahead, lines], at) => {
    const head = {
      reference: String(1001 + at),
      customer,
      due: outlook(store).span(ahead).ends,
      unit: 'mm',
    } as const;
    const id = createOrder(store, head, language);
    saveLines(store, id, { lines: lines.map((cells) => ({ cells })) });
    return id;
  });
}
