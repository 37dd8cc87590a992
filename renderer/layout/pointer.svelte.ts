// Pointer handling in the editor: a press selects and a drag moves. An item picked up with a key or a button also
// follows the pointer.
import { distanceTo, type Point } from './cards.ts';
import type { Carried, Editor } from './editor.svelte.ts';
import { targetAt } from './targets.ts';

/** In pixels: how far a press must move to be a drag, and how near the list's edge a drag scrolls it. */
const [SLOP, EDGE] = [4, 48];
const SCROLL_PER_FRAME = 22;

export class Pointer {
  /** Where the pointer is while it carries something. */
  position = $state.raw<Point>();
  readonly #editor: Editor;
  readonly #list: () => HTMLElement | undefined;
  #press: { at: Point; takes: Carried; isDrag: boolean } | undefined;
  #isFollowing = false;

  /** `list` gives the element that scrolls. */
  constructor(editor: Editor, list: () => HTMLElement | undefined) {
    this.#editor = editor;
    this.#list = list;
  }

  readonly down = (event: PointerEvent): void => {
    const editor = this.#editor;
    const element = event.target as HTMLElement;
    const at = { x: event.clientX, y: event.clientY };
    if (event.button !== 0 || editor.busy) return;
    if (editor.carried) {
      if (this.#aimFrom(at)) void editor.drop();
      return;
    }
    const { part, strip } = element.closest<HTMLElement>('[data-part], [data-strip]')?.dataset ?? {};
    const [pattern, point] = this.#onCard(element, at) ?? [];
    let takes: Carried = { type: 'piece' };
    if (part !== undefined) editor.choose({ part });
    else if (pattern === undefined) return;
    else if (strip !== undefined) {
      editor.choose({ pattern, piece: editor.cards[pattern].strips[Number(strip)].pieces[0] });
      takes = { type: 'strip', pattern, strip: Number(strip) };
    } else {
      const piece = editor.cards[pattern].pieces.findIndex((rect) => distanceTo(rect, point!) === 0);
      editor.choose(piece < 0 ? undefined : { pattern, piece });
      if (piece < 0) return;
    }
    if (takes.type === 'piece') editor.lookForPlaces();
    this.#press = { at, takes, isDrag: false };
  };

  readonly move = ({ clientX: x, clientY: y }: PointerEvent): void => {
    const press = this.#press;
    if (press && !press.isDrag && Math.hypot(x - press.at.x, y - press.at.y) > SLOP) {
      press.isDrag = true;
      this.#editor.pickUp(press.takes);
      // The list needs the focus to receive the keys that turn and cancel.
      this.#list()?.focus({ preventScroll: true });
    }
    if (!this.#editor.carried) return;
    this.position = { x, y };
    if (!this.#isFollowing) requestAnimationFrame(this.#everyFrame);
    this.#isFollowing = true;
  };

  readonly up = async ({ clientX: x, clientY: y }: PointerEvent): Promise<void> => {
    const wasDrag = this.#press?.isDrag;
    this.#press = undefined;
    if (!wasDrag) return;
    // A fast drag may end before the service has answered.
    await this.#editor.ready;
    this.#aimFrom({ x, y });
    await this.#editor.drop();
  };

  readonly cancel = (): void => {
    if (this.#press?.isDrag) this.#editor.putBack();
    this.#press = undefined;
  };

  /** Stops following the pointer until it moves again, so that the keyboard has control. */
  rest(): void {
    if (!this.#press) this.position = undefined;
  }

  readonly #everyFrame = (): void => {
    const [list, at] = [this.#list(), this.position];
    this.#isFollowing = false;
    if (!list || !at || !this.#editor.carried) return void (this.position = undefined);
    const { top, bottom, left, right } = list.getBoundingClientRect();
    this.#aimFrom(at);
    const pull = Math.max(0, at.y - bottom + EDGE) - Math.max(0, top + EDGE - at.y);
    if (this.#press && pull !== 0 && at.x > left && at.x < right)
      list.scrollTop += SCROLL_PER_FRAME * Math.max(-2, Math.min(2, pull / EDGE));
    this.#isFollowing = true;
    requestAnimationFrame(this.#everyFrame);
  };

  #onCard(element: Element | null, { x, y }: Point): [pattern: number, point: Point] | undefined {
    const card = element?.closest<HTMLElement>('[data-card]');
    if (!card) return undefined;
    const { left, top } = card.getBoundingClientRect();
    return [Number(card.dataset.card), { x: x - left, y: y - top }];
  }

  /** Returns whether the point is on a card or a target at all. */
  #aimFrom(at: Point): boolean {
    const editor = this.#editor;
    const element = document.elementFromPoint(at.x, at.y);
    const [pattern, point] = this.#onCard(element, at) ?? [];
    const beside = element?.closest<HTMLElement>('[data-target]')?.dataset.target;
    editor.aimAt(point ? targetAt(editor.targetsByCard.get(pattern) ?? [], point)?.key : beside);
    return point !== undefined || beside !== undefined;
  }
}
