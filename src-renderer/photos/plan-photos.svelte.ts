/**
 * Slabs' photos, straightened.
 *
 *     const photos = usePhotos();                                    // while a component starts
 *     const image = $derived(photos.ofPlan(saved, layout.stock.id)); // or photos.ofRow(materialId, rowId)
 *     if (image) context.drawImage(image, x, y, length, width);      // over the whole, untrimmed stock
 *
 * An image covers exactly the untrimmed stock, with x along its length. Its own size in pixels says nothing of the
 * stock's, so always stretch it; for a part, take the same fractions of `image.width` and `image.height`. It is shared:
 * draw from it, never on it. `StonePhoto.svelte` shows one in markup.
 *
 * The answer is null when there is no photo, and while one loads. Reading is cheap and reactive: `$derived`, `$effect`
 * and markup run again when the photo comes, changes or goes, and get the same object for as long as it is the same.
 * For many small drawings, such as thumbnails, pass `'small'`.
 */
import type { Marking, RowPhoto } from '../../src-main/domain/records/photo.ts';
import type { Run, SavedPlan } from '../../src-main/shop/api.ts';
import { useWorkspace } from '../app/workspace.svelte.ts';
import type { Backend } from '../backend/backend.svelte.ts';
import { LazyCache } from './lazy-cache.svelte.ts';
import { decodeJpeg, straightened } from './pictures.ts';

/** The longer side, in pixels. */
const LONGEST = { full: 2048, small: 320 };
const LISTS_KEPT = 200;

export type Detail = keyof typeof LONGEST;
export type PlanWithStock = Pick<SavedPlan, 'id' | 'state' | 'job' | 'sources'> | Pick<Run, 'runId'>;
type ByRow = Partial<Record<string, RowPhoto>>;

const rowKey = (materialId: number, rowId: string): string => `${materialId} ${rowId}`;

export class Photos {
  private readonly backend: Backend;
  private readonly lists = new LazyCache<ByRow>(LISTS_KEPT);
  /** A full image takes about 10 MB, and a small one 250 kB. */
  private readonly images = { full: new LazyCache<HTMLCanvasElement>(8), small: new LazyCache<HTMLCanvasElement>(100) };
  /** Photos are straightened one at a time, so that only one is ever held decoded. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(backend: Backend) {
    this.backend = backend;
    backend.writes.subscribe(({ changed }) => changed.includes('photos') && this.refresh());
  }

  ofPlan(plan: PlanWithStock | null | undefined, stockId: string, detail: Detail = 'full'): HTMLCanvasElement | null {
    return this.ofMarking(this.markingIn(plan, stockId), detail);
  }

  /**
   * A draft has its rows' present photos, a released plan those of its release, and a run none. Null if the stock has
   * no photo, and undefined until that is known.
   */
  markingIn(plan: PlanWithStock | null | undefined, stockId: string): RowPhoto | null | undefined {
    if (!plan || !('sources' in plan)) return null;
    const source = plan.sources?.stock[plan.job.stock.findIndex(({ id }) => id === stockId)];
    if (!source?.rowId || plan.job.kind !== 'slab') return null;
    const listed =
      plan.state === 'draft' ? this.list('photos.ofMaterial', source.materialId) : this.list('photos.ofPlan', plan.id);
    return listed && (listed[rowKey(source.materialId, source.rowId)] ?? null);
  }

  ofRow(materialId: number, rowId: string, detail: Detail = 'full'): HTMLCanvasElement | null {
    return this.ofMarking(this.markingsOf(materialId)(rowId), detail);
  }

  /** Which photo each of a material's rows has, and where in it. Loads no picture. */
  markingsOf(materialId: number): (rowId: string) => RowPhoto | undefined {
    const listed = this.list('photos.ofMaterial', materialId);
    return (rowId) => listed?.[rowKey(materialId, rowId)];
  }

  /** Asks again which photos the rows have, and tries again what failed to load. */
  refresh(): void {
    this.lists.outdate((key, list) => !list || key.startsWith('photos.ofMaterial'));
    for (const images of Object.values(this.images)) images.outdate((_, image) => !image);
  }

  private list(name: 'photos.ofMaterial' | 'photos.ofPlan', id: number): ByRow | undefined {
    return this.lists.get(`${name} ${id}`, async () => {
      const listed = await this.backend.call(name, { id });
      if (!listed.ok) return undefined;
      return Object.fromEntries(listed.value.map((photo) => [rowKey(photo.materialId, photo.rowId), photo]));
    });
  }

  ofMarking(marking: Marking | null | undefined, detail: Detail = 'full'): HTMLCanvasElement | null {
    if (!marking) return null;
    const load = (): Promise<HTMLCanvasElement | undefined> => {
      // A photo that cannot be read leaves the plain drawing, and its own dialog says why.
      const image = this.queue.then(() => this.straighten(marking, detail)).catch(() => undefined);
      return (this.queue = image);
    };
    return this.images[detail].get(JSON.stringify([marking.photoId, marking.corners]), load) ?? null;
  }

  private async straighten({ photoId, corners }: Marking, detail: Detail): Promise<HTMLCanvasElement | undefined> {
    const file = await this.backend.call('photos.get', { id: photoId });
    if (!file.ok) return undefined;
    const photo = await decodeJpeg(file.value.jpeg);
    try {
      return straightened(photo, corners, LONGEST[detail]);
    } finally {
      photo.close();
    }
  }
}

let shared: Photos | undefined;

/** The window's one cache. */
export const usePhotos = (): Photos => (shared ??= new Photos(useWorkspace().backend));
