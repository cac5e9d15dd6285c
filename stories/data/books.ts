import { queryOptions } from '@tanstack/react-query';
import { wait } from '../support';

export const SHELF = [
  { id: 1, title: 'Middlemarch', author: 'George Eliot', year: 1872, copies: 4 },
  { id: 2, title: 'Moby-Dick', author: 'Herman Melville', year: 1851, copies: 2 },
  { id: 3, title: 'Persuasion', author: 'Jane Austen', year: 1817, copies: 7 },
];

/** Stands in for `fetch`. */
async function getBook(id: number) {
  await wait(700);
  const book = SHELF.find((each) => each.id === id);
  return book ? { ...book, checkedAt: new Date().toLocaleTimeString() } : null;
}

export const bookQuery = (id: number) =>
  queryOptions({ queryKey: ['book', id], queryFn: () => getBook(id), staleTime: 60_000 });
