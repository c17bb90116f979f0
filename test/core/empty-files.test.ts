import { jane } from 'jane-forms';
import { describe, expect, test } from 'vitest';

function post(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

const codes = ({ issues }) => issues?.map(({ path, code }) => `${path} ${code}`);
const photo = new File(['...'], 'photo.png', { type: 'image/png' });

describe.each([
  ['as a browser posts it', ''],
  ['as React encodes it for a server action', 'undefined'],
  ['as FormData renames it', 'blob'],
])('an empty file input, %s,', (_, name) => {
  const empty = new File([], name, { type: 'application/octet-stream' });

  test.each(['file', 'files'])('does not pass as the required %s', (kind) => {
    const form = jane.form({ upload: jane[kind]() });
    for (const input of [post(['upload', empty]), { upload: empty }])
      expect(codes(form.check(input))).toEqual(['$.upload value.is.required']);
  });

  test.each(['file', 'files'])('skips the rules of the optional %s, and has no key', (kind) => {
    const form = jane.form({ upload: jane[kind]().accept('image/png').optional() });
    expect(form.check(post(['upload', empty])).value).toStrictEqual({});
  });

  test('is left out from among real files', () => {
    const form = jane.form({ uploads: jane.files() });
    expect(form.check(post(['uploads', empty], ['uploads', photo])).value.uploads).toEqual([photo]);
  });

  test('leaves an optional group blank', () => {
    const form = jane.form({ proof: jane.group({ title: jane.field(), scan: jane.file() }).optional() });
    expect(form.check(post(['proof.title', ''], ['proof.scan', empty])).value).toStrictEqual({});
  });

  test('is blank in a row', () => {
    const form = jane.form({ rows: jane.list(jane.group({ scan: jane.file() })) });
    expect(codes(form.check(post(['rows[0].scan', photo], ['rows[1].scan', empty])))).toEqual([
      '$.rows[1].scan value.is.required',
    ]);
  });
});

test.each([
  ['has a name and no bytes', new File([], 'empty.txt')],
  ['has bytes and is named "undefined"', new File(['a'], 'undefined')],
  ['has bytes and is named "blob"', new File(['a'], 'blob')],
])('a file that %s is a file', (_, file) => {
  expect(jane.form({ upload: jane.file() }).check(post(['upload', file])).value.upload.name).toBe(file.name);
});
