/* eslint-disable @typescript-eslint/ban-ts-comment -- Only this form of the comment reaches the declaration files. */

/** @ts-ignore TypeScript has `NoInfer` from 5.4 on. Before that, this is `any`. */
type BuiltIn<T> = globalThis.NoInfer<T>;

/** The built-in `NoInfer` where there is one. Without it, the type is still right, but takes part in inference. */
export type NoInfer<T> = [BuiltIn<0>] extends [1] ? T : BuiltIn<T>;
