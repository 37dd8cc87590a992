// From a file to what the shop then holds, and to the sizes that would be cut.
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openStore } from '../../../db/file/open.ts';
import { applyImport } from '../../../db/imports/index.ts';
import { listMaterials } from '../../../db/catalogue/materials.ts';
import { listOrders } from '../../../db/orders/orders.ts';
import { searchRack } from '../../../db/stock/rack.ts';
import { dstvText } from '../../files/testing/steel.ts';
import { scratchFile, startShop } from '../testing/shop.ts';

const file = (content: string | Uint8Array, more = {}) => ({
  target: 'orders' as const,
  name: 'list.csv',
  data: Buffer.from(content).toString('base64'),
  ...more,
});

function shop() {
  const { call, plan } = startShop();
  const linesOf = async (request) => {
    const { orders } = await call('import.commit', request);
    return (await call('orders.get', { id: orders[0] })).lines;
  };
  return { call, plan, linesOf };
}

const KITCHEN =
  'Unit,Part,Length,Width,Qty,Material,Edge L1,Edge L2,Edge W1,Edge W2,Remark\n' +
  'U1,Flap,600,400,2,Ash 19,Ash 2mm,Ash 2mm,Ash 2mm,Ash 2mm,lift\n' +
  'U1,Floor,560,500,1,Grey 18,ABS 22x0.8,,,,\n' +
  'U2,Rail,560,80,2,Grey 18,Grey tape,,,Grey tape,';

test('each band takes off its own thickness, and one without a thickness is asked about once', async () => {
  const { call, linesOf } = shop();
  const { bands } = await call('import.preview', file(KITCHEN));
  expect(bands.map(({ name, thickness }) => [name, thickness])).toEqual([
    ['Ash 2mm', 2],
    ['ABS 22x0.8', 0.8],
    ['Grey tape', undefined],
  ]);

  const lines = await linesOf(file(KITCHEN, { bands: [{ name: 'Grey tape', thickness: 0.4 }] }));
  expect(lines.map(({ part }) => [part.length, part.width])).toEqual([
    [596, 396],
    [560, 499.2],
    [559.6, 79.6],
  ]);
  expect(lines[0].cells).toMatchObject({ assembly: 'U1', note: 'lift', bandW2: 'Ash 2mm' });
  expect(await call('bands.list')).toMatchObject([
    { thickness: 0.8, width: 22 },
    { thickness: 2 },
    { thickness: 0.4 },
  ]);
  expect((await call('import.preview', file(KITCHEN.replaceAll('Grey tape', 'GREY TAPE')))).bands[2]).toEqual(
    { name: 'Grey tape', thickness: 0.4, from: 'shop' },
  );
});

test('a size to cut stays one, whatever is milled off before banding', async () => {
  const { call, linesOf } = shop();
  const { id: machine } = await call('machines.save', {
    name: 'Beam saw',
    kind: 'panel',
    rules: {},
    milling: 0.5,
  });
  await call('materials.save', { name: 'Oak', kind: 'panel', unit: 'mm', machine });
  const [{ part }] = await linesOf(
    file('Name;Cut length;Cut width;Qty;Material;Edge W1\nLid;500;300;1;Oak;ABS 2mm'),
  );
  expect(part).toMatchObject({ length: 500, width: 300, finished: { length: 501.5, width: 300 } });
});

test('new materials come ready to plan: a size that fits, a machine, leftovers and a weight', async () => {
  const { call, plan } = shop();
  const list =
    'Section,Grade,Mark,Qty,Length,kg/m\nIPE200,S235JR,b1,2,5000,22.4\nIPE200,S355J2,b2,1,7500,22.4\nL60*6,S235JR,w1,4,1400,5.42';
  const { groups } = await call('import.preview', file(list, { setups: [] }));
  expect(groups.map(({ name, setup }) => [name, setup.stock.length])).toEqual([
    ['IPE200 S235JR', 6000],
    ['IPE200 S355J2', 12_000],
    ['L60*6 S235JR', 6000],
  ]);

  const setups = [{ key: groups[2].key, setup: { length: 6500, cost: 41 } }];
  const { orders, operation } = await call(
    'import.commit',
    file(list, { setups, machines: [{ kind: 'bar', kerf: 2 }] }),
  );
  expect((await call('materials.list'))[0]).toMatchObject({
    grade: 'S235JR',
    kgPerMetre: 22.4,
    section: { height: 200 },
    leftovers: { gather: true },
  });
  const { jobs } = await call('plans.get', { id: (await plan({ orders })).id });
  expect(jobs.map(({ job, plan }) => [job.machine.kerf, job.stock[0].length, plan.status])).toEqual([
    [2, 6000, 'optimal'],
    [2, 12_000, 'optimal'],
    [2, 6500, 'optimal'],
  ]);
  // The same section, as another program writes it.
  expect(
    (await call('import.preview', file('Profile,Length,Qty\nL 60x6 S235JR,500,1'))).rows[0].material,
  ).toBe('L60*6 S235JR');

  await call('undo', { operation });
  expect([await call('materials.list'), await call('machines.list')]).toEqual([[], []]);
});

test('timber of two widths is two materials, and an inch list makes inch materials', async () => {
  const { call } = shop();
  const names = async (list: string) =>
    (await call('import.preview', file(list))).groups.map(
      ({ name, kind, setup }) => `${name}, ${kind}, ${setup.unit}`,
    );
  expect(
    await names('Name;Length;Width;Thickness;Qty;Material\nStud;2400;95;45;8;C24\nJoist;3600;195;45;4;C24'),
  ).toEqual(['C24 45x95 mm, bar, mm', 'C24 45x195 mm, bar, mm']);
  expect(
    await names('Name,Length (in),Width (in),Thickness,Qty,Material\nA,30,20,3/4,1,Ply\nB,30,20,1/4,1,Ply'),
  ).toEqual(['Ply 3/4 in, panel, in', 'Ply 1/4 in, panel, in']);
});

test('mitres keep their planes and signs, also in a shop that calls square 90', async () => {
  const { call, linesOf } = shop();
  await call('settings.update', { squareAngle: 90 });
  const parts = { 'a.nc1': [-30, 45, 0, 0], 'b.nc1': [0, 0, 20, 0] };
  const files = Object.entries(parts).map(([name, cuts]) => [
    name,
    Buffer.from(dstvText({ mark: name[0], length: 1500, cuts })),
  ]);
  const lines = await linesOf(file(zipSync(Object.fromEntries(files))));
  expect(lines.map(({ part }) => [part.angles, part.sideAngles])).toEqual([
    [[30, -45], undefined],
    [undefined, [-20, 0]],
  ]);

  const frame = 'Material;Length;Qty;Angle 1;Angle 2\nSash 7;900;2;45;45';
  const [{ key, setup }] = (await call('import.preview', file(frame))).groups;
  expect(setup).toMatchObject({ asksHeight: true, section: undefined });
  const [{ part }] = await linesOf(file(frame, { setups: [{ key, setup: { height: 70 } }] }));
  expect(part).toMatchObject({ angles: [45, -45], meanLength: 830 });
});

test('coils come in one by one with all that the list says, and strips by weight', async () => {
  const { call, linesOf } = shop();
  const coils =
    'Coil;Heat;Grade;Thickness;Width;Weight (t);Price per tonne;Bay;Supplier\nK-1;H1;DC01;1,5;1252;18,4;710;2;Nordwerk\nK-2;H2;DC01;1,5;1252;21;;3;\nK-3;H2;DC01;2;1000;8;;3;';
  expect((await call('import.preview', file(coils))).isStock).toBe(true);
  const asStock = (text) => call('import.preview', file(text, { target: 'stock' }));
  expect((await asStock(coils)).isOrders).toBeUndefined();
  expect((await asStock('Customer;Grade;Width;Weight\nDucts;DC01;204;9000')).isOrders).toBe(true);
  await call('import.commit', file(coils, { target: 'stock' }));
  expect((await call('rack.list', { coils: true, sort: 'id' })).rows).toMatchObject([
    {
      id: 'K-1',
      lot: 'H1',
      width: 1252,
      weight: 18_400,
      pricePerTonne: 710,
      place: '2',
      supplier: 'Nordwerk',
      materialName: 'DC01 1.5 mm',
    },
    { id: 'K-2', weight: 21_000 },
    { id: 'K-3', materialName: 'DC01 2 mm' },
  ]);
  await expect(call('import.commit', file(coils.replace('K-1', 'K-9'), { target: 'stock' }))).rejects.toThrow(
    'K-2',
  );
  expect((await call('rack.list', { coils: true })).total).toBe(3);

  const lines = await linesOf(
    file('Grade;Thickness;Width;Weight;Tolerance\nDC01;1,5;120;12 t;-2/+5%\nDC01;2;85;4000 lb;'),
  );
  expect(lines.map(({ part }) => part.window)).toEqual([
    [11_760, 12_600],
    [1814.369, 1995.806],
  ]);
});

test('an import that fills the disk leaves nothing, and can be repeated', () => {
  const store = openStore(scratchFile(), { create: true });
  const batch = {
    fileName: 'a',
    fingerprint: 'a',
    orders: [{ lines: [{ material: 'Rod', length: 100, quantity: 1 }] }],
    leftovers: [{ material: 'Rod', length: 500, quantity: 2000 }],
  };
  const holds = () => [listOrders(store, {}).total, searchRack(store, {}).total, listMaterials(store).length];
  store.database.pragma(`max_page_count = ${store.number('PRAGMA page_count') + 40}`);
  expect(() => applyImport(store, batch, 'en')).toThrow(/full/);
  expect(holds()).toEqual([0, 0, 0]);
  store.database.pragma('max_page_count = 1000000');
  applyImport(store, batch, 'en');
  expect(holds()).toEqual([1, 2000, 1]);
  store.close();
});

test('a changed list is offered as a revision, applied in one step, and undone', async () => {
  const { call } = shop();
  const first = 'Mark;Length;Qty;Note\nb1;1200;4;urgent\nb2;900;2;\nb3;700;6;\nb4;650;1;';
  const [order] = (await call('import.commit', file(first))).orders;
  const lines = async () =>
    (await call('orders.get', { id: order })).lines.map(({ cells }) =>
      [cells.mark, cells.length, cells.quantity, cells.note].join(),
    );
  const before = await lines();
  const second = {
    ...file('Mark;Length;Qty;Note\nb1;1200;4;\nb2;950;2;\nb3;700;6;\nb5;300;8;'),
    name: 'list rev B.csv',
  };
  expect((await call('import.preview', second)).offers).toEqual([{ id: order, reference: 'list' }]);
  expect(
    (await call('import.preview', { ...file('Mark;Length;Qty\nc1;5;1\nc2;6;1\nc3;7;1'), name: 'other' }))
      .offers,
  ).toEqual([]);

  const revising = { ...second, revises: { order } };
  const { revised } = await call('import.preview', revising);
  expect(revised.revision.changes.map(({ type }) => type)).toEqual(['changed', 'changed', 'new', 'gone']);
  const { operation, orders } = await call('import.commit', revising);
  expect([orders, await lines()]).toEqual([[order], ['b1,1200,4,', 'b2,950,2,', 'b3,700,6,', 'b5,300,8,']]);
  expect([(await call('orders.list', {})).total, (await call('materials.list')).length]).toEqual([1, 1]);
  await call('undo', { operation });
  expect(await lines()).toEqual(before);
});

test('a revision that names no material leaves each line its own', async () => {
  const { call } = shop();
  const first = file('Mark,Length,Qty,Material\nb1,1200,4,Tube\nb2,900,2,Angle', { setups: [] });
  const [order] = (await call('import.commit', first)).orders;
  const second = file('Mark,Length,Qty\nb1,1250,4\nb3,300,1\nb2,900,2', { revises: { order }, setups: [] });
  const { revised, groups } = await call('import.preview', second);
  expect([groups, revised.revision.changes.map(({ columns }) => columns)]).toEqual([[], [['length'], []]]);
  await call('import.commit', second);
  const { lines } = await call('orders.get', { id: order });
  expect(lines.map(({ cells }) => `${cells.mark} ${cells.material}`)).toEqual([
    'b1 Tube',
    'b3 Tube',
    'b2 Angle',
  ]);
  expect(await call('materials.list')).toHaveLength(2);
});

test('a new material takes its grain from its parts, its weight from its name, and a price per tonne', async () => {
  const { call } = shop();
  await call('import.commit', file('Length,Width,Qty,Material,Grain\n700,400,1,Oak,yes', { setups: [] }));
  const beam = file('Section,Length,Qty\nW8x31,3000,1', { byTonne: true });
  const [{ key }] = (await call('import.preview', beam)).groups;
  await call('import.commit', { ...beam, setups: [{ key, setup: { cost: 1000 } }] });
  expect(await call('materials.list')).toMatchObject([{ grain: true }, { kgPerMetre: 46.13 }]);
  expect((await call('stock.list', {}))[1].cost).toBeCloseTo(6 * 46.13);
});
