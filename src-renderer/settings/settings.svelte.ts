import { languageFor, type Language } from '../../src-main/domain/language.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src-main/domain/records/settings.ts';
import { isSameValue } from '../../src-main/domain/records/clash.ts';
import type { CutoutModel } from '../../src-main/domain/tops/top.ts';
import { usualModels } from '../../src-main/domain/tops/usual.ts';
import type { Result } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { Live } from '../backend/live.svelte.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { speak, t } from '../text/index.ts';

export class ShopSettings {
  values = $state.raw<Settings>(DEFAULT_SETTINGS);
  private readonly services: Services;
  private readonly stored: Live<Settings>;
  /** Only these are sent, so that what another window has changed stays. */
  private unsaved: Partial<Settings> = {};

  constructor(services: Services) {
    this.services = services;
    const { backend, notices } = services;
    this.take(DEFAULT_SETTINGS);
    this.stored = new Live(backend, {
      topics: ['settings'],
      read: (shop) => shop.get('settings.get', null),
      take: (stored) => this.take({ ...stored, ...this.unsaved }),
    });
    backend.subscribe((event) => {
      if (event.type !== 'backups.daily' || !event.failure) return;
      notices.warn(`${t.backups.dailyFailed}. ${describeFailure(event.failure)}`);
    });
  }

  get language(): Language {
    return this.values.language ?? languageFor(navigator.languages);
  }

  get cutoutModels(): CutoutModel[] {
    return this.values.cutoutModels ?? usualModels(t.topEditor.models, this.values.unit);
  }

  async load(): Promise<boolean> {
    const { backend, notices, saves } = this.services;
    if (!(await this.stored.settled())) return false;
    if (backend.followsRestore) notices.inform(t.backups.restored);
    // Printouts are worded by the shop, which cannot ask the system.
    if (this.values.language === null) {
      this.change({ language: this.language });
      await saves.flush();
    }
    return true;
  }

  change(changes: Partial<Settings>): void {
    this.take({ ...this.values, ...changes });
    this.unsaved = { ...this.unsaved, ...changes };
    this.services.saves.save('settings', () => this.save());
  }

  private async save(): Promise<Result<null>> {
    const sent = this.unsaved;
    const result = await this.stored.write(this.services.backend.call('settings.save', sent));
    const later = Object.entries(this.unsaved).filter(([name, value]) => value !== Reflect.get(sent, name));
    if (result.ok) this.unsaved = Object.fromEntries(later);
    return result;
  }

  private take(values: Settings): void {
    if (!isSameValue(values, this.values)) this.values = values;
    speak(this.language, values.unit);
    document.documentElement.lang = this.language;
  }
}
