import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { rowsOf, slow } from './doubles.js';
import { answer, setUp } from './saving-store.js';

const text = jane.field();
const id = text.optional();

it('Files stay with their own ids when the server sorts new rows by file name', async () => {
  const album = jane.form({
    files: jane.list(jane.group({ id, name: text.optional(), file: jane.file().optional() })),
  });
  const form = setUp(album, { files: [] });
  for (const name of ['b.pdf', 'a.pdf']) {
    form.fields.files.append();
    rowsOf(form.fields.files)
      .at(-1)
      .file.setInput(new File([name], name));
  }
  await answer(form, form.store.save(), {
    files: [
      { id: '2', name: 'a.pdf' },
      { id: '1', name: 'b.pdf' },
    ],
  });
  expect(form.store.getState().input.files.map(({ id, file }) => [id, file.name])).toEqual([
    ['2', 'a.pdf'],
    ['1', 'b.pdf'],
  ]);
});

describe('a file that its row was added with', () => {
  const claim = jane.form({
    receipts: jane.list(jane.group({ id, caption: text, file: jane.file().optional() })),
  });
  const file = new File(['x'], 'taxi.pdf');
  const ways = [
    ['append', ({ fields }) => fields.receipts.append({ caption: 'Taxi', file })],
    ['setValues', ({ store }) => store.setValues({ receipts: [{ caption: 'Taxi', file }] })],
    [
      'its own picker',
      ({ fields }) => {
        fields.receipts.append({ caption: 'Taxi' });
        rowsOf(fields.receipts)[0].file.setInput(file);
      },
    ],
  ];

  it.each(ways)('stays when the saved record lacks it, if it came by %s', async (_, add) => {
    const form = setUp(claim, { receipts: [] });
    add(form);
    await answer(form, form.store.save(), { receipts: [{ id: '1', caption: 'Taxi' }] });
    expect(form.store.getState().input.receipts[0].file).toBe(file);
  });

  it.each(ways)(
    'is sent by the retry of an optimistic save that failed, if it came by %s',
    async (_, add) => {
      const server = slow();
      const form = setUp(claim, { receipts: [] }, { onSubmit: server.call, onError() {} });
      add(form);
      const result = form.store.submit();
      form.load({ receipts: [{ caption: 'Taxi' }] });
      form.load({ receipts: [] });
      server.calls[0].fail(new Error('Offline'));
      await result;
      form.store.submit();
      expect(server.asked()[1].receipts).toEqual([{ caption: 'Taxi', file }]);
    },
  );
});

it('Autosave goes on after a row that was added with a required file has been saved', async () => {
  const claim = jane.form({ receipts: jane.list(jane.group({ id, caption: text, file: jane.file() })) });
  const form = setUp(claim, { receipts: [] });
  form.fields.receipts.append({ caption: 'Taxi', file: new File(['x'], 'taxi.pdf') });
  await answer(form, form.store.save(), { receipts: [{ id: '1', caption: 'Taxi' }] });
  rowsOf(form.fields.receipts)[0].caption.setInput('Taxi to Leeds');
  form.store.save();
  expect(form.saves).toHaveLength(2);
});

describe('a saved file or secret that is emptied', () => {
  const profile = jane.form({
    name: text,
    photo: jane.file().optional(),
    password: text.secret().optional(),
  });
  const file = new File(['x'], 'ada.png');

  it.each([
    ['photo', file, 'reset', {}],
    ['photo', file, 'setInput', { photo: null }],
    ['password', 'correct horse', 'reset', {}],
    ['password', 'correct horse', 'setInput', {}],
  ])('is deleted only if it is a file that was removed: %s, %s, %s', async (key, input, how, changes) => {
    const form = setUp(profile, { name: 'Ada', version: 1 });
    form.fields[key].setInput(input);
    await answer(form, form.store.submit(), { name: 'Ada', version: 2 });
    form.fields[key][how](null);
    expect([form.store.getState().value, form.store.getChanges()]).toEqual([{ name: 'Ada' }, changes]);
  });

  it('is no change if the handler clears a secret, and the record comes back unchanged', async () => {
    const form = setUp(profile, { name: 'Ada' });
    form.fields.password.setInput('correct horse');
    const result = form.store.submit();
    form.fields.password.setInput(null);
    await answer(form, result, { name: 'Ada' });
    form.fields.name.setInput('Ada King');
    expect(form.store.getChanges()).toEqual({ name: 'Ada King' });
  });
});

async function upload(removes) {
  const profile = jane.form({ name: text, photo: jane.file().nullable() });
  const form = setUp(profile, { name: 'Ada', photoUrl: null });
  form.fields.photo.setInput(new File(['x'], 'wrong.png'));
  const result = form.store.submit();
  if (removes === 'during') form.fields.photo.setInput(null);
  await answer(form, result, { name: 'Ada', photoUrl: '/files/wrong.png' });
  if (removes === 'after') form.fields.photo.setInput(null);
  return form.store.getChanges();
}

it('A file removed after its upload is a change', async () => {
  expect(await upload('after')).toEqual({ photo: null });
});

it('A file removed during its upload is a change', async () => {
  expect(await upload('during')).toEqual({ photo: null });
});

it('A secret-only save whose returned record is unchanged is clean', async () => {
  const form = setUp(jane.form({ name: text, password: text.secret().optional() }), { name: 'Ada' });
  form.fields.password.setInput('first one');
  await answer(form, form.store.submit(), { name: 'Ada' });
  expect([form.store.getState().isDirty, form.store.getChanges()]).toEqual([false, {}]);
});

it('A list that is sent whole does not clear the stored file of an untouched row', () => {
  const row = jane.group({ id: text.optional(), title: text, scan: jane.file().nullable() });
  const form = setUp(jane.form({ rows: jane.list(row) }), {
    rows: [
      { id: '1', title: 'a', scanUrl: '/files/a.pdf' },
      { id: '2', title: 'b', scanUrl: '/files/b.pdf' },
    ],
  });
  rowsOf(form.fields.rows)[0].title.setInput('c');
  expect(form.store.getChanges().rows[1]).toStrictEqual({ id: '2', title: 'b' });
});

describe('setValues puts another item in a row', () => {
  const form = jane.form({
    rows: jane.list(jane.group({ id: jane.field().optional(), scan: jane.file().nullable() })),
  });
  it('a stored file is not sent under another id', () => {
    const { store } = setUp(form, {
      rows: [
        { id: '1', scan: '/one.pdf' },
        { id: '2', scan: '/two.pdf' },
      ],
    });
    store.setValues({ rows: [{ id: '2', scan: '/two.pdf' }] });
    expect(store.getChanges().rows).toStrictEqual([{ id: '2' }]);
  });
  it('an untouched stored file is not cleared', async () => {
    const record = { rows: [{ id: '1' }, { id: '2' }] };
    const app = setUp(form, record);
    rowsOf(app.fields.rows)[0].scan.setInput(new File(['x'], 'one.pdf'));
    await answer(app, app.store.submit(), { ...record, version: 2 });
    app.store.setValues({ rows: [{ id: '2' }] });
    expect(app.store.getChanges()).toEqual({ rows: [{ id: '2' }] });
  });
});

it('A secret that a refetch has cleared is not sent again', async () => {
  const hook = jane.form({ name: jane.field(), token: jane.field().secret().nullable() });
  const s = setUp(hook, { name: 'a', token: 'leaked' });
  s.fields.name.setInput('b');
  await answer(s, s.store.submit(), { name: 'b', token: 'leaked' });
  s.load({ name: 'b', token: null });
  s.fields.name.setInput('c');
  expect(await s.save()).toEqual({ name: 'c', token: null });
});

it('setValues drops a new row that lies past its items, ahead of a stored one', () => {
  const album = jane.form({ rows: jane.list(jane.group({ id, scan: jane.file().optional() })) });
  const { store, fields } = setUp(album, { rows: [{ id: '1' }, { id: '2' }] });
  fields.rows.insert(1);
  store.setValues({ rows: [{ id: '1' }] });
  expect(store.getState().value.rows).toEqual([{ id: '1' }]);
});
