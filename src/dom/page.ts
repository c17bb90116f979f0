import { reset } from '../store/edit.js';
import { UNREADABLE } from '../store/inputs.js';
import type { Form } from '../store/state.js';
import { isField, some } from '../store/tree.js';
import { contentOf, hasFocus } from './controls.js';
import { documentOf, findFormElement, isOurs, rootOf } from './find.js';
import { focus } from './focus.js';
import { followHistory } from './history.js';
import { dropTypedEarly } from './hydration.js';
import { isPressed, watchPresses } from './press.js';
import { followRedirect } from './redirect.js';
import { takeWhatShows } from './shown.js';
import type { Control, FormPage } from './state.js';
import { submitPage } from './submit.js';
import { eachField, kitBoxes, overwrite, takeChanges } from './sync.js';
import { noteReset } from './undo.js';
import { noteTyping } from './unhydrated.js';
import { elementsOf, isVisible } from './visibility.js';

/** Gives a form its page, unless it has one. A store made outside React gets it from the first hook. */
export function attachPage(form: Form, prefix: string): FormPage {
  if (form.page) return form.page as FormPage;
  const page: FormPage = {
    form,
    prefix,
    bindings: new Map(),
    rows: new Map(),
    element: null,
    last: undefined,
    root: undefined,
    transitions: undefined,
    leaving: undefined,
    disabled: { bySubmit: new Set() },
    focused: undefined,
    awaited: undefined,
    read: () => eachField(form.root, takeWhatShows),
    show: (part) =>
      eachField(part, (node) => {
        noteReset(node);
        dropTypedEarly(node);
        overwrite(node);
        // React sees no change in a box that is half typed, as its value is empty.
        for (const box of kitBoxes(node)) if (contentOf(box) === UNREADABLE) box.value = '';
      }),
    submit: (checks) => submitPage(page, undefined, checks),
    focus: (node) => focus(page, node),
    hasFocus(part) {
      // What waits for the focus to leave must not move a button during the press that takes it.
      watchPresses(documentOf(page));
      return some(part, (node) => elementsOf(node).some((one) => one?.contains && hasFocus(one)));
    },
    isPressed,
    afterCommit(next) {
      // A cache may pass a record on in a timer of its own.
      const later = (): void => void setTimeout(next);
      if (page.transitions) page.transitions.afterCommit(later);
      else later();
    },
    followRedirect,
  };
  return (form.page = page);
}

/** Follows what the browser does to the whole page, until the function that it returns is called. */
export function followWindow(page: FormPage): () => void {
  const { form } = page;
  const window = documentOf(page)?.defaultView as (Window & { navigation?: EventTarget }) | undefined;
  const stayed = (): void => void (page.leaving = undefined);
  const { onHide, onShow, onGone } = followHistory(page, documentOf(page));
  // A field alone has no `onReset` on the `<form>` around it.
  const onReset = ({ target, defaultPrevented }: Event): void => {
    const { root } = form;
    if (!isField(root) || defaultPrevented) return;
    const owners = elementsOf(root).map((one) => (one as Control | null)?.form ?? one?.closest?.('form'));
    if (!owners.includes(target as HTMLFormElement)) return;
    reset(root);
    // The browser resets after this event, to the default that the control was mounted with.
    setTimeout(() => overwrite(root));
  };
  // An app's own radio, such as "None", takes the tick from ours with no event on them.
  const onChange = ({ target }: Event): void => {
    const radio = target as HTMLInputElement;
    if (radio.type === 'radio' && !isOurs(target as Element))
      eachField(form.root, (node) => node.name === radio.name && takeChanges(node));
  };
  // These events do not leave a shadow root.
  const top = page.root?.ownerDocument ? rootOf(page) : window;
  const listeners = [
    [window, 'pagehide', onHide],
    [window, 'pageshow', onShow],
    [window, 'pageshow', stayed],
    [window?.navigation, 'navigateerror', stayed],
    [top, 'reset', onReset],
    [top, 'change', onChange],
    // A function of its own, which another form's going does not remove.
    [top, 'input', (event: Event) => noteTyping(event), true],
  ] as const;
  for (const [target, type, listener, captures] of listeners)
    target?.addEventListener(type, listener, captures);
  return () => {
    onGone();
    for (const [target, type, listener, captures] of listeners)
      target?.removeEventListener(type, listener, captures);
  };
}

/** Cancels the reset that React is about to make of the `<form>`, in the commit that is under way. */
export function cancelNextReset(page: FormPage): void {
  // React takes our ref off a form that is hidden, and resets it all the same.
  const element = findFormElement(page);
  const cancel = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  // Capturing, so that a UI kit's own listener on the form does not reset its controls either.
  element?.addEventListener('reset', cancel, { once: true, capture: true });
  // Behind a Suspense fallback, React resets it only once it shows again.
  queueMicrotask(() => isVisible(element) && element!.removeEventListener('reset', cancel, true));
}
