import { MAX_TEXT } from '../../src-main/domain/records/cell.ts';
import type { CodeMatch } from '../../src-main/shop/api.ts';
import { Live } from '../backend/live.svelte.ts';
import { t } from '../text/index.ts';
import type { ScanListener } from './scan-guard.ts';
import { Scanner } from './scanner.ts';
import type { Services } from './services.ts';

type Surroundings = Services & { phase: string };

/** The code that was last scanned or typed, and what it names. */
export class CodeFinder implements ScanListener {
  readonly scanner = new Scanner();
  found = $state.raw<{ code: string; matches: CodeMatch[] }>();
  private code = $state<string>();
  private readonly matches: Live<CodeMatch[], string>;
  private readonly services: Surroundings;

  constructor(services: Surroundings) {
    this.services = services;
    this.matches = new Live(services.backend, {
      topics: ['floor', 'stock', 'orders'],
      of: () => this.code,
      read: (shop, code) => shop.get('codes.find', { code }),
      take: (matches, code) => (this.found = { code, matches }),
    });
  }

  get isAtSaw(): boolean {
    return this.services.screen === 'floor';
  }

  async find(code: string): Promise<void> {
    this.code = code;
    if (!(await this.matches.refresh()) && !this.found) this.close();
  }

  close(): void {
    [this.code, this.found] = [undefined, undefined];
  }

  scanned(code: string): void {
    if (this.services.phase === 'ready') void this.find(code.slice(0, MAX_TEXT));
  }

  tooSlow(): void {
    this.services.notices.inform(t.app.codes.tooSlow);
  }
}
