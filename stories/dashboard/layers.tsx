import { useId, useState, type FormEvent } from 'react';
import { StackHeader, createStackHooks, defineScreen, useLeaveGuard } from 'stackway';
import { Button, Field, Icon, Select } from '../support';
import { formatDay } from './days';
import { STATUSES, type Invoice } from './invoices';
import { MonthGrid } from './month-grid';

// A screen that names a variant opens a layer of its own, over any that is open.
export const layers = {
  edit: defineScreen(Edit, {
    modal: 'drawer',
    title: ({ invoice }) => `Edit ${invoice.id}`,
  }).returns<Invoice>(),
  dueDate: defineScreen(DueDate, { modal: 'sheet', title: 'Due date' }).returns<string>(),
  discard: defineScreen(Discard, { modal: 'dialog', title: 'Discard changes?' }).returns<boolean>(),
};

export const { useStack, useScreen } = createStackHooks<typeof layers>();

function Edit({ invoice }: { invoice: Invoice }) {
  const [draft, setDraft] = useState(invoice);
  const { push, dismiss } = useStack();
  const { close } = useScreen('edit');
  const id = useId();

  const change = (changes: Partial<Invoice>) => setDraft((draft) => ({ ...draft, ...changes }));
  const isChanged = JSON.stringify(draft) !== JSON.stringify(invoice);

  // Cancel, Close, Escape and the backdrop all ask this.
  useLeaveGuard(async () => (await push('discard', { id: invoice.id }).result) === true, isChanged);

  async function pickDueDate() {
    const due = await push('dueDate', { due: draft.due }).result;
    if (due) change({ due });
  }

  function save(event: FormEvent) {
    event.preventDefault();
    // `force` skips the guard, since nothing is being lost.
    close(isChanged ? draft : undefined, { force: true });
  }

  return (
    <form className="invoices-form" onSubmit={save}>
      <StackHeader />
      <div className="body">
        <Field
          label="Client"
          required
          value={draft.client}
          onChange={(event) => change({ client: event.target.value })}
        />
        <Field
          label="Work"
          required
          value={draft.work}
          onChange={(event) => change({ work: event.target.value })}
        />
        <div className="inline">
          <Field
            label="Amount in euros"
            type="number"
            min={1}
            required
            defaultValue={invoice.euros}
            onChange={(event) => change({ euros: event.target.valueAsNumber })}
          />
          <div className="field">
            <label htmlFor={`${id}status`}>Status</label>
            <Select
              id={`${id}status`}
              label="Status"
              value={draft.status}
              options={STATUSES}
              onChange={(status) => change({ status })}
            />
          </div>
        </div>
        <div className="field">
          <label id={`${id}label`} htmlFor={`${id}due`}>
            Due date
          </label>
          <button
            id={`${id}due`}
            type="button"
            className="select"
            aria-haspopup="dialog"
            aria-labelledby={`${id}label ${id}day`}
            onClick={pickDueDate}
          >
            <span id={`${id}day`} dir="auto">
              {formatDay(draft.due, { dateStyle: 'long' })}
            </span>
            <Icon name="calendar" size={18} />
          </button>
        </div>
      </div>
      <div className="actions">
        <Button tone="secondary" onClick={() => dismiss()}>
          Cancel
        </Button>
        <Button type="submit">Save</Button>
      </div>
    </form>
  );
}

function DueDate({ due }: { due: string }) {
  const { close } = useScreen('dueDate');
  return (
    <>
      <StackHeader />
      <MonthGrid value={due} onPick={(day) => close(day)} />
    </>
  );
}

function Discard({ id }: { id: string }) {
  const { close } = useScreen('discard');
  return (
    <>
      <StackHeader showClose={false} />
      <div className="body invoices-question">
        <p dir="auto">Your changes to {id} have not been saved.</p>
        <div className="actions">
          <Button tone="secondary" autoFocus onClick={() => close(false)}>
            Keep editing
          </Button>
          <Button tone="danger" onClick={() => close(true)}>
            Discard
          </Button>
        </div>
      </div>
    </>
  );
}
