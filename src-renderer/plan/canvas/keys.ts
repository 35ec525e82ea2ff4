import { ARROWS, stepIndex } from '../../ui/roving.ts';
import type { LayoutView } from '../plan-view.ts';
import { selectLayout, selectPiece, type Selection } from '../selection.ts';
import { FITTED, panBy, zoomBy, ZOOM_STEP, type Camera, type Frame } from './viewport.ts';

type Key = Pick<KeyboardEvent, 'key' | 'shiftKey'>;

const PAN_PIXELS = 80;

export function cameraAfter({ key, shiftKey }: Key, frame: Frame, camera: Camera): Camera | null {
  if (key === '+' || key === '=') return zoomBy(frame, camera, ZOOM_STEP);
  if (key === '-') return zoomBy(frame, camera, 1 / ZOOM_STEP);
  if (key === '0') return FITTED;
  const arrow = ARROWS[key];
  return shiftKey && arrow ? panBy(frame, camera, { x: -PAN_PIXELS * arrow.x, y: -PAN_PIXELS * arrow.y }) : null;
}

export function selectionAfter(
  { key }: Key,
  layout: LayoutView,
  layoutCount: number,
  now: Selection,
): Selection | null {
  if (key === 'Escape') return { layout: now.layout };
  if (key === 'PageDown') return selectLayout(now, Math.min(layoutCount - 1, now.layout + 1));
  if (key === 'PageUp') return selectLayout(now, Math.max(0, now.layout - 1));
  const index = stepIndex(key, (now.piece ?? 0) - 1, layout.pieces.length);
  return index === null ? null : selectPiece(layout, index + 1);
}
