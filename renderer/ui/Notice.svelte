<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from './tone.ts';

  const {
    tone = 'accent',
    children,
    actions,
  }: { tone?: Tone; children: Snippet; actions?: Snippet } = $props();
  const Icon = $derived(
    { neutral: Info, accent: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert }[tone],
  );
</script>

<div
  class="notice"
  role={tone === 'bad' ? 'alert' : 'status'}
  style:background={tone === 'neutral' ? 'var(--sunken)' : `var(--${tone}-soft)`}
>
  <Icon color={tone === 'neutral' ? 'var(--muted)' : `var(--${tone})`} />
  <div class="grow">{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .notice {
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    padding: 8px 12px;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
</style>
