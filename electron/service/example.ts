import { loadExampleShop } from '../../db/example/example-shop.ts';
import { addExampleWork } from '../../db/example/work.ts';
import type { Language } from '../../solver/model/phrase.ts';
import type { Core } from './handlers/core.ts';

const PLAN_SECONDS = 0.3;

export async function loadExample(
  { shop: { store }, call }: Core,
  { language, withWork }: { language: Language; withWork?: boolean },
): Promise<{ orders: number[] }> {
  const [orders, toRelease] = store.write(() => [
    loadExampleShop(store, language),
    withWork ? addExampleWork(store, language) : [],
  ]);
  for (const order of toRelease) {
    const { id } = await call('plans.start', { orders: [order], seconds: PLAN_SECONDS });
    await call('plans.wait', { id });
    await call('plans.release', { id });
  }
  return { orders: [...orders, ...toRelease] };
}
