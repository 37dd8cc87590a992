<!-- Notes on a mitred plan that its drawings cannot show. -->
<script lang="ts">
  import { listed } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Notice from '../../ui/Notice.svelte';
  import type { Cutting } from '../cutting.ts';

  const { cutting }: { cutting: Cutting } = $props();
  const { t } = useApp();
  const MOST_NAMED = 12;
  const later = $derived(cutting.job.parts.filter(({ id }) => cutting.parts[id]?.mitredAfter));
  const names = $derived(later.map(({ name }) => name!));
</script>

{#if cutting.onItsSide || later.length > 0}
  <Notice tone="neutral">
    {#if cutting.onItsSide}
      <p>{t('These mitres run across the section’s width, so the drawings show the bars from the top.')}</p>
    {/if}
    {#if later.length > 0}
      <p>
        {t(
          '{count, plural, one {{names} is mitred in another plane. It is cut square to its overall length, and mitred afterwards.} other {{names} are mitred in another plane. They are cut square to their overall length, and mitred afterwards.}}',
          {
            count: later.length,
            names: later.length > MOST_NAMED ? `${names.slice(0, MOST_NAMED).join(', ')}, …` : listed(names),
          },
        )}
      </p>
    {/if}
  </Notice>
{/if}
