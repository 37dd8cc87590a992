<script lang="ts">
  import type { OrderSummary, PlanRequest } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import Async from '../../ui/Async.svelte';
  import Screen from '../../ui/Screen.svelte';
  import { lastAnswer, spanPeriods } from './look-ahead.ts';
  import NewPlan from './NewPlan.svelte';
  import PlanList from './PlanList.svelte';

  const app = useApp();
  const PAGE = 200;

  async function ordersToPlan(): Promise<OrderSummary[]> {
    const rows: OrderSummary[] = [];
    for (let total = 1, offset = 0; offset < total; offset += PAGE) {
      const page = await app.call('orders.list', { state: 'open', offset, limit: PAGE });
      total = page.total;
      rows.push(...page.rows);
    }
    return rows.filter(({ parts, done, released, hold }) => !hold && parts > done + released);
  }
  const orders = app.query(ordersToPlan);
  /** The address names the orders that the form ticks, because this screen may start afresh when the address changes. */
  const named = $derived(app.route.params.orders);
  const ticked = $derived(named?.split(',').map(Number));

  const start = (request: PlanRequest, replace = false): Promise<void> =>
    app.attempt(async () => app.go(`plans/${(await app.call('plans.start', request)).id}`, { replace }));

  async function startAtOnce(chosen: number[] | undefined): Promise<void> {
    // Change the address first, so that Back or a reload does not start a second plan.
    app.go(chosen ? `plans?orders=${chosen}` : 'plans', { replace: true });
    const open = await ordersToPlan();
    const ids = chosen ?? open.map(({ id }) => id);
    if (ids.length === 0) return;
    if (!spanPeriods(open.filter(({ id }) => ids.includes(id)))) return start({ orders: ids }, true);
    const lookAhead = await lastAnswer(app);
    // If the planner has never answered, the form stays in view and asks.
    if (lookAhead !== undefined) await start({ orders: ids, lookAhead }, true);
  }

  $effect(() => {
    if (app.route.path[0] === 'new') void app.attempt(() => startAtOnce(ticked));
  });
</script>

<Screen title={app.t('Plans')} flush>
  <div class="home">
    <section class="card new">
      <Async query={orders}>
        {#snippet children(rows)}
          {#key named}<NewPlan orders={rows} {ticked} onstart={start} />{/key}
        {/snippet}
      </Async>
    </section>
    <PlanList />
  </div>
</Screen>

<style>
  .home {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(380px, min(44%, 560px)) minmax(0, 1fr);
    gap: 20px;
    min-height: 0;
    padding: 20px;
  }
  .new {
    display: flex;
    flex-direction: column;
    padding: 0;
    overflow: hidden;
  }
</style>
