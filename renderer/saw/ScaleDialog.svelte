<!-- Records one coil as slit, with weights from the scale. An empty field gets its share of the coil's weight. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Taken } from '../../electron/service/api.ts';
  import { coilsPerStrip, type Layout } from '../../solver/describe/index.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import type { Cutting } from '../plans/cutting.ts';
  import Doubts from '../rack/Doubts.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { enterMovesOn } from '../ui/enter-moves-on.ts';
  import { typedWeight } from '../ui/read-weight.ts';
  import WeightField from '../ui/WeightField.svelte';

  interface Props {
    cutting: Cutting;
    layout: Layout;
    index: number;
    /** The coil's number, where the operator has given one. */
    coil?: string;
    onrecord: (weights: Taken) => Promise<void>;
    onclose: () => void;
  }
  const props: Props = $props();
  const { cutting, layout, index, coil, onrecord, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  const { pieces, leftovers: [remainderCoil] = [], run } = cutting.plan.patterns[index];
  const facts = cutting.stockFacts(layout.stock);
  const number = facts.name ?? coil;
  const story = app.query(() => (number ? app.call('rack.find', { id: number }) : undefined));
  const onRecord = $derived(story.data?.leftover.weight ?? facts.weight);

  let weight = $state<number>();
  let rest = $state<number>();
  let remainder = $state<number>();
  /** By strip and finished coil. */
  const stripWeights = $state<Record<string, number | undefined>>({});
  let doubts: Doubts;

  const coilWeight = $derived(weight ?? onRecord ?? 0);
  const slit = $derived(run ? (rest === undefined ? run : coilWeight - rest) : coilWeight);
  const shareOf = (width = 0): number => (slit * width) / layout.stock.width!;
  const strips = pieces
    .map(({ part, x }, at) => {
      const named = layout.parts.find((each) => each.part.id === part)!;
      const planned = ((run ?? facts.weight ?? 0) * named.part.width!) / layout.stock.width!;
      // The cut sheet has told the operator how many finished coils the strip gives.
      return {
        ...named,
        at,
        x,
        coils: Math.max(1, coilsPerStrip(planned, cutting.parts[part]?.heaviestCoil)),
      };
    })
    .sort((a, b) => a.x - b.x);
  const coilsOf = ({ at, coils }: (typeof strips)[number]): (number | null)[] =>
    Array.from({ length: coils }, (_, k) => stripWeights[`${at} ${k}`] ?? null);
  const output = $derived(
    sum(strips, (strip) => sum(coilsOf(strip), (kg) => kg ?? shareOf(strip.part.width) / strip.coils)) +
      (remainderCoil ? (remainder ?? shareOf(remainderCoil.width)) : 0),
  );

  async function record(): Promise<false | void> {
    const weights = { weight, rest, remainder, strips: strips.toSorted((a, b) => a.at - b.at).map(coilsOf) };
    const found = await app.call('plans.doubts', { job: cutting.id, pattern: index, coil, ...weights });
    if (!(await doubts.accepted(found))) return false;
    await onrecord(weights);
  }
</script>

<Dialog
  title={number ? t('Scale weights of {number}', { number }) : t('Scale weights')}
  submitLabel={t('Book as slit')}
  width={640}
  onsubmit={record}
  {onclose}
>
  <p class="muted">{t('What you leave empty gets its share of the weight, by its width.')}</p>
  <table class="table" {@attach enterMovesOn}>
    <tbody>
      <tr>
        <th scope="row"><strong>{t('The coil before slitting')}</strong></th>
        <td class="number">{cutting.format.dimensions(layout.stock)}</td>
        <td class="scale">
          <WeightField
            label={t('The coil before slitting')}
            hideLabel
            placeholder={onRecord ? typedWeight(app, onRecord) : undefined}
            required={!onRecord}
            bind:value={weight}
          />
        </td>
      </tr>
      {#each strips as strip, place (strip.at)}
        {#each { length: strip.coils }, k (k)}
          {@const name =
            strip.coils > 1
              ? t('Strip {strip}, coil {coil}', { strip: place + 1, coil: k + 1 })
              : t('Strip {strip}', { strip: place + 1 })}
          <tr>
            <th scope="row">
              {name} <span class="muted">{strip.mark} {strip.name} {cutting.orderOf(strip.part.id)}</span>
            </th>
            <td class="number">{cutting.format.dimensions(strip.part)}</td>
            <td class="scale">
              <WeightField
                label={name}
                hideLabel
                placeholder={typedWeight(app, shareOf(strip.part.width) / strip.coils)}
                bind:value={stripWeights[`${strip.at} ${k}`]}
              />
            </td>
          </tr>
        {/each}
      {/each}
      {#if remainderCoil}
        <tr>
          <th scope="row">{t('Remainder coil')}</th>
          <td class="number">{cutting.format.dimensions(remainderCoil)}</td>
          <td class="scale">
            <WeightField
              label={t('Remainder coil')}
              hideLabel
              placeholder={typedWeight(app, shareOf(remainderCoil.width))}
              bind:value={remainder}
            />
          </td>
        </tr>
      {/if}
      {#if run}
        <tr>
          <th scope="row">{t('What is left of the coil')}</th>
          <td class="number">{cutting.format.dimensions(layout.stock)}</td>
          <td class="scale">
            <WeightField
              label={t('What is left of the coil')}
              hideLabel
              placeholder={typedWeight(app, coilWeight - run)}
              bind:value={rest}
            />
          </td>
        </tr>
      {/if}
    </tbody>
  </table>
  {#snippet footer()}
    <span class="grow" role="status" style:color={output > slit + 1e-6 ? 'var(--bad)' : undefined}>
      {output > slit + 1e-6
        ? t('{weight} more than was slit', { weight: app.format.weight(output - slit) })
        : t('Scrap: {weight}', { weight: app.format.weight(slit - output) })}
    </span>
  {/snippet}
</Dialog>
<Doubts bind:this={doubts} />

<style>
  .scale {
    width: 150px;
    padding-right: 0;
  }
</style>
