import { isThenable } from '../core/values/values.js';
import { issuesInReply } from '../store/server-result.js';
import type { Checks, Form } from '../store/state.js';
import { isBusy } from '../store/status.js';
import { isRunning, submit } from '../store/submit.js';
import { isAsSent } from '../store/whole.js';
import { dropQueued, interrupt, write } from '../store/write.js';
import { buttonsOf, takeButtonValue, type Button } from './buttons.js';
import { hasFocus } from './controls.js';
import { findFormElement, setFormElement } from './find.js';
import { disabledIn, readWhileSubmitting, toFormData } from './form-data.js';
import { destinationOf, isScript } from './navigate.js';
import { isRepeat, prepareAction, preparePost, type Post } from './post.js';
import { followRows, hasRowsToRender } from './rows.js';
import type { FormPage } from './state.js';

// The pressed button and its attributes mean what they mean with JavaScript off. We add the
// checking, and the fields that are not mounted.

/** Handles the `submit` event of the `<form>`. */
export function handleSubmit(page: FormPage, event: Event, submitter: HTMLElement | null | undefined): void {
  const { form, transitions } = page;
  const element = event.target as HTMLFormElement;
  const button = (submitter ?? undefined) as Button | undefined;
  const { method } = destinationOf(element, button);
  setFormElement(page, element);

  // A server action's button keeps the address and the name that the server gave it.
  if (isScript(button?.getAttribute('formaction') ?? '') || button?.name.startsWith('$ACTION'))
    return leaveToReact(page, element, button);

  event.preventDefault();
  if (
    isDialog(method) &&
    (button?.hasAttribute('formmethod') || (button?.formNoValidate && !form.options.onDraft))
  ) {
    callOffPresses(form);
    return closeDialog(element, button);
  }
  // A draft does not wait for the checks of an earlier press.
  if (button?.formNoValidate && form.submission.phase === 'checking') write(form, () => interrupt(form));
  if (isRunning(form, button?.formNoValidate ? 'none' : 'all')) return;
  const result = submitPage(page, button);
  if (form.submission.request && typeof form.options.action === 'function') transitions?.pendUntil(result);
}

/** As in HTML, a later press takes the place of one that has not been sent yet. */
function callOffPresses(form: Form): void {
  write(form, () => {
    interrupt(form);
    dropQueued(form, ({ checks }) => checks !== 'quiet');
  });
}

const isDialog = (method: string | undefined): boolean => method?.toLowerCase() === 'dialog';

function closeDialog(element: HTMLFormElement | null, button: Button | undefined): void {
  element?.closest('dialog')?.close(button?.getAttribute('value') ?? undefined);
}

/** React calls a button's own function, unchecked, with the `FormData` that it makes next. */
function leaveToReact(page: FormPage, element: HTMLFormElement, button: Button | undefined): void {
  const addFields = ({ formData }: FormDataEvent): void => {
    const data = toFormData(page.form.root, formData);
    for (const name of [...formData.keys()]) formData.delete(name);
    data.forEach((value, name) => formData.append(name, value));
  };
  callOffPresses(page.form);
  page.form.record.hasBeenSent = true;
  page.read();
  takeButtonValue(page, button);
  element.addEventListener('formdata', addFields, { once: true });
  page.transitions?.keepInput();
}

/** Makes a press from before hydration, once the commit that hydrates is over. `data` tells the button. */
export function replayPress(page: FormPage, data: FormData): void {
  queueMicrotask(() => {
    const buttons = buttonsOf(page);
    const unnamed = buttons.filter(({ name }) => !name);
    const button = buttons.find(({ name, value }) => data.get(name) === value) ?? unnamed.find(hasFocus);
    // Otherwise a press on Draft could be taken for one on Publish.
    if (button || !unnamed.some(({ formNoValidate }) => formNoValidate)) void submitPage(page, button);
  });
  page.transitions?.keepInput();
}

/** Checks and sends the form, as a press on `button` does. */
export function submitPage(page: FormPage, button?: Button, asked: Checks = 'all'): Promise<boolean> {
  const { form } = page;
  const element = findFormElement(page);
  page.read();

  // Everything is read from the page now: while checks are awaited it may disable its controls, or drop them.
  const { action, onSubmit, onDraft } = form.options;
  const destination = destinationOf(element, button);
  const closesDialog = isDialog(destination.method);
  const hasOwnAddress = !!button?.hasAttribute('formaction');
  const callsAction = typeof action === 'function' && !hasOwnAddress;
  if (typeof action === 'string') destination.action ??= action;
  const navigates =
    !callsAction &&
    !closesDialog &&
    (hasOwnAddress || !!action || (!onSubmit && destination.action !== undefined));
  let onPage = (callsAction || navigates) && (element ? new FormData(element, button) : new FormData());
  if (onPage && hasRowsToRender(page)) onPage = followRows(page, onPage);
  const checks = (onPage || onDraft) && button?.formNoValidate ? 'none' : asked;
  // A button that posts somewhere of its own does not also do what the form does.
  const callsOnSubmit = checks !== 'none' && (!hasOwnAddress || typeof action === 'string');

  if (navigates && isRepeat(page, destination, onPage as FormData, button)) return Promise.resolve(true);

  const isQueued = isBusy(form);
  const disabled = onPage ? disabledIn(element) : [];
  if (!isQueued) page.disabled = onPage ? { before: disabled } : undefined;
  // What is disabled for a submit, this one or the one ahead of it, is still posted.
  const isLeftOut = (one: Element): boolean =>
    disabled.includes(one) && !page.disabled?.bySubmit?.includes(one);
  // `false` once the form or its button has gone.
  const readAgain = (): FormData | false =>
    !!element?.isConnected &&
    (!button || button.form === element) &&
    readWhileSubmitting(element, button, isLeftOut);
  const { editCount } = form;
  // A press that does no more than the autosave ahead of it may as well take later edits along.
  const takesEdits =
    checks !== 'all' || (form.submission.checks === 'quiet' && !button?.name && !hasOwnAddress);
  return submit(form, {
    checks,
    isOutdated: () => !takesEdits && form.editCount !== editCount,
    begin() {
      if (isQueued) {
        page.read();
        // The save ahead of it may have brought an id or a version, in an input that is no field.
        onPage &&= readAgain() || onPage;
      }
      takeButtonValue(page, button);
    },
    send(value, attempt) {
      if (checks === 'none' && !onPage) return form.options.onDraft?.(value);
      // The data is taken before `onSubmit`, while it is still what was checked.
      const prepare = (data: FormData): Post =>
        callsAction ? prepareAction(page, data, attempt) : preparePost(page, destination, data, button);
      let post = onPage && prepare(onPage);
      if (post && hasRowsToRender(page)) {
        const asItWas = post;
        // Only a render gives the app's own inputs their new values, such as a row's position.
        post = async () => {
          await new Promise((next) => setTimeout(next));
          const rendered = form.submission === attempt && isAsSent(form) && readAgain();
          return (rendered ? prepare(rendered) : asItWas)();
        };
      }
      const reply = callsOnSubmit ? form.options.onSubmit?.(value) : undefined;
      if (!post) return reply;
      const postUnlessRefused = (answer: unknown): unknown =>
        issuesInReply(answer).length || attempt.phase === 'refused' ? answer : post();
      return isThenable(reply) ? reply.then(postUnlessRefused) : postUnlessRefused(reply);
    },
    succeed() {
      if (closesDialog && asked === 'all') closeDialog(element, button);
    },
  });
}

/** Comes after a commit that shows the form as submitting. */
export function noteDisabled({ disabled, element }: FormPage): void {
  if (disabled) disabled.bySubmit ??= disabledIn(element).filter((one) => !disabled.before.includes(one));
}
