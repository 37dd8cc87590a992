<!-- Every page of a printout, for the style sheet of `pageRules`. -->
<script lang="ts">
  import type { Page } from './layout/page.ts';
  import { pageName } from './page-rules.ts';
  import PageView from './PageView.svelte';

  const { pages }: { pages: readonly Page[] } = $props();
</script>

{#each pages as page, at (at)}
  <section class="printed-page {pageName(page.paper)}"><PageView {page} id="printed-{at}" /></section>
{/each}
