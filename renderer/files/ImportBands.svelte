<!-- Asks how thick the bands are whose names do not say. The shop keeps the answer with the band. -->
<script lang="ts">
  import { listed } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import type { ImportDraft, Preview } from './import-draft.svelte.ts';

  const COMMON_THICKNESSES = [0.4, 0.8, 1, 2];
  const NAMED = 4;

  const { draft, preview }: { draft: ImportDraft; preview: Preview } = $props();
  const app = useApp();
  const { t } = app;
  const open = $derived(
    preview.bands.filter(({ thickness }) => thickness === undefined).map(({ name }) => name),
  );
  const names = $derived(open.filter(Boolean).map((name) => `“${name}”`));
  const answer = (thickness?: number): unknown => thickness && draft.answerBands(open, thickness);
</script>

{#if open.length > 0}
  <Notice tone="warn">
    {names.length === 0
      ? t('How thick is the band on the ticked edges? The size to cut depends on it.')
      : t(
          'How thick {count, plural, one {is the band} other {are the bands}} {names}? The size to cut depends on it.',
          {
            count: names.length,
            names: listed(names.length > NAMED ? [...names.slice(0, NAMED), '…'] : names),
          },
        )}
    {#snippet actions()}
      <div class="row">
        {#each COMMON_THICKNESSES as thickness (thickness)}
          <Button size="small" onclick={() => answer(thickness)}>{app.format.number(thickness, 1)} mm</Button>
        {/each}
        <div class="other">
          <SizeField
            label={t('Another thickness')}
            hideLabel
            placeholder={t('Other', { context: 'thickness' })}
            unit="mm"
            onchange={answer}
          />
        </div>
      </div>
    {/snippet}
  </Notice>
{/if}

<style>
  .other {
    width: 120px;
  }
</style>
