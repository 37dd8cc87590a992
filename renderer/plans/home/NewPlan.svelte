<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Play from '@lucide/svelte/icons/play';
  import { untrack } from 'svelte';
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
  import { periodName } from '../names.ts';
  import { lastAnswer, rememberAnswer, spanPeriods } from './look-ahead.ts';

  interface Props {
    orders: OrderSummary[];
    /** The ids of the orders that are ticked at first; all unless given. */
    ticked?: number[];
    onstart: (request: PlanRequest) => Promise<void>;
  }
  const { orders, ticked, onstart }: Props = $props();
  const app = useApp();
  const { t } = app;

  const leftOut = new SvelteSet(
    untrack(() => orders.flatMap(({ id }) => ((ticked?.includes(id) ?? true) ? [] : id))),
  );
  const options = $state<Omit<PlanRequest, 'orders' | 'maxOpenStacks'> & { maxOpenStacks?: number }>({});
  let starting = $state(false);
  const chosen = $derived(orders.filter(({ id }) => !leftOut.has(id)));

  const asks = $derived(spanPeriods(chosen));
  const remembered = app.query(() => lastAnswer(app));
  let answered = $state<boolean>();
  const onlyDue = $derived(answered ?? remembered.data ?? false);

  const choose = (id: number, wanted: boolean): unknown => (wanted ? leftOut.delete(id) : leftOut.add(id));

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    starting = true;
    if (asks) await app.attempt(() => rememberAnswer(app, onlyDue));
    await onstart({ ...options, ...(asks && { lookAhead: onlyDue }), orders: chosen.map(({ id }) => id) });
    starting = false;
  }
</script>

{#if orders.length === 0}
  <Empty
    icon={ClipboardList}
    title={t('Nothing to plan')}
    text={t('Every part is cut or released. Enter or import an order first.')}
  >
    <Button onclick={() => app.go('orders')}>{t('Go to Orders')}</Button>
  </Empty>
{:else}
  <form {onsubmit}>
    <div class="row head">
      <h2 class="grow">{t('New plan')}</h2>
      <Button
        type="submit"
        variant="primary"
        size="large"
        icon={Play}
        disabled={chosen.length === 0 || starting}
      >
        {t('Plan', { context: 'verb' })}
      </Button>
    </div>
    {#if asks}
      <fieldset>
        <legend>
          {t(
            'These orders are due {length, select, day {on different days} week {in different weeks} other {in different months}}. What should be cut now?',
            { length: app.settings.periodLength },
          )}
        </legend>
        <label class="row">
          <input type="radio" name="cut now" checked={!onlyDue} onchange={() => (answered = false)} />
          {t('Everything')}
        </label>
        <label class="row">
          <input type="radio" name="cut now" checked={onlyDue} onchange={() => (answered = true)} />
          {t('Only what is due, and look ahead to the rest')}
        </label>
      </fieldset>
    {/if}
    <label class="row all muted">
      <input
        type="checkbox"
        checked={chosen.length === orders.length}
        indeterminate={chosen.length > 0 && chosen.length < orders.length}
        onchange={({ currentTarget: { checked } }) => orders.forEach(({ id }) => choose(id, checked))}
      />
      <span class="grow">{t('All open orders')}</span>
      <span class="small">
        {t('{orders} of {all} chosen', { orders: chosen.length, all: orders.length })}
      </span>
    </label>
    <VirtualList role="group" aria-label={t('All open orders')} count={orders.length} rowHeight={50}>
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
              {t('{parts} to plan', {
                parts: t('{count, plural, one {# part} other {# parts}}', {
                  count: order.parts - order.done - order.released,
                }),
              })}
            </span>
          </span>
          {#if order.invalidLines > 0}<Badge tone="warn">
              {t('{lines} with errors', { lines: order.invalidLines })}
            </Badge>{/if}
          {#if order.due}
            <span class="number small">
              {app.format.date(order.due)}<br />
              <span class="muted">{t(periodName(order.period - 1, app.settings.periodLength))}</span>
            </span>
          {/if}
        </label>
      {/snippet}
    </VirtualList>
    <div class="column options">
      <div class="choices">
        <SelectField
          label={t('One stack for each')}
          bind:value={options.stackBy}
          options={[
            { value: undefined, label: t('As the material says') },
            { value: 'part', label: t('Part') },
            { value: 'assembly', label: t('Assembly') },
            { value: 'order', label: t('Order') },
          ] as const}
        />
        <NumberField
          label={t('Most open stacks')}
          placeholder={t('As the machine')}
          min={1}
          max={1000}
          whole
          bind:value={options.maxOpenStacks}
        />
        <NumberField
          label={t('Time limit')}
          placeholder={String(app.settings.planSeconds)}
          suffix="s"
          min={1}
          max={3600}
          bind:value={options.seconds}
        />
      </div>
      {#if !asks}
        <Checkbox
          label={t('Look ahead')}
          hint={t(
            'Cuts each order in the period it is due, and makes now the leftovers that later ones need.',
          )}
          bind:checked={options.lookAhead}
        />
      {/if}
      <Checkbox label={t('Use only stock on hand')} bind:checked={options.onlyOnHand} />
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
  fieldset {
    display: grid;
    gap: 4px;
    margin: 4px 16px 8px;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 4px;
    padding: 0;
    font-weight: 600;
  }
  .choices {
    display: grid;
    grid-template-columns: 1.5fr 1.35fr 0.9fr;
    gap: 10px;
  }
</style>
