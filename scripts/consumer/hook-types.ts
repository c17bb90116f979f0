// Compiles only if the types that the hooks and the rules infer have not decayed to `any`.
import { jane, sameAs } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';

const order = jane.form({ seats: jane.field().parse('integer') });

export function useOrder(): void {
  useJaneForm(order, { onSubmit: ({ seats }) => seats.toFixed() });
  // @ts-expect-error A number has no such method.
  useJaneForm(order, { onSubmit: ({ seats }) => seats.trim() });
  // @ts-expect-error The form has no such field.
  useJaneForm(order, { defaultValues: { rows: 1 } });
}

// @ts-expect-error The form has no such field.
jane.form({ email: jane.field() }, { rules: [sameAs('again', 'email')] });
