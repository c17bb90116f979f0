import { readdir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { actionsIn, eventually, REQUIRED, servePages } from './harness.js';

const open = servePages('article.tsx');

const TOO_SHORT = 'Use at least 2 characters.';
const VALUE = { title: 'Hi', slug: 'a-slug' };
const DATA = { token: 't', ...VALUE };

async function openWithTitle(...page) {
  const visit = await open(...page);
  await visit.type('Title', 'Hi');
  return visit;
}

const article = (props, render) => openWithTitle('Article', props, render);

describe('a plain submit', () => {
  it('is blocked by a rule, and once mended posts every field, mounted or not', async () => {
    const visit = await open('Article', { action: '/save', onSubmit: 'records' });
    await visit.press('Send');
    await eventually(visit.messages).toEqual([REQUIRED]);
    await visit.page.keyboard.type('Hi');
    await visit.page.keyboard.press('Enter');
    await visit.arrive();
    expect(visit.posts).toMatchObject([{ method: 'POST', address: '/save', entries: Object.entries(DATA) }]);
    expect(await visit.calls('onSubmit')).toEqual([VALUE]);
  });

  it.each(['function', 'state'])('calls an action that is a %s once, and keeps the text', async (action) => {
    const visit = await article({ action });
    await visit.press('Send');
    await visit.settle();
    expect(await visit.calls('action')).toEqual([DATA]);
    expect(await visit.shown('Title')).toEqual({ Title: 'Hi' });
    expect(visit.posts).toEqual([]);
  });

  it('posts only when onSubmit is done', async () => {
    const visit = await article({ action: '/save', onSubmit: 'waits' });
    await visit.press('Send');
    await visit.press('Send');
    await visit.settle();
    expect(visit.posts).toEqual([]);
    await visit.release('onSubmit');
    await visit.arrive();
    expect(visit.posts).toHaveLength(1);
    expect(await visit.calls('onSubmit')).toEqual([VALUE]);
  });

  it('does not post what onSubmit refuses', async () => {
    const visit = await article({ action: '/save', onSubmit: 'refuses' });
    await visit.press('Send');
    await visit.settle();
    expect(await visit.message('Title')).toBe('Already taken.');
    expect(visit.posts).toEqual([]);
  });

  it('comes from a button outside the form too', async () => {
    const visit = await article({ action: '/save' });
    expect((await visit.post('Send from outside')).data).toEqual({ ...DATA, from: 'outside' });
  });

  it('posts where an image button was pressed', async () => {
    const buttons = { Map: { as: 'input', type: 'image', name: 'map', alt: 'Map' } };
    const visit = await article({ action: '/save', buttons });
    expect(Object.keys((await visit.post('Map')).data)).toEqual(['token', 'title', 'map.x', 'map.y', 'slug']);
  });

  it("works beside controls that hide the form's own properties", async () => {
    const hidden = (name) => [name, { as: 'input', type: 'hidden', name, value: 'x' }];
    const names = ['action', 'method', 'target', 'submit', 'elements'];
    const visit = await article({ action: '/save', buttons: Object.fromEntries(names.map(hidden)) });
    expect(await visit.post('Send')).toMatchObject({ address: '/save', data: { ...DATA, action: 'x' } });
  });
});

describe('in a dialog', () => {
  const buttons = { Cancel: { formMethod: 'dialog', value: 'cancel' } };
  const dialogOf = ({ page }) => page.$eval('dialog', ({ open, returnValue }) => ({ open, returnValue }));

  it.each([
    ['onSubmit', { onSubmit: 'records' }],
    ['an address', { action: '/save' }],
    ['a function', { action: 'function' }],
  ])('a button whose method is dialog closes it, and checks and sends nothing to %s', async (_, props) => {
    for (const title of ['x', 'Hi']) {
      const visit = await open('InDialog', { ...props, buttons, defaults: { title } });
      await visit.press('Cancel');
      await visit.settle();
      expect(await dialogOf(visit)).toEqual({ open: false, returnValue: 'cancel' });
      expect(await visit.messages()).toEqual([]);
      expect([await visit.calls('onSubmit'), await visit.calls('action'), visit.posts]).toEqual([[], [], []]);
    }
  });

  it('that button calls off a submit that waits for a check', async () => {
    const visit = await openWithTitle('InDialog', { onSubmit: 'records', isSlow: true, buttons });
    await visit.press('Send');
    await visit.press('Cancel');
    await visit.release('check');
    await visit.settle();
    expect(await dialogOf(visit)).toEqual({ open: false, returnValue: 'cancel' });
    expect(await visit.calls('onSubmit')).toEqual([]);
  });

  describe('a form whose method is dialog', () => {
    const props = {
      attributes: { method: 'dialog' },
      buttons: { OK: { value: 'ok' }, Skip: { value: 'skip', formNoValidate: true } },
    };

    it('is checked, and closes it when onSubmit has gone through', async () => {
      const visit = await open('InDialog', { ...props, onSubmit: 'waits' });
      await visit.press('OK');
      await eventually(visit.messages).toEqual([REQUIRED]);
      await visit.type('Title', 'Hi');
      await visit.press('OK');
      expect(await visit.calls('onSubmit')).toEqual([VALUE]);
      expect(await dialogOf(visit)).toMatchObject({ open: true });
      await visit.release('onSubmit');
      await eventually(() => dialogOf(visit)).toEqual({ open: false, returnValue: 'ok' });
    });

    it('stays open when onSubmit refuses', async () => {
      const visit = await openWithTitle('InDialog', { ...props, onSubmit: 'refuses' });
      await visit.press('OK');
      await visit.settle();
      expect(await visit.messages()).toEqual(['Already taken.']);
      expect(await dialogOf(visit)).toMatchObject({ open: true });
    });

    it('closes it unchecked for a formNoValidate button', async () => {
      const visit = await open('InDialog', { ...props, onSubmit: 'records' });
      await visit.press('Skip');
      expect(await dialogOf(visit)).toEqual({ open: false, returnValue: 'skip' });
      expect([await visit.messages(), await visit.calls('onSubmit')]).toEqual([[], []]);
    });

    it('closes it after a submit from code', async () => {
      const visit = await openWithTitle('InDialog', { ...props, onSubmit: 'records' });
      await visit.press('Send from code');
      await eventually(() => dialogOf(visit)).toEqual({ open: false, returnValue: '' });
    });

    it('posts for a button with a method and an address of its own', async () => {
      const buttons = { Post: { formMethod: 'post', formAction: '/save' } };
      const visit = await openWithTitle('InDialog', { ...props, buttons });
      expect(await visit.post('Post')).toMatchObject({ method: 'POST', address: '/save', data: DATA });
    });
  });
});

describe('a button whose formAction is a function', () => {
  it.each([
    ['function', { onSubmit: 'records' }, 'client'],
    ['function', { action: '/save' }, 'server'],
    ['state', { action: 'state' }, 'client'],
    ['state', { action: 'function' }, 'server'],
  ])('gets every field unchecked, and wipes nothing (%s, %j, %s)', async (formAction, props, render) => {
    const visit = await open('Article', { ...props, buttons: { Preview: { formAction } } }, render);
    for (const title of ['x', 'y']) {
      await visit.type('Title', title);
      await visit.press('Preview');
      await visit.settle();
      expect((await visit.calls('formAction')).at(-1)).toEqual({ ...DATA, title });
      expect(await visit.shown('Title')).toEqual({ Title: title });
      expect((await visit.state()).input.title).toBe(title);
    }
    expect([await visit.calls('onSubmit'), await visit.calls('action'), visit.posts]).toEqual([[], [], []]);
  });

  const buttons = { Preview: { formAction: 'slow function' } };

  it.each([false, true])('keeps what is typed while it runs (own ref: %s)', async (hasOwnRef) => {
    const visit = await article({ buttons, hasOwnRef });
    await visit.press('Preview');
    await visit.press('Preview');
    await visit.type('Title', 'Later');
    await visit.release('formAction');
    await visit.settle();
    expect(await visit.shown('Title')).toEqual({ Title: 'Later' });
  });

  it.each([
    ['a reset button', (visit) => visit.press('Reset')],
    ["the element's reset()", (visit) => visit.page.$eval('form', (form) => form.reset())],
  ])('leaves %s working, while it runs and afterwards', async (_, reset) => {
    const visit = await article({ buttons, defaults: { title: 'First' } });
    await visit.press('Preview');
    await reset(visit);
    expect(await visit.shown('Title')).toEqual({ Title: 'First' });
    await visit.type('Title', 'Later');
    await visit.release('formAction');
    await visit.settle();
    expect(await visit.shown('Title')).toEqual({ Title: 'Later' });
    await reset(visit);
    expect(await visit.shown('Title')).toEqual({ Title: 'First' });
    expect((await visit.state()).isDirty).toBe(false);
  });
});

describe('a button with an address of its own', () => {
  const buttons = { Publish: { formAction: '/publish' } };

  it.each([
    ['an address', '/save', [VALUE]],
    ['a function', 'function', []],
    ['missing', undefined, []],
  ])('is checked, and then posts there, when the action is %s', async (_, action, submitted) => {
    const visit = await open('Article', { action, onSubmit: 'records', buttons });
    await visit.press('Publish');
    await eventually(visit.messages).toEqual([REQUIRED]);
    await visit.type('Title', 'Hi');
    await visit.post('Publish');
    expect(visit.posts).toMatchObject([{ method: 'POST', address: '/publish', data: DATA }]);
    expect([await visit.calls('onSubmit'), await visit.calls('action')]).toEqual([submitted, []]);
  });

  it.each(['client', 'server', 'html'])(
    'posts a password, and keeps it out of the address, beside a function (%s)',
    async (render) => {
      const visit = await article({ action: 'function', hasPassword: true, buttons }, render);
      await visit.type('Password', 'hunter2');
      const post = await visit.post('Publish');
      expect(post).toMatchObject({ method: 'POST', address: '/publish', data: { password: 'hunter2' } });
    },
  );

  it('keeps a password out of the address before hydration, beside useActionState', async () => {
    const visit = await article({ action: 'state', hasPassword: true, buttons }, 'html');
    await visit.type('Password', 'hunter2');
    expect(await visit.post('Publish')).toMatchObject({ method: 'POST', address: '/publish' });
  });

  it.each([
    ['the button', { buttons: { Find: { formAction: '/find', formMethod: 'GET' } } }],
    ['the form', { attributes: { method: 'get' }, buttons: { Find: { formAction: '/find' } } }],
  ])('leaves a password out when %s asks for a GET', async (_, props) => {
    const visit = await article({ ...props, action: '/save', hasPassword: true });
    await visit.type('Password', 'hunter2');
    expect((await visit.post('Find')).address).toBe('/find?token=t&title=Hi&slug=a-slug');
  });

  it('posts into the frame that its formTarget names', async () => {
    const buttons = { Preview: { formAction: '/preview', formTarget: 'preview' } };
    const visit = await openWithTitle('BesideFrame', { action: '/save', buttons });
    await visit.press('Preview');
    await eventually(() => visit.page.$eval('iframe', (one) => one.contentDocument.body.textContent)).toBe(
      'Received',
    );
    await visit.post('Send');
    expect(visit.posts.map(({ address }) => address)).toEqual(['/preview', '/save']);
  });
});

describe('a formNoValidate button', () => {
  const buttons = { Draft: { formNoValidate: true, name: 'intent', value: 'draft' } };

  it('posts what was typed, without waiting for a check or calling onSubmit', async () => {
    const visit = await open('Article', { action: '/save', onSubmit: 'records', isSlow: true, buttons });
    await visit.type('Title', ' Hi ');
    expect((await visit.post('Draft')).data).toEqual({ ...DATA, title: ' Hi ', intent: 'draft' });
    expect(await visit.calls('onSubmit')).toEqual([]);
  });

  it('gives a function a blank form, shows no message, and leaves the next press checked', async () => {
    const visit = await open('Article', { action: 'state', buttons });
    await visit.press('Draft');
    await eventually(() => visit.shown('Answers')).toEqual({ Answers: '1' });
    expect(await visit.messages()).toEqual([]);
    await visit.press('Send');
    await eventually(visit.messages).toEqual([REQUIRED]);
    expect(await visit.calls('action')).toEqual([{ ...DATA, title: '', intent: 'draft' }]);
  });

  it('posts to an address of its own when the form has none', async () => {
    const buttons = { Draft: { formNoValidate: true, formAction: '/draft' } };
    const visit = await open('Article', { onSubmit: 'records', buttons });
    expect(await visit.post('Draft')).toMatchObject({ address: '/draft', data: { title: '' } });
  });

  it('goes at once, in place of an earlier press that waits for a check', async () => {
    const visit = await article({ action: '/save', isSlow: true, buttons });
    await visit.press('Send');
    await visit.press('Draft');
    await visit.arrive();
    expect(visit.posts.map(({ data }) => data)).toEqual([{ ...DATA, intent: 'draft' }]);
  });

  it('submits as usual when there is nothing to post to', async () => {
    const visit = await open('Article', { onSubmit: 'records', buttons, defaults: { title: 'x' } });
    await visit.press('Draft');
    await eventually(visit.messages).toEqual([TOO_SHORT]);
    await visit.type('Title', 'Hi');
    await visit.press('Draft');
    expect(await visit.calls('onSubmit')).toEqual([VALUE]);
  });
});

describe("a button with a field's name", () => {
  const says = (value) => ({ name: 'verdict', value });
  const buttons = { Approve: says('approve'), Reject: says('reject'), Defer: says('defer') };
  const verdictsOf = async (visit, callee) => (await visit.calls(callee)).map(({ verdict }) => verdict);

  it.each([undefined, 'approve'])('posts its value once, when the default is %s', async (verdict) => {
    const props = { action: '/save', onSubmit: 'records', verdict: 'required', defaults: { verdict } };
    const visit = await article({ ...props, buttons });
    const { entries } = await visit.post('Reject');
    expect(entries.filter(([name]) => name === 'verdict')).toEqual([['verdict', 'reject']]);
    expect(await visit.calls('onSubmit')).toEqual([{ ...VALUE, verdict: 'reject' }]);
  });

  it('sets the field for that press only', async () => {
    const visit = await article({ action: 'function', onSubmit: 'records', verdict: 'optional', buttons });
    for (const button of ['Reject', 'Approve', 'Send', 'Reject', 'Send from code']) {
      await visit.press(button);
      await visit.settle();
    }
    expect(await verdictsOf(visit, 'onSubmit')).toEqual([
      'reject',
      'approve',
      undefined,
      'reject',
      undefined,
    ]);
    expect((await verdictsOf(visit, 'action')).map((one) => one || '')).toEqual([
      'reject',
      'approve',
      '',
      'reject',
      '',
    ]);
  });

  it('keeps its value through a check, whatever is pressed meanwhile', async () => {
    const visit = await article({ onSubmit: 'records', verdict: 'required', isSlow: true, buttons });
    await visit.press('Reject');
    await visit.press('Approve');
    await visit.release('check');
    await eventually(() => verdictsOf(visit, 'onSubmit')).toEqual(['reject']);
  });

  it('brings in the fields that follow that value', async () => {
    const visit = await article({ onSubmit: 'records', verdict: 'required', buttons });
    await visit.press('Defer');
    await eventually(() => visit.message('Reason')).toBe(REQUIRED);
    await visit.type('Reason', 'Busy');
    await visit.press('Defer');
    await visit.press('Approve');
    expect(await visit.calls('onSubmit')).toEqual([
      { ...VALUE, verdict: 'defer', reason: 'Busy' },
      { ...VALUE, verdict: 'approve' },
    ]);
  });

  it("does not leave its value for a later button's function", async () => {
    const Preview = { formAction: 'function' };
    const visit = await article({
      onSubmit: 'records',
      verdict: 'optional',
      buttons: { ...buttons, Preview },
    });
    await visit.press('Reject');
    await visit.press('Preview');
    await visit.settle();
    expect((await verdictsOf(visit, 'formAction')).map((one) => one || '')).toEqual(['']);
  });

  it('does not replace the text in a box of that name', async () => {
    const visit = await article({ action: '/save', buttons: { Go: { name: 'title', value: 'Go' } } });
    expect((await visit.post('Go')).entries).toEqual(Object.entries(DATA));
  });
});

describe('a second press', () => {
  /** While a page is being left, Chromium answers no question about it, so the page presses by itself. */
  const pressInTurn = (visit, ...selectors) =>
    visit.page.evaluate((all) => {
      all.forEach((selector, turn) => setTimeout(() => document.querySelector(selector).click(), turn * 300));
      setTimeout(() => fetch('/pressed'), all.length * 300);
    }, selectors);
  const addresses = (visit) => () => visit.posts.map(({ address }) => address);

  it('does not post again while a slow server has yet to answer', async () => {
    const visit = await article({ action: '/slow', onSubmit: 'records' });
    await pressInTurn(visit, 'form button', 'form button');
    await eventually(addresses(visit)).toContain('/pressed');
    visit.answer();
    await visit.arrive();
    expect(addresses(visit)().sort()).toEqual(['/pressed', '/slow']);
    expect(await visit.calls('onSubmit')).toEqual([VALUE]);
  });

  it('goes at once if it is on another button', async () => {
    const visit = await article({ action: '/slow', buttons: { Publish: { formAction: '/publish' } } });
    await pressInTurn(visit, 'form button', '[formaction]');
    await visit.arrive();
    expect(addresses(visit)().slice(0, 2)).toEqual(['/slow', '/publish']);
  });

  it('goes at once after Back', async () => {
    const visit = await open('Article', { action: '/save', defaults: { title: 'Hi' } }, 'server');
    await visit.post('Send');
    await visit.back();
    await visit.post('Send');
    expect(visit.posts.map(({ data }) => data)).toEqual([DATA, DATA]);
  });

  it.each(['/no-content', '/download'])(
    'goes at once after an edit, when %s keeps the page',
    async (action) => {
      const visit = await article({ action });
      await visit.press('Send');
      await eventually(() => visit.posts).toHaveLength(1);
      if (action === '/download') await eventually(() => readdir(visit.downloads)).toContain('export.csv');
      await visit.type('Title', 'Ho');
      await visit.press('Send');
      await eventually(() => visit.posts.map(({ data }) => data.title)).toEqual(['Hi', 'Ho']);
    },
  );

  it('goes at once with another file of the same name', async () => {
    const buttons = { Upload: { as: 'input', type: 'file', name: 'upload' } };
    const attributes = { encType: 'multipart/form-data' };
    const visit = await article({ action: '/no-content', attributes, buttons });
    for (const [turn, text] of ['first', 'the second'].entries()) {
      const choose = (input, content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], 'photo.txt'));
        input.files = transfer.files;
      };
      await visit.on('Upload', choose, text);
      await visit.press('Send');
      await eventually(() => visit.posts[turn]?.data.upload.text).toBe(text);
    }
  });

  it('goes a few seconds later, when the page has stayed', async () => {
    const visit = await article({ action: '/no-content' });
    await visit.press('Send');
    await eventually(() => visit.posts).toHaveLength(1);
    await sleep(4000);
    await visit.press('Send');
    await eventually(() => visit.posts).toHaveLength(2);
  });
});

describe('a submit from code', () => {
  it.each(['client', 'server'])('posts as a press would, past a ref of your own (%s)', async (render) => {
    const visit = await article({ action: '/save', hasOwnRef: true }, render);
    expect(await visit.post('Send from code')).toMatchObject({
      method: 'POST',
      address: '/save',
      data: DATA,
    });
    expect(await visit.calls('submit')).toEqual([true]);
  });

  it('gives a function the other inputs of the form too, past a ref of your own', async () => {
    const visit = await article({ action: 'function', hasOwnRef: true });
    await visit.press('Send from code');
    await eventually(() => visit.calls('action')).toEqual([DATA]);
  });
});

describe('a form that is put away while a check is pending', () => {
  it.each([
    ['a spinner', 'Send', 'spinner'],
    ['a spinner', 'Send from code', 'spinner'],
    ['a disabled fieldset', 'Send', 'disabled'],
  ])('behind %s still posts all of it, after %s', async (_, button, whileBusy) => {
    const visit = await article({ action: '/save', isSlow: true, whileBusy });
    await visit.press(button);
    await visit.page.waitForSelector('h1, fieldset:disabled');
    await visit.release('check');
    expect(await visit.arrive()).toMatchObject({ method: 'POST', address: '/save', data: DATA });
  });
});

describe('through a portal', () => {
  async function openFrame(props) {
    const visit = await open('InFrame', props);
    const inner = () => actionsIn(visit.page.mainFrame().childFrames()[0]);
    await eventually(() => inner().shown('Title')).toEqual({ Title: '' });
    const headings = () =>
      visit.page.evaluate(() =>
        [window, frames[0]].map((one) => one?.document.querySelector('h1').textContent),
      );
    return { visit, frame: inner(), headings };
  }

  it.each([
    ['a press', 'Send', {}],
    ['code', 'Send from code', {}],
    ['code, past a ref of your own', 'Send from code', { hasOwnRef: true }],
  ])('a form in a frame posts within that frame, from %s', async (_, button, props) => {
    const { visit, frame, headings } = await openFrame({ action: '/save', ...props });
    await frame.press(button);
    await eventually(frame.messages).toEqual([REQUIRED]);
    expect(await frame.on('Title', (box) => box === document.activeElement)).toBe(true);
    await frame.type('Title', 'Hi');
    await frame.press(button);
    await eventually(headings).toEqual(['Top', 'Received']);
    expect(visit.posts).toMatchObject([{ address: '/save', data: DATA }]);
  });

  it('a form in a frame stays in it behind a spinner', async () => {
    const { visit, frame, headings } = await openFrame({
      action: '/save',
      isSlow: true,
      whileBusy: 'spinner',
    });
    await frame.type('Title', 'Hi');
    await frame.press('Send');
    await eventually(headings).toEqual(['Top', 'Saving']);
    await visit.release('check');
    await eventually(headings).toEqual(['Top', 'Received']);
  });

  it('a form in a frame replaces the top page if its target says so', async () => {
    const { visit, frame } = await openFrame({ action: '/save', attributes: { target: '_top' } });
    await frame.type('Title', 'Hi');
    await frame.press('Send');
    expect((await visit.arrive()).data).toEqual(DATA);
  });

  it('a form in a shadow root is checked and posted', async () => {
    const visit = await open('InShadowRoot', { action: '/save' });
    await eventually(() => visit.shown('Title')).toEqual({ Title: '' });
    await visit.press('Send');
    await eventually(() => visit.message('Title')).toBe(REQUIRED);
    await visit.page.keyboard.type('Hi');
    expect((await visit.post('Send')).data).toEqual(DATA);
  });
});
