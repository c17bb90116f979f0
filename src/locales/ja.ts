import type { ByFieldKind, ByExpected, ByHint, ByLimit, ByReason, CompletePack } from './shared/pack.js';
import {
  EPOCH,
  FAR_FUTURE,
  fileSize,
  fileTypes,
  isListable,
  monthAndYear,
  weekdayName,
} from './shared/requirements.js';

// Japanese has no plural, so each limit has only its counter word.
const LIMITS: ByLimit = {
  characters: { other: '#文字' },
  depth: { other: '#階層' },
  items: { other: '#件' },
  rows: { other: '#行' },
};

const FILE_FAMILIES = { 'image/*': '画像', 'audio/*': '音声', 'video/*': '動画', 'text/*': 'テキスト' };

const EXPECTED: ByExpected = {
  string: 'テキストを入力してください',
  number: '数値を入力してください',
  bigint: '整数を入力してください',
  boolean: '「はい」か「いいえ」を選択してください',
  date: '有効な日付を入力してください',
  duration: '時間の長さを入力してください',
  url: 'URLを入力してください',
  json: '指定された形式でデータを入力してください',
  array: 'リストを入力してください',
  object: '指定された形式でデータを入力してください',
  file: 'ファイルを選択してください',
  value: '有効な値を入力してください',
};

const UNREADABLE: ByExpected = {
  ...EXPECTED,
  // The parser knows no Japanese words.
  boolean: '「はい」の場合は1、「いいえ」の場合は0を入力してください',
  json: '有効なJSONを入力してください',
  array: '有効なJSON配列を入力してください',
  object: '有効なJSONオブジェクトを入力してください',
};

const REASONS: ByReason = {
  separator: '小数点と桁区切りの位置を確認してください',
  tooManyDigits: '桁数が多すぎます。桁数を減らして入力してください',
  currency: '指定の通貨で金額を入力してください',
  fraction: '小数を含まない整数を入力してください',
  ambiguous: '月と日を区別できません。順序がわかる形式で入力してください',
  order: '年月日の順序を確認してください',
  year: '年は4桁で入力してください',
  calendar: '日付は西暦で入力してください',
  weekday: '曜日と日付が一致しません。両方を確認してください',
  noSuchDay: '存在しない日付です。月と日を確認してください',
  noSuchTime: 'その日には存在しない時刻です。時刻を確認してください',
  encoding: '読み取れない文字があります。ファイルをUTF-8で保存してから、もう一度お試しください',
};

const HINTS: ByHint = {
  comma: '小数点にはコンマを使ってください',
  point: '小数点にはピリオドを使ってください',
  unit: '単位や通貨記号、パーセント記号を付けずに、数値だけを入力してください',
  zone: 'タイムゾーンは名前ではなくGMTとの時差で入力してください',
  time: '時刻を入力してください',
  month: '年と月を入力してください',
  space: 'アドレスからスペースを削除してください',
  hidden: 'アドレスに見えない文字が含まれています。貼り付けずに入力し直してください',
  protocol: 'アドレスの先頭部分を変更してください',
  email: 'メールアドレスを1つ入力してください',
  phone: '電話番号を市外局番からすべて入力してください。海外の番号は「+」と国番号から入力してください',
  country: '電話番号を「+」と国番号から入力してください',
  extension: '内線番号を除いて電話番号を入力してください',
  iban: 'IBANを先頭の英字2文字からすべて入力し、入力ミスがないか確認してください',
  card: 'カード番号をカードの記載どおりに入力してください',
};

const VERBS = { items: '指定', choices: '選択', files: '添付' };

const REQUIRED: ByFieldKind = {
  checkbox: '続行するには、チェックを入れてください',
  choice: '選択肢を1つ選択してください',
  choices: '1つ以上選択してください',
  file: 'ファイルを添付してください',
  files: 'ファイルを1件以上添付してください',
  list: '1件以上追加してください',
};

const quoted = (text: string): string => `「${text}」`;

/** Japanese messages, in the polite です・ます style. Model-written. Use with `locale: 'ja'`. */
const ja: CompletePack = {
  // Any value
  'value.is.required': ({ fieldKind }) =>
    fieldKind ? `${REQUIRED[fieldKind]}。` : 'この項目を入力してください。',
  'value.is.too-large': ({ limit, max }, format) =>
    `${format.plural(max, LIMITS[limit])}以内にしてください。`,
  'value.not.valid': '入力内容を確認して、もう一度お試しください。',
  'value.not.option': '選択肢の中から選択してください。',
  'value.not.found': '必須の値を含めてください。',
  'value.not.null': 'この項目は空欄にしてください。',
  'value.not.undefined': 'この項目は指定しないでください。',
  'value.not.null-or-undefined': 'この項目は空欄にしてください。',
  'type.not.valid': ({ expected }) => `${EXPECTED[expected]}。`,
  'fail.to.parse': ({ expected, reason, example, hint }) =>
    `${hint ? HINTS[hint] : reason === 'unreadable' ? UNREADABLE[expected] : REASONS[reason]}${example ? `（例：${example}）` : ''}。`,
  'rule.did.throw': '入力内容を確認できませんでした。もう一度お試しください。',
  'policy.needs.review': 'この内容を受け付けるには審査が必要です。',
  'submit.did.fail': '問題が発生しました。もう一度お試しください。',
  'field.needs.attention': ({ label, message }) => `${label}：${message}`,

  // Across fields
  'boundary.does.require-one': ({ labels }, format) =>
    `${format.list(labels.map(quoted), 'or')}のうち、少なくとも1つを入力してください。`,
  'boundary.does.exactly-one': ({ labels }, format) =>
    `${format.list(labels.map(quoted), 'or')}のうち、いずれか1つだけを入力してください。`,
  'boundary.does.at-most-one': ({ labels }, format) =>
    `${format.list(labels.map(quoted), 'or')}のうち、入力する項目は1つまでにしてください。`,
  'boundary.does.mutual-exclusion': ({ labels }, format) =>
    `${format.list(labels.map(quoted), 'or')}のどちらか一方だけを入力してください。`,
  'boundary.does.require-all': ({ labels: [label] }) => `「${label}」は必須です。`,
  'boundary.does.require-field': ({ labels: [label] }) => `「${label}」は必須です。`,
  'boundary.does.require-date-range': ({ labels: [start, end] }) =>
    `「${end}」には「${start}」以降の日付を入力してください。`,
  'boundary.does.require-same': ({ labels: [label, other] }) =>
    `「${label}」には「${other}」と同じ内容を入力してください。`,
  'boundary.not.valid': ({ labels }, format) =>
    `${format.list(labels.map(quoted))}の内容を確認してください。`,
  'boundary.cannot.allow-unknown': 'このフォームにない項目を削除してください。',

  // Text
  'string.not.string': 'テキストを入力してください。',
  'string.is.empty': '1文字以上で入力してください。',
  'string.too.short': ({ min }, format) => `${format.number(min)}文字以上で入力してください。`,
  'string.too.long': ({ max }, format) => `${format.number(max)}文字以内で入力してください。`,
  'string.has.invalid-length': ({ length }, format) => `${format.number(length)}文字で入力してください。`,
  'string.is.not-match': '指定の形式で入力してください。',
  'string.must.start-with': ({ prefix }) => `「${prefix}」で始まるように入力してください。`,
  'string.must.end-with': ({ suffix }) => `「${suffix}」で終わるように入力してください。`,
  'string.not.allowed': ({ allowed }, format) =>
    isListable(allowed)
      ? `${format.list(allowed.map(quoted), 'or')}を入力してください。`
      : '使用できる値のいずれかを入力してください。',
  'string.is.disallowed': 'この値は使用できません。別の値を入力してください。',
  'string.not.alpha': '半角英字（A〜Z）のみで入力してください。',
  'string.not.letters': '数字、記号、スペースを含めず、文字のみで入力してください。',
  'string.not.person-name': 'メールアドレスやURLを含めずに、名前を文字で1行に入力してください。',
  'string.not.alphanumeric': '半角英数字（A〜Z、0〜9）のみで入力してください。',
  'string.not.numeric': '半角数字（0〜9）のみで入力してください。',
  'string.not.ascii': '半角の英数字と記号のみで入力してください。',
  'string.not.printable': '半角の英数字、記号、スペースのみを使い、1行で入力してください。',
  'string.not.trimmed': '先頭と末尾のスペースを削除してください。',
  'string.has.leading-whitespace': '先頭のスペースを削除してください。',
  'string.has.trailing-whitespace': '末尾のスペースを削除してください。',
  'string.has.repeating-whitespace': 'スペースを続けて入力しないでください。',
  'string.has.whitespace': 'スペースをすべて削除してください。',

  // Text formats
  'string.not.email': ({ hint }) =>
    hint ? `${HINTS[hint]}。` : 'メールアドレスを name@example.com の形式で入力してください。',
  'string.not.strict-email': ({ hint }) =>
    hint
      ? `${HINTS[hint]}。`
      : 'メールアドレスを name@example.com の形式で、半角の英数字と記号のみで入力してください。',
  'string.not.phone': ({ hint }) =>
    hint ? `${HINTS[hint]}。` : '電話番号を7〜15桁の数字で入力してください。',
  'string.not.strict-phone': ({ hint }) =>
    hint
      ? `${HINTS[hint]}。`
      : '半角で「+」と国番号に続けて、スペースやハイフンを入れずに電話番号を入力してください（例：+81312345678）。',
  'string.not.url': ({ reason, prefixes, hint }, format) =>
    hint
      ? `${HINTS[hint]}。`
      : reason === 'protocol'
        ? `${format.list(prefixes.map(quoted), 'or')}で始まる完全なURLを入力してください。`
        : 'URLにスペースや入力ミス、抜けている部分がないか確認してください。',
  'string.not.ip': 'IPアドレスを入力してください（例：192.0.2.1、2001:db8::1）。',
  'string.not.uuid': 'UUIDを入力してください（例：3f2b8c1e-7a4d-4e9b-8c55-0d6f1a2b3c4d）。',
  'string.not.country-code': '国コードを半角の英大文字2文字で入力してください（例：JP、US）。',
  'string.not.currency-code': '通貨コードを半角の英大文字3文字で入力してください（例：JPY、USD）。',
  'string.not.postal-code': '郵便番号を半角の英数字、スペース、ハイフンを使って3〜12文字で入力してください。',
  'string.not.credit-card': `${HINTS.card}。`,
  'string.not.iban': `${HINTS.iban}。`,
  'string.not.time': '時刻を24時間表記の半角で入力してください（例：09:30、17:45）。',

  // Numbers
  'number.too.low': ({ min, exclusive }, format) =>
    `${format.number(min)}${exclusive ? 'より大きい' : '以上の'}数値を入力してください。`,
  'number.too.high': ({ max, exclusive }, format) =>
    `${format.number(max)}${exclusive ? '未満' : '以下'}の数値を入力してください。`,
  'number.not.positive': '0より大きい数値を入力してください。',
  'number.not.negative': '0未満の数値を入力してください。',
  'number.not.non-negative': '0以上の数値を入力してください。',
  'number.not.non-positive': '0以下の数値を入力してください。',
  'number.not.integer': '整数を入力してください。',
  'number.not.safe-integer': '桁数を減らして入力してください。',
  'number.not.finite': '25のような通常の数値を入力してください。',
  'number.not.multiple': ({ step }, format) => `${format.number(step)}の倍数を入力してください。`,
  'number.too.many-decimals': ({ max }, format) =>
    max ? `小数点以下は${format.number(max)}桁以内で入力してください。` : '整数を入力してください。',
  'number.not.in-port-range': 'ポート番号を0〜65535の範囲で入力してください。',
  'bigint.not.string': '整数を半角数字のみで入力してください。',
  'bigint.not.bigint': '整数を半角数字のみで入力してください。',
  'bigint.too.small': ({ min }, format) => `${format.number(min)}以上の数値を入力してください。`,
  'bigint.too.large': ({ max }, format) => `${format.number(max)}以下の数値を入力してください。`,
  'bigint.not.equal': ({ expected }, format) => `${format.number(expected)}を入力してください。`,
  'bigint.not.positive': '0より大きい数値を入力してください。',
  'bigint.not.negative': '0未満の数値を入力してください。',
  'bigint.not.non-positive': '0以下の数値を入力してください。',
  'bigint.not.safe': '桁数を減らして入力してください。',

  // Checkboxes and files
  'boolean.not.boolean': '「はい」か「いいえ」を選択してください。',
  'boolean.not.true': '続行するには、チェックを入れてください。',
  'boolean.not.false': '続行するには、チェックを外してください。',
  'file.too.large': (limit, format) => `${fileSize(limit, format)}以下のファイルを選択してください。`,
  'file.not.accepted': ({ types }, format) =>
    `次の種類のファイルを選択してください（${fileTypes(types, FILE_FAMILIES, format)}）。`,

  // Dates
  'date.not.date': '有効な日付を入力してください。',
  'date.is.invalid': '有効な日付を入力してください。',
  'date.too.early': ({ min }, format) => `${format.date(min)}以降の日付を入力してください。`,
  'date.too.late': ({ max }, format) => `${format.date(max)}以前の日付を入力してください。`,
  'date.too.recent': ({ minAge }, format) => `満${format.number(minAge)}歳以上である必要があります。`,
  'date.too.old': '生まれた年が古すぎます。年を確認してください。',
  'date.in.past': ({ allowsToday }) =>
    allowsToday ? '現在以降の日付を入力してください。' : '未来の日付を入力してください。',
  'date.in.future': ({ allowsToday }) =>
    allowsToday ? '現在以前の日付を入力してください。' : '過去の日付を入力してください。',
  'date.now.undefined': ({ required }) =>
    required ? '今日の日付を入力してください。' : '無効な日付を未入力として扱いました。',
  'date.is.before-epoch': ({ required }, format) =>
    required
      ? '1970年より前の日付を入力してください。'
      : `${format.date(EPOCH)}以降の日付を入力してください。`,
  'date.is.far-future': ({ required }, format) =>
    required
      ? '2100年より後の日付を入力してください。'
      : `${format.date(FAR_FUTURE)}以前の日付を入力してください。`,
  'date.not.weekday': ({ day }, format) => `${weekdayName(day, format)}の日付を入力してください。`,
  'date.not.weekend': '土曜日または日曜日の日付を入力してください。',
  'date.not.same-day': ({ date }, format) => `${format.date(date)}を入力してください。`,
  'date.not.same-month': ({ date }, format) => `${monthAndYear(date, format)}の日付を入力してください。`,
  'date.not.same-year': ({ year }) => `${year}年の日付を入力してください。`,

  // Lists
  'array.not.array': 'リストを入力してください。',
  'array.is.empty': ({ fieldKind }) => (fieldKind ? `${REQUIRED[fieldKind]}。` : '1件以上指定してください。'),
  'array.too.short': ({ min, fieldKind }, format) =>
    `${format.number(min)}件以上${VERBS[fieldKind ?? 'items']}してください。`,
  'array.too.long': ({ max, fieldKind }, format) =>
    `${format.number(max)}件以内で${VERBS[fieldKind ?? 'items']}してください。`,
  'array.has.invalid-length': ({ length, fieldKind }, format) =>
    `ちょうど${format.number(length)}件${VERBS[fieldKind ?? 'items']}してください。`,
  'array.has.null-items': '空の項目を入力するか、削除してください。',
  'array.has.undefined-items': '値のない項目を入力するか、削除してください。',
  'array.has.empty-strings': '空の項目を入力するか、削除してください。',
  'array.is.missing-value': ({ item }) =>
    item === undefined ? '必須の項目を含めてください。' : `「${item}」を含めてください。`,
  'array.has.invalid-value': '使用できない項目を削除してください。',
  'array.item.repeated': '同じものがすでにリストにあります。',
  'array.not.unique': '重複している項目を削除してください。',
  'array.is.sparse': 'リストの途中にある空きを詰めてください。',

  // Objects
  'object.not.plain-object': `${EXPECTED.object}。`,
  'object.is.empty': '1項目以上入力してください。',
  'object.has.missing-key': ({ keys }, format) => `${format.list(keys.map(quoted))}を含めてください。`,
  'object.has.extra-key': ({ keys }, format) =>
    keys.length
      ? `${format.list(keys.map(quoted))}以外は含めないでください。`
      : 'この項目は空欄にしてください。',
  'object.has.invalid-key': ({ keys }, format) =>
    keys.length
      ? `${format.list(keys.map(quoted))}を過不足なく含めてください。`
      : 'この項目は空欄にしてください。',
  'object.too.few-keys': ({ min }, format) => `${format.number(min)}項目以上入力してください。`,
  'object.too.many-keys': ({ max }, format) => `入力は${format.number(max)}項目以内にしてください。`,
  'object.has.null-value': '空の項目を入力するか、削除してください。',
  'object.has.undefined-value': '値のない項目を入力するか、削除してください。',
  'object.has.empty-array': '空のリストに入力するか、そのリストを削除してください。',
  'object.has.empty-object': '空のグループに入力するか、そのグループを削除してください。',
  'object.has.missing-value': 'リスト、または項目のグループを入力してください。',
  'object.has.duplicate-key':
    'スペースを除くと同じ名前になる項目が2つあります。一方の名前を変更するか、削除してください。',
  'object.not.deeply-equal': '指定された値を正確に入力してください。',

  // What scan finds
  'value.was.contained': 'この値の一部を読み取れません。その部分を削除するか、入力し直してください。',
  'value.is.circular': 'この値には同じ値自身が含まれています。繰り返している部分を削除してください。',
  'unknown.not.scannable':
    'この種類の値は確認できません。テキスト、数値、日付、リストのいずれかを使用してください。',
  'string.is.long': ({ max }, format) =>
    `テキストが長すぎます。${format.number(max)}文字以内で入力してください。`,
  'string.has.unsafe-unicode':
    '文字の方向を変える見えない文字が含まれています。貼り付けずに入力し直してください。',
  'string.has.whitespace-edges': '先頭と末尾のスペースを削除してください。',
  'number.not.number': '数値を入力してください。',
  'number.is.too-large': ({ max }, format) =>
    `${format.number(-max)}から${format.number(max)}までの数値を入力してください。`,
  'bigint.is.large': '数値が長すぎます。桁数を減らしてください。',
  'array.is.large': ({ max }, format) => `リストが長すぎます。${format.number(max)}件以内にしてください。`,
  'array.is.deep': ({ maxDepth }, format) =>
    `リストの入れ子は${format.number(maxDepth)}階層以内にしてください。`,
  'array.is.heterogeneous': 'リストの項目は、すべて同じ種類の値にしてください。',
  'object.is.deep': ({ max }, format) => `項目の入れ子は${format.number(max)}階層以内にしてください。`,
  'object.has.many-keys': ({ maxKeys }, format) => `${format.number(maxKeys)}項目以内にしてください。`,
  'object.has.circular-references':
    'この値には同じ値自身が含まれています。繰り返している部分を削除してください。',

  // What normalization did
  'string.now.trimmed': '先頭または末尾の余分なスペースを削除しました。',
  'string.now.line-feeds': '改行コードを統一しました。',
  'string.now.collapsed': '空白をそれぞれスペース1つに置き換えました。',
  'string.now.single-spaced': '単語の間のスペースを1つにしました。',
  'string.now.lower-case': 'テキストを小文字に変換しました。',
  'string.now.upper-case': 'テキストを大文字に変換しました。',
  'string.now.plain': '特殊な文字を通常の文字に置き換え、見えない文字を削除しました。',
  'string.now.undefined': '空のテキストを未入力として扱いました。',
  'string.without.edge-chars': '先頭または末尾の余分な文字を削除しました。',
  'number.now.undefined': '無効な数値を未入力として扱いました。',
  'key.now.trimmed': '項目名の前後のスペースを削除しました。',
  'array.now.compacted': 'リストの途中にある空きを詰めました。',
  'array.now.flattened': '入れ子のリストを外側のリストにまとめました。',
  'array.without.empty-strings': '空の項目をリストから削除しました。',
  'array.without.null-items': '空の項目をリストから削除しました。',
  'array.without.undefined-items': '値のない項目をリストから削除しました。',
  'object.without.empty-strings': '空の項目を削除しました。',
  'object.without.null-keys': '空の項目を削除しました。',
  'object.without.undefined-keys': '値のない項目を削除しました。',
  'object.without.empty-arrays': '空のリストを削除しました。',
  'object.without.empty-objects': '空のグループを削除しました。',

  // What a parser read
  'string.now.number': 'テキストを数値として読み取りました。',
  'string.now.scientific': 'テキストを数値として読み取りました。',
  'string.now.hex': 'テキストを数値として読み取りました。',
  'string.now.integer': 'テキストを整数として読み取りました。',
  'string.now.bigint': 'テキストを整数として読み取りました。',
  'string.now.octal': 'テキストを整数として読み取りました。',
  'string.now.binary': 'テキストを整数として読み取りました。',
  'string.now.boolean': 'テキストを「はい」または「いいえ」として読み取りました。',
  'string.now.date': 'テキストを日付として読み取りました。',
  'string.now.time': 'テキストを時刻として読み取りました。',
  'string.now.month': 'テキストを年月として読み取りました。',
  'string.now.duration': 'テキストを時間の長さとして読み取りました。',
  'string.now.url': 'テキストをURLとして読み取りました。',
  'string.now.email': 'テキストをメールアドレスとして読み取りました。',
  'string.now.iban': 'テキストをIBANとして読み取りました。',
  'string.now.card': 'テキストをカード番号として読み取りました。',
  'string.now.phone': 'テキストを電話番号として読み取りました。',
  'string.now.json': 'テキストをJSONとして読み取りました。',
  'string.now.object': 'テキストを項目のグループとして読み取りました。',
  'string.now.array': 'テキストをリストとして読み取りました。',
};

export default ja;
