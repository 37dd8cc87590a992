// Small shops for the tests of plans, made through the service's own calls.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Call = (name: string, input?: unknown) => Promise<any>;

const RULES = {
  bar: { kerf: 3, trim: [10, 0] },
  panel: { kerf: 4, trim: 10 },
  coil: { trim: 5 },
};

const STOCK = {
  bar: { length: 6000, cost: 60 },
  panel: { length: 2750, width: 1830, cost: 80 },
  coil: { width: 1200, cost: 9000, weight: 12_000 },
};

/** A material with a machine, one size of stock, and leftovers from 300 mm. */
export async function addMaterial(
  call: Call,
  name: string,
  kind: keyof typeof RULES,
  more: object = {},
  size: object = STOCK[kind],
): Promise<number> {
  const machine = await call('machines.save', { name: `Machine for ${name}`, kind, rules: RULES[kind] });
  const record = { name, kind, unit: 'mm', machine: machine.id, leftovers: { min: 300 }, ...more };
  const { id } = await call('materials.save', record);
  await call('stock.save', { material: id, ...size, buyable: true, onHand: 20 });
  return id;
}

/** An order of one material. Each line is its name, its size such as 720x560, its quantity, and any other cells. */
export async function addOrder(
  call: Call,
  material: string,
  lines: [name: string, size: string | number, quantity: number, cells?: object][],
  head: object = {},
): Promise<number> {
  const { kind } = (await call('materials.list')).find(({ name }: { name: string }) => name === material);
  const cells = lines.map(([name, size, quantity, more]) => {
    const [first, second] = String(size).split('x');
    const sizes = kind === 'coil' ? { width: first } : { length: first, width: second };
    return { name, material, ...sizes, quantity: String(quantity), ...more };
  });
  return (await call('orders.create', { customer: 'Example Works', ...head, lines: cells })).id;
}

/** Plans orders to the end, and answers with the draft. The limit is generous, as a small job ends once it is proven. */
export async function draftOf(call: Call, orders: number[], request: object = {}) {
  const { id } = await call('plans.start', { orders, seconds: 30, ...request });
  return call('plans.wait', { id });
}
