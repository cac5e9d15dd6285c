export const STATUSES = ['Draft', 'Sent', 'Overdue', 'Paid'] as const;

export interface Invoice {
  id: string;
  client: string;
  work: string;
  status: (typeof STATUSES)[number];
  /** As `2026-03-31`. */
  due: string;
  euros: number;
}

const ROWS: [string, string, string, Invoice['status'], string, number][] = [
  ['INV-1048', 'Alder Books', 'Spring catalogue', 'Draft', '2026-04-17', 2150],
  ['INV-1047', 'Kestrel Air', 'Booking flow, phase 2', 'Sent', '2026-04-09', 12400],
  ['INV-1046', 'Marlow Coffee', 'Packaging', 'Sent', '2026-03-27', 3860],
  ['INV-1045', 'Tidal Energy', 'Annual report', 'Overdue', '2026-03-06', 7925],
  ['INV-1044', 'Fjord Cycles', 'Shop redesign', 'Paid', '2026-03-02', 9300],
  ['INV-1043', 'Oakum Hotel', 'Signs and menus', 'Overdue', '2026-02-20', 1480],
  ['INV-1042', 'Verde Market', 'Brand guidelines', 'Paid', '2026-02-13', 5600],
];

export const INVOICES = ROWS.map(([id, client, work, status, due, euros]): Invoice => ({
  id,
  client,
  work,
  status,
  due,
  euros,
}));

export const formatEuros = new Intl.NumberFormat('en-GB', {
  style: 'currency',
  currency: 'EUR',
  maximumFractionDigits: 0,
}).format;
