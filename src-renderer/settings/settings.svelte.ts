import { languageFor, type Language } from '../../src-main/domain/language.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src-main/domain/records/settings.ts';
import type { Services } from '../app/services.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { speak, t } from '../text/index.ts';

export class ShopSettings {
  values = $state.raw<Settings>(DEFAULT_SETTINGS);
  private readonly services: Services;
  private hasLoaded = false;

  constructor(services: Services) {
    this.services = services;
    const { backend, notices } = services;
    this.take(DEFAULT_SETTINGS);
    backend.subscribe((event) => {
      if (event.type !== 'backups.daily' || !event.failure) return;
      notices.warn(`${t.backups.dailyFailed}. ${describeFailure(event.failure)}`);
    });
  }

  get language(): Language {
    return this.values.language ?? languageFor(navigator.languages);
  }

  async load(): Promise<boolean> {
    const { backend, notices, saves } = this.services;
    const values = await backend.ask('settings.get', null);
    if (!values) return false;
    this.take(values);
    if (backend.followsRestore && !this.hasLoaded) notices.inform(t.backups.restored);
    this.hasLoaded = true;
    // Printouts are worded by the shop, which cannot ask the system.
    if (values.language === null) {
      this.change({ language: this.language });
      await saves.flush();
    }
    return true;
  }

  change(changes: Partial<Settings>): void {
    const { backend, saves } = this.services;
    this.take({ ...this.values, ...changes });
    saves.save('settings', () => backend.call('settings.save', this.values));
  }

  private take(values: Settings): void {
    this.values = values;
    speak(this.language, values.unit);
    document.documentElement.lang = this.language;
  }
}
