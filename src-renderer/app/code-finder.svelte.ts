import { MAX_TEXT } from '../../src-main/domain/records/cell.ts';
import type { CodeMatch } from '../../src-main/shop/api.ts';
import { t } from '../text/index.ts';
import type { ScanListener } from './scan-guard.ts';
import { Scanner } from './scanner.ts';
import type { Services } from './services.ts';

type Surroundings = Services & { phase: string; screen: string };

/** The code that was last scanned or typed, and what it names. */
export class CodeFinder implements ScanListener {
  readonly scanner = new Scanner();
  found = $state.raw<{ code: string; matches: CodeMatch[] }>();
  private asked = 0;
  private readonly services: Surroundings;

  constructor(services: Surroundings) {
    this.services = services;
  }

  get isAtSaw(): boolean {
    return this.services.screen === 'floor';
  }

  async find(code: string): Promise<void> {
    const turn = ++this.asked;
    await this.services.saves.flush();
    const matches = await this.services.backend.ask('codes.find', { code });
    if (matches && turn === this.asked) this.found = { code, matches };
  }

  close(): void {
    this.asked++;
    this.found = undefined;
  }

  scanned(code: string): void {
    if (this.services.phase === 'ready') void this.find(code.slice(0, MAX_TEXT));
  }

  tooSlow(): void {
    this.services.notices.inform(t.app.codes.tooSlow);
  }
}
