import { expect, test } from 'vitest';
import { startShop } from '../testing/shop.ts';

test('two forms that loaded the same record each save only their own change', async () => {
  const { call } = startShop();
  const saw = await call('machines.save', { name: 'Saw', kind: 'bar', rules: { kerf: 3, maxPieces: 9 } });
  await call('machines.save', { ...saw, rules: { kerf: 4 }, rates: { costPerCut: 1 }, base: saw });
  const second = { ...saw, name: 'Band saw', rules: { ...saw.rules, book: 2 }, rates: { costPerHour: 50 } };
  expect(await call('machines.save', { ...second, base: saw })).toEqual({
    ...second,
    rules: { kerf: 4, book: 2 },
    rates: { costPerCut: 1, costPerHour: 50 },
  });

  const tube = await call('materials.save', {
    name: 'Tube',
    kind: 'bar',
    unit: 'mm',
    leftovers: { min: 500 },
  });
  await call('materials.save', { ...tube, grade: 'S355', leftovers: { min: 300 }, base: tube });
  expect(
    await call('materials.save', { ...tube, leftovers: { min: 500, maxNew: 2 }, base: tube }),
  ).toMatchObject({
    grade: 'S355',
    leftovers: { min: 300, maxNew: 2 },
  });

  const size = {
    material: tube.id,
    length: 6000,
    buyable: true,
    price: { amount: 10, per: 'metre' as const },
  };
  const bars = { ...size, id: (await call('stock.save', size)).id };
  await call('stock.save', { ...bars, price: { amount: 70, per: 'piece' }, base: bars });
  expect(await call('stock.save', { ...bars, place: 'A1', base: bars })).toMatchObject({
    cost: 70,
    place: 'A1',
  });
});

test('without a base, a record is replaced, but for later fields that the caller does not mention', async () => {
  const { call } = startShop();
  const head = { name: 'Saw', kind: 'bar' as const };
  const { id } = await call('machines.save', {
    ...head,
    rules: { kerf: 3, book: 2 },
    rates: { costPerCut: 1 },
  });
  const save = async (more) => {
    const { rules, rates } = await call('machines.save', { ...head, id, rules: {}, ...more });
    return [rules, rates];
  };
  expect(await save({})).toEqual([{ book: 2 }, { costPerCut: 1 }]);
  expect(await save({ rates: { costPerHour: 9 } })).toEqual([{ book: 2 }, { costPerHour: 9 }]);
  expect(await save({ whole: true })).toEqual([{}, undefined]);
});
