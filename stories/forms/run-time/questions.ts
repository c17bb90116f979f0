/** What an organizer has set up for an event, as JSON. */
export type Question = { key: string; label: string; isOptional?: boolean } & (
  { kind: 'text' | 'tick' } | { kind: 'number'; max: number } | { kind: 'select'; options: string[] }
);

const QUESTIONS: Question[] = [
  { key: 'meal', label: 'Meal', kind: 'select', options: ['Meat', 'Fish', 'Vegan'] },
  { key: 'guests', label: 'Number of guests', kind: 'number', max: 3 },
  { key: 'allergies', label: 'Allergies', kind: 'text', isOptional: true },
  { key: 'shuttle', label: 'I need a seat on the shuttle', kind: 'tick', isOptional: true },
];

/** Stands in for a slow request. */
export const fetchQuestions = (): Promise<Question[]> =>
  new Promise((resolve) => setTimeout(() => resolve(QUESTIONS), 1200));
