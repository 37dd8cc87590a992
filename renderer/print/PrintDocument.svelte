<!-- The print dialog for a document of tables. It is large, so it is loaded only when it is needed. -->
<script lang="ts">
  import type { TableDocument } from './table-document.ts';

  const { document, onclose }: { document: TableDocument; onclose: () => void } = $props();
</script>

{#await import('./PrintDialog.svelte') then { default: PrintDialog }}
  <PrintDialog subject={{ type: 'document', document }} {onclose} />
{/await}
