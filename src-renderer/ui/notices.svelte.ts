export interface Notice {
  id: number;
  text: string;
  tone: 'info' | 'error';
  undo?: () => unknown;
}

const INFO_MS = 5000;
const UNDO_MS = 20_000;
const MOST_SHOWN = 3;

/** Short messages at the foot of the window. An error stays until it is dismissed or withdrawn. */
export class Notices {
  list = $state.raw<Notice[]>([]);
  private lastId = 0;

  inform(text: string): void {
    this.add({ text, tone: 'info' }, INFO_MS);
  }

  offerUndo(text: string, undo: () => unknown): void {
    this.add({ text, tone: 'info', undo }, UNDO_MS);
  }

  warn(text: string): void {
    if (!this.list.some((notice) => notice.text === text)) this.add({ text, tone: 'error' });
  }

  undo(notice: Notice): void {
    this.dismiss(notice.id);
    notice.undo?.();
  }

  dismiss(id: number): void {
    this.list = this.list.filter((notice) => notice.id !== id);
  }

  withdraw(text: string): void {
    this.list = this.list.filter((notice) => notice.text !== text);
  }

  private add(notice: Omit<Notice, 'id'>, lifetime?: number): void {
    const id = ++this.lastId;
    this.list = [...this.list, { ...notice, id }].slice(-MOST_SHOWN);
    if (lifetime) setTimeout(() => this.dismiss(id), lifetime);
  }
}
