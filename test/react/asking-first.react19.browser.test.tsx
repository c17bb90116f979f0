import { act, render } from '@testing-library/react';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { box, button, Field, pause, posted, renderForm, slowHandler } from './fields.js';

describe('a press that is handed on after a question', () => {
  const review = jane.form({
    text: jane.field(),
    verdict: jane.choice(['approve', 'reject']).default('approve'),
  });
  function renderAsking(options, view, own = {}) {
    function Editor() {
      const form = useJaneForm(review, { defaultValues: { text: 'a' }, ...options });
      const [press, setPress] = useState();
      const confirm = () => (form.formProps.onSubmit(press), setPress(undefined));
      return (
        <form {...form.formProps} {...own} onSubmit={(event) => (event.preventDefault(), setPress(event))}>
          {view(form, press && confirm)}
        </form>
      );
    }
    render(<Editor />);
  }
  const buttons = (form, confirm) => (
    <>
      <Field field={form.fields.text} />
      {confirm ? (
        <div>
          <button type="button" onClick={confirm}>
            Yes
          </button>
          <button type="button">No</button>
        </div>
      ) : (
        <div>
          <button name="verdict" value="approve">
            Approve
          </button>
          <button name="verdict" value="reject">
            Reject
          </button>
        </div>
      )}
    </>
  );
  it("has its button's value, though React has made that button the question's", async () => {
    const onSubmit = vi.fn();
    renderAsking({ onSubmit }, buttons);
    await user.click(button('Reject'));
    await user.click(button('Yes'));
    expect(onSubmit.mock.calls.map(([{ verdict }]) => verdict)).toEqual(['reject']);
  });
  it("is posted to an action, though React has made its button the question's", async () => {
    const action = vi.fn(async () => {});
    renderAsking({ action }, (form, confirm) => (
      <>
        <Field field={form.fields.text} />
        {confirm ? (
          <button type="button" onClick={confirm}>
            Yes
          </button>
        ) : (
          <button>Save</button>
        )}
      </>
    ));
    await user.click(button('Save'));
    await user.click(button('Yes'));
    await pause();
    expect(posted(action).map(({ text }) => text)).toEqual(['a']);
  });
  it("stays a draft, though React has made its button the question's", async () => {
    const calls = [];
    const handlers = { onSubmit: () => calls.push('published'), onDraft: () => calls.push('draft') };
    renderAsking(handlers, (form, confirm) =>
      confirm ? (
        <div>
          <button type="button">No</button>
          <button type="button" onClick={confirm}>
            Yes
          </button>
        </div>
      ) : (
        <div>
          <button formNoValidate>Draft</button>
          <button>Publish</button>
        </div>
      ),
    );
    await user.click(button('Draft'));
    await user.click(button('Yes'));
    expect(calls).toEqual(['draft']);
  });
  it('posts the hidden id, though the question stands in the place of the controls', async () => {
    const action = vi.fn(async () => {});
    renderAsking({ action }, (form, confirm) =>
      confirm ? (
        <p>
          <button type="button" onClick={confirm}>
            Yes
          </button>
        </p>
      ) : (
        <>
          <input type="hidden" name="id" value="7" />
          <Field field={form.fields.text} />
          <button>Save</button>
        </>
      ),
    );
    await user.click(button('Save'));
    await user.click(button('Yes'));
    await pause();
    expect(posted(action)[0].id).toBe('7');
  });
  it("posts a hidden id that the question has disabled, with the app's own ref on the form", async () => {
    const action = vi.fn(async () => {});
    const view = (form, confirm) => (
      <>
        <fieldset disabled={!!confirm}>
          <input type="hidden" name="id" value="7" />
          <Field field={form.fields.text} />
          <button>Save</button>
        </fieldset>
        <button type="button" onClick={confirm}>
          Yes
        </button>
      </>
    );
    renderAsking({ action }, view, { ref: () => {} });
    await user.click(button('Save'));
    await user.click(button('Yes'));
    await pause();
    expect(posted(action)[0].id).toBe('7');
  });
});

it('a review step with no form element posts to the address that the form has by then', async () => {
  const addresses = [];
  const spy = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    addresses.push(this.getAttribute('action'));
  });
  const note = jane.form({ text: jane.field() });
  function Wizard() {
    const [team, setTeam] = useState('sales');
    const [isReview, setReview] = useState(false);
    const form = useJaneForm(note, { action: `/teams/${team}`, defaultValues: { text: 'a' } });
    return isReview ? (
      <div>
        <button onClick={() => setTeam('legal')}>Legal</button>
        <button onClick={() => form.submit()}>Confirm</button>
      </div>
    ) : (
      <form {...form.formProps}>
        <button type="button" onClick={() => setReview(true)}>
          Review
        </button>
      </form>
    );
  }
  render(<Wizard />);
  for (const name of ['Review', 'Legal', 'Confirm']) await user.click(button(name));
  spy.mockRestore();
  expect(addresses).toEqual(['/teams/legal']);
});

describe('a question that stays open', () => {
  const review = jane.form({ text: jane.field(), verdict: jane.choice(['approve', 'reject']).optional() });
  function Asking({ options, view, replacesForm = false }) {
    const form = useJaneForm(review, { defaultValues: { text: 'a' }, ...options });
    const [press, setPress] = useState();
    const yes = press && (
      <button type="button" onClick={() => (form.formProps.onSubmit(press), setPress(undefined))}>
        Yes
      </button>
    );
    if (yes && replacesForm) return yes;
    return (
      <form {...form.formProps} onSubmit={(event) => (event.preventDefault(), setPress(event))}>
        <Field field={form.fields.text} />
        {view(yes)}
      </form>
    );
  }
  const reject = (yes) => (
    <>
      <button name="verdict" value="reject">
        Reject
      </button>
      {yes}
    </>
  );

  it('a press on one record is not made on the next', async () => {
    const saved = [];
    const onError = vi.fn();
    const at = (id) => (
      <Asking
        view={reject}
        options={{
          resetKey: id,
          defaultValues: { text: `record ${id}` },
          onError,
          onSubmit: (value) => void saved.push({ id, ...value }),
        }}
      />
    );
    const { rerender } = render(at(1));
    await user.fill(box('Text'), 'Too long');
    await user.click(button('Reject'));
    rerender(at(2));
    await user.click(button('Yes'));
    await pause();
    expect({ saved, told: onError.mock.calls.length }).toEqual({ saved: [], told: 1 });
  });

  it('is sent when the question stands in the place of the form element', async () => {
    const onSubmit = vi.fn();
    render(<Asking view={reject} options={{ onSubmit }} replacesForm />);
    await user.click(button('Reject'));
    await user.click(button('Yes'));
    await pause();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it.each(['click', 'requestSubmit'])(
    'posts a hidden id that the question replaces, after %s',
    async (how) => {
      const action = vi.fn(async () => {});
      const view = (yes) =>
        yes || (
          <div>
            <input type="hidden" name="id" value="7" />
            <button>Save</button>
          </div>
        );
      render(<Asking view={view} options={{ action }} />);
      if (how === 'click') await user.click(button('Save'));
      else act(() => box('Text').form.requestSubmit());
      await user.click(button('Yes'));
      await pause();
      expect(posted(action)[0].id).toBe('7');
    },
  );
});

it('a relative address is the one that it was at the press', async () => {
  const start = location.href;
  const posts: string[] = [];
  const spy = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    posts.push(new URL(this.action).pathname);
  });
  onTestFinished(() => (spy.mockRestore(), history.replaceState(null, '', start)));
  const { handler, finish } = slowHandler();
  history.replaceState(null, '', '/records/1/edit');
  const { update } = renderForm(jane.form({ name: jane.field() }), {
    action: 'update',
    onSubmit: handler,
    defaultValues: { name: 'Ada' },
    resetKey: 1,
  });
  await user.click(button('Send'));
  history.replaceState(null, '', '/records/2/edit');
  update({ defaultValues: { name: 'Grace' }, resetKey: 2 });
  await finish();
  expect(posts).toEqual(['/records/1/update']);
});

it('a date box sends the day alone after a question that disables it', async () => {
  const onSubmit = vi.fn();
  const trip = jane.form({ day: jane.field().parse('isoDate') });
  function App() {
    const form = useJaneForm(trip, { defaultValues: { day: '2024-05-03T15:30:00Z' }, onSubmit });
    const [press, setPress] = useState(null);
    return (
      <form {...form.formProps} onSubmit={(event) => (event.preventDefault(), setPress(event))}>
        <fieldset disabled={!!press}>
          <Field field={form.fields.day} />
          <button>Send</button>
        </fieldset>
        {press && (
          <button type="button" onClick={() => (setPress(null), form.formProps.onSubmit(press))}>
            Yes
          </button>
        )}
      </form>
    );
  }
  render(<App />);
  expect(box('Day').value).toBe('2024-05-03');
  await user.click(button('Send'));
  await user.click(button('Yes'));
  expect(onSubmit.mock.calls).toEqual([[{ day: new Date('2024-05-03') }]]);
});
