/**
 * Where the pointer is in the listening element, as fractions of its size. Fractions stay right when
 * an ancestor is scaled, as a slide is.
 */
export function fractions(event: MouseEvent): [x: number, y: number] {
  const box = (event.currentTarget as Element).getBoundingClientRect();
  return [(event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height];
}

export function capture(event: PointerEvent): void {
  const picture = event.currentTarget as HTMLElement;
  picture.setPointerCapture(event.pointerId);
  // WebKit would select the text that the drag passes over, in spite of `user-select`.
  picture.onselectstart = (start): void => start.preventDefault();
}

export function isDragging(event: PointerEvent): boolean {
  return (event.currentTarget as Element).hasPointerCapture(event.pointerId);
}

/** Each arrow key as a move right and down. */
export const ARROWS: Record<string, [right: number, down: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function clamp(x: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, x));
}

export function fieldValue(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

/** For a field that has just appeared: what is typed or pasted next replaces its text. */
export function takeFocus(element?: Element): void {
  const field = element as HTMLInputElement | undefined;
  queueMicrotask(() => {
    field?.focus();
    field?.select();
  });
}
