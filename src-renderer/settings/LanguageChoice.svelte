<script lang="ts">
  import type { Language } from '../../src-main/domain/language.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Segmented from '../ui/Segmented.svelte';

  /** Each in its own words, so that it can be found from the other. */
  const NAMES: Record<Language, string> = { en: 'English', 'pt-BR': 'Português' };

  const { settings } = useWorkspace();
</script>

<Segmented
  label={t.settings.language.label}
  options={NAMES}
  value={settings.language}
  onchange={(language) => settings.change({ language })}
/>
