import type { JaneField } from 'jane-forms/react';
import type { ReactNode } from 'react';

type Shown = Pick<JaneField<unknown>, 'messageProps' | 'userMessage' | 'warning'>;

/** A field's message. It stays mounted while empty, so that screen readers announce a change. */
export function Message({ of: { messageProps, userMessage, warning } }: { of: Shown }) {
  return (
    <p {...messageProps} className={userMessage ? 'message' : 'message warning'}>
      {userMessage ?? warning}
    </p>
  );
}

interface FrameProps {
  of: Shown & Pick<JaneField<unknown>, 'label' | 'labelProps' | 'isRequired'>;
  hint?: ReactNode;
  hintId?: string;
  children: ReactNode;
}

/** The label, hint and message around one control. */
export function Frame({ of: field, hint, hintId, children }: FrameProps) {
  return (
    <div className="field">
      <div className="caption">
        <label {...field.labelProps}>{field.label}</label>
        {!field.isRequired && <span>Optional</span>}
      </div>
      {hint && (
        <p id={hintId} className="hint">
          {hint}
        </p>
      )}
      {children}
      <Message of={field} />
    </div>
  );
}
