<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Play from '@lucide/svelte/icons/play';
  import { SvelteSet } from 'svelte/reactivity';
  import type { OrderSummary, PlanRequest } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Empty from '../../ui/Empty.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import { orderName } from '../cutting.ts';
  import { messages as shared } from '../messages.ts';
  import { messages } from './messages.ts';

  const { orders, onstart }: { orders: OrderSummary[]; onstart: (request: PlanRequest) => Promise<void> } =
    $props();
  const app = useApp();
  const { t } = app;

  const leftOut = new SvelteSet<number>();
  const options = $state<Omit<PlanRequest, 'orders' | 'maxOpenStacks'> & { maxOpenStacks?: number }>({});
  let starting = $state(false);
  const chosen = $derived(orders.filter(({ id }) => !leftOut.has(id)));

  const choose = (id: number, wanted: boolean): unknown => (wanted ? leftOut.delete(id) : leftOut.add(id));

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    starting = true;
    await onstart({ ...options, orders: chosen.map(({ id }) => id) });
    starting = false;
  }
</script>

{#if orders.length === 0}
  <Empty icon={ClipboardList} title={t(messages.noOrders)} text={t(messages.noOrdersText)}>
    <Button onclick={() => app.go('orders')}>{t(messages.toOrders)}</Button>
  </Empty>
{:else}
  <form {onsubmit}>
    <div class="row head">
      <h2 class="grow">{t(messages.newPlan)}</h2>
      <Button
        type="submit"
        variant="primary"
        size="large"
        icon={Play}
        disabled={chosen.length === 0 || starting}
      >
        {t(messages.plan)}
      </Button>
    </div>
    <label class="row all muted">
      <input
        type="checkbox"
        checked={chosen.length === orders.length}
        indeterminate={chosen.length > 0 && chosen.length < orders.length}
        onchange={({ currentTarget: { checked } }) => orders.forEach(({ id }) => choose(id, checked))}
      />
      <span class="grow">{t(messages.all)}</span>
      <span class="small">{t(messages.chosen(chosen.length, orders.length))}</span>
    </label>
    <VirtualList role="group" aria-label={t(messages.all)} count={orders.length} rowHeight={50}>
      {#snippet row(at)}
        {@const order = orders[at]}
        <label class="row order">
          <input
            type="checkbox"
            checked={!leftOut.has(order.id)}
            onchange={({ currentTarget }) => choose(order.id, currentTarget.checked)}
          />
          <span class="grow">
            <strong class="clip">{orderName(order)}</strong>
            <span class="muted small">
              {t(messages.toPlan(t(shared.partCount(order.parts - order.done - order.released))))}
            </span>
          </span>
          {#if order.invalidLines > 0}<Badge tone="warn">
              {t(messages.withErrors(order.invalidLines))}
            </Badge>{/if}
          {#if order.due}
            <span class="number small">
              {app.format.date(order.due)}<br />
              <span class="muted">{t(shared.period(order.period - 1, app.settings.periodLength))}</span>
            </span>
          {/if}
        </label>
      {/snippet}
    </VirtualList>
    <div class="column options">
      <div class="choices">
        <SelectField
          label={t(messages.stackBy)}
          bind:value={options.stackBy}
          options={[
            { value: undefined, label: t(messages.asMaterial) },
            { value: 'part', label: t(messages.part) },
            { value: 'order', label: t(messages.order) },
          ] as const}
        />
        <NumberField
          label={t(messages.limit)}
          placeholder={t(messages.asMachine)}
          min={1}
          max={1000}
          whole
          bind:value={options.maxOpenStacks}
        />
        <NumberField
          label={t(messages.seconds)}
          placeholder={String(app.settings.planSeconds)}
          suffix="s"
          min={1}
          max={3600}
          bind:value={options.seconds}
        />
      </div>
      <Checkbox
        label={t(messages.lookAhead)}
        hint={t(messages.lookAheadHint)}
        bind:checked={options.lookAhead}
      />
    </div>
  </form>
{/if}

<style>
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .head {
    padding: 12px 16px 4px;
  }
  .all,
  .order {
    gap: 12px;
    padding: 0 16px;
    border-bottom: 1px solid var(--line);
    cursor: pointer;
  }
  .all {
    flex: none;
    height: 36px;
  }
  .order:hover {
    background: var(--hover);
  }
  strong {
    display: block;
  }
  .options {
    padding: 14px 16px 16px;
    border-top: 1px solid var(--line);
  }
  .choices {
    display: grid;
    grid-template-columns: 1.5fr 1.35fr 0.9fr;
    gap: 10px;
  }
</style>
