<!-- At the saw: the piece of stock for a pattern turns out to be damaged. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { DamagedPiece, RackLeftover } from '../../../electron/service/api.ts';
  import { defectPlaces } from '../../../solver/describe/defect-places.ts';
  import type { Stock } from '../../../solver/model/job.ts';
  import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
  import { convertSize } from '../../../solver/model/size-text.ts';
  import { useApp } from '../../app/context.ts';
  import type { Cutting } from '../../plans/cutting.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import TextField from '../../ui/TextField.svelte';
  import StockLotChoice from '../lots/StockLotChoice.svelte';
  import DefectFields, { defectsOf, type DefectRow } from './DefectFields.svelte';
  import { followDamage } from './follow-damage.ts';

  interface Props {
    plan: number;
    cutting: Cutting;
    /** The entry of the job's stock that is to be cut. */
    entry: Stock;
    onclose: () => void;
  }
  const props: Props = $props();
  const { plan, cutting, entry, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;
  const { stock, leftover: id } = cutting.stock[entry.id];
  const { unit } = cutting.material;
  const format = app.formatStored(unit);
  const stored = (size?: number): number | undefined =>
    size && convertSize(size, cutting.job.unit ?? 'mm', 'mm');

  let action = $state<'mark' | 'keep' | 'scrap'>('mark');
  let rows = $state<DefectRow[]>([{}]);
  let onRack = $state.raw<RackLeftover>();
  let lot = $state<string>();
  let reason = $state('');
  let place = $state('');

  // The rack may know of defects that the plan does not.
  void app.attempt(async () => {
    onRack = id === undefined ? undefined : (await app.call('rack.find', { id }))?.leftover;
    rows.unshift(...(onRack?.defects ?? []));
  });

  const size = $derived(onRack ?? { length: stored(entry.length), width: stored(entry.width) });
  const piece: DamagedPiece = $derived(id === undefined ? { stock: stock!, lot } : { id });
  const damage = $derived({ piece, defects: $state.snapshot(defectsOf(rows)) });
  // A defect that is still being typed gives no good parts.
  const found = app.query(async () =>
    action === 'keep' && damage.defects.length > 0
      ? app.call('defects.goodParts', damage).catch(() => undefined)
      : undefined,
  );
  const goodParts = $derived(found.data ?? []);
  const unticked = $derived.by(() => (void damage.defects, new SvelteSet<number>()));

  async function record(): Promise<{ operation: number; done: Phrase }> {
    if (action === 'scrap')
      return {
        ...(await app.call('defects.scrap', { piece, reason })),
        done: phrase('The piece is scrapped.'),
      };
    if (action === 'mark') {
      const { operation, piece: marked } = await app.call('defects.mark', { ...damage, reason });
      return { operation, done: phrase('The damaged piece is on the rack as {id}.', { id: marked.id }) };
    }
    const { operation, leftovers } = await app.call('defects.keepGoodParts', {
      ...{ ...damage, reason, place: place.trim() || undefined },
      keep: unticked.size > 0 ? [...goodParts.keys()].filter((at) => !unticked.has(at)) : undefined,
    });
    const pieces = leftovers.map((kept) => `${kept.id} (${format.dimensions(kept)})`).join(', ');
    return { operation, done: phrase('Now on the rack: {pieces}.', { pieces }) };
  }

  async function submit(): Promise<void> {
    await followDamage(app, { plan, job: cutting.id, planAgain: action === 'mark', ...(await record()) });
  }

  const submitLabels = { mark: t('Plan again'), keep: t('Put on the rack'), scrap: t('Scrap') };
</script>

<Dialog
  title={t('This piece is damaged')}
  width={640}
  submitLabel={submitLabels[action]}
  onsubmit={submit}
  {onclose}
>
  <p><strong>{[id, cutting.material.name, format.dimensions(size)].filter(Boolean).join(' · ')}</strong></p>
  <Segmented
    label={t('What to do with it')}
    options={[
      { value: 'mark', label: t('Plan around the defect') },
      { value: 'keep', label: t('Keep the good part') },
      { value: 'scrap', label: t('Scrap it') },
    ]}
    bind:value={action}
  />
  {#if action !== 'scrap'}
    <DefectFields piece={size} {unit} goodParts={goodParts.filter((_, at) => !unticked.has(at))} bind:rows />
  {/if}
  {#if action === 'keep' && found.data}
    {#each goodParts as part, at (part)}
      <Checkbox
        label={t('Keep {size}, at {place}', {
          size: format.dimensions(part),
          place: defectPlaces([part], format.size),
        })}
        checked={!unticked.has(at)}
        onchange={(checked) => (checked ? unticked.delete(at) : unticked.add(at))}
      />
    {:else}
      <p class="muted">{t('No good part is large enough to keep.')}</p>
    {/each}
  {/if}
  <div class="fields">
    <TextField label={t('Reason')} required={action === 'scrap'} bind:value={reason} />
    {#if action === 'keep'}<TextField label={t('Place')} bind:value={place} />{/if}
    {#if id === undefined}<StockLotChoice stock={stock!} bind:lot />{/if}
  </div>
</Dialog>
