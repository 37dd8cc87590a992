<!-- One leftover or coil: what it is, where it came from, and what has happened to it. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Route from '@lucide/svelte/icons/route';
  import Weight from '@lucide/svelte/icons/weight';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Tag from '@lucide/svelte/icons/tag';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import type { RackLeftover } from '../../../electron/service/api.ts';
  import { defectPlaces } from '../../../solver/describe/defect-places.ts';
  import { useApp } from '../../app/context.ts';
  import Async from '../../ui/Async.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import { materialOf, outlineOf, sizeInWords, stockSizeInWords, type Catalogue } from '../catalogue.ts';
  import DefectsDialog from '../defects/DefectsDialog.svelte';
  import { reportMissing, scrap } from './leftover-actions.ts';
  import LeftoverDialog from './LeftoverDialog.svelte';
  import CorrectLotDialog from '../lots/CorrectLotDialog.svelte';
  import { causeInWords, lotInWords } from '../names.ts';
  import PieceDrawing from './PieceDrawing.svelte';
  import TraceDialog from '../lots/TraceDialog.svelte';
  import WeighDialog from '../coils/WeighDialog.svelte';

  interface Props {
    id: string | undefined;
    catalogue: Catalogue;
    onlabel: (id: string) => void;
  }
  let { id = $bindable(), catalogue, onlabel }: Props = $props();
  const app = useApp();
  const { t } = app;

  const story = app.query(() => (id ? app.call('rack.find', { id }) : undefined));
  let editing = $state.raw<RackLeftover>();
  let marking = $state.raw<RackLeftover>();
  let weighing = $state.raw<RackLeftover>();
  let correcting = $state.raw<RackLeftover>();
  let tracing = $state<string>();

  const facts = (piece: RackLeftover): [string, string | undefined][] => [
    [t('Material'), piece.materialName],
    [t('Size'), sizeInWords(app, catalogue.materials, piece)],
    [
      t('Defects'),
      defectPlaces(piece.defects, app.formatStored(materialOf(catalogue.materials, piece)?.unit).size, '\n'),
    ],
    [t('Weight'), piece.weight ? app.format.weight(piece.weight) : undefined],
    [t('Place'), piece.place],
    [t('Lot or heat'), lotInWords(app, piece)],
    [t('Supplier'), piece.supplier],
    [
      t('Price per tonne'),
      piece.pricePerTonne === undefined ? undefined : app.format.money(piece.pricePerTonne),
    ],
    [
      t('Age'),
      `${piece.ageDays === 0 ? t('today') : t('{count, plural, one {# day} other {# days}}', { count: piece.ageDays })} · ${app.format.date(piece.since)}`,
    ],
    [t('Worth'), piece.worth === undefined ? undefined : app.format.money(piece.worth)],
  ];
</script>

{#snippet relative(piece: RackLeftover, own = false)}
  <li class:own>
    {#if own}<strong>{piece.id}</strong>{:else}<button onclick={() => (id = piece.id)}>
        {piece.id}
      </button>{/if}
    {stockSizeInWords(app, catalogue.materials, piece)}
    <p class="muted small">
      {app.format.date(piece.since)}
      {#if piece.plan}· <a href="#/plans/{piece.plan}">{t('Plan {id}', { id: piece.plan })}</a>{/if}
    </p>
  </li>
{/snippet}

<aside class="column" aria-label={id}>
  <div class="row">
    <h2 class="grow clip">{id}</h2>
    <Button variant="quiet" icon={X} label={t('Close')} onclick={() => (id = undefined)} />
  </div>
  <Async query={story}>
    {#snippet children(found)}
      {#if !found}
        <p>{t('No leftover has the id {id}', { id: id ?? '' })}</p>
      {:else}
        {@const {
          leftover: piece,
          ancestors,
          children: offspring,
          delivery,
          movements,
          finished = [],
        } = found}
        <PieceDrawing {piece} outline={outlineOf(catalogue.stock, piece)} width={268} height={120} />
        <dl class="facts">
          {#each facts(piece).filter(([, value]) => value) as [name, value] (name)}
            <dt class="muted">{name}</dt>
            <dd>{value}</dd>
          {/each}
        </dl>
        {#if piece.reservedBy}<a href="#/plans/{piece.reservedBy}">
            {t('Reserved for plan {plan}', { plan: piece.reservedBy })}
          </a>{/if}
        <div class="row" style:flex-wrap="wrap">
          {#if piece.onRack}
            <Button icon={Pencil} onclick={() => (editing = piece)}>{t('Edit')}</Button>
            <Button variant="danger" icon={Trash2} onclick={() => scrap(app, [piece.id])}>
              {t('Scrap')}
            </Button>
            <Menu
              items={[
                { label: t('Print its label'), icon: Tag, onselect: () => onlabel(piece.id) },
                ...(piece.kind === 'coil'
                  ? [{ label: t('Weigh again…'), icon: Weight, onselect: () => (weighing = piece) }]
                  : []),
                { label: t('Report missing'), icon: SearchX, onselect: () => reportMissing(app, [piece.id]) },
              ]}
            />
          {:else}
            <Badge tone="warn">{t('No longer on the rack')}</Badge>
          {/if}
        </div>
        <div class="row" style:flex-wrap="wrap">
          {#if piece.lot}
            <Button size="small" variant="quiet" icon={Route} onclick={() => (tracing = piece.lot)}>
              {t('Where {lot} went', { lot: piece.lot })}
            </Button>
          {/if}
          {#if piece.onRack && piece.kind !== 'coil'}
            <Button size="small" variant="quiet" onclick={() => (marking = piece)}>{t('Defects…')}</Button>
          {/if}
          <Button size="small" variant="quiet" onclick={() => (correcting = piece)}>
            {t('Correct the lot…')}
          </Button>
        </div>

        <h3>{t('Where it came from')}</h3>
        <ol>
          <li>
            {#if delivery}
              {t('New stock')}, {sizeInWords(app, catalogue.materials, delivery)}
              <p class="muted small">
                {[app.format.date(delivery.day), delivery.supplier, delivery.lot].filter(Boolean).join(' · ')}
              </p>
            {:else if (ancestors.at(-1) ?? piece).master}
              {(ancestors.at(-1) ?? piece).supplier ?? t('New stock')}
            {:else}
              {(ancestors.at(-1) ?? piece).plan ? t('New stock') : t('Put on the rack by hand')}
            {/if}
          </li>
          {#each ancestors.toReversed() as ancestor (ancestor.id)}{@render relative(ancestor)}{/each}
          {@render relative(piece, true)}
          {#each offspring as child (child.id)}{@render relative(child)}{/each}
        </ol>

        {#if finished.length > 0}
          <h3>{t('Finished coils')}</h3>
          <dl class="small">
            {#each finished as coil (coil.id)}
              <dt class="muted">{coil.id}</dt>
              <dd>
                {stockSizeInWords(app, catalogue.materials, { ...coil, material: piece.material })}
                {#if coil.spoiled}<Badge tone="bad">{t('spoiled')}</Badge>{/if}
              </dd>
            {/each}
          </dl>
        {/if}

        <h3>{t('What happened')}</h3>
        <dl class="small">
          {#each movements as movement (movement.id)}
            <dt class="muted">{app.format.date(movement.at)}</dt>
            <dd>
              {t(causeInWords(movement))}
              {#if movement.damage}· {movement.damage}{/if}
              {#if piece.kind === 'coil' && movement.weight && movement.quantity}· {movement.quantity < 0
                  ? '−'
                  : '+'}{app.format.weight(movement.weight)}{/if}
              {#if movement.plan}· <a href="#/plans/{movement.plan}">
                  {t('Plan {id}', { id: movement.plan })}
                </a>{/if}
            </dd>
          {/each}
        </dl>
      {/if}
    {/snippet}
  </Async>
</aside>

{#if marking}<DefectsDialog
    materials={catalogue.materials}
    of={marking}
    onclose={() => (marking = undefined)}
  />{/if}
{#if weighing}<WeighDialog piece={weighing} onclose={() => (weighing = undefined)} />{/if}
{#if correcting}
  <CorrectLotDialog
    subject={{ of: { piece: correcting.id }, lot: correcting.lot }}
    onclose={() => (correcting = undefined)}
  />
{/if}
{#if tracing}<TraceDialog lot={tracing} onclose={() => (tracing = undefined)} />{/if}
{#if editing}
  <LeftoverDialog materials={catalogue.materials} piece={editing} onclose={() => (editing = undefined)} />
{/if}

<style>
  aside {
    flex: none;
    width: 310px;
    padding: 8px 12px 16px 18px;
    overflow: auto;
    border-left: 1px solid var(--line);
    background: var(--surface);
  }
  aside > :global(*) {
    flex: none;
  }
  h3 {
    margin: 4px 0 -4px;
  }
  dl {
    display: grid;
    grid-template-columns: 100px 1fr;
    gap: 3px 8px;
    overflow-wrap: anywhere;
  }
  .facts {
    white-space: pre-line;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    padding: 0 0 8px 20px;
  }
  li::before,
  li:not(:last-child)::after {
    content: '';
    position: absolute;
  }
  li::before {
    top: 5px;
    left: 0;
    width: 10px;
    height: 10px;
    border: 2px solid var(--line-strong);
    border-radius: 50%;
  }
  li::after {
    inset: 17px auto -3px 4px;
    width: 2px;
    background: var(--line);
  }
  .own::before {
    border-color: var(--good);
    background: var(--good);
  }
  li button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-decoration: underline;
    cursor: pointer;
  }
</style>
