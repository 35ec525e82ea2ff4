import { canHalfTurn, sizeOf, type Hand, type Spot } from '../../../src-main/domain/editing/hand.ts';
import { snap } from '../../../src-main/domain/editing/snap.ts';
import { overlaps } from '../../../src-main/domain/measures/geometry.ts';
import { gridStep, type Desk } from './desk.svelte.ts';
import { describeAim } from './words.ts';

/** In pixels. A press that moves less than `SLACK` is a click. */
const SLACK = 4;
const SNAP_REACH = 8;
const OPEN_AFTER_MS = 350;

/** What is under the pointer, by its `data-drop`: "drawing", "tray", or a layout's index in the list. */
const targetAt = ({ clientX, clientY }: PointerEvent): string | undefined =>
  document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-drop]')?.dataset.drop;

const isRow = (target: string | undefined): boolean => target !== undefined && /^\d+$/.test(target);

/** Follows a press on a piece, on the drawing or in the tray, to its end. */
export function dragByPointer(desk: Desk, hand: Hand, press: PointerEvent): void {
  const { job } = desk.editor;
  const ended = new AbortController();
  const pressed = desk.surface?.locate({ x: press.clientX, y: press.clientY });
  /** From the hand's corner to the pointer. Without one, it is held by its middle. */
  let grip: Spot | null =
    hand.from && pressed ? { x: pressed.x - hand.from.at.x, y: pressed.y - hand.from.at.y } : null;
  let [last, lifted] = [press, false];
  let over: string | undefined;
  let opening: ReturnType<typeof setTimeout> | undefined;

  function aimOnDrawing(held: Hand, { clientX, clientY, altKey }: PointerEvent): void {
    if (!desk.surface) return;
    const { x, y, pixel } = desk.surface.locate({ x: clientX, y: clientY });
    const [size, landing] = [sizeOf(job, held), desk.landingFor(held)];
    const wish = { x: x - (grip?.x ?? size.length / 2), y: y - (grip?.y ?? size.width / 2) };
    const snapped = snap(landing, wish, altKey ? 0 : SNAP_REACH * pixel, gridStep());
    // Wholly beside the stock, a piece could end up out of sight.
    if (overlaps({ ...size, ...snapped.at }, landing.usable)) desk.aimAt(landing, snapped);
    else desk.aim = null;
  }

  function follow(event: PointerEvent): void {
    const target = targetAt((last = event));
    if (target !== over) clearTimeout(opening);
    if (target === 'drawing' && desk.hand) aimOnDrawing(desk.hand, event);
    else if (!isRow(target)) desk.aim = target === 'tray' ? 'tray' : null;
    else if (target !== over) {
      desk.aimAtBest(Number(target));
      opening = setTimeout(() => desk.open(Number(target)), OPEN_AFTER_MS);
    }
    desk.pointer = { x: event.clientX, y: event.clientY, onDrawing: target === 'drawing' && desk.aim !== null };
    over = target;
  }

  function move(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    if (!lifted && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLACK) {
      lifted = true;
      // Nothing else hears of the pointer now, so nothing is lit up or redrawn under it.
      document.body.setPointerCapture(event.pointerId);
      document.body.style.cursor = 'grabbing';
      desk.lift(hand);
    }
    if (lifted) follow(event);
  }

  function end(keep: boolean): void {
    ended.abort();
    clearTimeout(opening);
    if (!lifted) return;
    document.body.style.cursor = '';
    const { place } = desk;
    // A thumbnail takes a piece only where it can be sawn. The stations may be mended by another order.
    const isRefused = isRow(over) && place?.obstacle && place.obstacle.code !== 'stations';
    if (keep && isRefused) desk.viewer.say(describeAim(job, place).text);
    if (keep && !isRefused) desk.putDown();
    else desk.giveUp();
    desk.surface?.focus();
  }

  function holdKeys(event: KeyboardEvent): void {
    if (!lifted) return;
    event.stopPropagation();
    event.preventDefault();
    if (event.key === 'Escape') end(false);
    if (event.key !== ' ' || event.repeat) return;
    desk.turn(event.shiftKey && canHalfTurn(job, hand));
    [grip, over] = [null, undefined];
    follow(last);
  }

  const options = { signal: ended.signal, capture: true };
  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', ({ pointerId }) => pointerId === press.pointerId && end(true), options);
  window.addEventListener('pointercancel', () => end(false), options);
  window.addEventListener('keydown', holdKeys, options);
}
