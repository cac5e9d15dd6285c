import { z } from 'zod';

export const LoanId = z.enum(['middlemarch', 'odyssey', 'persuasion']);
export type LoanId = z.infer<typeof LoanId>;

export const loans = {
  middlemarch: { title: 'Middlemarch', author: 'George Eliot', daysLeft: 3, branch: 'Central' },
  odyssey: { title: 'The Odyssey', author: 'Homer', daysLeft: 12, branch: 'Riverside' },
  persuasion: { title: 'Persuasion', author: 'Jane Austen', daysLeft: 19, branch: 'Central' },
};
