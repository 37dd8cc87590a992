<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import type { LeftoverRules } from '../../solver/model/job.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import type { Reading } from '../../solver/model/size-text.ts';
  import { useApp } from '../app/context.ts';
  import { bulkUnit } from '../../solver/model/bulk-unit.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import ParsedField from '../ui/ParsedField.svelte';
  import Section from '../ui/Section.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import { binder, type Draft } from './draft.svelte.ts';
  import More from './More.svelte';

  const MEASURE_NAMES = {
    bar: phrase('A leftover is measured by its length.'),
    coil: phrase('A leftover is measured by its width.'),
    panel: phrase('A leftover is measured by its shorter side.'),
    strip: phrase('A leftover is measured by the depth of its strip.'),
  };

  const { draft }: { draft: Draft<Material> } = $props();
  const app = useApp();
  const { t } = app;

  const { kind, unit, leftovers } = $derived(draft.value);
  const format = $derived(app.formatStored(unit));
  const change = (changes: Partial<LeftoverRules>): void =>
    draft.change({ leftovers: { ...leftovers, ...changes } });
  const rule = binder((): LeftoverRules => leftovers ?? {}, change);
  const own = binder(
    () => draft.value,
    (changes) => draft.change(changes),
  );
  const any = $derived({ placeholder: t('any') });
  const noLimit = $derived({ placeholder: t('no limit'), whole: true });
  const days = $derived({ placeholder: t('never'), suffix: t('days'), whole: true, min: 1 });

  /** Rules that were switched off come back as they were. */
  let setAside: LeftoverRules | undefined;
  const keep = (kept: boolean): Promise<void> =>
    app.attempt(async () => {
      if (!kept) setAside = leftovers;
      const rules = kept
        ? (setAside ?? (await app.call('materials.usual', { kind, unit })).leftovers)
        : undefined;
      draft.change({ leftovers: rules });
    });

  const area = $derived(bulkUnit('panel', unit, 'mm'));

  function readSizes(text: string): Reading<number[]> {
    const readings = text.split(/;|,\s/).flatMap((piece) => (piece.trim() ? [format.readSize(piece)] : []));
    const fault = readings.find((reading) => reading.fault)?.fault;
    return fault ? { fault } : { value: readings.map(({ value }) => value!) };
  }
</script>

<Section
  title={t('Leftovers')}
  text={t(
    leftovers ? MEASURE_NAMES[leftovers.fullStrip ? 'strip' : kind] : phrase('Every remainder is waste.'),
  )}
>
  {#snippet actions()}
    <Checkbox label={t('Keep leftovers')} checked={Boolean(leftovers)} onchange={keep} />
  {/snippet}
  {#if leftovers}
    <div class="fields">
      <SizeField
        label={t('Smallest leftover')}
        hint={t('Anything smaller is waste.')}
        {...any}
        {unit}
        allowZero
        {...rule('min')}
      />
      <SizeField
        label={t('Largest leftover')}
        hint={t('What the rack can hold.')}
        {...any}
        {unit}
        {...rule('max')}
      />
      <NumberField
        label={t('Room on the rack')}
        hint={t('Leftovers of this material.')}
        {...noLimit}
        {...rule('rackLimit')}
      />
      <NumberField
        label={t('Plans value a leftover at')}
        hint={t('A share of the price of the same amount of new stock. At 0, leftovers cost nothing.')}
        placeholder="0"
        percent
        max={100}
        {...rule('credit')}
      />
      {#if kind === 'panel'}
        <SizeField label={t('Shortest longer side')} {...any} {unit} allowZero {...rule('minLength')} />
        <NumberField
          label={t('Smallest area')}
          {...any}
          suffix={area.name}
          max={1000}
          value={leftovers.minArea && leftovers.minArea * area.perSize}
          onchange={(given) => change({ minArea: given && Number((given / area.perSize).toFixed(2)) })}
        />
        <NumberField label={t('Most from one sheet')} {...noLimit} {...rule('maxPerSheet')} />
      {/if}
    </div>
    <Checkbox
      label={t('Gather leftovers')}
      hint={t('Among plans with the same cost, prefer the one with few, large leftovers.')}
      checked={leftovers.gather}
      onchange={rule('gather').onchange}
    />
    {@const { cost, sizes, minShare, maxShare, maxNew, fromLeftovers, fullStrip } = leftovers}
    <More
      label={t('More rules for leftovers')}
      values={[cost, sizes, minShare, maxShare, maxNew, fromLeftovers, fullStrip]}
    >
      <div class="fields">
        <NumberField
          label={t('Handling one costs')}
          hint={t('Paid for each leftover made.')}
          placeholder="0"
          suffix={app.settings.currency}
          {...rule('cost')}
        />
        <ParsedField
          label={t('Only these sizes')}
          hint={t('For example 1000; 1500; 2000.')}
          {...any}
          suffix={format.unitName}
          read={readSizes}
          write={(sizes: number[]) => sizes.map(format.typedSize).join('; ')}
          {...rule('sizes')}
        />
        <NumberField
          label={t('At least')}
          hint={t('A share of the piece that it is cut from.')}
          placeholder="0"
          percent
          max={100}
          {...rule('minShare')}
        />
        <NumberField
          label={t('At most')}
          hint={t('A share of the piece that it is cut from.')}
          placeholder="100"
          percent
          max={100}
          {...rule('maxShare')}
        />
        <NumberField
          label={t('New ones in a plan')}
          hint={t('The most that one plan may make.')}
          {...noLimit}
          {...rule('maxNew')}
        />
      </div>
      <Checkbox
        label={t('The rest of a leftover may be kept again')}
        checked={leftovers.fromLeftovers ?? true}
        onchange={rule('fromLeftovers').onchange}
      />
      {#if kind === 'panel'}
        <Checkbox
          label={t('Only one whole strip from a sheet')}
          hint={t('Otherwise any rectangle that remains after the cuts can be kept.')}
          checked={leftovers.fullStrip}
          onchange={rule('fullStrip').onchange}
        />
      {/if}
    </More>
  {/if}
  <div class="fields">
    <NumberField
      label={t('Use first after')}
      hint={t('Leftovers of this age are used before newer ones.')}
      {...days}
      {...own('preferAfterDays')}
    />
    <NumberField
      label={t('Propose for scrap after')}
      hint={t('The rack lists them; you decide.')}
      {...days}
      {...own('scrapAfterDays')}
    />
  </div>
</Section>
