/** One step into a value: a key, or the index of a row. */
export type Segment = string | number;

/** Where an event happened. It prints, also in JSON, as `$.guests[0].name`. */
export class FieldPath {
  constructor(
    readonly segments: readonly Segment[],
    /** The name given with `.named()`. */
    readonly inputName?: string,
  ) {}

  toString(): string {
    return '$' + this.segments.map(printSegment).join('');
  }

  toJSON(): string {
    return this.toString();
  }
}

/** A rule called directly takes either form, and hands back the one it was given. */
export type PathLike = FieldPath | string;

function printSegment(segment: Segment): string {
  return typeof segment === 'string' && /^[^\s.[\]"]+$/.test(segment)
    ? `.${segment}`
    : `[${JSON.stringify(segment)}]`;
}

/** The path of something inside the value at `path`, in the same form. */
export function extendPath<P extends PathLike>(path: P, segments: readonly Segment[] = []): P {
  if (!segments.length) return path;
  return (
    typeof path === 'string'
      ? path + segments.map(printSegment).join('')
      : new FieldPath([...path.segments, ...segments], path.inputName)
  ) as P;
}

const SEGMENT = /\[(\d+|"(?:[ !#-[\]-\uffff]|\\["\\bfnrt]|\\u[\da-f]{4})*")]|[^.[\]]+/g;

/** Reads `$.guests[0].name` or `guests[0].name`. Indexes come back as numbers. */
export function parsePath(text: string): Segment[] {
  return Array.from(text.replace(/^\$(?=$|[.[])/, '').matchAll(SEGMENT), ([key, inBrackets]) => {
    if (!inBrackets) return key;
    return inBrackets.startsWith('"') ? (JSON.parse(inBrackets) as string) : +inBrackets;
  });
}

/** The `name` of a control, and so its key in `FormData`: `guests[0].name`. */
export function controlName(parentName: string, segment: Segment): string {
  if (typeof segment === 'number') return `${parentName}[${segment}]`;
  return parentName ? `${parentName}.${segment}` : segment;
}
