import { rectangle, type Quad } from '../../src-main/domain/measures/homography.ts';
import { isSameValue } from '../../src-main/domain/records/clash.ts';
import type { RowPhoto } from '../../src-main/domain/records/photo.ts';
import type { Services } from '../app/services.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';
import { decodeJpeg } from './pictures.ts';
import { readPhoto, type Picture } from './read-photo.ts';

/** The marks start this far into a new photo, where they are easy to take hold of. */
const INSET = 0.1;

function firstCorners({ width, height }: ImageBitmap): Quad {
  const [x, y] = [Math.round(width * INSET), Math.round(height * INSET)];
  return rectangle(x, y, width - x, height - y);
}

/** One row's photo while its dialog is open. Nothing is stored until `save` or `remove`. */
export class PhotoDraft {
  picture = $state.raw<Picture | null>(null);
  corners = $state.raw<Quad>(rectangle(0, 0, 0, 0));
  /** What the row had when the dialog opened. */
  stored = $state.raw<RowPhoto>();
  problem = $state<string | null>(null);
  busy = $state(false);
  readonly row: Pick<RowPhoto, 'materialId' | 'rowId'>;
  private readonly services: Services;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(services: Services, row: PhotoDraft['row']) {
    this.services = services;
    this.row = row;
    void this.inTurn(() => this.open());
  }

  /** Another photo has been chosen, or a mark moved. */
  get isChanged(): boolean {
    const { picture, corners, stored } = this;
    return picture !== null && !isSameValue([picture.photo, corners], [{ id: stored?.photoId }, stored?.corners]);
  }

  /** A file that is refused leaves the photo and its marks as they were. */
  async take(file: File): Promise<void> {
    await this.inTurn(async () => {
      const picture = await readPhoto(file);
      if (typeof picture === 'string') return picture;
      this.picture = picture;
      this.corners = firstCorners(picture.bitmap);
      return null;
    });
  }

  /** `code` names the row in the offer to undo. */
  save(code: string): Promise<boolean> {
    const { backend, saves } = this.services;
    return this.inTurn(async () => {
      if (!this.picture) return t.photos.lost;
      // The row may have been typed only a moment ago.
      await saves.flush();
      const put = await backend.call('photos.put', { ...this.row, photo: this.picture.photo, corners: this.corners });
      if (!put.ok) return describeFailure(put.error);
      if (put.value.photoId !== this.stored?.photoId) this.offerUndo(t.photos.replaced(code));
      return null;
    });
  }

  remove(code: string): Promise<boolean> {
    return this.inTurn(async () => {
      const removed = await this.services.backend.call('photos.remove', this.row);
      if (!removed.ok) return describeFailure(removed.error);
      this.offerUndo(t.photos.removed(code));
      return null;
    });
  }

  private async open(): Promise<string | null> {
    const { backend } = this.services;
    const listed = await backend.call('photos.ofMaterial', { id: this.row.materialId });
    if (!listed.ok) return describeFailure(listed.error);
    this.stored = listed.value.find(({ rowId }) => rowId === this.row.rowId);
    if (!this.stored) return null;
    const photo = { id: this.stored.photoId };
    const file = await backend.call('photos.get', photo);
    if (!file.ok) return describeFailure(file.error);
    const bitmap = await decodeJpeg(file.value.jpeg).catch(() => null);
    if (!bitmap) return t.photos.lost;
    this.picture = { bitmap, photo };
    this.corners = this.stored.corners;
    return null;
  }

  private offerUndo(text: string): void {
    if (!this.stored) return;
    const { backend, notices } = this.services;
    const before = { ...this.row, photo: { id: this.stored.photoId }, corners: this.stored.corners };
    notices.offerUndo(text, () => backend.ask('photos.put', before));
  }

  /** Runs after what was asked before. The work answers with its problem, and this with whether it had none. */
  private inTurn(work: () => Promise<string | null>): Promise<boolean> {
    this.busy = true;
    const turn = this.queue.then(work).then((problem) => {
      this.problem = problem;
      this.busy = this.queue !== turn;
      return problem === null;
    });
    this.queue = turn;
    return turn;
  }
}
