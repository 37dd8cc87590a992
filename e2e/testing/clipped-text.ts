// Finds words that do not fit their place on the screen.

/**
 * Runs in the page, on the dialog in front if there is one. Text that scrolls is not cut off, and a name may end in
 * an ellipsis; one of `messages`, which are Offcut's own words, may not.
 */
export function clippedText(messages: string[]): string[] {
  const whole = new Set(messages);
  // A message with values is known by its end.
  const ends = messages.flatMap((message) => /\}( [^{}]{8,})$/.exec(message)?.[1] ?? []);
  const isOwn = (text: string): boolean => whole.has(text) || ends.some((end) => text.endsWith(end));
  const root = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const found = new Set<string>();
  const shown: { text: string; element: Element; rect: DOMRect; layer: Element }[] = [];
  const canvas = document.createElement('canvas').getContext('2d')!;

  /** What is left to see of a line of text, and the element that it moves with. */
  function inView(text: string, element: Element, line: DOMRect) {
    let [{ left, right, top, bottom }, layer] = [line, undefined as Element | undefined];
    for (let box: Element | null = element; box; box = box.parentElement) {
      const { overflowX, overflowY, textOverflow, position, display } = getComputedStyle(box);
      const edges = box.getBoundingClientRect();
      if (display === 'inline' || display === 'contents') continue;
      // Text for screen readers only.
      if (edges.width <= 1) return undefined;
      if (position !== 'static' && position !== 'relative') layer ??= box;
      const holdsIn = /hidden|clip/.test(overflowX) || box.matches('button, th, td, dialog, html');
      const sticksOut = right > edges.right + 1 || left < edges.left - 1;
      if (holdsIn && sticksOut && (textOverflow !== 'ellipsis' || isOwn(text))) found.add(`cut off: ${text}`);
      if (overflowX !== 'visible') [left, right] = [Math.max(left, edges.left), Math.min(right, edges.right)];
      if (overflowY !== 'visible') [top, bottom] = [Math.max(top, edges.top), Math.min(bottom, edges.bottom)];
      if (right <= left || bottom <= top) return undefined;
      if (position === 'fixed') break;
    }
    return { rect: new DOMRect(left, top, right - left, bottom - top), layer: layer ?? root };
  }

  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [text, element] = [node.textContent!.trim(), node.parentElement!];
    if (
      !text ||
      element.closest('svg') ||
      !element.checkVisibility({ visibilityProperty: true, opacityProperty: true })
    )
      continue;
    const range = new Range();
    range.selectNodeContents(node);
    for (const line of range.getClientRects()) {
      const seen = inView(text, element, line);
      if (seen) shown.push({ text, element, ...seen });
    }
  }

  for (const [at, a] of shown.entries()) {
    for (const b of shown.slice(0, at)) {
      const across = Math.min(a.rect.right, b.rect.right) - Math.max(a.rect.left, b.rect.left);
      const down = Math.min(a.rect.bottom, b.rect.bottom) - Math.max(a.rect.top, b.rect.top);
      if (a.element !== b.element && a.layer === b.layer && across > 2 && down > 6)
        found.add(`overlap: ${b.text} / ${a.text}`);
    }
  }

  for (const field of root.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')) {
    const text =
      'options' in field ? (field.selectedOptions[0]?.text ?? '') : field.value ? '' : field.placeholder;
    const { font, paddingLeft, paddingRight } = getComputedStyle(field);
    const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    canvas.font = font;
    if (isOwn(text) && field.checkVisibility() && canvas.measureText(text).width > room + 1)
      found.add(`cut off: ${text}`);
  }

  // Only a grid of cells and a drawing are meant to scroll sideways.
  for (const box of [
    document.documentElement,
    ...root.querySelectorAll(':not([role=grid], [role=grid] *, .pane)'),
  ])
    if (box.scrollWidth > box.clientWidth + 1 && /auto|scroll/.test(getComputedStyle(box).overflowX))
      found.add(`too wide: ${box.textContent.trim().slice(0, 60)}`);
  return [...found];
}
