export const checkQuickly = (): undefined => undefined;
