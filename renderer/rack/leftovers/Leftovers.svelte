<!-- The pieces that have an id of their own: leftovers, or master coils. -->
<script lang="ts">
  import PackageSearch from '@lucide/svelte/icons/package-search';
  import Plus from '@lucide/svelte/icons/plus';
  import Tags from '@lucide/svelte/icons/tags';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Warehouse from '@lucide/svelte/icons/warehouse';
  import { SvelteSet } from 'svelte/reactivity';
  import type { RackLeftover, RackQuery } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import { Paged } from '../../app/paged.svelte.ts';
  import Async from '../../ui/Async.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Notice from '../../ui/Notice.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { Catalogue } from '../catalogue.ts';
  import { idsMatching, reportMissing, scrap } from './leftover-actions.ts';
  import LeftoverFilters from './LeftoverFilters.svelte';
  import LeftoverStory from './LeftoverStory.svelte';
  import LeftoverTable from './LeftoverTable.svelte';
  import ReviewDialog from '../review/ReviewDialog.svelte';

  interface Props {
    catalogue: Catalogue;
    material: number | undefined;
    coils?: boolean;
    onadd: () => void;
  }
  let { catalogue, material = $bindable(), coils, onadd }: Props = $props();
  const app = useApp();
  const { t } = app;

  let filters: LeftoverFilters;
  let chosen = $state.raw<RackQuery>({ period: Number(app.route.params.period) || undefined });
  let sorting = $state.raw<Pick<RackQuery, 'sort' | 'descending'>>({});
  let openId = $derived<string | undefined>(app.route.params.id);
  let labelling = $state.raw<string[]>();
  let movingTo = $state<string>();

  const filter: RackQuery = $derived({ ...chosen, material, coils });
  // The result records whether it was filtered, so that an old result is never mistaken for an empty rack.
  const rows = new Paged<
    RackLeftover,
    { worth: number; weight: number; newPieces?: number; filtered: boolean }
  >(app, async (paging) => ({
    filtered: Object.values({ ...chosen, material }).some(Boolean),
    ...(await app.call('rack.list', { ...filter, ...sorting, ...paging })),
  }));
  /** A larger rack takes a moment to review, so that waits until it is asked for. */
  const MOST_REVIEWED_UNASKED = 2000;
  const canReview = $derived(!coils && !chosen.period);
  const isSmall = $derived(
    rows.query.data?.filtered === false && rows.query.data.total <= MOST_REVIEWED_UNASKED,
  );
  const unlikely = app.query(async () => (canReview && isSmall ? app.call('rack.review', {}) : null));
  let reviewing = $state(false);

  // Each new filter starts with nothing ticked, so that no piece out of sight is scrapped.
  const ticked = $derived.by(() => (void filter, new SvelteSet<string>()));

  async function tickAll(): Promise<void> {
    const into = ticked;
    for (const id of (await app.attempt(() => idsMatching(app, filter))) ?? []) into.add(id);
  }

  async function withTicked(action: typeof scrap): Promise<void> {
    await action(app, [...ticked]);
    ticked.clear();
  }

  function showAll(): void {
    material = undefined;
    filters.clear();
  }

  app.onCommand('print', () => {
    if (ticked.size === 0 && !openId) return false;
    labelling = ticked.size > 0 ? [...ticked] : [openId!];
  });
</script>

<LeftoverFilters
  bind:this={filters}
  bind:chosen
  bind:material
  {catalogue}
  {coils}
  onfound={(id) => (openId = id)}
/>
<div class="split">
  <div class="list">
    {#if unlikely.data?.total}
      <div class="notice">
        <Notice tone="warn">
          {t(
            '{count, plural, one {# leftover is unlikely to be used, and is proposed for scrap.} other {# leftovers are unlikely to be used, and are proposed for scrap.}}',
            { count: unlikely.data.total },
          )}
          {#snippet actions()}
            <Button size="small" onclick={() => (reviewing = true)}>{t('Review')}</Button>
          {/snippet}
        </Notice>
      </div>
    {/if}
    <Async query={rows.query}>
      {#snippet children({ total, worth, weight, newPieces = 0, filtered })}
        {#if total > 0}
          <LeftoverTable
            {rows}
            {catalogue}
            {filter}
            ticked={chosen.period ? undefined : ticked}
            bind:sorting
            bind:openId
          />
          <div class="row foot">
            {#if ticked.size > 0}
              <strong>
                {t('{count, plural, one {# selected} other {# selected}}', { count: ticked.size })}
              </strong>
              <Button size="small" icon={Tags} onclick={() => (labelling = [...ticked])}>
                {t('Print labels')}
              </Button>
              <Button size="small" onclick={() => (movingTo = '')}>{t('Move…')}</Button>
              <Button size="small" onclick={() => withTicked(reportMissing)}>{t('Report missing')}</Button>
              <Button size="small" variant="danger" icon={Trash2} onclick={() => withTicked(scrap)}>
                {t('Scrap')}
              </Button>
              <span class="grow"></span>
              <Button size="small" variant="quiet" onclick={() => ticked.clear()}>
                {t('Clear')}
              </Button>
            {:else}
              <span class="grow muted" role="status">
                {coils
                  ? `${t('{count, plural, one {# coil} other {# coils}}', { count: total })}, ${app.format.tonnes(weight)}`
                  : t('{count, plural, one {# leftover} other {# leftovers}}', {
                      count: total - newPieces,
                    })}{newPieces > 0
                  ? `, ${t('{count, plural, one {# new piece} other {# new pieces}}', { count: newPieces })}`
                  : ''}{worth > 0 ? `, ${t('worth {money}', { money: app.format.money(worth) })}` : ''}
              </span>
            {/if}
            {#if canReview && ticked.size === 0}
              <Button size="small" variant="quiet" onclick={() => (reviewing = true)}>
                {t('Review the rack…')}
              </Button>
            {/if}
            {#if !chosen.period && ticked.size < total}
              <Button size="small" variant="quiet" onclick={tickAll}>{t('Select all')}</Button>
            {/if}
          </div>
        {:else if filtered}
          <Empty
            icon={PackageSearch}
            title={t('Nothing matches')}
            text={chosen.fits && t('Try another size, or look at the whole rack.')}
          >
            <Button onclick={showAll}>{t('Show the whole rack')}</Button>
          </Empty>
        {:else if coils}
          <Empty
            icon={Warehouse}
            title={t('No coils in stock')}
            text={t('Receive each coil with its number, heat, width and weight, or import your stock list.')}
          >
            <Button variant="primary" icon={Plus} onclick={onadd}>{t('Receive coils')}</Button>
          </Empty>
        {:else}
          <Empty
            icon={Warehouse}
            title={t('No leftovers on the rack')}
            text={t(
              'Book a plan as cut and its leftovers come here, ready for the next order. Add those that you have already.',
            )}
          >
            <Button variant="primary" icon={Plus} onclick={onadd}>{t('Add a leftover')}</Button>
          </Empty>
        {/if}
      {/snippet}
    </Async>
  </div>
  {#if openId}<LeftoverStory bind:id={openId} {catalogue} onlabel={(id) => (labelling = [id])} />{/if}
</div>

{#if reviewing}<ReviewDialog
    materials={catalogue.materials}
    {material}
    onclose={() => (reviewing = false)}
  />{/if}
{#if movingTo !== undefined}
  <Dialog
    title={t('{count, plural, one {Move # piece} other {Move # pieces}}', { count: ticked.size })}
    width={340}
    onsubmit={() => app.call('rack.move', { ids: [...ticked], place: movingTo ?? '' })}
    onclose={() => (movingTo = undefined)}
  >
    <TextField label={t('Place')} bind:value={movingTo} />
  </Dialog>
{/if}
{#if labelling}
  {#await import('../../print/PrintDialog.svelte') then { default: PrintDialog }}
    <PrintDialog subject={{ type: 'leftovers', ids: labelling }} onclose={() => (labelling = undefined)} />
  {/await}
{/if}

<style>
  .split,
  .list {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .list {
    flex-direction: column;
  }
  .notice {
    padding: 8px 20px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .foot {
    flex: none;
    height: 38px;
    padding: 0 12px 0 20px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
