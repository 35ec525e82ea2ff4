<script lang="ts">
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Restoration } from './restoration.svelte.ts';

  const { restoration, onclose }: { restoration: Restoration; onclose: () => void } = $props();
  const words = t.backups;
  const { step } = $derived(restoration);

  /** A restore under way cannot be called off, so closing the dialog then only opens it again. */
  let openings = $state(0);

  function close(): void {
    if (step.at === 'restoring') return void openings++;
    restoration.abandon();
    onclose();
  }
</script>

{#key openings}
  <Dialog title={words.restoreTitle} onclose={close}>
    {#if step.at === 'reading'}
      <label>{words.reading}<progress value={step.share}></progress></label>
    {:else if step.at === 'checking' || step.at === 'restoring'}
      <label>{words[step.at]}<progress></progress></label>
    {:else if step.at === 'failed'}
      <p class="error-text" role="alert">{step.why}</p>
    {:else}
      {@const { contents, present } = step}
      {#if contents.missingPhotos}
        {#if contents.madeAt}<p role="status">{words.madeOn(format.moment(contents.madeAt))}</p>{/if}
        <Callout tone="warning" title={words.missingPhotos(contents.missingPhotos)}>{words.wherePhotosAre}</Callout>
      {:else}
        <p role="status">
          {contents.madeAt ? words.sound(format.moment(contents.madeAt)) : words.soundFile(restoration.name)}
        </p>
      {/if}
      <table class="figures">
        <thead>
          <tr class="small muted"><td></td><th scope="col">{words.now}</th><th scope="col">{words.afterwards}</th></tr>
        </thead>
        <tbody>
          {#each ['orders', 'slabs', 'plans'] as const as what (what)}
            <tr>
              <th scope="row">{words.holdings[what]}</th>
              <td class="muted">{words.amount(present?.[what])}</td>
              <td><strong>{words.amount(contents[what])}</strong></td>
            </tr>
          {/each}
        </tbody>
      </table>
      <p class="muted">{words.consequence}</p>
    {/if}
    {#snippet actions()}
      <Button
        label={step.at === 'failed' ? words.close : words.cancel}
        disabled={step.at === 'restoring'}
        data-autofocus
        onclick={close}
      />
      {#if step.at !== 'failed'}
        <Button
          label={words.confirm}
          look="primary"
          disabled={step.at !== 'ready'}
          onclick={() => restoration.confirm()}
        />
      {/if}
    {/snippet}
  </Dialog>
{/key}

<style>
  progress {
    width: 100%;
    margin-top: 8px;
  }
  p {
    overflow-wrap: anywhere;
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 6px 0;
    border-bottom: 1px solid var(--line);
    font-weight: inherit;
    text-align: end;
  }
  th[scope='row'] {
    text-align: start;
  }
</style>
