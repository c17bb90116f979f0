// A press on a button blurs the field first. A message that appeared then would move the button
// from under the pointer and lose the click, so it waits for the release.

let waiting: (() => void)[] | undefined;

function press({ target }: Event): void {
  release();
  // A select's popup swallows the release.
  if ((target as Element).tagName !== 'SELECT') waiting = [];
}

function release(): void {
  const actions = waiting;
  waiting = undefined;
  for (const action of actions ?? []) action();
}

/** Adding the same listener twice does nothing, so this may be called again. */
export function watchPresses(root: Document | undefined): void {
  root?.addEventListener('mousedown', press, true);
  for (const type of ['mouseup', 'dragend', 'contextmenu', 'keydown'])
    root?.addEventListener(type, release, true);
}

export const isPressed = (): boolean => !!waiting;

export function afterPress(action: () => void): void {
  if (waiting) waiting.push(action);
  else action();
}
