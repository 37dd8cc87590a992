<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import type { LeftoverRules } from '../../solver/model/job.ts';
  import type { Reading } from '../../solver/model/size-text.ts';
  import { useApp } from '../app/context.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import ParsedField from '../ui/ParsedField.svelte';
  import Section from '../ui/Section.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import { usualLeftovers } from './defaults.ts';
  import { binder, type Draft } from './draft.svelte.ts';
  import { rules } from './rule-messages.ts';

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
  const any = $derived({ placeholder: t(rules.any) });
  const noLimit = $derived({ placeholder: t(rules.noLimit), whole: true });
  const days = $derived({ placeholder: t(rules.never), suffix: t(rules.days), whole: true, min: 1 });

  /** Rules that were switched off come back as they were. */
  let setAside: LeftoverRules | undefined;
  function keep(kept: boolean): void {
    if (!kept) setAside = leftovers;
    draft.change({ leftovers: kept ? (setAside ?? usualLeftovers(kind, unit)) : undefined });
  }

  function readSizes(text: string): Reading<number[]> {
    const readings = text.split(/;|,\s/).flatMap((piece) => (piece.trim() ? [format.readSize(piece)] : []));
    const fault = readings.find((reading) => reading.fault)?.fault;
    return fault ? { fault } : { value: readings.map(({ value }) => value!) };
  }
</script>

<Section
  title={t(rules.leftovers)}
  text={t(leftovers ? rules.measure[leftovers.fullStrip ? 'strip' : kind] : rules.allWaste)}
>
  {#snippet actions()}
    <Checkbox label={t(rules.keep)} checked={Boolean(leftovers)} onchange={keep} />
  {/snippet}
  {#if leftovers}
    <div class="fields">
      <SizeField {...rules.min(t)} {...any} {unit} allowZero {...rule('min')} />
      <SizeField {...rules.max(t)} {...any} {unit} {...rule('max')} />
      <NumberField {...rules.rackLimit(t)} {...noLimit} {...rule('rackLimit')} />
      <NumberField {...rules.credit(t)} placeholder="0" percent max={100} {...rule('credit')} />
      <ParsedField
        {...rules.sizes(t)}
        {...any}
        suffix={format.unitName}
        read={readSizes}
        write={(sizes: number[]) => sizes.map(format.typedSize).join('; ')}
        {...rule('sizes')}
      />
      <NumberField {...rules.minShare(t)} placeholder="0" percent max={100} {...rule('minShare')} />
      <NumberField {...rules.maxShare(t)} placeholder="100" percent max={100} {...rule('maxShare')} />
      <NumberField {...rules.maxNew(t)} {...noLimit} {...rule('maxNew')} />
    </div>
    <Checkbox
      label={t(rules.fromLeftovers)}
      checked={leftovers.fromLeftovers ?? true}
      onchange={rule('fromLeftovers').onchange}
    />
    {#if kind === 'panel'}
      <Checkbox {...rules.fullStrip(t)} checked={leftovers.fullStrip} onchange={rule('fullStrip').onchange} />
    {/if}
  {/if}
  <div class="fields">
    <NumberField {...rules.prefer(t)} {...days} {...own('preferAfterDays')} />
    <NumberField {...rules.scrap(t)} {...days} {...own('scrapAfterDays')} />
  </div>
</Section>
