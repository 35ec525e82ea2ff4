<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Menu from '../../ui/Menu.svelte';
  import { dayFromNow } from './days.ts';
  import type { OrderChoice } from './order-choice.svelte.ts';

  const DAYS_AHEAD = [0, 1, 3, 7, 14];

  const { choice }: { choice: OrderChoice } = $props();
  const { notices } = useWorkspace();
  const words = $derived(t.planning.byDue);
  const items = $derived(
    DAYS_AHEAD.map((days) => ({
      label: words.within(days),
      hint: words.upTo(format.day(dayFromNow(days))),
      choose: () => tick(dayFromNow(days)),
    })),
  );

  async function tick(day: string): Promise<void> {
    if (!(await choice.tickDueBy(day))) notices.inform(words.none(format.day(day)));
  }
</script>

<Menu label={words.action} icon={CalendarCheck} {items} />
