<!-- Asks for confirmation before unlikely figures are posted. Put it beside a form's dialog, not inside it. -->
<script lang="ts">
  import type { Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { t } = useApp();
  let asked = $state.raw<{ doubts: Phrase[]; resolve: (isRight: boolean) => void }>();

  /** True if there are no doubts, or the user says that the figures are right. */
  export const accepted = (doubts: Phrase[]): Promise<boolean> =>
    new Promise((resolve) => (doubts.length === 0 ? resolve(true) : (asked = { doubts, resolve })));

  function answer(isRight: boolean): void {
    asked?.resolve(isRight);
    asked = undefined;
  }
</script>

{#if asked}
  <Dialog title={t('Is this right?')} width={440} onclose={() => answer(false)}>
    {#each asked.doubts as doubt, at (at)}<p>{t(doubt)}</p>{/each}
    {#snippet footer()}
      <Button onclick={() => answer(true)}>{t('Book it anyway')}</Button>
      <Button variant="primary" onclick={() => answer(false)}>{t('Go back and check')}</Button>
    {/snippet}
  </Dialog>
{/if}
