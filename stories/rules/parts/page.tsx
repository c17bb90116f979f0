import { useEffect, useRef, type ReactNode } from 'react';
import '../../tokens.css';
import { INDEX_ID, PLAYGROUND_ID } from '../address.js';
import '../rules.css';
import { StoryLink } from './story-link.js';

/** The frame of every page of the rule browser. */
export function Page({ current, children }: { current?: string; children: ReactNode }) {
  const main = useRef<HTMLElement>(null);
  // The link that led here is gone, so focus would be lost. From Storybook's sidebar, it stays there.
  useEffect(() => {
    if (document.hasFocus()) main.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div className="rules" lang="en">
      <nav className="rules-nav" aria-label="Rule browser">
        <span className="rules-brand">jane-forms</span>
        <StoryLink to={INDEX_ID} isCurrent={current === INDEX_ID}>
          All rules
        </StoryLink>
        <StoryLink to={PLAYGROUND_ID} isCurrent={current === PLAYGROUND_ID}>
          Playground
        </StoryLink>
      </nav>
      <main ref={main} tabIndex={-1}>
        {children}
      </main>
    </div>
  );
}
