import type { Failure, Result } from '../../src-main/shop/api.ts';
import { DELETED, taking, type Clash, type Dispute, type Grid, type Side } from './clashes.ts';
import type { SaveQueue } from './save-queue.ts';

/** Where the two clash, both versions stay as they were, so that the shop refuses them until the user has chosen. */
export interface Merged<Own> {
  saved: Own;
  typed: Own;
  clashes: Clash[];
}

/** What orders and materials do differently. */
export interface RecordRules<Key extends string, Own, Change> {
  /** The field that holds the rows. */
  rows: Key;
  describe(record: Own): Pick<Dispute, 'name' | 'subject'>;
  /** Null when there is nothing to send. */
  changeOf(saved: Own, typed: Own): Change | null;
  merge(saved: Own, typed: Own, stored: Own): Merged<Own>;
  send(change: Change, typed: Own): Promise<Result<null>>;
  /** Has the record read and taken in again. False if that failed. */
  reread(id: number, refusal?: Failure): Promise<boolean>;
  restore(id: number): Promise<unknown>;
  /** It was deleted in another window, and is now gone from this one. */
  gone(record: Own): void;
}

type ById<T> = Partial<Record<number, T>>;

/** Refusals which mean that this window had not seen another's write. */
const BEHIND: readonly Failure['code'][] = ['edit-clash', 'line-in-production', 'on-the-floor'];

/** Records that are saved as they are typed, each as it is on show and as the shop last had it. */
export class TypedRecords<Key extends string, Own extends Grid<Key> & { id: number }, Change> {
  /** An edit replaces its record and row, which keeps thousands of rows cheap to compare. */
  typed = $state.raw<ById<Own>>({});
  /** Those that have not been saved since a change was refused. */
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- No screen shows it.
  readonly refused = new Set<number>();
  private clashes = $state.raw<ById<Clash[]>>({});
  /** Only what differs from this is sent. */
  private readonly saved: ById<Own> = {};
  private readonly saves: SaveQueue;
  private readonly rules: RecordRules<Key, Own, Change>;

  constructor(saves: SaveQueue, rules: RecordRules<Key, Own, Change>) {
    this.saves = saves;
    this.rules = rules;
  }

  get disputes(): Dispute[] {
    return Object.entries(this.clashes).flatMap(([id, clashes]) => {
      const record = this.typed[Number(id)];
      if (!record || !clashes?.length) return [];
      const settle: Dispute['settle'] = (chosen, side) => this.settle(record.id, chosen, side);
      const rowIds = record[this.rules.rows].map((row) => row.id);
      return { key: this.keyOf(record.id), ...this.rules.describe(record), rowIds, clashes, settle };
    });
  }

  savedOf(id: number): Own | undefined {
    return this.saved[id];
  }

  change(id: number, fields: Partial<Own>): void {
    const record = this.typed[id];
    if (!record) return;
    this.put(id, { ...record, ...fields });
    this.saves.save(this.keyOf(id), () => this.save(id));
  }

  /** Lays unsaved typing over what was read. A deleted record, which is null, stays only if it holds some. */
  take(id: number, stored: Own | null): void {
    const [saved, typed] = [this.saved[id], this.typed[id]];
    if (stored) {
      const now =
        saved && typed ? this.rules.merge(saved, typed, stored) : { saved: stored, typed: stored, clashes: [] };
      this.saved[id] = now.saved;
      this.put(id, now.typed);
      this.setClashes(id, now.clashes);
    } else if (saved && typed && this.rules.changeOf(saved, typed)) this.setClashes(id, [DELETED]);
    else this.drop(id);
  }

  /** Stops saving a record that this window has deleted. Its typing stays, for when it is brought back. */
  setAside(id: number): void {
    this.saves.forget(this.keyOf(id));
    this.refused.delete(id);
    this.setClashes(id, []);
  }

  forget(id: number): void {
    this.setAside(id);
    this.saved[id] = undefined;
    this.put(id, undefined);
  }

  private keyOf(id: number): string {
    return `${this.rules.rows} ${id}`;
  }

  private put(id: number, record: Own | undefined): void {
    this.typed = { ...this.typed, [id]: record };
  }

  private setClashes(id: number, clashes: Clash[]): void {
    if (clashes.length > 0 || this.clashes[id]?.length) this.clashes = { ...this.clashes, [id]: clashes };
  }

  private drop(id: number): void {
    const record = this.typed[id];
    this.forget(id);
    if (record) this.rules.gone(record);
  }

  private async settle(id: number, clashes: Clash[], side: Side): Promise<void> {
    const { rows } = this.rules;
    // A refusal that is still on its way would undo the choice.
    await this.saves.flush();
    const [saved, typed] = [this.saved[id], this.typed[id]];
    if (!saved || !typed) return;
    if (clashes[0] !== DELETED) {
      // The other window's values now count as seen, so the next save may replace them.
      this.saved[id] = taking(rows, saved, clashes, 'theirs');
      if (side === 'theirs') this.put(id, taking(rows, typed, clashes, side));
    } else if (side === 'mine') await this.rules.restore(id);
    else return this.drop(id);
    this.change(id, {});
    await this.saves.flush();
  }

  private async save(id: number): Promise<Result<null>> {
    const result = await this.send(id);
    if (result.ok && this.clashes[id]?.length) await this.rules.reread(id);
    if (result.ok) this.refused.delete(id);
    if (result.ok || !BEHIND.includes(result.error.code)) return result;
    // Further typing, or a plan that holds the row, may leave nothing to choose.
    const isClear = (await this.rules.reread(id, result.error)) && !this.clashes[id]?.length;
    return isClear ? this.send(id) : result;
  }

  private async send(id: number): Promise<Result<null>> {
    const [saved, typed] = [this.saved[id], this.typed[id]];
    const change = saved && typed && this.rules.changeOf(saved, typed);
    if (!change) return { ok: true, value: null };
    this.saved[id] = typed;
    const result = await this.rules.send(change, typed);
    if (!result.ok && this.typed[id]) {
      this.saved[id] = saved;
      this.refused.add(id);
    }
    return result;
  }
}
