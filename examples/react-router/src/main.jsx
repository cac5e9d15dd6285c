import 'stackway/styles.css';
import './app.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, Outlet } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { Checkout } from './checkout';

function Shop() {
  return (
    <>
      <nav>
        <Link to="/">Basket</Link>
        <Link to="/checkout">Checkout</Link>
        <Link to="/orders">Orders</Link>
      </nav>
      <main>
        <Outlet />
      </main>
    </>
  );
}

const router = createBrowserRouter([
  {
    Component: Shop,
    children: [
      { path: '/', element: <h1>Basket</h1> },
      { path: '/checkout', Component: Checkout },
      { path: '/orders', element: <h1>Orders</h1> },
    ],
  },
]);

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
