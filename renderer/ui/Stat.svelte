<script lang="ts">
  interface Props {
    label: string;
    value: string;
    note?: string;
    tone?: 'good' | 'warn' | 'bad';
  }
  const { label, value, note, tone }: Props = $props();
</script>

<dl>
  <dt class="muted small">{label}</dt>
  <dd class="value" style:color={tone && `var(--${tone})`}>{value}</dd>
  {#if note}<dd class="muted small">{note}</dd>{/if}
</dl>

<style>
  .value {
    font-size: 19px;
    font-weight: 600;
    letter-spacing: -0.01em;
    line-height: 1.3;
    white-space: nowrap;
  }
</style>
