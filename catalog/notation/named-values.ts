import { phone } from 'jane-forms/phone';

const circular: Record<string, unknown> = { name: 'loop' };
circular.self = circular;

/** Values that no literal can spell, each with the code that declares it. */
export const NAMED_VALUES: Readonly<Record<string, { value: unknown; declaration: string }>> = {
  circular: {
    value: circular,
    declaration: "const circular: Record<string, unknown> = { name: 'loop' };\ncircular.self = circular;",
  },
  phone: { value: phone, declaration: "import { phone } from 'jane-forms/phone';" },
  fitsTheRoom: {
    value: ({ adults, children }: { adults: number; children: number }) => adults + children <= 4,
    declaration:
      'const fitsTheRoom = ({ adults, children }: { adults: number; children: number }) =>\n  adults + children <= 4;',
  },
};
