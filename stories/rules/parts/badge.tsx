const TONES = {
  info: 'info',
  warn: 'warn',
  error: 'bad',
  fatal: 'bad',
  accept: 'good',
  review: 'warn',
  reject: 'bad',
} as const;

/** An event's kind or a decision. */
export const Badge = ({ of }: { of: keyof typeof TONES }) => (
  <span className={`badge ${TONES[of]}`}>{of}</span>
);
