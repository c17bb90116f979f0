import { isThenable } from '../core/values/values.js';
import { reportUnsaved } from '../store/records.js';
import { issuesInReply } from '../store/server-result.js';
import type { Attempt, Checks, Form, OpenRecord } from '../store/state.js';
import { isBusy } from '../store/status.js';
import { isRunning, submit } from '../store/submit.js';
import { isAsSent } from '../store/whole.js';
import { dropQueued, interrupt, write } from '../store/write.js';
import { buttonsOf, copyOf, meaningOf, takeButtonValue, type Button } from './buttons.js';
import { hasFocus } from './controls.js';
import { closeDialog, isDialog, watchEdits } from './dialog.js';
import { formToPost, setFormElement } from './find.js';
import { toFormData } from './form-data.js';
import { destinationOf, isScript, type Destination } from './navigate.js';
import { readPage, type Reading } from './own-inputs.js';
import { isRepeat, prepareAction, preparePost, type Post } from './post.js';
import { followRows, hasRowsToRender } from './rows.js';
import type { FormPage } from './state.js';

// The pressed button and its attributes mean what they mean with JavaScript off. We add the
// checking, and the fields that are not mounted.

/** The page at each `submit` event. An app may ask a question, and so change the page, before it hands the event on. */
const presses = new WeakMap<
  Event,
  { record: OpenRecord; button: Button | undefined; reading: Reading | undefined }
>();

const submitterOf = ({ submitter }: SubmitEvent): Button | undefined => (submitter ?? undefined) as Button;

/** Comes before any `onSubmit` of the `<form>`. */
export function notePress(page: FormPage, native: SubmitEvent): void {
  const { form } = page;
  const element = native.target as HTMLFormElement;
  const button = submitterOf(native);
  // A question may disable these, and what they show is then no longer read.
  if (element.querySelector('select,[type=range],[type^=date]')) page.read();
  const reading = pressOf(form, element, button, 'all').postsTo && readPage(page, element, button);
  presses.set(native, { record: form.record, button: copyOf(button), reading });
}

/** Handles the `submit` event of the `<form>`. */
export function handleSubmit(page: FormPage, event: Event, native: SubmitEvent): void {
  const { form, transitions } = page;
  const element = event.target as HTMLFormElement;
  // While the event is under way, what a handler has done to the page counts.
  const press = native.eventPhase ? undefined : presses.get(native);
  if (press && press.record !== form.record) return reportUnsaved(form.options);
  let button = submitterOf(native);
  if (press && meaningOf(button) !== meaningOf(press.button)) button = press.button;
  const { method } = destinationOf(element, button);
  if (!press) setFormElement(page, element);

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
  const isSameDraft =
    isRunning(form, 'none') && form.submission.request?.button === meaningOf(button) && isAsSent(form);
  if (button?.formNoValidate ? isSameDraft : isRunning(form, 'all')) return;
  const result = submitPage(page, button, 'all', press?.reading);
  if (form.submission.request && typeof form.options.action === 'function') transitions?.pendUntil(result);
}

/** As in HTML, a later press takes the place of one that has not been sent yet. */
function callOffPresses(form: Form): void {
  write(form, () => {
    interrupt(form);
    dropQueued(form, ({ checks }) => checks !== 'quiet');
  });
}

/** React calls a button's own function, unchecked, with the `FormData` that it makes next. */
function leaveToReact(page: FormPage, element: HTMLFormElement, button: Button | undefined): void {
  const addFields = ({ formData }: FormDataEvent): void => {
    const data = toFormData(page.form.root, followRows(page, formData));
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

/** What a press asks for. It is read at once, because the page may change while checks are awaited. */
interface Press {
  readonly destination: Destination;
  /** Where the form's data goes, if anywhere but to `onSubmit` or `onDraft`. */
  readonly postsTo: 'action' | 'address' | undefined;
  readonly checks: Checks;
  readonly callsOnSubmit: boolean;
  /** It does no more than an autosave does. */
  readonly isPlain: boolean;
}

function pressOf(
  { options }: Form,
  element: HTMLFormElement | undefined,
  button: Button | undefined,
  asked: Checks,
): Press {
  const { action, onSubmit, onDraft } = options;
  const destination = destinationOf(element, button);
  const hasOwnAddress = !!button?.hasAttribute('formaction');
  // A `<form>` that has left the page has the address of its last render.
  if (typeof action === 'string' && !hasOwnAddress)
    destination.action = (element?.isConnected && destination.action) || action;
  // The page may have another address by the time that it is posted.
  if (element && /^(?!\/|[a-z]+:)/i.test(destination.action ?? '/'))
    destination.action = new URL(destination.action!, element.baseURI).href;
  const navigates =
    !isDialog(destination.method) &&
    (hasOwnAddress || !!action || (!onSubmit && destination.action !== undefined));
  const postsTo =
    typeof action === 'function' && !hasOwnAddress ? 'action' : navigates ? 'address' : undefined;
  const checks = (postsTo || onDraft) && button?.formNoValidate ? 'none' : asked;
  // A button that posts somewhere of its own does not also do what the form does.
  const callsOnSubmit = checks !== 'none' && (!hasOwnAddress || typeof action === 'string');
  return { destination, postsTo, checks, callsOnSubmit, isPlain: !button?.name && !hasOwnAddress };
}

/** Only a render gives the app's own inputs their new values, such as a row's position. */
function afterRowsRender(page: FormPage, reading: Reading, attempt: Attempt, prepare: () => Post): Post {
  const asItWas = prepare();
  if (!hasRowsToRender(page)) return asItWas;
  return async () => {
    // React renders a hidden <Activity> only when it has nothing else to do.
    for (let wait = 0; wait < 50 && hasRowsToRender(page); wait += 5)
      await new Promise((next) => setTimeout(next, wait));
    if (page.form.submission !== attempt || !isAsSent(page.form) || hasRowsToRender(page)) return asItWas();
    reading.refresh();
    return prepare()();
  };
}

/** Checks and sends the form, as a press on `button` does. */
export function submitPage(
  page: FormPage,
  button?: Button,
  asked: Checks = 'all',
  earlier?: Reading,
): Promise<boolean> {
  const { form } = page;
  const element = formToPost(page);
  page.read();
  const { destination, postsTo, checks, callsOnSubmit, isPlain } = pressOf(form, element, button, asked);
  const reading = postsTo && readPage(page, element, button, earlier);
  if (postsTo === 'address' && isRepeat(page, destination, reading!.data, button))
    return Promise.resolve(true);

  const isQueued = isBusy(form);
  const { editCount } = form;
  const meaning = meaningOf(button);
  // A press that does no more than the autosave ahead of it may as well take later edits along.
  const takesEdits = checks !== 'all' || (form.submission.checks === 'quiet' && isPlain);
  const closesDialog = isDialog(destination.method) && asked === 'all';
  let hasUnsentEdit: (() => boolean) | undefined;
  return submit(form, {
    checks,
    button: meaning,
    isOutdated: () =>
      (!takesEdits && form.editCount !== editCount) || (!isPlain && meaningOf(button) !== meaning),
    begin() {
      if (isQueued) {
        page.read();
        // The save ahead of it may have brought an id or a version, in an input that is no field.
        reading?.refresh();
      }
      takeButtonValue(page, button);
    },
    send(value, attempt) {
      if (closesDialog) hasUnsentEdit = watchEdits(form, element, attempt);
      if (checks === 'none' && !reading) return form.options.onDraft?.(value);
      // The data is taken before `onSubmit`, while it is still what was checked.
      const prepare = (): Post =>
        postsTo === 'action'
          ? prepareAction(page, reading!.data, attempt)
          : preparePost(page, destination, reading!.data, button);
      const post = reading && afterRowsRender(page, reading, attempt, prepare);
      const reply = callsOnSubmit ? form.options.onSubmit?.(value) : undefined;
      if (!post) return reply;
      const postUnlessRefused = (answer: unknown): unknown =>
        issuesInReply(form.root.plan, answer).length || attempt.phase === 'refused' ? answer : post();
      return isThenable(reply) ? reply.then(postUnlessRefused) : postUnlessRefused(reply);
    },
    succeed() {
      if (closesDialog && !hasUnsentEdit!()) closeDialog(element, button);
    },
  });
}
