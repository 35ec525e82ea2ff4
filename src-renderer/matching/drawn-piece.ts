import type { Box, Size } from '../../src-main/domain/measures/geometry.ts';

export interface DrawnPiece {
  /** Its number or row, which also stands in the list under the drawing. */
  mark: string;
  label: string;
  joined: Box;
  /** Its part of the photo. */
  onSlab?: Box;
  look?: 'chosen' | 'faulty';
}

/** A straightened photo, which covers the whole stock. */
export interface Stone {
  image: HTMLCanvasElement;
  size: Size;
}
