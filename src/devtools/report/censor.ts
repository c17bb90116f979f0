import type { JaneEvent } from '../../core/results/events.js';
import type { Part } from './parts.js';
import { cut, print } from './print.js';
import type { Printed, Remark } from './report.js';
import type { SecretFinder } from './secrets.js';

/** The only way by which a part's values and messages get into a report. */
export interface Censor {
  /** Not even whether a stage changed the value is to be told. */
  readonly hidesAll: boolean;
  value(value: unknown): Printed;
  remark(event: JaneEvent): Remark;
  /** For wording that is not to be shown, whatever it says. */
  codeOnly(event: JaneEvent): Remark;
}

const SECRET = { instead: 'Hidden: a secret' };
const REPEAT = { instead: 'Hidden: it repeats a secret' };

export function censorFor({ node, field }: Part, secrets: SecretFinder): Censor {
  const { secret } = node.plan;
  const hidesAll = secret || secrets.isRepeatedBy(field?.input) || secrets.isRepeatedBy(field?.value);

  function codeOnly({ code }: JaneEvent): Remark {
    return { code: secrets.isIn(`${code}`) ? '(code hidden)' : cut(`${code}`), wording: undefined };
  }

  return {
    hidesAll,
    codeOnly,
    value: (value) => (secret ? SECRET : hidesAll || secrets.isRepeatedBy(value) ? REPEAT : print(value)),
    remark(event) {
      const wording = `${event.userMessage ?? event.message}`;
      // A message about a secret may tell its length or a piece of it, which no search would find.
      const isSafe = !hidesAll && !secrets.isIn(wording);
      return { ...codeOnly(event), wording: isSafe ? cut(wording) : undefined };
    },
  };
}
