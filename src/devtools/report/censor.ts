import { fieldOf, type Plan } from '../../core/definitions/plan.js';
import type { JaneEvent } from '../../core/results/events.js';
import type { Part } from './parts.js';
import { cut, print } from './print.js';
import type { Printed, Remark } from './report.js';
import type { SecretFinder } from './secrets.js';

/** The only way by which a part's values and messages get into a report. */
export interface Censor {
  /** Why nothing of this part's input is to be told, if that is so. */
  readonly hiddenAs: string | undefined;
  value(value: unknown): Printed;
  remark(event: JaneEvent): Remark;
  /** For a server's issue, whose wording is not to be shown whatever it says. */
  codeOnly(event: JaneEvent): Remark;
}

/** The shape of our own codes. They are constants: to hide `string.too.short` would betray the password "short". */
const OWN_CODE = /^[a-z]+\.[a-z-]+\.[a-z-]+$/;

/** As a password's confirmation is. With a typing error in it, no search would find the secret there. */
const sharesRuleWithSecret = ({ parent, key }: Plan): boolean =>
  !!parent?.rules.some(
    ({ keys }) => keys?.includes(key) && keys.some((other) => fieldOf(parent, other)?.secret),
  );

function whyHidden({ node, field }: Part, secrets: SecretFinder): string | undefined {
  if (node.plan.secret) return 'it is a secret';
  if (!field) return undefined;
  if (sharesRuleWithSecret(node.plan)) return 'a rule ties it to a secret';
  return secrets.isRepeatedBy(field.input) || secrets.isRepeatedBy(field.value)
    ? 'it repeats a secret'
    : undefined;
}

export function censorFor(part: Part, secrets: SecretFinder): Censor {
  const hiddenAs = whyHidden(part, secrets);
  const codeOf = ({ code }: JaneEvent): string =>
    secrets.isIn(`${code}`) ? '(code hidden)' : cut(`${code}`);

  return {
    hiddenAs,
    value: (value) => (hiddenAs || secrets.isRepeatedBy(value) ? { instead: 'Hidden' } : print(value)),
    codeOnly: (event) => ({ code: codeOf(event), wording: undefined }),
    remark(event) {
      const wording = `${event.userMessage ?? event.message}`;
      // A message about a secret may tell its length or a piece of it, which no search would find.
      const isSafe = !hiddenAs && !secrets.isIn(wording);
      return {
        code: OWN_CODE.test(event.code) ? event.code : codeOf(event),
        wording: isSafe ? cut(wording) : undefined,
      };
    },
  };
}
