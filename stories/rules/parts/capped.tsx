import type { ReactNode } from 'react';

const MOST_SHOWN = 20;

/** The first items of what may be thousands. */
export function Capped<Item>({
  items,
  className,
  children,
}: {
  items: readonly Item[];
  className: string;
  children(item: Item): ReactNode;
}) {
  if (!items.length) return null;
  return (
    <ul className={className}>
      {items.slice(0, MOST_SHOWN).map((item, index) => (
        <li key={index}>{children(item)}</li>
      ))}
      {items.length > MOST_SHOWN && <li className="muted">and {items.length - MOST_SHOWN} more</li>}
    </ul>
  );
}
