import { jane, type ValuesSoFar } from 'jane-forms';
import { useJaneForm, useJaneFormState, type FieldHandle, type JaneForm } from 'jane-forms/react';
import { useEffect, useState } from 'react';
import { FormMessage, TextArea, TextField } from '../../fields/index.js';

const article = jane.form({
  title: jane.field().maxLength(80),
  slug: jane
    .field()
    .matches(/^[a-z\d]+(-[a-z\d]+)*$/, 'Use small letters and digits, with hyphens between words.'),
  body: jane.field().minLength(20),
  // The Publish button gives this its value. An autosave leaves it blank.
  intent: jane.choice(['publish']).optional(),
});

type Draft = ValuesSoFar<typeof article>;

const slugOf = (title: string) =>
  (
    title
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  ).join('-');

/** The slug follows the title until the person writes one of their own. `fill` shows no message. */
function useSlug(title: FieldHandle<string>, slug: FieldHandle<string>) {
  useEffect(() => {
    let last = title.getState().input;
    return title.subscribe(() => {
      const { input, isDirty } = title.getState();
      const follows = slug.getState().input === slugOf(last);
      last = input;
      if (follows && (isDirty || slug.getState().isDirty)) slug.fill(slugOf(input));
    });
  }, [title, slug]);
}

/** Saves after a pause in the typing, if the article is complete. It alone renders on every keystroke. */
function Autosave({ form, saved }: { form: JaneForm<typeof article>; saved: string | undefined }) {
  const unsaved = useJaneFormState(form, ({ isDirty, input }) => (isDirty ? input : undefined));
  const { save } = form;
  useEffect(() => {
    if (!unsaved) return;
    const timer = setTimeout(save, 1000);
    return () => clearTimeout(timer);
  }, [unsaved, save]);

  return (
    <p role="status" className="status" data-saved={!unsaved && !form.isSubmitting}>
      {form.isSubmitting ? 'Saving…' : unsaved ? 'Unsaved changes' : saved}
    </p>
  );
}

export function Article({ onSubmit }: { onSubmit: (value: Draft) => void }) {
  const [stored, setStored] = useState<Draft>();
  const [isPublished, setIsPublished] = useState(false);

  /** Stands in for a request. What it stored comes back as the defaults, which makes the form clean. */
  async function store(value: Draft) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const { intent, ...text } = value;
    setStored(text);
    if (intent === 'publish') setIsPublished(true);
    onSubmit(value);
  }

  const form = useJaneForm(article, { defaultValues: stored, onSubmit: store, onDraft: store });
  useSlug(form.fields.title, form.fields.slug);

  return (
    <form className="card wide" {...form.formProps}>
      <div className="heading">
        <h1>New article</h1>
        <Autosave form={form} saved={stored && (isPublished ? 'Published' : 'Draft saved')} />
      </div>
      <p className="lead">A complete article saves itself. “Save draft” keeps an unfinished one.</p>
      <TextField field={form.fields.title} />
      <TextField
        field={form.fields.slug}
        hint="The end of its address. It follows the title until you change it."
      />
      <TextArea field={form.fields.body} rows={8} />
      <FormMessage form={form} />
      <div className="actions">
        <button className="button" formNoValidate>
          Save draft
        </button>
        <button className="button primary" name="intent" value="publish">
          Publish
        </button>
      </div>
    </form>
  );
}
