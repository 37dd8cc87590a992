import type { Reply } from '../../electron/window/bridge.ts';
import type { Output } from '../../electron/service/api.ts';
import type { Plan } from '../../solver/model/plan.ts';

/** Fills an empty shop with the example and plans its first order, over any transport. */
export async function planExampleShop(
  transport: (name: string, input: unknown) => Promise<Reply>,
): Promise<Plan> {
  async function call<Name extends 'shop.loadExample' | 'plans.start' | 'plans.wait'>(
    name: Name,
    input: object,
  ) {
    const reply = await transport(name, input);
    if (!reply.ok) throw new Error(reply.error.en);
    return reply.value as Output<Name>;
  }
  const { orders } = await call('shop.loadExample', { language: 'en' });
  const { id } = await call('plans.start', { orders: orders.slice(0, 1), seconds: 1 });
  const [{ plan, failure }] = (await call('plans.wait', { id })).jobs;
  if (failure) throw new Error(failure.en);
  return plan!;
}
