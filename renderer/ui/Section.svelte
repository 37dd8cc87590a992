<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    text?: string;
    actions?: Snippet;
    children?: Snippet;
  }
  const { title, text, actions, children }: Props = $props();
</script>

<section class="card column">
  <div class="row">
    <div class="grow">
      <h2 class="clip">{title}</h2>
      {#if text}<p class="muted">{text}</p>{/if}
    </div>
    {@render actions?.()}
  </div>
  {@render children?.()}
</section>
