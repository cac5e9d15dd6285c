export interface Thread {
  id: number;
  from: string;
  subject: string;
  time: string;
  text: string[];
  attachment?: string;
  unread?: boolean;
}

export const people: Record<string, { role: string; email: string; city: string }> = {
  'Maya Okafor': { role: 'Product designer', email: 'maya@example.com', city: 'Lisbon' },
  'Jonas Lindqvist': { role: 'Platform engineer', email: 'jonas@example.com', city: 'Malmö' },
  'Priya Raman': { role: 'Head of support', email: 'priya@example.com', city: 'Chennai' },
  'Tomás Herrera': { role: 'Office manager', email: 'tomas@example.com', city: 'Valencia' },
  'Hana Sato': { role: 'Researcher', email: 'hana@example.com', city: 'Kyoto' },
};

export const threads: Thread[] = [
  {
    id: 1,
    from: 'Maya Okafor',
    subject: 'Onboarding, second draft',
    time: '9:24',
    unread: true,
    attachment: 'onboarding-v2.pdf',
    text: [
      'I cut the welcome tour from five screens to three, and moved the permission prompt to the moment it is needed.',
      'Could you look at the empty states before Thursday? If the wording holds up, we can hand it over on Friday.',
    ],
  },
  {
    id: 2,
    from: 'Jonas Lindqvist',
    subject: 'Database move is done',
    time: '8:47',
    unread: true,
    text: [
      'We switched over at 02:10 with forty seconds of read-only time. Search is about twice as fast.',
      'The old cluster stays up until Monday, just in case.',
    ],
  },
  {
    id: 3,
    from: 'Priya Raman',
    subject: 'What customers asked for',
    time: '8:02',
    attachment: 'requests-march.csv',
    text: [
      'Offline mode is top of the list again, ahead of shared folders and a calmer weekly digest.',
      'The full list is attached, with quotes.',
    ],
  },
  {
    id: 4,
    from: 'Tomás Herrera',
    subject: 'Lunch on the roof',
    time: 'Tue',
    unread: true,
    text: [
      'The forecast says 24 degrees on Friday, so we are taking the long table upstairs. Tell me by tomorrow if you want the vegetarian paella.',
    ],
  },
  {
    id: 5,
    from: 'Hana Sato',
    subject: 'Interview notes',
    time: 'Tue',
    attachment: 'interviews.pdf',
    text: [
      'Six of the eight people never found the export button. All eight found the search field within seconds.',
    ],
  },
  {
    id: 6,
    from: 'Maya Okafor',
    subject: 'New icon set',
    time: 'Mon',
    text: [
      'The strokes are a little heavier now, so they hold up at 16 pixels. The calendar finally looks like a calendar.',
    ],
  },
  {
    id: 7,
    from: 'Jonas Lindqvist',
    subject: 'On call next week',
    time: 'Mon',
    text: ['Could we swap Wednesday night? I can take your Saturday in return.'],
  },
  {
    id: 8,
    from: 'Tomás Herrera',
    subject: 'Train tickets for the offsite',
    time: 'Sun',
    attachment: 'tickets.pdf',
    text: ['We leave at 08:15 from platform 4. Seats 41 to 46, at a table.'],
  },
  {
    id: 9,
    from: 'Priya Raman',
    subject: 'A thank-you worth sharing',
    time: 'Sat',
    text: [
      'A bakery wrote to say that the new order view saves them an hour every morning. They offered to send buns.',
    ],
  },
  {
    id: 10,
    from: 'Hana Sato',
    subject: 'Reading for the train',
    time: 'Fri',
    text: [
      'Two short papers on how people find their way through nested menus. The second is the good one.',
    ],
  },
];
