<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { untrack } from 'svelte';
  import type { RackLeftover, RackQuery } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import type { Paged } from '../../app/paged.svelte.ts';
  import PagedTable, { type TableColumn } from '../../ui/PagedTable.svelte';
  import { outlineOf, sizeInWords, type Catalogue } from '../catalogue.ts';
  import LotName from '../lots/LotName.svelte';
  import PieceDrawing from './PieceDrawing.svelte';

  interface Props {
    rows: Paged<RackLeftover, unknown>;
    catalogue: Catalogue;
    filter: RackQuery;
    /** Absent where nothing can be done to the pieces. */
    ticked?: Set<string>;
    sorting: Pick<RackQuery, 'sort' | 'descending'>;
    openId: string | undefined;
  }
  let { rows, catalogue, filter, ticked, sorting = $bindable(), openId = $bindable() }: Props = $props();
  const app = useApp();
  const { t } = app;

  const columns: TableColumn<NonNullable<RackQuery['sort']>>[] = $derived([
    {
      label: filter.coils ? t('Coil number') : t('Id', { context: 'on the rack' }),
      track: filter.coils ? '140px' : '104px',
      sort: 'id',
    },
    { label: t('Material'), track: 'minmax(60px, 2fr)', sort: 'material' },
    ...(filter.coils
      ? ([
          { label: t('Width'), track: '96px', numeric: true, sort: 'size' },
          { label: t('Weight'), track: '96px', numeric: true, sort: 'weight' },
        ] as const)
      : ([
          { label: t('Size'), track: 'minmax(150px, 1.4fr)', numeric: true, sort: 'size' },
          { label: t('To scale'), track: '96px' },
        ] as const)),
    { label: t('Place'), track: 'minmax(40px, 1fr)', sort: 'place' },

    { label: t('Age'), track: '66px', numeric: true, sort: 'age' },
    // The side panel of an open leftover shows these values and needs their space.
    ...(openId
      ? []
      : [
          { label: t('Worth'), track: '100px', numeric: true },
          {
            label: filter.coils ? t('Heat') : t('Lot or heat'),
            track: 'minmax(164px, 1fr)',
            sort: 'lot' as const,
          },
        ]),
  ]);

  let table: { rewind(): void };
  $effect(() => {
    void [filter, sorting];
    untrack(() => table.rewind());
  });

  const tick = ({ id }: RackLeftover): unknown => ticked?.delete(id) || ticked?.add(id);
</script>

<PagedTable
  bind:this={table}
  bind:sorting
  label={t('Rack')}
  {rows}
  {columns}
  rowHeight={filter.coils ? 34 : 44}
  isCurrent={({ id }) => id === openId}
  onpick={({ id }) => (openId = id)}
  ontick={tick}
>
  {#snippet cells(piece)}
    <div role="gridcell" class="row">
      {#if ticked}
        <input
          type="checkbox"
          tabindex="-1"
          aria-label="{t('Select')} {piece.id}"
          checked={ticked.has(piece.id)}
          onclick={(event) => (event.stopPropagation(), tick(piece))}
        />
      {/if}
      <strong class="clip">{piece.id}</strong>
      {#if piece.reservedBy}
        {@const reserved = t('Reserved for plan {plan}', { plan: piece.reservedBy })}
        <span class="row lock" role="img" title={reserved} aria-label={reserved}><Lock /></span>
      {/if}
    </div>
    <div role="gridcell" class="clip">
      <p class="clip">{piece.materialName}</p>
      {#if !filter.coils && (piece.master || piece.defects)}
        {@const count = piece.defects?.length}
        <p class="clip small muted">
          {[
            piece.master && t('New stock'),
            count && t('{count, plural, one {# defect} other {# defects}}', { count }),
          ]
            .filter(Boolean)
            .join(' · ')}
        </p>
      {/if}
    </div>
    {#if filter.coils}
      <div role="gridcell" class="number">{sizeInWords(app, catalogue.materials, piece)}</div>
      <div role="gridcell" class="number">{app.format.weight(piece.weight ?? 0)}</div>
    {:else}
      <div role="gridcell" class="number clip">
        {sizeInWords(app, catalogue.materials, piece)}
        {#if piece.weight}<span class="muted">· {app.format.weight(piece.weight)}</span>{/if}
      </div>
      <div role="gridcell">
        <PieceDrawing {piece} outline={outlineOf(catalogue.stock, piece)} width={88} height={38} />
      </div>{/if}
    <div role="gridcell" class="clip">{piece.place}</div>

    <div role="gridcell" class="number muted">
      {piece.ageDays === 0
        ? t('today')
        : t('{count, plural, one {# day} other {# days}}', { count: piece.ageDays })}
    </div>
    {#if !openId}<div role="gridcell" class="number">
        {piece.worth === undefined ? '' : app.format.money(piece.worth)}
      </div>
      <div role="gridcell" class="clip muted"><LotName {...piece} /></div>{/if}
  {/snippet}
</PagedTable>

<style>
  .lock {
    color: var(--accent);
  }
  .lock :global(svg) {
    width: 13px;
  }
</style>
