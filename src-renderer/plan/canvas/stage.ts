import Konva from 'konva';
import type { Point } from '../../../src-main/domain/measures/geometry.ts';

export interface Hit {
  kind: 'piece' | 'cut';
  number: number;
}

export interface Gestures {
  pick(hit: Hit | null): void;
  hover(hit: Hit | null): void;
  /** A press on a piece. True if it may drag the piece, and so must not move the drawing. */
  grab(piece: number, press: PointerEvent): boolean;
  pan(by: Point): void;
  zoom(factor: number, anchor: Point): void;
}

export interface LayoutStage {
  stage: Konva.Stage;
  drawing: Konva.Layer;
  overlay: Konva.Layer;
  carried: Konva.Layer;
}

const WHEEL_PIXELS_TO_DOUBLE = 350;

function hitOf(target: Konva.Node): Hit | null {
  const group = target.getParent();
  const kind = group?.name();
  return group && (kind === 'piece' || kind === 'cut') ? { kind, number: Number(group.getAttr('number')) } : null;
}

/** Makes the Konva stage, and turns what the pointer does on it into gestures. */
export function createStage(container: HTMLDivElement, gestures: Gestures): LayoutStage {
  const stage = new Konva.Stage({ container, width: 1, height: 1, draggable: true, dragDistance: 4 });
  const [drawing, overlay] = [new Konva.Layer(), new Konva.Layer({ listening: false })];
  const carried = new Konva.Layer({ listening: false });
  stage.add(drawing, overlay, carried);

  let isGrabbed = false;
  stage.on('pointerdown', ({ target, evt }) => {
    const hit = hitOf(target);
    isGrabbed = hit?.kind === 'piece' && gestures.grab(hit.number, evt);
  });
  // These follow the pointer's event, and are what starts the stage's own drag.
  drawing.on('mousedown touchstart', (event) => (event.cancelBubble = isGrabbed));

  stage.on('click tap', ({ target }) => isGrabbed || gestures.pick(hitOf(target)));
  stage.on('pointerover pointerleave', ({ target }) => {
    const hit = hitOf(target);
    container.style.cursor = hit ? 'pointer' : '';
    gestures.hover(hit);
  });
  // While dragging, the finished drawing slides. Labels are placed anew only when it is let go.
  stage.on('dragend', () => {
    const by = stage.position();
    stage.position({ x: 0, y: 0 });
    gestures.pan(by);
  });
  stage.on('wheel', ({ evt }) => {
    evt.preventDefault();
    const anchor = stage.getPointerPosition();
    // A pinch on a touchpad arrives as small turns of the wheel with Ctrl held.
    const pixels = evt.deltaY * (evt.ctrlKey && Math.abs(evt.deltaY) < 50 ? 5 : 1);
    if (anchor && !stage.isDragging()) gestures.zoom(2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE), anchor);
  });
  return { stage, drawing, overlay, carried };
}
