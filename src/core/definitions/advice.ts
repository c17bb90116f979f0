import type { Engine, Option, Reader, Spec } from './spec.js';

declare const process: { env: { NODE_ENV?: string } };

const given = new WeakMap<Engine, Set<string>>();

/** In development, warns once about a `when` value that the field it reads can never have. */
export function warnOfImpossibleCondition({ keys: [key], condition }: Reader, source: Spec): void {
  // A bundler replaces `process.env.NODE_ENV`, and then drops this. Without one there may be no `process`.
  try {
    if (process.env.NODE_ENV !== 'production') {
      const { kind, engine, fallback, readers } = source;
      const options = kind === 'checkbox' ? [true, false] : source.options;
      const wanted = condition?.wanted;
      const isBlank = (value: unknown): boolean => value === undefined || value === null;
      const isOpen = !options?.length && readers.length;
      if (!options || isOpen || typeof wanted === 'function' || isBlank(wanted)) return;
      const isPossible = (value: unknown): boolean =>
        isBlank(value) || options.includes(value as Option) || value === fallback?.value;
      const fix =
        kind === 'choices' && !Array.isArray(wanted)
          ? 'Give an array of options, or a function.'
          : ![wanted].flat().every(isPossible) &&
            `Use one of: ${options.map((one) => JSON.stringify(one)).join(', ')}.`;
      const warning =
        fix &&
        `jane-forms: when("${key}", ${JSON.stringify(wanted)}) names a value that "${key}" never has. ${fix}`;
      const warnings = given.get(engine) ?? new Set();
      if (!warning || warnings.has(warning)) return;
      given.set(engine, warnings.add(warning));
      console.warn(warning);
    }
  } catch {
    // Then it is not a development build.
  }
}
