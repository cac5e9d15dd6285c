import { StackHeader, StackLink, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { defineScreen, useOpen } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { z } from 'zod';
import { Avatar, Button, Icon, List, Row, type IconName } from '../support';
import { Browser } from './browser';
import { ingredients, recipeIds, recipes, type RecipeId } from './recipes';
import './tabs.css';

const capitalise = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

const app = { home: Home, missing: defineScreen(Missing, { title: 'Not found' }) };

const stacks = {
  recipes: {
    list: defineScreen(Recipes, { title: 'Recipes' }),
    recipe: defineScreen(Recipe, { title: ({ id }) => recipes[id].name }),
  },
  pantry: {
    shelf: defineScreen(Pantry, { title: 'Pantry' }),
    ingredient: defineScreen(Ingredient, { title: ({ name }) => capitalise(name) }),
  },
};

const AppLink = StackLink<typeof app>;
const RecipeLink = StackLink<typeof stacks.recipes>;
const PantryLink = StackLink<typeof stacks.pantry>;

const createHistory = (url: string) =>
  memoryHistory<typeof app>({
    url,
    notFound: 'missing',
    routes: {
      home: {
        path: '/',
        stacks: {
          recipes: {
            list: '/recipes',
            recipe: { path: '/recipes/:id', params: { id: z.enum(recipeIds) }, parent: 'list' },
          },
          pantry: {
            shelf: '/pantry',
            ingredient: {
              path: '/pantry/:name',
              params: { name: z.enum(ingredients) },
              parent: 'shelf',
            },
          },
        },
      },
    },
  });

export function TabbedApp({ url }: { url: string }) {
  return (
    <Browser key={url} url={url} createHistory={createHistory}>
      {(history) => (
        <StackProvider screens={app} initial="home" plugins={[history]}>
          <StackOutlet />
        </StackProvider>
      )}
    </Browser>
  );
}

function Home() {
  const swipeBack = { mouse: true };
  return (
    <StackTabs
      aria-label="Sections"
      tabs={{
        recipes: {
          label: tabLabel('book', 'Recipes'),
          screens: stacks.recipes,
          initial: 'list',
          swipeBack,
        },
        pantry: {
          label: tabLabel('bag', 'Pantry'),
          screens: stacks.pantry,
          initial: 'shelf',
          swipeBack,
        },
      }}
    />
  );
}

const tabLabel = (icon: IconName, text: string) => (
  <span className="tab-label">
    <Icon name={icon} /> {text}
  </span>
);

function summaryOf(id: RecipeId) {
  const { name, minutes } = recipes[id];
  return { title: name, detail: `Ready in ${minutes} minutes`, start: <Avatar name={name} /> };
}

function Recipes() {
  return (
    <>
      <StackHeader />
      <List>
        {recipeIds.map((id) => (
          <RecipeLink key={id} to="recipe" params={{ id }} asChild>
            <Row {...summaryOf(id)} />
          </RecipeLink>
        ))}
      </List>
    </>
  );
}

function Recipe({ id }: { id: RecipeId }) {
  // One typed call changes tab and opens a screen there, even if that tab has never been shown.
  const open = useOpen<typeof stacks>();
  return (
    <>
      <StackHeader />
      <div className="body" dir="auto">
        <ol className="recipe-method">
          {recipes[id].method.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      </div>
      <h2 className="caption">From the pantry</h2>
      <List>
        {recipes[id].needs.map((name) => (
          <Row
            key={name}
            title={capitalise(name)}
            onClick={() => open('pantry', 'ingredient', { name })}
          />
        ))}
      </List>
    </>
  );
}

function Pantry() {
  return (
    <>
      <StackHeader />
      <List>
        {ingredients.map((name) => (
          <PantryLink key={name} to="ingredient" params={{ name }} asChild>
            <Row title={capitalise(name)} />
          </PantryLink>
        ))}
      </List>
    </>
  );
}

function Ingredient({ name }: { name: string }) {
  const open = useOpen<typeof stacks>();
  return (
    <>
      <StackHeader />
      <h2 className="caption">Used in</h2>
      <List>
        {recipeIds
          .filter((id) => recipes[id].needs.includes(name))
          .map((id) => (
            <Row key={id} {...summaryOf(id)} onClick={() => open('recipes', 'recipe', { id })} />
          ))}
      </List>
    </>
  );
}

function Missing() {
  return (
    <>
      <StackHeader />
      <div className="body centred">
        <p className="muted">Nothing lives at this address</p>
        <AppLink to="home" action="reset" asChild>
          <Button>Go to the recipes</Button>
        </AppLink>
      </div>
    </>
  );
}
