<!-- Opens the importer on its command, and for a file dropped anywhere on the window. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import { dropped, type Picked } from '../files/picked.ts';

  const app = useApp();
  let request = $state.raw<{ target: 'orders' | 'stock'; files?: Promise<Picked[]> }>();

  function open(files?: Promise<Picked[]>): void {
    request = { target: app.route.screen === 'rack' ? 'stock' : 'orders', files };
  }
  app.onCommand('import', open);

  function take(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop' && !document.querySelector('dialog[open]')) open(dropped(event.dataTransfer));
  }
</script>

<svelte:window ondragover={take} ondrop={take} />

{#if request}
  {#await import('../files/ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog {...request} onclose={() => (request = undefined)} />
  {/await}
{/if}
