import { useTabs } from 'stackway';
import { Icon } from '../support';

/** The look is the app's. The roles, keys and presses come with the props. */
export function TabBar() {
  const { listProps, tabProps } = useTabs<'recipes' | 'pantry'>();
  return (
    <div className="recipe-tabs" {...listProps}>
      <button {...tabProps('recipes')}>
        <Icon name="book" size={20} /> Recipes
      </button>
      <button {...tabProps('pantry')}>
        <Icon name="bag" size={20} /> Pantry
      </button>
    </div>
  );
}
