import type { TelemetrySink } from '../analysis/telemetry.js';
import { Builder } from '../core/definitions/builder.js';
import { wordedAfter } from '../core/definitions/parse-stage.js';
import type { Policy } from '../core/policy/policy.js';
import { validatorLogic } from '../core/contracts/validator.js';
import { ownValue } from '../core/values/values.js';
import { collapseSpaces, lowerCase, trimmingChars, upperCase } from '../rules/normalize/requested.js';
import { parsers } from '../rules/parse/by-name.js';
import * as validators from '../rules/validate/index.js';
import { checkedPolicy, type Scope } from './scope.js';

/** The core's builder with the catalog attached. */
export class JaneBuilder extends Builder {
  static {
    for (const name of Object.keys(validators)) {
      Object.defineProperty(this.prototype, name, {
        value(this: JaneBuilder, ...args: unknown[]) {
          return this.validate(name, ...args);
        },
      });
    }
  }

  override validate(nameOrRule: unknown, ...args: unknown[]): this {
    if (typeof nameOrRule !== 'string')
      return super.validate(wordedAfter(this['~spec'].parsers.at(-1), nameOrRule), ...args);
    const rule = ownValue(validators, nameOrRule === 'string.currencyCode' ? 'isCurrencyCode' : nameOrRule);
    if (typeof rule !== 'function') {
      throw new Error(
        `Unknown validator "${nameOrRule}". Use the name of a method, such as "minLength", or a function.`,
      );
    }
    return validatorLogic(rule) ? this.validate(rule, ...args) : this.validate(rule(...args));
  }

  override parse(nameOrRule: unknown, ...args: unknown[]): this {
    const rule = typeof nameOrRule === 'string' ? ownValue(parsers, nameOrRule) : nameOrRule;
    if (!rule)
      throw new Error(`Unknown parser "${nameOrRule}". Use one of: ${Object.keys(parsers).join(', ')}.`);
    return super.parse(rule, ...args);
  }

  parseNumericString(message?: string): this {
    return this.parse('numericString', message);
  }

  trimChars(...args: Parameters<typeof trimmingChars>): this {
    return this.normalize(trimmingChars(...args));
  }

  collapseSpaces(): this {
    return this.normalize(collapseSpaces);
  }

  lowerCase(): this {
    return this.normalize(lowerCase);
  }

  upperCase(): this {
    return this.normalize(upperCase);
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
