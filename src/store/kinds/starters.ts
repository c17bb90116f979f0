import { fileStart, listStart } from '../../core/definitions/starts.js';
import type { Starter } from '../../core/definitions/use.js';
import { variantStart } from '../../core/definitions/variant.js';
import { listBehaviour } from './list.js';

// The kinds that a form has only if it asks for them, as `use` takes them.

type Kind = { readonly '~start': Starter };

export const list: Kind = { '~start': (_, item: unknown) => listStart(item, listBehaviour) };

export const variant: Kind = { '~start': variantStart };

export const file: Kind = { '~start': () => fileStart('file') };

export const files: Kind = { '~start': () => fileStart('files') };
