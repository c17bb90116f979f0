import { useEffect, useState } from 'react';

export function CopyButton({ label, text }: { label: string; text: string }) {
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  useEffect(() => {
    if (outcome !== 'copied') return;
    const timer = setTimeout(setOutcome, 2000, undefined);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      // Without https, or permission, there is no clipboard.
      setOutcome('refused');
    }
  }

  return (
    <span className="copy">
      <span aria-live="polite">{outcome === 'copied' && 'Copied'}</span>
      <button type="button" className="button" onClick={copy}>
        {label}
      </button>
      {outcome === 'refused' && (
        <textarea
          readOnly
          autoFocus
          rows={1}
          aria-label="The clipboard is not available. Copy from here"
          value={text}
          onFocus={(event) => event.target.select()}
        />
      )}
    </span>
  );
}
