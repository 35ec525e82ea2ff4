import { DEFAULT_SETTINGS, type Settings } from '../../src-main/domain/settings.ts';
import type { Services } from '../app/services.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';

export class ShopSettings {
  values = $state.raw<Settings>(DEFAULT_SETTINGS);
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
    const { backend, notices } = services;
    if (backend.followsRestore) notices.inform(t.backups.restored);
    backend.subscribe((event) => {
      if (event.type !== 'backups.daily' || !event.failure) return;
      notices.warn(`${t.backups.dailyFailed}. ${describeFailure(event.failure)}`);
    });
  }

  async load(): Promise<boolean> {
    const values = await this.#services.backend.ask('settings.get', null);
    if (values) this.values = values;
    return values !== undefined;
  }

  change(changes: Partial<Settings>): void {
    const { backend, saves } = this.#services;
    this.values = { ...this.values, ...changes };
    saves.save('settings', () => backend.call('settings.save', this.values));
  }
}
