import { Slot } from '@radix-ui/react-slot';
import { JaneControl, type AnyFieldHandle, type AnyJaneField, type JaneControlProps } from 'jane-forms/react';
import { createContext, useContext, useId, type ReactElement } from 'react';

interface Parts {
  field: AnyJaneField;
  description: string | undefined;
  descriptionId: string;
}

const PartsContext = createContext<Parts | undefined>(undefined);

function useParts(): Parts {
  const parts = useContext(PartsContext);
  if (!parts) throw new Error('Put <FormField> around this component.');
  return parts;
}

export interface FieldProps<H extends AnyFieldHandle> {
  field: H;
  description?: string | undefined;
}

export function FormField<H extends AnyFieldHandle>({
  field,
  description,
  children,
}: FieldProps<H> & Pick<JaneControlProps<H>, 'children'>) {
  const descriptionId = useId();
  return (
    <JaneControl field={field} describedBy={description ? descriptionId : undefined}>
      {(state) => (
        <PartsContext.Provider value={{ field: state, description, descriptionId }}>
          <div className="kit-field">{children(state)}</div>
        </PartsContext.Provider>
      )}
    </JaneControl>
  );
}

/** A `<label>` cannot point at a group, so `forGroup` makes it plain text. */
export function FormLabel({ forGroup = false }: { forGroup?: boolean }) {
  const { label, labelProps } = useParts().field;
  return forGroup ? (
    <span id={labelProps.id} className="kit-label">
      {label}
    </span>
  ) : (
    <label {...labelProps} className="kit-label">
      {label}
    </label>
  );
}

/** Goes around the element that takes the focus, and gives it everything but the name and the value. */
export function FormControl({ children }: { children: ReactElement }) {
  const { controlProps, labelProps } = useParts().field;
  const { name, value, onChange, ...control } = controlProps;
  return (
    <Slot {...control} aria-labelledby={labelProps.id}>
      {children}
    </Slot>
  );
}

export function FormDescription() {
  const { description, descriptionId } = useParts();
  if (!description) return null;
  return (
    <p id={descriptionId} className="kit-description">
      {description}
    </p>
  );
}

/** It stays mounted while empty, so that screen readers announce a change. */
export function FormMessage() {
  const { messageProps, userMessage, warning } = useParts().field;
  return (
    <p {...messageProps} className={userMessage ? 'message' : 'message warning'}>
      {userMessage ?? warning}
    </p>
  );
}
