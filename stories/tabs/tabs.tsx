import { StackHeader, StackLink, StackOutlet, StackProvider, StackTabs } from 'stackway';
import { createStackHooks, defineScreen } from 'stackway';
import { memoryHistory } from 'stackway/history';
import { Avatar, Browser, Button, List, Row } from '../support';
import { IngredientId, RecipeId, ingredients, recipes } from './recipes';
import { TabBar } from './tab-bar';
import './tabs.css';

const screens = { home: Home, missing: defineScreen(Missing, { title: 'Not found' }) };

const recipeScreens = {
  recipes: defineScreen(Recipes, { title: 'Recipes' }),
  recipe: defineScreen(Recipe, { title: ({ id }) => recipes[id].name }),
};

const pantryScreens = {
  pantry: defineScreen(Pantry, { title: 'Pantry' }),
  ingredient: defineScreen(Ingredient, { title: ({ id }) => ingredients[id].name }),
};

// An app lists its stacks in `Register` instead, which types `StackLink` and the hooks themselves.
type Screens = typeof screens & typeof recipeScreens & typeof pantryScreens;
const Link = StackLink<Screens>;
const { useScreen } = createStackHooks<Screens>();

const createHistory = (url: string) =>
  memoryHistory<typeof screens>({
    url,
    links: true,
    notFound: 'missing',
    routes: {
      home: {
        path: '/',
        stacks: {
          recipes: {
            recipes: { path: '/recipes', params: { within: Number } },
            recipe: { path: '/recipes/:id', params: { id: RecipeId }, parent: 'recipes' },
          },
          pantry: {
            pantry: '/pantry',
            ingredient: { path: '/pantry/:id', params: { id: IngredientId }, parent: 'pantry' },
          },
        },
      },
    },
  });

export function TabbedApp({ url }: { url: string }) {
  return (
    <Browser key={url} url={url} createHistory={createHistory}>
      {(history) => (
        <StackProvider
          screens={screens}
          initial="home"
          plugins={[history]}
          everyStack={{ swipeBack: { mouse: true } }}
        >
          <StackOutlet />
        </StackProvider>
      )}
    </Browser>
  );
}

function Home() {
  return (
    <StackTabs
      aria-label="Sections"
      list={<TabBar />}
      backBehavior="initial"
      tabs={{
        recipes: { label: 'Recipes', screens: recipeScreens, initial: 'recipes' },
        pantry: { label: 'Pantry', screens: pantryScreens, initial: 'pantry' },
      }}
    />
  );
}

function Recipes({ within }: { within?: number }) {
  const { setParams } = useScreen('recipes');
  const shown = RecipeId.options.filter((id) => !within || recipes[id].minutes <= within);
  return (
    <>
      <StackHeader />
      <div className="recipe-filter" role="group" aria-label="Cooking time">
        {[undefined, 30, 45].map((minutes) => (
          <button
            key={minutes ?? 'any'}
            aria-pressed={minutes === within}
            // With `push`, each choice is a step that Back undoes.
            onClick={() => setParams({ within: minutes }, { push: true })}
          >
            {minutes ? `${minutes} min` : 'Any time'}
          </button>
        ))}
      </div>
      <RecipeList ids={shown} />
    </>
  );
}

function Recipe({ id }: { id: RecipeId }) {
  const { method, tip, needs } = recipes[id];
  return (
    <>
      <StackHeader />
      <div className="body" dir="auto">
        <ol className="recipe-method">
          {method.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
        {/* With `links: true`, its plain anchors open screens too. */}
        <p className="recipe-tip" dangerouslySetInnerHTML={{ __html: tip }} />
      </div>
      <h2 className="caption">From the pantry</h2>
      <IngredientList ids={needs} />
    </>
  );
}

function Pantry() {
  return (
    <>
      <StackHeader />
      <IngredientList ids={IngredientId.options} />
    </>
  );
}

function Ingredient({ id }: { id: IngredientId }) {
  return (
    <>
      <StackHeader />
      <h2 className="caption">Used in</h2>
      <RecipeList ids={RecipeId.options.filter((recipe) => recipes[recipe].needs.includes(id))} />
    </>
  );
}

function Missing() {
  return (
    <>
      <StackHeader />
      <div className="body centred">
        <p className="muted">Nothing lives at this address</p>
        <Link to="home" action="reset" asChild>
          <Button>Go to the recipes</Button>
        </Link>
      </div>
    </>
  );
}

// Both tabs draw both lists. A name finds its stack, so a link changes tab where it has to.

function RecipeList({ ids }: { ids: RecipeId[] }) {
  return (
    <List>
      {ids.map((id) => (
        <Link key={id} to="recipe" params={{ id }} asChild>
          <Row
            title={recipes[id].name}
            detail={`Ready in ${recipes[id].minutes} minutes`}
            start={<Avatar name={recipes[id].name} />}
          />
        </Link>
      ))}
    </List>
  );
}

function IngredientList({ ids }: { ids: IngredientId[] }) {
  return (
    <List>
      {ids.map((id) => (
        <Link key={id} to="ingredient" params={{ id }} asChild>
          <Row title={ingredients[id].name} detail={ingredients[id].stock} />
        </Link>
      ))}
    </List>
  );
}
