import { useState } from 'react';
import { StackModal, StackProvider } from 'stackway';
import { Avatar, Toaster, useFrame, useToast } from '../support';
import { formatDay } from './days';
import { formatEuros, INVOICES, type Invoice } from './invoices';
import { layers, useStack } from './layers';
import { MenuItem, RowMenu } from './row-menu';
import './dashboard.css';

/** The table is no screen: the stack holds only what opens over it. */
export function Invoices() {
  return (
    <Toaster>
      <StackProvider screens={layers} modal>
        <Dashboard />
        <StackModal className="invoices-layer" container={useFrame()} />
      </StackProvider>
    </Toaster>
  );
}

function Dashboard() {
  const [invoices, setInvoices] = useState(INVOICES);
  const { push } = useStack();
  const toast = useToast();

  const put = (invoice: Invoice) =>
    setInvoices((all) => all.map((each) => (each.id === invoice.id ? invoice : each)));

  async function edit(invoice: Invoice) {
    const edited = await push('edit', { invoice }).result;
    if (!edited) return;
    put(edited);
    toast(`${invoice.id} saved`, () => put(invoice));
  }

  function markPaid(invoice: Invoice) {
    put({ ...invoice, status: 'Paid' });
    toast(`${invoice.id} marked as paid`, () => put(invoice));
  }

  const totalOf = (status: Invoice['status']) =>
    invoices.reduce((sum, each) => sum + (each.status === status ? each.euros : 0), 0);

  return (
    <div className="invoices">
      <header>
        <div>
          <h1>Invoices</h1>
          <p className="muted">Harbour Studio</p>
        </div>
        <dl>
          {(['Sent', 'Overdue', 'Paid'] as const).map((status) => (
            <div key={status}>
              <dt className="muted">{status}</dt>
              <dd>{formatEuros(totalOf(status))}</dd>
            </div>
          ))}
        </dl>
      </header>
      <table aria-label="Invoices">
        <thead>
          <tr>
            <th scope="col">Client</th>
            <th scope="col" className="invoices-wide">
              Work
            </th>
            <th scope="col" className="invoices-wide">
              Due
            </th>
            <th scope="col">Status</th>
            <th scope="col" className="invoices-amount">
              Amount
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          {invoices.map((invoice) => (
            <tr key={invoice.id}>
              <Cells {...invoice} />
              <td>
                <RowMenu label={`Actions for ${invoice.id}`}>
                  <MenuItem onSelect={() => edit(invoice)}>Edit…</MenuItem>
                  <MenuItem disabled={invoice.status === 'Paid'} onSelect={() => markPaid(invoice)}>
                    Mark as paid
                  </MenuItem>
                </RowMenu>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Cells({ id, client, work, due, status, euros }: Invoice) {
  return (
    <>
      <th scope="row">
        <div className="invoices-client">
          <Avatar name={client} size={34} />
          <span className="lines">
            <b>{client}</b>
            <small>{id}</small>
          </span>
        </div>
      </th>
      <td className="invoices-wide">{work}</td>
      <td className="invoices-wide">
        <time dateTime={due} dir="auto">
          {formatDay(due, { dateStyle: 'medium' })}
        </time>
      </td>
      <td>
        <span className="badge" data-invoice={status}>
          {status}
        </span>
      </td>
      <td className="invoices-amount">{formatEuros(euros)}</td>
    </>
  );
}
