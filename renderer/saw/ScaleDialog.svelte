<!-- Books one coil as slit, with what the scale said. What is left empty gets its share of the coil's weight. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Taken } from '../../electron/service/api.ts';
  import { coilsPerStrip, type Layout } from '../../solver/describe/index.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import type { Cutting } from '../plans/cutting.ts';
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
    onbook: (weights: Taken) => Promise<void>;
    onclose: () => void;
  }
  const props: Props = $props();
  const { cutting, layout, index, coil, onbook, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  const { pieces, leftovers: [kept] = [], run } = cutting.plan.patterns[index];
  const facts = cutting.stockFacts(layout.stock);
  const number = facts.name ?? coil;
  const story = app.query(() => (number ? app.call('rack.find', { id: number }) : undefined));
  const onRecord = $derived(story.data?.leftover.weight ?? facts.weight);

  let weight = $state<number>();
  let rest = $state<number>();
  let remainder = $state<number>();
  const read = $state<Record<string, number | undefined>>({});

  const whole = $derived(weight ?? onRecord ?? 0);
  const slit = $derived(run ? (rest === undefined ? run : whole - rest) : whole);
  const shareOf = (width = 0): number => (slit * width) / layout.stock.width!;
  const strips = pieces
    .map(({ part, x }, at) => {
      const named = layout.parts.find((each) => each.part.id === part)!;
      const planned = ((run ?? facts.weight ?? 0) * named.part.width!) / layout.stock.width!;
      // The sheet has told the operator into how many coils to part it.
      return {
        ...named,
        at,
        x,
        coils: Math.max(1, coilsPerStrip(planned, cutting.parts[part]?.heaviestCoil)),
      };
    })
    .sort((a, b) => a.x - b.x);
  const coilsOf = ({ at, coils }: (typeof strips)[number]): (number | null)[] =>
    Array.from({ length: coils }, (_, k) => read[`${at} ${k}`] ?? null);
  const made = $derived(
    sum(strips, (strip) => sum(coilsOf(strip), (kg) => kg ?? shareOf(strip.part.width) / strip.coils)) +
      (kept ? (remainder ?? shareOf(kept.width)) : 0),
  );

  const book = (): Promise<void> =>
    onbook({ weight, rest, remainder, strips: strips.toSorted((a, b) => a.at - b.at).map(coilsOf) });
</script>

<Dialog
  title={number ? t('Scale weights of {number}', { number }) : t('Scale weights')}
  submitLabel={t('Book as slit')}
  width={640}
  onsubmit={book}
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
                bind:value={read[`${strip.at} ${k}`]}
              />
            </td>
          </tr>
        {/each}
      {/each}
      {#if kept}
        <tr>
          <th scope="row">{t('Remainder coil')}</th>
          <td class="number">{cutting.format.dimensions(kept)}</td>
          <td class="scale">
            <WeightField
              label={t('Remainder coil')}
              hideLabel
              placeholder={typedWeight(app, shareOf(kept.width))}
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
              placeholder={typedWeight(app, whole - run)}
              bind:value={rest}
            />
          </td>
        </tr>
      {/if}
    </tbody>
  </table>
  {#snippet footer()}
    <span class="grow" role="status" style:color={made > slit + 1e-6 ? 'var(--bad)' : undefined}>
      {made > slit + 1e-6
        ? t('{weight} more than was slit', { weight: app.format.weight(made - slit) })
        : t('Scrap: {weight}', { weight: app.format.weight(slit - made) })}
    </span>
  {/snippet}
</Dialog>

<style>
  .scale {
    width: 150px;
    padding-right: 0;
  }
</style>
