import { isFile, isThenable } from '../core/values/values.js';
import { setInput } from '../store/edit.js';
import { inputFor } from '../store/inputs.js';
import { notePressed, takeBackPressed } from '../store/pressed.js';
import { issuesInReply } from '../store/server-result.js';
import type { Attempt, Checks, Form, Node } from '../store/state.js';
import { isBusy } from '../store/status.js';
import { isRunning, refuse, submit } from '../store/submit.js';
import { isApplicable, isField, walk } from '../store/tree.js';
import { holds, isAsSent } from '../store/whole.js';
import { dropQueued, interrupt, write } from '../store/write.js';
import { hasFocus } from './controls.js';
import { controlsIn, documentOf, findFormElement, setFormElement } from './find.js';
import { disabledIn, readWhileSubmitting, takesFiles, toFormData } from './form-data.js';
import { destinationOf, isScript, navigate, type Destination } from './navigate.js';
import { followRows, hasRowsToRender } from './rows.js';
import type { FormPage } from './state.js';
import { controlsOf } from './sync.js';

// The pressed button and its attributes mean what they mean with JavaScript off. We add the
// checking, and the fields that are not mounted.

/** Sends data that has already been taken. */
type Post = () => unknown;

type Button = HTMLButtonElement | HTMLInputElement;

/**
 * How long the same post is not made again. No event tells that a post has ended in a download or
 * in a 204, which leave the page where it is.
 */
const LEAVING_MS = 4000;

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

function fieldNamed({ root }: Form, name: string | undefined): Node | undefined {
  let node: Node | undefined;
  if (name) walk(root, (one) => one.name === name && isField(one) && isApplicable(one) && (node = one));
  return node;
}

/** A button with a field's name gives that field its value, for this press and not for the next. */
function takeButtonValue({ form }: FormPage, button: Button | undefined): void {
  write(form, () => {
    takeBackPressed(form);
    const node = fieldNamed(form, button?.name);
    if (!node) return;
    const { input: before, plan } = node;
    const isShown = controlsOf(node).length > 0;
    // A search box and its button may share a name, and the text must not be lost.
    if (isShown && before && plan.kind === 'text') return;
    const edited = holds(node, node.baseline) ? undefined : before;
    setInput(node, plan.kind === 'choices' ? [before, button!.value].flat() : button!.value);
    if (!isShown) notePressed(node, edited);
  });
}

const buttonsOf = (page: FormPage): Button[] =>
  [...(controlsIn(findFormElement(page)) ?? [])].filter(
    (one): one is Button => (one as Button).type === 'submit',
  );

/** A refused post refills the form, also with the value of the button that made it. */
export function notePostedButton(page: FormPage): void {
  const { form } = page;
  if (!form.result?.issues || form.submitCount) return;
  for (const { name, value } of buttonsOf(page)) {
    const node = fieldNamed(form, name);
    if (node && form.dirty.has(node) && holds(node, inputFor(node, value)) && !controlsOf(node).length)
      notePressed(node);
  }
}

function prepareAction(page: FormPage, onPage: FormData, attempt: Attempt): Post {
  const { form } = page;
  const { record } = form;
  const action = form.options.action as (data: FormData) => unknown;
  const data = toFormData(form.root, onPage);
  return () => {
    // The function from `useActionState` stays the same, and calls the one of the latest render.
    const isForNextRecord =
      form.left.has(record) && action === form.options.action && action.name.startsWith('bound ');
    return isForNextRecord ? refuse(attempt) : page.transitions!.run(() => action(data), attempt);
  };
}

function preparePost(page: FormPage, destination: Destination, onPage: FormData, button?: Button): Post {
  const { root } = page.form;
  // React allows neither attribute beside a function, and HTML's default would be a GET.
  const { method = 'post', enctype = takesFiles(root.plan) ? 'multipart/form-data' : undefined } =
    destination;
  const data = toFormData(root, onPage, method.toLowerCase() !== 'post');
  const post = describePost(page, destination, onPage, button);
  return () => {
    navigate(documentOf(page)!, { ...destination, method, enctype }, data);
    page.leaving = { post, at: Date.now() };
  };
}

function describePost(
  { form }: FormPage,
  destination: Destination,
  onPage: FormData,
  button?: Button,
): string {
  const data = toFormData(form.root, onPage);
  // The store has the button's value only during its press, so under that name the page's entries count.
  const name = button?.name ?? '';
  data.delete(name);
  return JSON.stringify([destination, button?.value || '', onPage.getAll(name), ...data], (_, part) =>
    isFile(part) ? part.name && [part.name, part.size, part.lastModified] : part,
  );
}

function isRepeat(page: FormPage, destination: Destination, onPage: FormData, button?: Button): boolean {
  const { leaving } = page;
  return (
    !!leaving &&
    Date.now() < leaving.at + LEAVING_MS &&
    leaving.post === describePost(page, destination, onPage, button)
  );
}
