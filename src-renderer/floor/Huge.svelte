<!-- As large as the step's card allows, so that a figure or a code never wraps. -->
<script lang="ts">
  /** `most` is in hundredths of the card's height. */
  const { text, isCode = false, most = isCode ? 22 : 36 }: { text: string; isCode?: boolean; most?: number } = $props();
</script>

<p
  class={['huge', { figures: !isCode }]}
  style:font-size="clamp(32px, {(isCode ? 120 : 150) / text.length}cqw, {most}cqh)"
>
  {text}
</p>

<style>
  .huge {
    font-weight: 700;
    letter-spacing: -0.02em;
    line-height: 1.05;
  }
</style>
