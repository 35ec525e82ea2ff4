import { fitInto, Projection } from '../../../src-main/domain/drawing/projection.ts';
import { centreOf, crop, type Rect } from '../../../src-main/domain/drawing/rect.ts';
import { wholeOf } from '../../../src-main/domain/drawing/scene.ts';
import type { Kind } from '../../../src-main/domain/job/job.ts';
import type { Box, Point, Size } from '../../../src-main/domain/measures/geometry.ts';

/** What is drawn, and the pixels there are to draw it in. */
export interface Frame {
  kind: Kind;
  stock: Size;
  width: number;
  height: number;
}

/** The user's zoom, and the spot of the stock at the frame's centre, as shares of its length and width. */
export interface Camera {
  zoom: number;
  centre: Point;
}

export const FITTED: Camera = { zoom: 1, centre: { x: 0.5, y: 0.5 } };
const MAX_ZOOM = 64;
export const ZOOM_STEP = 1.5;

/** Room around the stock for its dimensions, the vein arrow and cut numbers. */
const MARGIN = { side: 50, top: 42, bottom: 24 };
const ROLL_HEIGHT = 170;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export const sightOf = ({ width, height }: Frame): Rect => ({ x: 0, y: 0, width, height });

const roomOf = ({ width, height }: Frame): Rect => ({
  x: MARGIN.side,
  y: MARGIN.top,
  width: Math.max(1, width - 2 * MARGIN.side),
  height: Math.max(1, height - MARGIN.top - MARGIN.bottom),
});

/** Where the whole stock lies on screen. A roll has no width, so only its length is zoomed. */
export function stockRect(frame: Frame, { zoom, centre }: Camera): Rect {
  const fitted = fitInto(roomOf(frame), frame.kind, frame.stock, ROLL_HEIGHT);
  const [width, height] = [zoom * fitted.width, (frame.kind === 'roll' ? 1 : zoom) * fitted.height];
  const { x, y } = centreOf(fitted);
  return { x: x - centre.x * width, y: y - centre.y * height, width, height };
}

/** The spot of the stock under a point of the frame, and the length that a pixel stands for. */
export function locate(frame: Frame, camera: Camera, { x, y }: Point): Point & { pixel: number } {
  const whole = stockRect(frame, camera);
  const pixel = frame.stock.length / whole.width;
  return { x: (x - whole.x) * pixel, y: ((y - whole.y) * frame.stock.width) / whole.height, pixel };
}

/** Moves the drawing by some pixels, but never out of sight. */
export function panBy(frame: Frame, camera: Camera, by: Point): Camera {
  const { width, height } = stockRect(frame, camera);
  const y = frame.kind === 'roll' ? 0.5 : clamp(camera.centre.y - by.y / height, 0, 1);
  return { ...camera, centre: { x: clamp(camera.centre.x - by.x / width, 0, 1), y } };
}

/** Zooms so that the spot under `anchor` stays there. */
export function zoomBy(frame: Frame, camera: Camera, factor: number, anchor?: Point): Camera {
  const zoom = clamp(camera.zoom * factor, 1, MAX_ZOOM);
  if (zoom === 1) return FITTED;
  if (!anchor) return { ...camera, zoom };
  const shift = 1 - zoom / camera.zoom;
  const middle = centreOf(roomOf(frame));
  const by = { x: (anchor.x - middle.x) * shift, y: (anchor.y - middle.y) * shift };
  return panBy(frame, { ...camera, zoom }, by);
}

/** Centres a box that is out of sight, and leaves the camera alone otherwise. */
export function bringIntoView(frame: Frame, camera: Camera, box: Box): Camera {
  const { width, height } = crop(
    new Projection(wholeOf(frame.stock), stockRect(frame, camera)).rect(box),
    sightOf(frame),
  );
  if (width >= 0 && height >= 0) return camera;
  const centre = { x: (box.x + box.length / 2) / frame.stock.length, y: (box.y + box.width / 2) / frame.stock.width };
  return { ...camera, centre };
}
