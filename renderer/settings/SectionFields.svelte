<!-- A bar's cross-section, and the ways in which a mitred part may be turned. -->
<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import { TURNS, type Turn } from '../../solver/model/job.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { isRound, turnsOfShape, type Profile, type Shape } from '../../solver/model/profile.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import { binder, type Draft } from './draft.svelte.ts';

  const shapeNames: Record<Shape, Phrase> = {
    rectangularTube: phrase('Rectangular tube'),
    roundTube: phrase('Round tube'),
    flatBar: phrase('Flat or square bar'),
    roundBar: phrase('Round bar'),
    iBeam: phrase('I or H beam'),
    channel: phrase('Channel'),
    angle: phrase('Angle', { context: 'section' }),
    tee: phrase('Tee'),
    other: phrase('Another profile'),
  };

  const turnNames: Record<Turn, Phrase> = {
    roll: phrase('Upside down'),
    reverse: phrase('End for end, the same side up'),
    spin: phrase('End for end and upside down'),
  };

  const { draft }: { draft: Draft<Material> } = $props();
  const { t } = useApp();
  const { unit, turns: overruled } = $derived(draft.value);

  /** A shape is not saved until it has a height. */
  let typed: Partial<Profile> = $derived(draft.value.section ?? {});
  const { shape, height } = $derived(typed);
  const turns = $derived(overruled ?? (shape ? turnsOfShape(shape) : []));
  const hasWall = (of: Shape): boolean => !['flatBar', 'roundBar', 'other'].includes(of);
  const hasFlange = (of: Shape): boolean => ['iBeam', 'channel', 'tee'].includes(of);

  function change(changes: Partial<Profile>): void {
    const next = { ...typed, ...changes };
    const kept = next.shape === shape ? overruled : undefined;
    const section =
      next.shape && next.height
        ? {
            shape: next.shape,
            height: next.height,
            width: isRound(next.shape) ? undefined : next.width,
            wall: hasWall(next.shape) ? next.wall : undefined,
            flange: hasFlange(next.shape) ? next.flange : undefined,
          }
        : undefined;
    if (section ?? draft.value.section) draft.change({ section, turns: kept });
    typed = section ?? next;
  }
  const field = binder<Partial<Profile>>(() => typed, change);

  const allow = (turn: Turn, allowed: boolean): void =>
    draft.change({ turns: TURNS.filter((other) => (other === turn ? allowed : turns.includes(other))) });
</script>

<div class="fields">
  <SelectField
    label={t('Section')}
    hint={t('Choose a section to allow mitres on order lines.')}
    options={[{ value: undefined, label: t('Not given') }, ...choicesOf(shapeNames, t)]}
    {...field('shape')}
  />
  {#if shape}
    <SizeField
      label={isRound(shape) ? t('Diameter') : t('Height')}
      hint={height ? t('A mitre is cut across this size.') : t('Enter this size to save the section.')}
      {unit}
      {...field('height')}
    />
    {#if !isRound(shape)}<SizeField
        label={t('Width')}
        placeholder={t('as the height')}
        {unit}
        {...field('width')}
      />{/if}
    {#if hasWall(shape)}<SizeField
        label={hasFlange(shape) ? t('Web thickness') : t('Wall thickness')}
        {unit}
        {...field('wall')}
      />{/if}
    {#if hasFlange(shape)}<SizeField label={t('Flange thickness')} {unit} {...field('flange')} />{/if}
  {/if}
</div>
{#if shape && height}
  <fieldset class="row">
    <legend class="muted small">{t('A mitred part may be turned')}</legend>
    {#each TURNS as turn (turn)}
      <Checkbox
        label={t(turnNames[turn])}
        checked={turns.includes(turn)}
        onchange={(allowed) => allow(turn, allowed)}
      />
    {/each}
    {#if String(turns) !== String(turnsOfShape(shape))}
      <Button size="small" onclick={() => draft.change({ turns: undefined })}>
        {t('As the section allows')}
      </Button>
    {/if}
  </fieldset>
{/if}

<style>
  fieldset {
    flex-wrap: wrap;
    gap: 6px 24px;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 4px;
    padding: 0;
  }
</style>
