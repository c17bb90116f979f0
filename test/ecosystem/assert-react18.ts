// Kept outside react18/, so that it finds React the way the hook tests do.
import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect } from 'vitest';

expect(version).toMatch(/^18\./);
expect(domVersion).toMatch(/^18\./);
