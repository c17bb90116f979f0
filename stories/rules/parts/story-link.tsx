import type { MouseEvent, ReactNode } from 'react';
import { addons } from 'storybook/preview-api';
import { useLanguage } from '../../stage/language.js';
import { addressOf } from '../address.js';

interface Props {
  to: string;
  className?: string;
  isCurrent?: boolean;
  children: ReactNode;
}

/** A real link to another story. Inside Storybook, a plain click gets there without a page load. */
export function StoryLink({ to, className, isCurrent, children }: Props) {
  const { locale } = useLanguage();
  function open(event: MouseEvent) {
    if (window.parent === window || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    addons.getChannel().emit('selectStory', { storyId: to });
  }
  return (
    <a
      className={className}
      href={addressOf(to, locale)}
      target="_top"
      aria-current={isCurrent ? 'page' : undefined}
      onClick={open}
    >
      {children}
    </a>
  );
}
