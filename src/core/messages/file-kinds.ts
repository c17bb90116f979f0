// A part of a media type, and what people call such a file, where that is not the end of the type.
const KINDS =
  'word Word,excel|spreadsheetml Excel,powerpoint|presentationml PowerPoint,opendocument OpenDocument,' +
  'text/plain TXT,audio/mpeg MP3,quicktime MOV,msvideo AVI,matroska MKV,icon ICO,photoshop PSD,calendar ICS,octet BIN';

function kindOf(type: string): string {
  if (type.startsWith('.') || type.endsWith('*')) return type.replace('/*', '');
  const rows = KINDS.split(',').map((row) => row.split(' '));
  const known = rows.find(([part]) => type.match(part!))?.[1];
  return known ?? type.replace(/.*[/.](?:x-)?(?:ms-)?|\+.*|-compressed/g, '').toUpperCase();
}

/** What people call the files of these types, each once: "PDF", "Word", ".csv". `families` words `image/*` and the like. */
export const fileKinds = (
  types: readonly string[],
  families: Readonly<Record<string, string>> = {},
): string[] => [...new Set(types.map((type) => families[type] ?? kindOf(type)))];
