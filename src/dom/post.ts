import { isFile } from '../core/values/values.js';
import type { Attempt } from '../store/state.js';
import { refuse } from '../store/submit.js';
import type { Button } from './buttons.js';
import { documentOf } from './find.js';
import { takesFiles, toFormData } from './form-data.js';
import { navigate, type Destination } from './navigate.js';
import type { FormPage } from './state.js';

// The two ways in which a form's data leaves: to a function, or to an address.

/** Sends data that has already been taken. */
export type Post = () => unknown;

/**
 * How long the same post is not made again. No event tells that a post has ended in a download or
 * in a 204, which leave the page where it is.
 */
const LEAVING_MS = 4000;

export function prepareAction(page: FormPage, onPage: FormData, attempt: Attempt): Post {
  const { form } = page;
  const { record } = form;
  const action = form.options.action as (data: FormData) => unknown;
  const data = toFormData(form.root, onPage);
  return () => {
    // The function from `useActionState` stays the same, and calls the one of the latest render.
    // An app may wrap it, and then only `lastResult` gives it away.
    const { options } = form;
    const isForNextRecord =
      form.left.has(record) &&
      ('lastResult' in options || (action === options.action && action.name.startsWith('bound ')));
    return isForNextRecord ? refuse(attempt) : page.transitions!.run(() => action(data), attempt);
  };
}

export function preparePost(
  page: FormPage,
  destination: Destination,
  onPage: FormData,
  button?: Button,
): Post {
  const { root } = page.form;
  // React allows neither attribute beside a function, and HTML's default would be a GET.
  const { method = 'post' } = destination;
  const data = toFormData(root, onPage, method.toLowerCase() !== 'post');
  const hasFiles = takesFiles(root.plan) || [...data.values()].some((entry) => isFile(entry) && entry.name);
  const { enctype = hasFiles ? 'multipart/form-data' : undefined } = destination;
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

export function isRepeat(
  page: FormPage,
  destination: Destination,
  onPage: FormData,
  button?: Button,
): boolean {
  const { leaving } = page;
  return (
    !!leaving &&
    Date.now() < leaving.at + LEAVING_MS &&
    leaving.post === describePost(page, destination, onPage, button)
  );
}
