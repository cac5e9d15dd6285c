import 'stackway/styles.css';
import './app.css';
import { createRootRoute, createRoute, createRouter } from '@tanstack/react-router';
import { Link, Outlet, RouterProvider } from '@tanstack/react-router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Team } from './team';

function Dashboard() {
  return (
    <>
      <nav>
        <Link to="/">Overview</Link>
        <Link to="/team">Team</Link>
        <Link to="/billing">Billing</Link>
      </nav>
      <main>
        <Outlet />
      </main>
    </>
  );
}

const root = createRootRoute({ component: Dashboard });
const route = (path, component) => createRoute({ getParentRoute: () => root, path, component });

const router = createRouter({
  routeTree: root.addChildren([
    route('/', () => <h1>Overview</h1>),
    route('/team', Team),
    route('/billing', () => <h1>Billing</h1>),
  ]),
});

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
