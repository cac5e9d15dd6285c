export const recipes = {
  shakshuka: {
    name: 'Shakshuka',
    minutes: 25,
    needs: ['eggs', 'tomatoes', 'onions'],
    method: [
      'Soften the onions with cumin and paprika.',
      'Add the tomatoes and simmer until thick.',
      'Crack in the eggs, cover, and cook for six minutes.',
    ],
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
  },
  soup: {
    name: 'Roast tomato soup',
    minutes: 50,
    needs: ['tomatoes', 'onions'],
    method: [
      'Roast the tomatoes and onions until they char.',
      'Blend with hot stock and a little vinegar.',
    ],
  },
};

export type RecipeId = keyof typeof recipes;

export const recipeIds = Object.keys(recipes) as RecipeId[];

export const ingredients = [...new Set(recipeIds.flatMap((id) => recipes[id].needs))].sort();
