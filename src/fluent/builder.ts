import type { TelemetrySink } from '../analysis/telemetry.js';
import { Builder } from '../core/definitions/builder.js';
import { withRules } from '../core/definitions/use.js';
import type { Policy } from '../core/policy/policy.js';
import { plainText } from '../rules/normalize/plain-text.js';
import { collapseSpaces, lowerCase, trimmingChars, upperCase } from '../rules/normalize/requested.js';
import { parsers } from '../rules/parse/by-name.js';
import * as validators from '../rules/validate/index.js';
import { checkedPolicy, type Scope } from './scope.js';

const normalizers = { trimChars: trimmingChars, collapseSpaces, lowerCase, upperCase, plainText };

// A parser may share its name with a validator, as `integer` does, so they are added apart.
const Catalog = withRules(withRules(Builder, { ...validators, ...normalizers }), parsers);

/** The core's builder with the catalog attached. */
export class JaneBuilder extends Catalog {
  override validate(nameOrRule: unknown, ...args: unknown[]): this {
    if (typeof nameOrRule !== 'string') return super.validate(nameOrRule, ...args);
    const name = nameOrRule === 'string.currencyCode' ? 'isCurrencyCode' : nameOrRule;
    if (!Object.hasOwn(validators, name)) {
      throw new Error(
        `Unknown validator "${nameOrRule}". Use the name of a method, such as "minLength", or a function.`,
      );
    }
    return (this as unknown as Record<string, (...args: unknown[]) => this>)[name]!(...args);
  }

  parseNumericString(message?: string): this {
    return this.parse('numericString', message);
  }

  #within(scope: Scope): this {
    return this.with({ policies: [...this['~spec'].policies, scope] });
  }

  withPolicy(policy: Policy): this {
    return this.#within(checkedPolicy(policy));
  }

  strict(): this {
    return this.#within({ mode: 'strict' });
  }

  moderate(): this {
    return this.#within({ mode: 'moderate' });
  }

  lax(): this {
    return this.#within({ mode: 'lax' });
  }

  scan(scan = true): this {
    return this.#within({ scan });
  }

  deep(deep: Scope['deep'] = {}): this {
    return this.#within({ deep });
  }

  withDiff(): this {
    return this.#within({ asked: 'diff' });
  }

  withExplain(): this {
    return this.#within({ asked: 'explain' });
  }

  withReplay(): this {
    return this.#within({ asked: 'replay' });
  }

  withTelemetry(sink: TelemetrySink): this {
    return this.#within({ asked: 'telemetry', sink });
  }
}
