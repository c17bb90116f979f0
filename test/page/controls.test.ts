import { describe, expect, it } from 'vitest';
import { eventually, isFirefox, REQUIRED, servePages } from './harness.js';

const open = servePages('order.tsx');

const TOO_SHORT = 'Use at least 2 characters.';

const DEFAULTS = {
  ...{ Name: '', Note: 'None', Gift: false, News: true, Country: '', Days: ['Mon'] },
  ...{ S: true, M: false, tea: true, cake: false, jam: false, milk: false },
};
const FILLED = {
  ...{ Name: 'Ada', Note: 'By the\nwindow', Gift: true, News: false, Country: 'FR', Days: ['Tue', 'Wed'] },
  ...{ S: false, M: true, tea: false, cake: true, jam: true, milk: true },
};
const VALUE = {
  name: 'Ada',
  note: 'By the\nwindow',
  gift: true,
  news: false,
  size: 'M',
  extras: ['cake', 'jam', 'milk'],
  country: 'FR',
  days: ['Tue', 'Wed'],
};

/** Changes every control from its default. */
async function fillIn(visit) {
  await visit.type('Name', 'Ada');
  await visit.type('Note', 'By the\nwindow');
  for (const label of ['News', 'M', 'tea', 'cake', 'jam', 'milk', 'Gift']) await visit.press(label);
  await visit.choose('Country', 'FR');
  await visit.choose('Days', 'Tue', 'Wed');
}

const controlsOf = (visit) => visit.shown(...Object.keys(FILLED));

/** The controls, the state, the field that follows `gift`, and what a press sends, all as `fillIn` left them. */
async function expectFilledIn(visit) {
  await eventually(visit.state).toEqual({ input: { ...VALUE, wish: '' }, isValid: true, isDirty: true });
  expect(await controlsOf(visit)).toEqual(FILLED);
  expect(await visit.shown('Wish')).toEqual({ Wish: '' });
  await visit.press('Send');
  expect((await visit.calls('onSubmit')).at(-1)).toEqual(VALUE);
}

async function loadDetails(visit) {
  await visit.release('details');
  await visit.page.waitForSelector('[data-details]');
}

describe('a reset', () => {
  it.each([
    ['a button', 'client', (visit) => visit.press('Reset')],
    ["the element's reset()", 'server', (visit) => visit.page.$eval('form', (form) => form.reset())],
  ])('by %s restores every field, clears messages, and leaves other inputs', async (_, render, reset) => {
    const visit = await open('Order', {}, render);
    await fillIn(visit);
    await visit.type('Coupon', 'FREE');
    await visit.type('Name', 'A');
    expect(await visit.messages()).toEqual([TOO_SHORT]);
    await reset(visit);
    await eventually(visit.state).toMatchObject({ isDirty: false });
    expect(await controlsOf(visit)).toEqual(DEFAULTS);
    expect([await visit.messages(), await visit.shown('Coupon')]).toEqual([[], { Coupon: 'FREE' }]);
    await fillIn(visit);
    await expectFilledIn(visit);
  });

  it('of the form around a field alone restores that field', async () => {
    const visit = await open('Alone');
    await visit.type('Name', 'Ada');
    await visit.press('Reset');
    await eventually(() => visit.shown('Name', 'Input')).toEqual({ Name: 'Bo', Input: 'Bo' });
  });
});

describe('hydration', () => {
  it.each([false, true])('keeps and sends what was entered before it (by value: %s)', async (byValue) => {
    const visit = await open('Order', { byValue }, 'html');
    await fillIn(visit);
    await visit.hydrate();
    await expectFilledIn(visit);
  });

  it('leaves an untouched form clean', async () => {
    const visit = await open('Order', {}, 'server');
    await visit.settle();
    expect(await controlsOf(visit)).toEqual(DEFAULTS);
    expect([(await visit.state()).isDirty, await visit.messages()]).toEqual([false, []]);
  });

  it.each(['Name', 'Note'])('lets typing go on where the caret was in the %s box', async (label) => {
    const visit = await open('Order', {}, 'html');
    await visit.type(label, 'Aa');
    await visit.page.keyboard.press('ArrowLeft');
    await visit.hydrate();
    await visit.page.keyboard.type('d');
    expect(await visit.shown(label)).toEqual({ [label]: 'Ada' });
  });

  it('keeps a default that was cleared before it', async () => {
    const visit = await open('Order', {}, 'html');
    await visit.type('Note', '');
    await visit.press('tea');
    await visit.choose('Days');
    await visit.hydrate();
    await eventually(visit.state).toMatchObject({ input: { note: '', extras: [], days: [] } });
    expect(await visit.shown('Note', 'tea', 'Days')).toEqual({ Note: '', tea: false, Days: [] });
  });
});

describe('a lazy section', () => {
  it.each(['before', 'after'])(
    'keeps what is entered in it and outside it, %s the rest has hydrated',
    async (when) => {
      const visit = await open('Order', { isLazy: true }, when === 'before' ? 'html' : 'server');
      await fillIn(visit);
      if (when === 'before') await visit.hydrate();
      expect(await visit.shown('Letters')).toEqual({ Letters: '4' });
      await loadDetails(visit);
      await expectFilledIn(visit);
      expect(await visit.shown('Letters')).toEqual({ Letters: '16' });
    },
  );

  it.each(['Send', 'Send from the details'])(
    'has its controls sent by %s before it hydrates',
    async (button) => {
      const visit = await open('Order', { isLazy: true }, 'server');
      await fillIn(visit);
      await visit.press(button);
      await eventually(() => visit.calls('onSubmit')).toEqual([VALUE]);
      await loadDetails(visit);
      await expectFilledIn(visit);
    },
  );

  it('shows, once it hydrates, the messages of a submit that it blocked', async () => {
    const visit = await open('Order', { isLazy: true }, 'server');
    await visit.type('Name', 'Ada');
    await visit.press('Send');
    await eventually(visit.messages).toEqual([expect.stringContaining('Country')]);
    await loadDetails(visit);
    await eventually(visit.messages).toEqual([REQUIRED]);
    expect(await visit.message('Country')).toBe(REQUIRED);
    expect(await visit.calls('onSubmit')).toEqual([]);
  });

  it('is reset with the rest before it hydrates', async () => {
    const visit = await open('Order', { isLazy: true }, 'server');
    await fillIn(visit);
    await visit.press('Reset');
    expect(await controlsOf(visit)).toEqual(DEFAULTS);
    await loadDetails(visit);
    await visit.settle();
    expect([await controlsOf(visit), (await visit.state()).isDirty]).toEqual([DEFAULTS, false]);
  });
});

describe('a press before hydration, when the action is a function of the page', () => {
  it.each([false, true])('is made once it has hydrated, and wipes nothing (state: %s)', async (hasState) => {
    const visit = await open('SignIn', { hasState }, 'html');
    await visit.type('Name', 'Ada');
    await visit.press('Send');
    await visit.hydrate();
    await eventually(() => visit.calls('action')).toEqual([{ name: 'Ada' }]);
    await visit.settle();
    expect([await visit.shown('Name'), visit.posts]).toEqual([{ Name: 'Ada' }, []]);
  });

  it('does not give the action what the rules refuse', async () => {
    const visit = await open('SignIn', {}, 'html');
    await visit.type('Name', 'A');
    await visit.press('Send');
    await visit.hydrate();
    await visit.settle();
    expect(await visit.calls('action')).toEqual([]);
    expect([await visit.shown('Name'), await visit.messages()]).toEqual([{ Name: 'A' }, [TOO_SHORT]]);
  });

  it.each([false, true])('does nothing in a form with a secret (state: %s)', async (hasState) => {
    const visit = await open('SignIn', { hasPassword: true, hasState }, 'html');
    await visit.type('Name', 'Ada');
    await visit.type('Password', 'hunter2');
    await visit.press('Send');
    // The only address that goes nowhere is a script, and React replaces any script with one that throws.
    await eventually(() => visit.logged).toEqual([expect.stringContaining('blocked a javascript: URL')]);
    visit.logged.length = 0;
    await visit.hydrate();
    await visit.settle();
    expect([await visit.calls('action'), visit.posts]).toEqual([[], []]);
    await visit.press('Send');
    await eventually(() => visit.calls('action')).toEqual([{ name: 'Ada', password: 'hunter2' }]);
  });
});

describe('Back', () => {
  async function leaveAndReturn(visit, { isCached }) {
    await visit.page.evaluate(async (mayCache) => {
      window.wasLeft = true;
      if (mayCache) return;
      // Each browser keeps a page out of its back/forward cache for one of these.
      addEventListener('unload', () => {});
      await new Promise((locked) => navigator.locks.request(location.href, () => new Promise(locked)));
    }, isCached);
    await visit.page.click('a');
    await eventually(visit.heading).toBe('Away');
    await visit.back();
    expect(await visit.page.evaluate(() => !!window.wasLeft), 'came from the cache').toBe(isCached);
  }

  it.each(['server', 'client'])('to a fresh load follows what the browser restores (%s)', async (render) => {
    const visit = await open('Order', {}, render);
    await fillIn(visit);
    await visit.type('Coupon', 'FREE');
    await leaveAndReturn(visit, { isCached: false });
    if (!isFirefox || render === 'server') return expectFilledIn(visit);

    // Firefox restores no control that a script made, as the one that is not ours shows.
    await visit.settle();
    expect(await visit.shown('Coupon')).toEqual({ Coupon: '' });
    expect([await controlsOf(visit), (await visit.state()).isDirty]).toEqual([DEFAULTS, false]);
  });

  it('to a fresh load takes in the restored controls of a lazy section', async () => {
    const visit = await open('Order', { isLazy: true }, 'server');
    await fillIn(visit);
    await leaveAndReturn(visit, { isCached: false });
    await loadDetails(visit);
    await expectFilledIn(visit);
  });

  it('to a cached page finds the form as it was left', async () => {
    const visit = await open('Order');
    await fillIn(visit);
    await leaveAndReturn(visit, { isCached: true });
    await expectFilledIn(visit);
  });
});

describe('boxes that a script ticks with no event', () => {
  async function openAndTick(...labels) {
    const visit = await open('Order');
    await visit.type('Name', 'Ada');
    await visit.choose('Country', 'FR');
    for (const label of labels) await visit.on(label, (box) => (box.checked = !box.checked));
    return visit;
  }

  it('are all sent', async () => {
    const visit = await openAndTick('tea', 'cake', 'jam', 'L');
    await visit.press('Send');
    expect(await visit.calls('onSubmit')).toMatchObject([{ extras: ['cake', 'jam'], size: 'L' }]);
  });

  it('stay ticked when another of the group is pressed', async () => {
    const visit = await openAndTick('cake', 'jam');
    await visit.press('milk');
    expect((await visit.state()).input.extras).toEqual(['tea', 'cake', 'jam', 'milk']);
    expect(await visit.shown('cake', 'jam')).toEqual({ cake: true, jam: true });
  });
});

describe.each([
  ['an input', {}],
  ['a textarea', { as: 'textarea' }],
  ['a box bound by value', { byValue: true }],
])('an input method in %s', (_, props) => {
  /** Runs in the page. Firefox has no remote input method, so these are its events, in its order. */
  function dispatch(box, text, isLast) {
    const fire = (Type, type, init) =>
      box.dispatchEvent(new Type(type, { bubbles: true, data: text, ...init }));
    const edit = { inputType: 'insertCompositionText', isComposing: !isLast };
    if (!window.isComposing) fire(CompositionEvent, 'compositionstart', { data: '' });
    window.isComposing = !isLast;
    fire(CompositionEvent, 'compositionupdate');
    fire(InputEvent, 'beforeinput', { ...edit, isComposing: true });
    // Unlike setting `value`, this is not taken by React for its own write.
    box.setRangeText(text, 0, box.value.length, 'end');
    if (isLast) fire(CompositionEvent, 'compositionend');
    fire(InputEvent, 'input', edit);
  }

  async function openGreeting(more) {
    const visit = await open('Greeting', { ...props, ...more });
    await visit.press('Name');
    const session = isFirefox ? undefined : await visit.page.createCDPSession();
    const caretAfter = ({ length }) => ({ selectionStart: length, selectionEnd: length });
    return {
      ...visit,
      compose: (text) =>
        session?.send('Input.imeSetComposition', { text, ...caretAfter(text) }) ??
        visit.on('Name', dispatch, text, false),
      commit: (text) => session?.send('Input.insertText', { text }) ?? visit.on('Name', dispatch, text, true),
    };
  }

  it('clears a message and enables a button while the word is still held, and it is sent', async () => {
    const visit = await openGreeting();
    await visit.press('Send');
    await eventually(visit.messages).toEqual([REQUIRED]);
    for (const text of ['A', 'Ad', 'Ada']) await visit.compose(text);
    expect(await visit.state()).toMatchObject({ input: { name: 'Ada' }, isValid: true });
    expect(await visit.messages()).toEqual([]);
    await visit.press('Send if valid');
    expect(await visit.calls('onSubmit')).toEqual([{ name: 'Ada' }]);
  });

  it("holds back new messages and async checks until the word's end", async () => {
    const visit = await openGreeting({ isChecked: true });
    for (const name of ['n', 'ni']) {
      await visit.compose(name);
      await visit.settle();
      expect([(await visit.state()).input, await visit.messages()]).toEqual([{ name }, []]);
    }
    expect(await visit.calls('check')).toEqual([]);
    await visit.commit('你');
    await eventually(visit.state).toMatchObject({ input: { name: '你' }, isValid: true });
    expect([await visit.shown('Name'), await visit.calls('check')]).toEqual([{ Name: '你' }, ['你']]);
  });

  it('shows the message of a word that ends as it was held', async () => {
    const visit = await openGreeting({ isChecked: true });
    await visit.compose('Ann');
    expect(await visit.messages()).toEqual([]);
    await visit.commit('Ann');
    await eventually(visit.messages).toEqual(['Not a word.']);
  });

  it('leaves nothing of a word that is called off', async () => {
    const visit = await openGreeting({ isChecked: true });
    await visit.compose('ni');
    await (isFirefox ? visit.commit('') : visit.compose(''));
    await visit.settle();
    expect([(await visit.state()).input, await visit.calls('check')]).toEqual([{ name: '' }, []]);
  });
});
