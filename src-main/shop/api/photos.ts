import type { Quad } from '../../domain/measures/homography.ts';
import type { RowPhoto } from '../../domain/records/photo.ts';

interface RowName {
  materialId: number;
  rowId: string;
}

/** Photos of slabs. A stored photo never changes, so it can be cached by its id. */
export interface PhotosApi {
  /** Of a material's rows, deleted and used ones too, since undo can bring those back. */
  'photos.ofMaterial': { input: { id: number }; output: RowPhoto[] };
  /** What a plan's slabs had at its release. A draft has none of its own, and shows those of its rows. */
  'photos.ofPlan': { input: { id: number }; output: RowPhoto[] };
  /** In base64. */
  'photos.get': { input: { id: number }; output: { jpeg: string } };
  /** Gives a slab a new photo in base64, or a stored one by its id, in place of any that it had. */
  'photos.put': { input: RowName & { photo: { jpeg: string } | { id: number }; corners: Quad }; output: RowPhoto };
  /** `photos.put` with the photo's id undoes it. */
  'photos.remove': { input: RowName; output: null };
}
