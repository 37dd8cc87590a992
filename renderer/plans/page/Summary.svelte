<!-- Beside the patterns: what to fetch or buy, what goes to the rack, and the parts. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { pickList } from '../../../solver/describe/index.ts';
  import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import PurchaseDialog from '../../buying/PurchaseDialog.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import { orderName, type Cutting } from '../cutting.ts';
  import type { Edit, OpenPlan } from '../open-plan.svelte.ts';
  import PartList from './PartList.svelte';
  import ShortList from './ShortList.svelte';

  interface Props {
    open: OpenPlan;
    cutting: Cutting;
    mayEdit: boolean;
    focus?: string;
    onfind: (part: string) => void;
  }
  const { open, cutting, mayEdit, focus, onfind }: Props = $props();
  const app = useApp();
  const { t } = app;
  const { job, plan, format, periods } = $derived(cutting);

  let buying = $state(false);

  const edit = (change: Edit): Promise<void> => app.attempt(() => open.edit(change));
  const now = $derived(plan.patterns.filter(({ period = 1 }) => period === 1));
  const uncut = $derived(
    now.map((pattern, at) => ({ ...pattern, count: pattern.count - (cutting.cut[at] ?? 0) })),
  );
  const isDone = $derived(cutting.closed);
  const toFetch = $derived(
    (isDone ? now.map((pattern, at) => ({ ...pattern, count: cutting.cut[at] ?? 0 })) : uncut).filter(
      ({ count }) => count > 0,
    ),
  );
  const forNow = (title: Phrase): string => (periods.length > 1 ? `${t(title)} · ${periods[0]}` : t(title));
  const needs = $derived(new Map(isDone ? [] : cutting.needs.map((need) => [need.stock, need])));
  const ruledOut = $derived(job.stock.filter(({ id }) => cutting.ruledOut.includes(id)));
  const planned = $derived(
    isDone
      ? []
      : toFetch.flatMap(({ leftovers = [], count }) => leftovers.map((leftover) => ({ ...leftover, count }))),
  );
  const stored = $derived(app.formatStored(cutting.material.unit));
  // The cost shares come from the stored plan, which is out of date during a search.
  const shares = $derived(
    cutting.state === 'planning' ? [] : (cutting.firstPeriodShares ?? cutting.shares ?? []),
  );
  const work = $derived.by(() => {
    const { cycles = 0, fenceChanges = 0, swings = 0, turns = 0 } = cutting.work ?? {};
    const counts: [string, number][] = [
      [t('Cycles'), (job.machine?.book ?? 1) > 1 ? cycles : 0],
      [job.kind === 'bar' ? t('Changes of the stop') : t('Fence changes'), fenceChanges],
      [t('Swings of the saw'), swings],
      [t('Turns'), turns],
    ];
    const shown = counts.filter(([, count]) => count > 0);
    // A plain saw has only stop changes, and those are already shown under the number of cuts.
    return job.kind === 'bar' && shown.length < 2 ? [] : shown;
  });
</script>

<aside class="column" aria-label={t('Stock, leftovers and parts')}>
  <ShortList title={forNow(isDone ? phrase('Stock cut') : phrase('Fetch'))} items={pickList(job, toFetch)}>
    {#snippet row({ stock, count })}
      {@const { name, place, weight } = cutting.stockFacts(stock)}
      {@const { toBuy, expected } = needs.get(stock.id) ?? {}}
      {@const slit = cutting.stock[stock.id]?.slit?.join(', ')}
      {@const details = [name ?? slit, weight && format.weight(weight), place].filter(Boolean).join(' · ')}
      <span class="row grow piece">
        <span class="number"><strong>{count} ×</strong> {format.dimensions(stock)}</span>
        <span class="grow muted small">{details}</span>
        {#if expected}<Badge>{t('{count} expected', { count: expected })}</Badge>{/if}
        {#if toBuy}<Badge tone="warn">{t('buy {count}', { count: toBuy })}</Badge>{/if}
      </span>
      {#if name && mayEdit}
        <Button
          variant="quiet"
          size="small"
          icon={Ban}
          label={t('Rule out {id}', { id: name })}
          onclick={() => edit({ type: 'ruleOut', stock: stock.id, out: true })}
        />
      {/if}
    {/snippet}
  </ShortList>
  {#if cutting.state !== 'planning' && cutting.reservedBy.length > 0}
    <p class="muted small">
      {t('Stock on hand is reserved for:')}
      {#each cutting.reservedBy as id, at (id)}{at > 0 ? ', ' : ''}<a href="#/plans/{id}">
          {t('Plan {id}', { id })}
        </a>{/each}
    </p>
  {/if}
  {#if cutting.state !== 'planning' && cutting.needs.some(({ toBuy }) => toBuy)}
    <div>
      <Button size="small" icon={ShoppingCart} onclick={() => (buying = true)}>{t('Purchase list…')}</Button>
    </div>
  {/if}
  {#if cutting.leftoversOmitted > 0}<p class="muted small">
      {t('{count} more leftovers on the rack were not considered.', { count: cutting.leftoversOmitted })}
    </p>{/if}

  <ShortList title={t('Ruled out')} items={ruledOut}>
    {#snippet row(stock)}
      {@const name = cutting.stockFacts(stock).name ?? stock.id}
      <s class="muted number">{format.dimensions(stock)}</s>
      <span class="grow muted small clip">{name}</span>
      {#if mayEdit}
        <Button
          variant="quiet"
          size="small"
          icon={RotateCcw}
          label={t('Allow {id} again', { id: name })}
          onclick={() => edit({ type: 'ruleOut', stock: stock.id, out: false })}
        />
      {/if}
    {/snippet}
  </ShortList>

  <ShortList title={forNow(phrase('To the rack'))} items={[...cutting.made, ...planned]}>
    {#snippet row(leftover)}
      {#if 'planned' in leftover}
        <strong class="number">{leftover.id}</strong>
        <span class="number">{stored.dimensions(leftover)}</span>
        <span class="grow muted small clip">{leftover.place}</span>
      {:else}
        {@const size = format.dimensions(leftover)}
        <span class="grow"><strong>{leftover.count} ×</strong> {size}</span>
        {#if mayEdit}
          <Button
            variant="quiet"
            size="small"
            icon={Trash2}
            label={t('Do not keep {size}', { size })}
            onclick={() => edit({ type: 'scrapLeftover', leftover: leftover.id })}
          />
        {/if}
      {/if}
    {/snippet}
  </ShortList>

  <ShortList title={t('Edge band')} items={cutting.bands}>
    {#snippet row({ name, thickness, metres, cost })}
      <strong class="number">{stored.amount('bar', 1000 * metres)}</strong>
      <span class="grow muted clip" title={name}>
        {name ?? `${stored.fineSize(thickness)} ${stored.unitName}`}
      </span>
      {#if cost !== undefined}<span class="number small">{format.money(cost)}</span>{/if}
    {/snippet}
  </ShortList>

  <ShortList title={t('Cost by order')} items={shares.length > 1 ? shares : []}>
    {#snippet row({ order, share, cost })}
      {@const name = orderName(open.detail!.orders.find(({ id }) => id === order)!)}
      <span class="grow clip" title={name}>{name}</span>
      <span class="number small muted">{format.percent(share)}</span>
      <span class="number">{format.money(cost)}</span>
    {/snippet}
  </ShortList>

  <ShortList title={t('Work at the saw')} items={work}>
    {#snippet row([label, count])}
      <span class="grow clip">{label}</span>
      <span class="number">{format.number(count)}</span>
    {/snippet}
  </ShortList>

  <PartList {cutting} {focus} {onfind} />
</aside>
{#if buying}<PurchaseDialog plan={open.id} onclose={() => (buying = false)} />{/if}

<style>
  .piece {
    flex-wrap: wrap;
    gap: 0 6px;
  }
  .piece > .grow {
    flex-basis: auto;
  }
  aside {
    flex: none;
    gap: 14px;
    width: clamp(250px, 21vw, 360px);
    padding: 14px 14px 14px 16px;
    overflow: auto;
    border-left: 1px solid var(--line);
    background: var(--surface);
  }
</style>
