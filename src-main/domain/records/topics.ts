export const TOPICS = ['orders', 'stock', 'settings', 'plans', 'floor', 'photos', 'backups'] as const;

/** What a write may change, and a screen may follow. */
export type Topic = (typeof TOPICS)[number];

/** Comes with every answer and event. */
export interface Revision {
  /** Counts the writes since the shop was started. */
  revision: number;
  /** Only where this tells of the write that made the revision. */
  changed?: readonly Topic[];
}
