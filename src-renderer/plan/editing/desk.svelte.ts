import { bestPlaceFor } from '../../../src-main/domain/editing/best-place.ts';
import { fitted } from '../../../src-main/domain/editing/fit.ts';
import {
  halfTurned,
  orientations,
  pickUp,
  turned,
  type Hand,
  type Spot,
} from '../../../src-main/domain/editing/hand.ts';
import { Landing } from '../../../src-main/domain/editing/landing.ts';
import type { Obstacle } from '../../../src-main/domain/editing/obstacles.ts';
import { keptInside, type Snapped } from '../../../src-main/domain/editing/snap.ts';
import type { Point } from '../../../src-main/domain/measures/geometry.ts';
import { LENGTH_OF } from '../../../src-main/domain/measures/units.ts';
import { format, t } from '../../text/index.ts';
import type { Selection } from '../selection.ts';
import type { Editor } from './editor.svelte.ts';

/** Where what is carried would come to lie. `noRoom` says that a search of the layout found no clear place. */
export interface Aim extends Snapped {
  landing: Landing;
  obstacle: Obstacle | null;
  noRoom?: boolean;
}

/** The drawing, as the pointer needs it. */
export interface Surface {
  /** The spot of the stock under a point of the window, and the length of a pixel. */
  locate(point: Point): Spot & { pixel: number };
  focus(): void;
}

interface Viewer {
  selection(): Selection;
  select(selection: Selection): void;
  say(text: string): void;
}

/** The finest step of a move. */
export const gridStep = (): number => (format.notation.unit === 'in' ? LENGTH_OF.in / 16 : LENGTH_OF.mm);

/** A gesture under way, by pointer or by keys. Nothing changes in the draft until it ends. */
export class Desk {
  hand = $state.raw<Hand | null>(null);
  aim = $state.raw<Aim | 'tray' | null>(null);
  /** Null while the keys do the carrying. */
  pointer = $state.raw<(Point & { onDrawing: boolean }) | null>(null);
  surface: Surface | undefined;
  readonly editor: Editor;
  readonly viewer: Viewer;
  private landing: Landing | undefined;

  constructor(editor: Editor, viewer: Viewer) {
    this.editor = editor;
    this.viewer = viewer;
  }

  get layout(): number {
    return this.viewer.selection().layout;
  }

  /** What is carried, or else the chosen piece with its set. */
  get subject(): Hand | null {
    const { piece } = this.viewer.selection();
    return this.hand ?? (piece ? this.handOf(piece) : null);
  }

  get place(): Aim | null {
    return this.aim === 'tray' ? null : this.aim;
  }

  lieOn(surface: Surface): void {
    this.surface = surface;
  }

  handOf(piece: number): Hand {
    return pickUp(this.editor.job, this.editor.draft.layouts, this.layout, piece - 1);
  }

  landingFor(hand: Hand, layout = this.layout): Landing {
    const { job, draft, changesAll } = this.editor;
    if (this.landing?.hand === hand && this.landing.index === layout) return this.landing;
    return (this.landing = new Landing(job, draft, hand, layout, changesAll));
  }

  lift(hand: Hand): void {
    this.landing = undefined;
    this.hand = hand;
    if (hand.from) this.aimAt(this.landingFor(hand), { at: hand.from.at, guides: {} });
  }

  aimAt(landing: Landing, { at, guides }: Snapped): void {
    const now = this.place;
    if (now?.landing === landing && now.at.x === at.x && now.at.y === at.y && !now.noRoom) return;
    this.aim = { landing, at, guides, obstacle: landing.obstacleAt(at) };
  }

  aimAtBest(layout: number): void {
    const [{ hand }, { job }] = [this, this.editor];
    if (!hand) return;
    const best = bestPlaceFor(job, hand, (own) => this.landingFor(own, layout));
    const landing = best?.landing ?? this.landingFor(orientations(job, hand)[0], layout);
    const at = best?.at ?? keptInside(landing, { x: 0, y: 0 });
    this.aim = { landing, at, guides: {}, obstacle: landing.obstacleAt(at), noRoom: !best };
  }

  /** Turns what is carried about its corner, or by half where it lies. */
  turn(byHalf = false): void {
    const { place, hand } = this;
    if (!hand) return;
    this.hand = (byHalf ? halfTurned : turned)(this.editor.job, place?.landing.hand ?? hand);
    if (!place) return;
    const landing = this.landingFor(this.hand, place.landing.index);
    this.aimAt(landing, { at: keptInside(landing, place.at), guides: {} });
  }

  /** Makes a length that is carried as long as the room where it is. */
  fit(): void {
    const { place, editor } = this;
    if (!place) return;
    const fit = fitted(place.landing, place.at, editor.draft, editor.changesAll);
    if (!fit) return this.viewer.say(t.editing.noRoomToFit);
    this.hand = fit.hand;
    this.aimAt(this.landingFor(fit.hand, place.landing.index), { at: fit.at, guides: {} });
  }

  open(layout: number): void {
    this.viewer.select({ layout, stack: this.viewer.selection().stack });
  }

  putDown(): void {
    const { hand, aim, editor } = this;
    const all = editor.changesAll;
    if (!hand || !aim) return this.giveUp();
    this.clear();
    if (aim === 'tray') editor.apply('setAside', { hand, all });
    else editor.apply('place', { hand: aim.landing.hand, layout: aim.landing.index, at: aim.at, all });
  }

  giveUp(): void {
    const from = this.hand?.from;
    this.clear();
    if (from && from.layout !== this.layout) this.editor.onfocus?.({ layout: from.layout, piece: from.indexes[0] });
  }

  /** Lets go, and leaves the selection where it is. */
  clear(): void {
    [this.hand, this.aim, this.pointer] = [null, null, null];
  }
}
