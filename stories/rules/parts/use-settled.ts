import { useEffect, useState } from 'react';

/** The latest promise's value. The one before stays until then, so that nothing flickers. */
export function useSettled<T>(promise: Promise<T> | undefined): T | undefined {
  const [settled, setSettled] = useState<T>();
  useEffect(() => {
    let isLatest = true;
    void promise?.then((value) => isLatest && setSettled(value));
    return () => void (isLatest = false);
  }, [promise]);
  return promise && settled;
}
