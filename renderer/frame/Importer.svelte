<!-- Opens the importer on its command, and for a file dropped anywhere on the window. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';

  const app = useApp();
  let request = $state.raw<{ target: 'orders' | 'stock'; file?: File }>();

  function open(file?: File): void {
    request = { target: app.route.screen === 'rack' ? 'stock' : 'orders', file };
  }
  app.onCommand('import', open);

  function take(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop' && !document.querySelector('dialog[open]')) open(event.dataTransfer.files[0]);
  }
</script>

<svelte:window ondragover={take} ondrop={take} />

{#if request}
  {#await import('../files/ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog {...request} onclose={() => (request = undefined)} />
  {/await}
{/if}
