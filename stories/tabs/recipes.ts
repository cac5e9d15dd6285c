import { z } from 'zod';

export const RecipeId = z.enum(['shakshuka', 'dal', 'tortilla', 'soup']);
export type RecipeId = z.infer<typeof RecipeId>;

export const IngredientId = z.enum(['eggs', 'lentils', 'onions', 'potatoes', 'tomatoes']);
export type IngredientId = z.infer<typeof IngredientId>;

interface Recipe {
  name: string;
  minutes: number;
  needs: IngredientId[];
  method: string[];
  /** HTML, as Markdown would render it. */
  tip: string;
}

export const recipes: Record<RecipeId, Recipe> = {
  shakshuka: {
    name: 'Shakshuka',
    minutes: 25,
    needs: ['eggs', 'tomatoes', 'onions'],
    method: [
      'Soften the onions with cumin and paprika.',
      'Add the tomatoes and simmer until thick.',
      'Crack in the eggs, cover, and cook for six minutes.',
    ],
    tip: 'Eggs to spare? Make a <a href="/recipes/tortilla">tortilla</a>.',
  },
  dal: {
    name: 'Red lentil dal',
    minutes: 35,
    needs: ['lentils', 'onions', 'tomatoes'],
    method: [
      'Simmer the lentils with turmeric until they collapse.',
      'Fry the onions until deep brown, then add the tomatoes.',
      'Stir the two together and season well.',
    ],
    tip: 'Red <a href="/pantry/lentils">lentils</a> need no soaking.',
  },
  tortilla: {
    name: 'Potato tortilla',
    minutes: 45,
    needs: ['potatoes', 'eggs', 'onions'],
    method: [
      'Cook the sliced potatoes and onions slowly in oil.',
      'Drain, and fold into the beaten eggs.',
      'Set over a low heat, turning once.',
    ],
    tip: 'Waxy <a href="/pantry/potatoes">potatoes</a> hold their shape best.',
  },
  soup: {
    name: 'Roast tomato soup',
    minutes: 50,
    needs: ['tomatoes', 'onions'],
    method: [
      'Roast the tomatoes and onions until they char.',
      'Blend with hot stock and a little vinegar.',
    ],
    tip: 'What is left makes a base for <a href="/recipes/shakshuka">shakshuka</a>.',
  },
};

export const ingredients: Record<IngredientId, { name: string; stock: string }> = {
  eggs: { name: 'Eggs', stock: '9 left' },
  lentils: { name: 'Lentils', stock: '500 g' },
  onions: { name: 'Onions', stock: '4 left' },
  potatoes: { name: 'Potatoes', stock: '2 kg' },
  tomatoes: { name: 'Tomatoes', stock: '3 tins' },
};
