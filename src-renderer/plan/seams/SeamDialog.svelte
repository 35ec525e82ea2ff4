<script lang="ts">
  import { stackLabel, type Job } from '../../../src-main/domain/job/job.ts';
  import type { ChosenSeams } from '../../../src-main/domain/plan/chosen-seams.ts';
  import type { SeamChange } from '../../../src-main/domain/plan/insight.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { costWords, type Costing } from '../cost-words.ts';
  import '../lists/table.css';
  import '../parts.css';
  import { veinBreakWords } from './seam-words.ts';

  interface Props {
    job: Job;
    tops: ChosenSeams[];
    costing: Costing;
    /** What the plan's cost is made of. */
    sum: string | undefined;
    isOpenToChange: boolean;
    onclose: () => void;
  }

  const { job, tops, costing, sum, isOpenToChange, onclose }: Props = $props();
  const { planning } = useWorkspace();
  const words = $derived(t.seams);
  const hasCosts = $derived(job.choices.some(({ options }) => options.some(({ cost }) => cost > 0)));

  /** One top at a time, so that the price is that of one change. */
  let picked = $state.raw<{ choice: number; option: number }>();

  async function replan(change: SeamChange): Promise<void> {
    await planning.replan(change);
    onclose();
  }
</script>

<Dialog title={words.title} width={1100} {onclose}>
  <div class="list-table">
    <table aria-label={words.title} class="figures">
      <thead class="small">
        <tr>
          <th scope="col">{words.columns.top}</th>
          <th scope="col" style:width="38%">{words.columns.way}</th>
          <th scope="col" class="amount" style:width="76px">{words.columns.seams}</th>
          {#if hasCosts}<th scope="col" class="amount" style:width="130px">{words.columns.cost}</th>{/if}
          {#if isOpenToChange}<th scope="col" style:width="230px"><span class="unseen">{words.choose}</span></th>{/if}
        </tr>
      </thead>
      <tbody>
        {#each tops as { index, choice: { options }, label, stack, option, forced, veinBreaks } (index)}
          {@const standing = option ?? forced}
          {@const shown = picked?.choice === index ? options[picked.option] : standing}
          <tr>
            <th scope="row">
              {label}
              {#if forced}<span class="pill">{words.forced}</span>{/if}
              <div class="small muted">{stackLabel(job, stack)}</div>
            </th>
            <td>
              {#if standing && isOpenToChange && options.length > 1}
                <select
                  class="control clipped"
                  aria-label={words.wayOf(label)}
                  value={options.indexOf(shown ?? standing)}
                  onchange={({ currentTarget }) => (picked = { choice: index, option: currentTarget.selectedIndex })}
                >
                  {#each options as own, number (number)}<option value={number}>{own.label}</option>{/each}
                </select>
              {:else if standing}
                {standing.label}
                {#if isOpenToChange}<div class="small muted">{words.fixed}</div>{/if}
              {/if}
              {#if !option}<div class="warning-text">{words.notCut}</div>{/if}
              {#each shown === option ? veinBreaks : [] as match (match)}
                <div class="small warning-text">{words.veinBreak.title} {veinBreakWords(job, match)}</div>
              {/each}
            </td>
            <td class="amount">{shown?.seams ?? '–'}</td>
            {#if hasCosts}<td class="amount">{shown ? costWords(costing, shown.cost) : '–'}</td>{/if}
            {#if isOpenToChange}
              <td class="amount">
                {#if picked && shown !== standing}
                  {@const change = picked}
                  <Button
                    label={words.choose}
                    look="primary"
                    aria-busy={planning.starting}
                    onclick={() => replan(change)}
                  />
                {:else if forced}
                  <Button
                    label={words.handBack}
                    aria-busy={planning.starting}
                    onclick={() => replan({ choice: index, option: null })}
                  />
                {/if}
              </td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if sum}<p class="figures">{sum}</p>{/if}
  {#snippet actions()}
    <p class="small muted help">{isOpenToChange ? words.help : ''}</p>
    <Button label={words.close} onclick={onclose} />
  {/snippet}
</Dialog>

<style>
  tbody :is(th, td) {
    padding-block: 6px;
    overflow-wrap: anywhere;
  }
  tbody th {
    font-weight: 500;
  }
  .pill {
    white-space: nowrap;
  }
  .help {
    flex: 1;
    align-self: center;
  }
</style>
